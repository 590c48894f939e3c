; Fig. 9: start and stop.
; The tempo timer runs on, so the first step sounds at its next pulse.
; Changes: START, TPCTR; mended, also FIRST, RLFLG(1..8), SKIP, tempo LEDs

start_stop:
step_sps:                       ; an on-event of SPS?
        ld      a,(EVENT)
        cp      SWITCH_SPS
        ret     nz
step_120:
        ld      a,(START)
        xor     1
        ld      (START),a
step_122:                       ; started?
        cp      1
        jr      z,step_124

        in      a,(OPTION_READING)
        cp      READING_PRINTED
        ret     z
step_122a:                      ; mended: leave nothing over for the next start
        call    clear_roll_flags
        call    clear_skip_flags
        xor     a
        out     (LED_LATCH+LED_TLD1/8),a
        ret

step_124:
        xor     a
        ld      (TPCTR),a

        in      a,(OPTION_READING)
        cp      READING_PRINTED
        ret     z
step_124a:                      ; mended: no step has been played yet
        ld      a,1
        ld      (FIRST),a
        ret
