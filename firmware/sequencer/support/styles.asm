; Fig. S3: style check. A new style begins on an eighth. Under the patent's
; modification 1 it is an event of the sequence too.
; Changes: STYLE, OLDSTY, EVT, the parts' voices

PARTS   equ     3

check_style:
step_style_top:
        call    is_eighth
        ret     nz
step_style_same:
        call    is_style_waiting
        jr      z,step_style_new
step_style_load:
        call    load_style
step_style_new:                 ; must the style be written?
        call    is_recording_new_style
        ret     z
step_style_event:
        ld      a,(STYLE)
        ld      (OLDSTY),a
        inc     a
        srl     a               ; the carry tells the second style of a pair
        ld      b,a
        ld      a,ENDING_CODE
        adc     a,0
_pair:  add     a,10h
        djnz    _pair
        ld      (EVT),a
step_style_write:
        jp      write_event

; Out: NZ if TSTYLE differs from STYLE
; Changes: A, HL
is_style_waiting:
        ld      a,(TSTYLE)
        ld      hl,STYLE
        cp      (hl)
        ret

; Out: NZ if styles are being recorded, and this is not the one last written
; Changes: A, HL
is_recording_new_style:
        in      a,(OPTION_STYLE_FROM)
        cp      STYLE_FROM_PANEL
        ret     z
        ld      a,(SEQMOD)
        and     SEQMOD_RECORD
        ret     z
        ld      a,(STYLE)
        ld      hl,OLDSTY
        cp      (hl)
        ret

; Out: carry and A the style if byte E names one, and sequences are heeded
; Changes: C
is_style_command:
        in      a,(OPTION_STYLE_FROM)
        cp      STYLE_FROM_PANEL
        ret     z
        ld      a,e

; Out: carry and A the style if byte A names one
; Changes: C
style_of_byte:
        sub     FIRST_STYLE_CODE
        ld      c,a             ; 00h, 01h, 10h, 11h... for the styles
        and     8Eh
        ret     nz
        ld      a,c
        rrca
        rrca
        rrca
        or      c
        and     0Fh
        cp      STYLE_COUNT
        inc     a
        ret

; HL <- the address of byte A of style STYLE
; Changes: A
in_style:
        push    af
        ld      a,(STYLE)
        ld      hl,STYLES-2
        call    word_of_table
        pop     af
        jp      add_a_to_hl

; HL <- word A of the table at HL
; Changes: A
word_of_table:
        add     a,a
        call    add_a_to_hl
        ld      a,(hl)
        inc     hl
        ld      h,(hl)
        ld      l,a
        ret

; Gives the parts the voices of TSTYLE, here and at MIDI OUT. Their gates
; stay open, so a long note comes back in its new voice.
; Changes: STYLE, A, BC, DE, HL, IY
load_style:
        ld      a,(TSTYLE)
        ld      (STYLE),a
        ld      iy,NOTE_KEY
        ld      b,PART_CHANNELS
_channel:
        call    part_of_channel
        call    in_style        ; ST_VOICES is 0
        push    hl
        ld      a,(hl)
        call    load_voice
        pop     hl
        ld      de,ST_LEVELS-ST_VOICES
        add     hl,de
        ld      a,(hl)
        out     (TONE_LEVEL),a
        inc     iy
        djnz    _channel

        call    bytes_to_send
        cp      PARTS_QUEUE_LIMIT
        ret     nc
        ld      a,ST_PROGRAMS
        call    in_style
        ex      de,hl
        ld      bc,PARTS*100h+PROGRAM_CHANGE+BASS_CHANNEL-1
        ld      hl,(OUT_HEAD)
        ld      h,high OUT_QUEUE
_program:
        ld      (hl),c
        inc     l
        ld      a,(de)
        ld      (hl),a
        inc     l
        inc     de
        inc     c
        djnz    _program
        ld      a,l
        ld      (OUT_HEAD),a
        ret
