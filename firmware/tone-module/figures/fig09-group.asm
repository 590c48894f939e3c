; Fig. 9: GRP on-event.
; Gives the cursor's channel the tone of its left neighbour, and groups them.
; Changes: CHNO, TENS, GRP, TCN, TPBUF, the assignment table, the display

grp_event:
step_grp:                       ; an on-event of GRP?
        ld      a,(EVENT)
        cp      SWITCH_GRP
        ret     nz
step_38:                        ; tone setting mode?
        ld      a,(TSFLG)
        cp      1
        ret     nz
step_39:                        ; is the cursor on a channel?
        call    is_cursor_in_gap
        ret     nz
step_40:
        call    take_cursor_channel
step_41:                        ; channel 1 has no neighbour to follow
        cp      1
        ret     z
step_42:
        call    forget_digit
        call    point_at_cursor_channel
        ld      (ix+CH_GRP),1
step_43:
        call    draw_channel
step_44:                        ; GRP(CHNO + 1) = 1?
        call    is_next_channel_grouped
        jr      nz,step_45
step_48:                        ; it keeps its tone; mended, it also loses GRP
        ld      (ix+CH_GRP+1),0
        inc     ix
        inc     c
        call    draw_channel
        call    point_at_cursor_channel
step_45:
        ld      a,(ix-1)        ; the left neighbour's TCN
        ld      (ix+CH_TCN),a
step_46:
        call    copy_left_tone
step_47:
        jp      make_assignment_table
