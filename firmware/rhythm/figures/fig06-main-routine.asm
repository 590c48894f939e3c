; Fig. 6: main routine.
; Goes round the keyboard and the panel for ever; an idle pass takes 0.7 ms.

main_routine:
step_70:                        ; set the registers
        ld      sp,STACK+STACK_SIZE
        call    reset_board
        call    check_battery
        call    load_keyboard_voice
        ld      a,1
        ld      (RCODE),a
        call    light_rhythm_led
        call    set_truncate_timer
        release_timers
        ei

step_72:                        ; find pressed keys, and sound them
        call    play_keyboard

step_72a:                       ; take the next on-event from the panel
        call    scan_panel
        call    take_event
        hold_timers             ; steps 74 to 82b share the timers' registers

step_74:
        call    rhythm_selection
step_76:
        call    mode_selection
step_78:
        call    start_stop
step_80:                        ; send the tempo data TD to the tempo timer
        call    follow_tempo_knob
step_82:
        call    pad_operation

        in      a,(OPTION_READING)
        cp      READING_PRINTED
        jr      z,step_82b
step_82a:                       ; mended: a roll ends when it is let go
        call    end_released_rolls

step_82b:                       ; added
        call    midi_drums

step_84:                        ; other controls: the roll knob
        release_timers
        ld      a,KNOB_ROLL
        call    read_knob
        ld      a,l
        out     (ROLL_PERIOD),a
        jr      step_72

; Stops the truncate timer where something else counts the channels down.
set_truncate_timer:
        in      a,(OPTION_TRUNCATE)
        cp      TRUNCATE_TIMER
        ret     z
        cp      TRUNCATE_COUNT_UP
        ret     z
        xor     a
        out     (TRUNCATE_PERIOD),a
        ret
