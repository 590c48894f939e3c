; Fig. 18: ending check. In the first half of a bar the ending begins at
; once, and that bar is its first. Later, it waits for the next.
; Changes: ENDING, TEND, EVT, MODE, MDFLG, BARCLK, FIL, TFIL

HALF_BAR equ    BAR_CLOCKS/2

check_ending:
step_671:                       ; the first half?
        ld      a,(CLK)
        cp      HALF_BAR
        ret     nc
step_672:                       ; has the ending been asked for?
        call    is_ending_wanted
        ret     nz
step_673:
        ld      a,(TEND)
        ld      (ENDING),a
step_674:
        xor     a
        ld      (TEND),a
step_675:
        call    is_recording
        jr      nz,step_677
step_676:
        ld      a,ENDING_CODE
        ld      (EVT),a
step_676a:
        call    write_event
step_677:                       ; this clock already plays the ending
        ld      a,MODE_ENDING
        ld      (MODE),a
        ld      a,1
        ld      (BARCLK),a
        xor     a
        ld      (FIL),a
        ld      (TFIL),a
step_678:
        jp      flag_mode_change

; Out: Z if TEND is set, and neither a break nor the ending has begun
; Changes: A
is_ending_wanted:
        ld      a,(TEND)
        dec     a
        ret     nz
        ld      a,(BREAK)
        or      a
        ret     nz
        ld      a,(MODE)
        cp      MODE_RUN
        ret
