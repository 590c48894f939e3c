; Fig. 6: arpeggio generation 2, by the second rule. This is the claim: notes
; for which there is no key number join one that has a note, as a chord.
; Changes: the pattern, the key-on buffer, KN, ASSIGNED, EXTRA

second_mode:
step_B1:
        call    select_pattern
step_B2:
        call    take_rule
step_B2a:                       ; added: everything else that must go on
        call    service
step_B3:                        ; the end of this mode?
        call    has_selector_moved
        ret     nz
step_B4:                        ; mended: "no" goes round through B3
        call    are_keys_ready
        jr      nz,step_B2a

step_B5:
        call    clear_key_on_buffer
step_B6:
        call    fill_key_on_buffer
step_B6a:                       ; added: is no key left?
        ld      a,(NN)
        or      a
        jr      nz,step_B7
step_B6b:
        call    stop_arpeggio
        jr      step_B2a

step_B7:
        call    take_key_numbers
        call    assign_in_order
step_B8:                        ; are notes left over?
        call    has_extra_notes
        jr      c,step_B10
step_B9:
        call    start_arpeggio
        jr      step_B2a

step_B10:
        call    choose_extra_notes
        ld      a,(KN)
        ld      c,a             ; C: the key number for the next extra note
        in      a,(OPTION_EXTRA_KEY)
        ld      e,a
        cp      EXTRA_KEY_FIRST
        jr      nz,_note
        ld      c,1
_note:  ld      (hl),c
        inc     hl
        ld      a,e
        cp      EXTRA_KEY_SPREAD
        call    z,next_key_number_down
        djnz    _note
step_B11:
        call    start_arpeggio
        jr      step_B2a

; Out: HL the place in EXTRA of the first extra note that is to sound, and
;      B how many are
; Changes: A
choose_extra_notes:
        call    extra_note_count
        ld      b,a
        in      a,(OPTION_EXTRAS)
        cp      EXTRAS_ALL
        jr      z,_from_first
        cp      EXTRAS_LAST
        jr      z,_last
        dec     b               ; the first two, if there are two
        ld      b,2
        jr      nz,_from_first
_last:  ld      b,1
        ld      a,(NN)
        dec     a
        jr      _point
_from_first:
        ld      a,(KN)
_point: ld      hl,EXTRA
        jp      add_a_to_hl

; C <- C - 1, or KN after 1
; Changes: A
next_key_number_down:
        dec     c
        ret     nz
        ld      a,(KN)
        ld      c,a
        ret
