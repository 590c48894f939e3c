; The steps that Figs. 5 and 6 share.

; Steps A5 and B5. With the notes go their assignments.
; Changes: KEYBUF, NN, ASSIGNED, EXTRA, CHANGED, A, B, HL
clear_key_on_buffer:
        xor     a
        ld      (NN),a
        ld      (CHANGED),a
        irp     table,KEYBUF,ASSIGNED,EXTRA
        ld      hl,table
        ld      b,MAX_KEYS
        call    clear_bytes
        endm
        ret

; Steps A6 and B6: writes the held keys in the order that ORDER asks for.
; Changes: KEYBUF, NN, A, BC, DE, HL, IX
fill_key_on_buffer:
        ld      ix,HELD
_key:   ld      a,(HELD_COUNT)
        ld      hl,NN
        cp      (hl)
        ret     z
        ld      a,(ix+0)
        and     LATCHED-1
        ld      c,a
        call    insert_note
        inc     ix
        jr      _key

; Puts note C at the end of the buffer, and moves it forward past each note
; that it belongs before.
; In: HL points at NN
insert_note:
        ld      a,(hl)
        inc     (hl)
        ld      b,a
        ld      hl,KEYBUF
        call    add_a_to_hl
        inc     b
_place: ld      (hl),c
        dec     b
        ret     z
        dec     hl
        ld      e,(hl)
        call    belongs_before
        ret     nc
        inc     hl
        ld      (hl),e
        dec     hl
        jr      _place

; Out: carry if note C, pressed later, belongs before note E
; Changes: A
belongs_before:
        ld      a,(ORDER)
        cp      ORDER_PRESSED
        ret     z
        or      a
        jr      nz,_high
        ld      a,c
        cp      e
        ret
_high:  ld      a,e
        cp      c
        ret

; Step A7: KN <- the pattern's number of key numbers, from its header. The
; player's may have been overwritten since step A1, so it wraps into 1 to 16.
; Out: A that number
; Changes: HL
take_key_numbers:
        ld      hl,(PT)
        ld      a,(hl)
        dec     a
        and     MAX_KEYS-1
        inc     a
        ld      (KN),a
        ret

; Gives key numbers 1 to A the notes in order. Where the notes run out, they
; begin again from the first.
; Changes: ASSIGNED, A, BC, DE, HL
assign_in_order:
        or      a
        ret     z
        ld      b,a
        ld      de,ASSIGNED
_again: ld      hl,KEYBUF
        ld      a,(NN)
        ld      c,a
_key:   ld      a,(hl)
        ld      (de),a
        inc     hl
        inc     de
        dec     b
        ret     z
        dec     c
        jr      nz,_key
        jr      _again
