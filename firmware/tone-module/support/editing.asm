; Fig. E: the editing controls (23). The patent describes them in words.
; A knob that moves sets one tone parameter of the cursor's channel, and of
; the channels that follow it with "<-". Notes that sound change with it.
; Changes: EDIT, KNOBS, CHNO, TPBUF

FIRST_EDITED_PARAMETER equ 2

editing_controls:
step_edit_scan:                 ; EDIT <- the first knob that has moved
        ld      de,KNOBS
        ld      c,0
_knob:  ld      a,c
        add     a,KNOB_PITCH
        call    read_knob
        inc     c
        ld      a,(de)
        cp      l
        ld      a,l
        ld      (de),a
        ld      a,c
        jr      nz,_found
        inc     de
        sub     EDITING_KNOBS
        jr      nz,_knob
_found: ld      (EDIT),a
step_edit_moved:                ; has one?
        or      a
        ret     z
step_edit_apply:
        call    take_cursor_channel
        call    point_at_cursor_channel
        call    edit_parameter
        ld      iy,edit_parameter
        jp      for_followers

; Copies knob EDIT into channel C's buffer and into the tone generator.
; Changes: A, B, DE, HL
edit_parameter:
        ld      a,c
        out     (TONE_CHANNEL),a
        ld      hl,KNOBS-1
        ld      a,(EDIT)
        call    add_a_to_hl
        ld      b,(hl)
        call    point_at_buffer
        ld      a,(EDIT)
        add     a,FIRST_EDITED_PARAMETER-1
        out     (TONE_INDEX),a
        call    add_a_to_hl
        ld      (hl),b
        ld      a,b
        out     (TONE_DATA),a
        ret
