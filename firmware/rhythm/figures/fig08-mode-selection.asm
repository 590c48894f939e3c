; Fig. 8: mode selection.
; Entering program mode clears rhythm M and selects it.
; Changes: PRGFLG, RPMEM_M, PTNNUM_M, the channel memory, RCODE, LEDs

mode_selection:
step_pms:                       ; an on-event of PMS?
        ld      a,(EVENT)
        cp      SWITCH_PMS
        ret     nz
step_100:
        ld      a,(PRGFLG)
        xor     1
        ld      (PRGFLG),a
step_102:                       ; program mode?
        cp      1
        jr      nz,step_112
step_104:
        ld      hl,RPMEM_M
        ld      b,MAX_TRACKS*TRACK_SIZE
        call    clear_bytes
        xor     a
        ld      (PTNNUM_M),a
step_106:
        ld      hl,ICODE
        ld      b,VLM+CHANNELS-ICODE
        call    clear_bytes
step_108:
        ld      a,RHYTHM_M
        ld      (RCODE),a

        in      a,(OPTION_READING)
        cp      READING_PRINTED
        jr      z,step_110
step_108a:                      ; mended: the LEDs follow RCODE
        call    light_rhythm_led

step_110:
        ld      a,1 shl (LED_PLD mod 8)
        out     (LED_LATCH+LED_PLD/8),a
        ret

step_112:
        xor     a
        out     (LED_LATCH+LED_PLD/8),a
        ret
