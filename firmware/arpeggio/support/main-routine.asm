; Fig. S1: power-on, and the choice of a mode. The RULE selector stands in
; for the patent's start and end buttons.

main_routine:
step_init:
        ld      sp,STACK+STACK_SIZE
        call    reset_board
        ld      a,low CLOCKS_PER_BEAT
        out     (TEMPO_LOW),a
        ld      a,high CLOCKS_PER_BEAT
        out     (TEMPO_PULSES),a
        ld      a,IRQ_MIDI or IRQ_TEMPO
        out     (IRQ_ENABLE),a
        ei

step_select:
        ld      a,KNOB_RULE
        call    read_knob
        ld      a,l
        ld      (RULE),a
step_is_off:
        cp      RULE_OFF
        jr      z,step_off_stop
step_is_second:
        cp      RULE_SECOND
        jr      z,step_second_mode
step_first_mode:                ; for the first rule and the conventional one
        call    first_mode
        jr      step_select
step_second_mode:
        call    second_mode
        jr      step_select

step_off_stop:
        call    stop_arpeggio
step_off_service:
        call    service
step_off_still:                 ; is RULE still off?
        ld      a,KNOB_RULE
        call    read_knob
        ld      a,l
        cp      RULE_OFF
        jr      z,step_off_service
        jr      step_select

; Fig. T: tempo interrupt, 480 times a beat. It only counts, so it is never
; masked, and no clock is lost however long the notes take.
; Changes: CLOCK
tempo_vector:
step_count:
        push    hl
        ld      hl,(CLOCK)
        inc     hl
        ld      (CLOCK),hl
        pop     hl
        ei
        reti

; Steps A2 and B2: takes the rest of the rule, under which the keys that are
; held must be assigned anew.
; Changes: TYPE, ORDER, CHANGED, A, HL
take_rule:
        ld      a,KNOB_TYPE
        call    read_knob
        ld      a,l
        ld      (TYPE),a
        ld      a,KNOB_ORDER
        call    read_knob
        ld      a,l
        ld      (ORDER),a

; Changes: CHANGED, A
note_change:
        ld      a,1
        ld      (CHANGED),a
        ret

; Steps A3 and B3. RULE, TYPE, ORDER and PATTERN lie in the knobs' order.
; Out: NZ if one of those selectors has moved
; Changes: A, C, DE, HL
has_selector_moved:
        ld      de,RULE
        ld      c,KNOB_RULE
_knob:  ld      a,c
        call    read_knob
        ld      a,(de)
        cp      l
        ret     nz
        inc     de
        inc     c
        ld      a,c
        cp      KNOB_PATTERN+1
        jr      nz,_knob
        ret

; Steps A4 and B4.
; Out: Z if the keys have changed, and no more of a first chord can come
; Changes: A
are_keys_ready:
        ld      a,(WINDOW)
        or      a
        ret     nz
        ld      a,(CHANGED)
        cp      1
        ret
