; Notes on the keyboard tone generator and on MIDI OUT. A key sounds on one
; channel at most, so every note-on that is sent has its own note-off.

MIDI_OUT_CHANNEL equ 1
RELEASE_VELOCITY equ 64

; Past this many waiting bytes a note is only heard, not sent. That leaves
; room for the note-off of every note that was.
MOST_BYTES_WAITING equ 255-3-3*TONE_CHANNELS

; Starts key C with velocity E.
; Out: IY its channel
; Changes: A, B, HL
start_arpeggio_note:
        call    start_plain_note
        inc     (iy+CH_KIND)
        call    bytes_to_send
        cp      MOST_BYTES_WAITING+1
        ret     nc
        inc     (iy+CH_KIND)
        ld      a,NOTE_ON+MIDI_OUT_CHANNEL-1
        jp      queue_message

; Starts key C with velocity E, on the next channel that is free. With all
; sixteen busy, the search comes full circle and takes the one it began at.
; Out: IY that channel
; Changes: A, B, HL
start_plain_note:
        call    find_note
        call    z,end_note
        ld      b,TONE_CHANNELS
_try:   call    point_at_next_channel
        bit     7,(iy+CH_KEY)
        jr      z,_take
        call    advance_next_tone
        djnz    _try
        call    point_at_next_channel
        call    end_note
_take:  call    select_channel
        ld      a,c
        out     (TONE_KEY),a
        or      SOUNDING
        ld      (iy+CH_KEY),a
        ld      (iy+CH_KIND),KIND_PLAIN
        ld      a,e
        out     (TONE_VELOCITY),a
        ld      a,TONE_KEY_ON
        out     (TONE_COMMAND),a

advance_next_tone:
        ld      a,(NEXT_TONE)
        inc     a
        and     TONE_CHANNELS-1
        ld      (NEXT_TONE),a
        ret

point_at_next_channel:
        ld      hl,NOTE_KEY
        ld      a,(NEXT_TONE)
        call    add_a_to_hl
        push    hl
        pop     iy
        ret

; Out: Z and IY its channel if key C sounds
; Changes: A, HL
find_note:
        push    bc
        ld      a,c
        or      SOUNDING
        ld      hl,NOTE_KEY
        ld      bc,TONE_CHANNELS
        cpir
        pop     bc
        dec     hl
        push    hl
        pop     iy
        ret

; Ends key C if it sounds as a plain note.
; Changes: A, HL, IY
end_plain_note:
        call    find_note
        ret     nz
        ld      a,(iy+CH_KIND)
        cp      KIND_PLAIN
        ret     nz

; Ends the note on the channel at IY.
; Changes: A, HL
end_note:
        call    select_channel
        ld      a,TONE_KEY_OFF
        out     (TONE_COMMAND),a
        ld      a,(iy+CH_KIND)
        cp      KIND_SENT
        call    z,send_note_off
        xor     a
        ld      (iy+CH_KEY),a
        ld      (iy+CH_KIND),a
        ret

send_note_off:
        push    bc
        push    de
        ld      c,(iy+CH_KEY)
        res     7,c
        ld      e,RELEASE_VELOCITY
        ld      a,NOTE_OFF+MIDI_OUT_CHANNEL-1
        call    queue_message
        pop     de
        pop     bc
        ret

; Selects the channel at IY in the tone generator.
; Changes: A, HL
select_channel:
        push    iy
        pop     hl
        ld      a,l
        sub     low (NOTE_KEY-1)
        out     (TONE_CHANNEL),a
        ret

; Ends every note whose kind is D or higher.
; Changes: A, B, HL, IY
end_notes_from_kind:
        ld      iy,NOTE_KEY
        ld      b,TONE_CHANNELS
_note:  ld      a,(iy+CH_KIND)
        cp      d
        call    nc,end_note
        inc     iy
        djnz    _note
        ret

; Ends every note of the arpeggio whose gate is over.
; Changes: A, B, DE, HL, IY
end_finished_notes:
        ld      iy,NOTE_KEY
        ld      b,TONE_CHANNELS
        ld      de,(NOW)
_note:  bit     1,(iy+CH_KIND)  ; set in both kinds of arpeggio note
        jr      z,_next
        ld      a,e
        sub     (iy+CH_OFF_LOW)
        ld      a,d
        sbc     a,(iy+CH_OFF_HIGH)
        call    p,end_note      ; the clock wraps, so only the sign can tell
_next:  inc     iy
        djnz    _note
        ret

; Ends every note, and gives every channel voice VOICE.
; Changes: A, BC, DE, HL, IY
load_voice:
        ld      d,KIND_PLAIN
        call    end_notes_from_kind
        ld      a,(VOICE)
        ld      e,VOICE_SIZE
        call    multiply
        ld      de,TPMEM-VOICE_SIZE
        add     hl,de
        ld      d,TONE_CHANNELS
_channel:
        ld      a,d
        out     (TONE_CHANNEL),a
        ld      a,TONE_DAMP     ; or a dying note would change with a click
        out     (TONE_COMMAND),a
        push    hl
        ld      b,VOICE_SIZE
        ld      c,TONE_DATA
        otir
        pop     hl
        dec     d
        jr      nz,_channel
        ret
