; Fig. 7: rhythm selection.
; Changes: RCODE, the rhythm LEDs; mended, also RLFLG(1..8) and TPCTR

rhythm_selection:
step_rss:                       ; an on-event of a rhythm switch?
        ld      a,(EVENT)
        sub     SWITCH_RSS1
        cp      RHYTHM_M
        ret     nc
step_90:
        inc     a
        ld      (RCODE),a
step_92:
        call    light_rhythm_led

        in      a,(OPTION_READING)
        cp      READING_PRINTED
        ret     z
step_92a:                       ; mended: the new rhythm would never end them
        call    clear_roll_flags
step_92b:                       ; mended: is TPCTR past the new rhythm's end?
        call    pattern_length
        ld      a,(TPCTR)
        sub     c
        ret     c
step_92c:                       ; whole beats go, so the beat is kept
        ld      (TPCTR),a
        ret

; Lights the LED of rhythm RCODE and puts out the others.
; Changes: A, BC, DE
light_rhythm_led:
        ld      a,(RCODE)
        dec     a
        ld      e,a             ; E: the LED, counted from the latch in hand
        call    bit_mask
        ld      d,a
        ld      b,(RHYTHM_M+7)/8
        ld      c,LED_LATCH+LED_LD1/8
_latch: ld      a,e
        cp      8
        sbc     a,a             ; FFh if the LED is in this latch, else 0
        and     d
        out     (c),a
        inc     c
        ld      a,e
        sub     8
        ld      e,a
        djnz    _latch
        ret
