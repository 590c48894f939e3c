; Fig. 20: ending cancel. The music stops after the ending's second bar.
; Changes: MODE, MDFLG, SEQMOD, N, TFIL, TEND

cancel_ending:
step_691:                       ; the last clock of bar 2?
        call    is_end_of_second_bar
        ret     nz
step_692:                       ; in the ending?
        ld      a,(MODE)
        cp      MODE_ENDING
        ret     nz
step_693:
        xor     a
        ld      (MODE),a
step_694:
        call    flag_mode_change
step_695:
        xor     a
        ld      (SEQMOD),a
step_695a:                      ; has the player chosen what comes next?
        call    is_next_chosen
        ret     z
step_695b:
        ld      a,MODE_STANDBY
        ld      (MODE),a
        ld      a,SEQMOD_PLAY
        ld      (SEQMOD),a
        xor     a
        ld      (N),a
        ld      (TFIL),a
        ld      (TEND),a
        ret

; Out: NZ if TSEQ is set, and not by a stop command
; Changes: A, HL
is_next_chosen:
        ld      a,(REPEAT)
        dec     a
        ld      hl,TSEQ
        and     (hl)
        ret

; Out: Z if it is
; Changes: A
is_end_of_second_bar:
        ld      a,(BARCLK)
        cp      2
        ret     nz
        ld      a,(CLK)
        cp      BAR_CLOCKS-1
        ret
