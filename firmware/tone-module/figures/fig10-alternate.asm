; Fig. 10: ALT on-event.
; Puts a "+" in the gap at the cursor, or takes it away.
; Changes: CHNO, ALT, the assignment table, the display

alt_event:
step_alt:                       ; an on-event of ALT?
        ld      a,(EVENT)
        cp      SWITCH_ALT
        ret     nz
step_49:                        ; tone setting mode?
        ld      a,(TSFLG)
        cp      1
        ret     nz
step_50:                        ; is the cursor in a gap?
        call    is_cursor_in_gap
        ret     z
step_51:
        call    take_cursor_channel
step_52:
        call    point_at_cursor_channel
        ld      a,(ix+CH_ALT)
        xor     1
        ld      (ix+CH_ALT),a
step_53:                        ; ALT(CHNO) = 1?
        cp      1
        jr      nz,step_55
step_54:
        ld      e,'+'
        call    draw_in_gap
        jr      step_56
step_55:
        ld      e,' '
        call    draw_in_gap
step_56:
        jp      make_assignment_table
