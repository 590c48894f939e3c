; Fig. 5: main routine.
; Goes round the key events, the channel controls and the editing controls.

main_routine:
step_init:
        ld      sp,STACK+STACK_SIZE
        call    reset_board
        call    reset_sources
        call    check_battery
        call    load_all_tones
        call    start_lcd
        call    draw_heading
        call    draw_setup
        ld      a,IRQ_MIDI
        out     (IRQ_ENABLE),a
        ei
step_init_table:
        call    make_assignment_table
step_init_mode:
        call    enter_tone_setting_mode

step_keys:                      ; key events from the keyboard
        call    keyboard_events
step_midi:                      ; and from MIDI IN
        call    midi_messages

step_scan:                      ; take the next on-event from the panel
        call    scan_panel
        call    take_event
step_do_tcset:
        call    tcset_event
step_do_psr:
        call    psr_event
step_do_cursor:
        call    cursor_event
step_do_tenkey:
        call    ten_key_event
step_do_grp:
        call    grp_event
step_do_alt:
        call    alt_event

step_do_edit:
        call    editing_controls
step_volume:
        ld      a,KNOB_VOLUME
        call    read_knob
        ld      a,l
        out     (TONE_VOLUME),a
step_receive:                   ; added: is the receive channel as it was?
        ld      a,KNOB_RECEIVE
        call    read_knob
        ld      a,(RXCH)
        cp      l
        jr      z,step_keys
step_new_receive:               ; or the old channel's notes would never end
        ld      a,KNOB_RECEIVE
        call    read_knob
        ld      a,l
        ld      (RXCH),a
        call    let_go_of_midi
        jr      step_keys
