; Fig. 5: arpeggio generation 1, by the first rule.
; With more notes than key numbers, the last notes take the place of earlier
; ones, so the note that the player added is always heard.
; Changes: the pattern, the key-on buffer, KN, REAR, ASSIGNED

first_mode:
step_A1:
        call    select_pattern
step_A2:
        call    take_rule
step_A2a:                       ; added: everything else that must go on
        call    service
step_A3:                        ; the end of this mode?
        call    has_selector_moved
        ret     nz
step_A4:                        ; mended: "no" goes round through A3
        call    are_keys_ready
        jr      nz,step_A2a

step_A5:
        call    clear_key_on_buffer
step_A6:
        call    fill_key_on_buffer
step_A6a:                       ; added: is no key left?
        ld      a,(NN)
        or      a
        jr      nz,step_A7
step_A6b:
        call    stop_arpeggio
        jr      step_A2a

step_A7:
        call    take_key_numbers
step_A8:                        ; the key numbers that are never replaced
        call    kept_key_numbers
        call    assign_in_order
step_A8a:                       ; added: the first rule, with notes to spare?
        call    has_notes_to_favour
        jr      c,step_A8c
step_A8b:                       ; no: the notes in order, and any more are lost
        ld      a,(KN)
        call    assign_in_order
        jr      step_A11
step_A8c:                       ; type A?
        ld      a,(TYPE)
        cp      TYPE_A
        jr      nz,step_A12

step_A9:                        ; as many notes from the end as there is room
        call    free_key_numbers
        ld      b,a
        ld      a,(NN)
        sub     b
        inc     a
        ld      (REAR),a
step_A10:
        ld      a,b
        call    assign_last_notes
        jr      step_A11

step_A12:                       ; type B: only the extra notes displace others
        ld      a,(KN)
        call    assign_in_order
        call    free_key_numbers
        ld      b,a
        call    extra_note_count
        cp      b
        jr      c,_assign
        ld      a,b
_assign:
        call    assign_last_notes

step_A11:
        call    start_arpeggio
        jr      step_A2a

; Out: carry if the rule is the first, and NN > KN
; Changes: A, HL
has_notes_to_favour:
        ld      a,(RULE)
        xor     RULE_FIRST      ; clears the carry
        ret     nz

; Out: carry if NN > KN
; Changes: A, HL
has_extra_notes:
        ld      a,(KN)
        ld      hl,NN
        cp      (hl)
        ret

; A <- NN - KN
; Changes: HL
extra_note_count:
        ld      a,(NN)
        ld      hl,KN
        sub     (hl)
        ret

; A <- how many key numbers, from 1, are never replaced
; Changes: HL
kept_key_numbers:
        in      a,(OPTION_KEEP)
        ld      hl,KEPT_BY_OPTION
        call    add_a_to_hl
        ld      a,(KN)
        cp      (hl)
        ret     c
        ld      a,(hl)
        ret

KEPT_BY_OPTION:
        db      1,2,0

; A <- how many key numbers may be replaced
; Changes: B, HL
free_key_numbers:
        call    kept_key_numbers
        ld      b,a
        ld      a,(KN)
        sub     b
        ret

; Gives the last A notes to the last A key numbers.
; Changes: ASSIGNED, A, BC, DE, HL
assign_last_notes:
        or      a
        ret     z
        ld      c,a
        ld      b,0
        ld      hl,ASSIGNED-1
        ld      a,(KN)
        call    add_a_to_hl
        ex      de,hl
        ld      hl,KEYBUF-1
        ld      a,(NN)
        call    add_a_to_hl
        lddr
        ret
