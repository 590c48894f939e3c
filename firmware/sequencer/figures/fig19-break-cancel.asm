; Fig. 19: break cancel. A break that no fill has ended becomes a stop.
; Changes: BREAK, MODE, MDFLG

cancel_break:
step_681:                       ; the bar's last clock?
        ld      a,(CLK)
        cp      BAR_CLOCKS-1
        ret     nz
step_682:                       ; in a break?
        call    is_players_break
        ret     z
step_682a:
        ld      hl,BREAK
        dec     (hl)
step_682b:                      ; was that its last bar?
        ret     nz
step_683:
        xor     a
        ld      (MODE),a
step_684:
        jp      flag_mode_change

; Out: NZ if the player has stopped, and the sound ended within this bar
; Changes: A
is_players_break:
        ld      a,(MODE)
        cp      MODE_BREAK
        jr      nz,_no
        ld      a,(SILENT)
        or      a
        ret     z
        ld      a,(BREAK)
        cp      RECORDED_BREAK
        ret
_no:    xor     a
        ret
