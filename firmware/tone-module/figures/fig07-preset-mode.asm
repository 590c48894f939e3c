; Fig. 7: PSR on-event.
; Changes: PSFLG, TSFLG, the mode LEDs

psr_event:
step_psr:                       ; an on-event of PSR?
        ld      a,(EVENT)
        cp      SWITCH_PSR
        ret     nz
step_psr_flags:
        ld      a,1
        ld      (PSFLG),a
        xor     a
        ld      (TSFLG),a
step_psr_leds:
        ld      a,1 shl LED_PSR
        out     (LED_LATCH),a
        ret
