; Fig. 6: TCSET on-event.
; Changes: TSFLG, PSFLG, TENS, the mode LEDs

tcset_event:
step_tcset:                     ; an on-event of TCSET?
        ld      a,(EVENT)
        cp      SWITCH_TCSET
        ret     nz
enter_tone_setting_mode:
step_tcset_flags:
        ld      a,1
        ld      (TSFLG),a
        xor     a
        ld      (PSFLG),a
        call    forget_digit
step_tcset_leds:
        ld      a,1 shl LED_TCSET
        out     (LED_LATCH),a
        ret
