; The LCD: the chord, the style, the mode and the sequencer's state. All that
; a field shows follows from one byte, which SHOWN remembers.

MEMORY_FULL equ 0FEh

; Out: NZ if a field is out of date; then A its value, HL its place in SHOWN,
; and IX the routine that draws it
find_stale_field:
        call    chord_value
        ld      hl,SHOWN
        ld      ix,show_chord
        cp      (hl)
        ret     nz
        inc     hl
        ld      a,(STYLE)
        ld      ix,show_style
        cp      (hl)
        ret     nz
        inc     hl
        ld      a,(MODE)
        ld      ix,show_mode
        cp      (hl)
        ret     nz
        call    sequencer_value
        ld      hl,SHOWN+3
        ld      ix,show_sequencer
        cp      (hl)
        ret

; In: what find_stale_field leaves. Each routine finds the value in E.
show_field:
        ld      (hl),a
        ld      e,a
        jp      (ix)

chord_value:
        ld      a,(ROOT)
        or      a
        ret     z
        jp      chord_byte

; A <- 16 * SEQMOD + 4 * N + the sequence that the player has chosen
; Changes: HL
sequencer_value:
        ld      a,(FULL)
        or      a
        ld      a,MEMORY_FULL
        ret     nz
        ld      a,(SEQMOD)
        add     a,a
        ret     z
        add     a,a
        ld      hl,N
        add     a,(hl)
        add     a,a
        add     a,a
        ld      hl,REPEAT
        bit     0,(hl)
        ret     nz
        ld      hl,TSEQ
        add     a,(hl)
        ret

; Puts the cursor on a field. From there on, B counts the room that is left.
field   macro   place,width
        ld      a,place
        call    lcd_instruction
        ld      b,width
        endm

show_chord:
        field   LCD_LINE_1,8
        ld      a,e
        and     0Fh
        ld      hl,ROOT_NAMES
        call    put_string
        call    high_nibble
        ld      hl,TYPE_NAMES
        jr      put_last_string

show_style:
        field   LCD_LINE_1+10,12
        ld      a,ST_NAME
        call    in_style
        xor     a
        jr      put_last_string

show_mode:
        field   LCD_LINE_1+25,15
        ld      a,e
        ld      hl,MODE_NAMES

; Writes string A of the list at HL, and spaces to the end of the field.
put_last_string:
        call    put_string
pad_field:
        inc     b
_space: dec     b
        ret     z
        ld      a,' '
        call    lcd_character
        jr      _space

show_sequencer:
        field   LCD_LINE_2,40
        ld      a,e
        sub     MEMORY_FULL
        ld      hl,FULL_TEXT
        jr      z,put_last_string
        call    high_nibble
        ld      hl,SEQMOD_NAMES
        call    put_string
        ld      a,e
        rrca
        rrca
        call    put_number
        ld      a,e
        and     00001100b
        jr      z,_chosen
        ld      a,e
        and     00000011b
        jr      z,pad_field
        xor     a
        ld      hl,NEXT_TEXT
        call    put_string
_chosen:
        ld      a,e
        call    put_number
        jr      pad_field

; Writes bits 1 and 0 of A as a digit, unless they are 0.
put_number:
        and     3
        ret     z
        add     a,'0'
        dec     b
        jp      lcd_character

; Writes string A of the list at HL.
; Changes: A, B, C, HL
put_string:
        call    skip_strings
_character:
        ld      a,(hl)
        or      a
        ret     z
        call    lcd_character
        inc     hl
        dec     b
        jr      _character

; Moves HL past A strings, each of which ends with 0.
; Changes: A, C
skip_strings:
        or      a
        ret     z
        ld      c,a
_byte:  ld      a,(hl)
        inc     hl
        or      a
        jr      nz,_byte
        dec     c
        jr      nz,_byte
        ret

ROOT_NAMES:
        db      "--",0,"C",0,"C#",0,"D",0,"Eb",0,"E",0,"F",0
        db      "F#",0,"G",0,"Ab",0,"A",0,"Bb",0,"B",0
TYPE_NAMES:
        db      0,"m",0,"7",0,"m7",0,"maj7",0,"dim",0,"aug",0,"sus4",0
MODE_NAMES:
        db      "Normal",0,"Synchro standby",0,"Run",0,"Break",0,"Ending",0
SEQMOD_NAMES:
        db      "Sequencer off",0,"Play SEQ ",0,"Record SEQ ",0
NEXT_TEXT:
        db      ", next SEQ ",0
FULL_TEXT:
        db      "Memory full: the recording has ended",0
