; Fig. S: what the board needs in each pass, and the patent leaves to wires.
; Changes: CARD, PULSES, EXPRESSION, LAMPS, SHOWN, what the interrupts and
;   midi_messages change, and every register

service:
; INT1 to INT3 share PIMC and AM with nearly every box of the main routine,
; so they come in here and nowhere else.
step_s_admit:
        release_timers
        hold_timers
step_s_sample:
        call    sample_status
        in      a,(PULSES_LOW)
        ld      l,a
        in      a,(PULSES_HIGH)
        ld      h,a
        ld      (PULSES),hl
step_s_midi:
        call    midi_messages

step_s_can_send:
        call    can_send
        jr      z,step_s_pedal_moved
step_s_send:
        call    send_byte
        jr      step_s_can_send

step_s_pedal_moved:
        ld      a,KNOB_EXP
        call    read_knob
        ld      a,(EXPRESSION)
        cp      l
        jr      z,step_s_show
step_s_volume:
        ld      a,KNOB_EXP
        call    read_knob
        ld      a,l
        ld      (EXPRESSION),a
        out     (TONE_VOLUME),a

step_s_show:
        call    show_lamps
        ld      a,KNOB_TMN
        call    read_knob
        ld      a,(RECORDING)
        or      a
        call    nz,bytes_left
        ld      de,(SHOWN)
        ld      (SHOWN),hl
        ex      de,hl
        or      a
        sbc     hl,de
        ret     z
        ex      de,hl
        jp      show_number

; Samples the card.
; Changes: CARD, A
sample_status:
        out     (CARD_SAMPLE),a
        in      a,(CARD_STATUS)
        ld      (CARD),a
        ret

; Each flag is 0 or 1, and is shifted into its place, from the highest LED down.
; Changes: LAMPS, A, C, HL
show_lamps:
        ld      a,(FULL)
        ld      hl,FILLED
        or      (hl)
        ld      c,a
        ld      a,(FADING)
        add     a,a
        or      c
        add     a,a
        add     a,a
        ld      hl,STAGE        ; its two values are the bits of BARS and BEATS
        or      (hl)
        add     a,a
        ld      c,a
        call    is_locked
        jr      z,_unlocked
        inc     c
_unlocked:
        ld      a,(RECORDING)
        add     a,c
        add     a,c
        ld      hl,LAMPS
        cp      (hl)
        ret     z
        ld      (hl),a
        out     (LED_LATCH),a
        ret
