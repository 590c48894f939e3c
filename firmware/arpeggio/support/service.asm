; Fig. S2: what must go on in every mode. The patent's figures wait for a key
; and say nothing of it. Their loops call this once each time round.

service:
step_clock:                     ; one time for the whole pass
        di                      ; until the next box, so that the chart agrees
        ld      hl,(CLOCK)
        ld      (NOW),hl
step_gates:
        ei
        call    end_finished_notes
step_rows:
        call    play_rows

step_can_send:                  ; can a byte go to MIDI OUT?
        call    can_send
        jr      z,step_keys
step_send:
        call    send_byte
        jr      step_can_send

step_keys:
        call    keyboard_events
step_midi:
        call    midi_messages
step_window:                    ; have the first chord's 30 ms gone by?
        call    has_window_ended
        jr      z,step_scan
step_window_close:
        xor     a
        ld      (WINDOW),a

step_scan:
        call    scan_panel
        call    take_event
step_hold:                      ; an on-event of HOLD?
        ld      a,(EVENT)
        cp      SWITCH_HOLD
        jr      nz,step_tempo
step_hold_toggle:
        ld      a,(HOLD)
        xor     1
        ld      (HOLD),a
        out     (LED_LATCH),a   ; its LED is bit 0
        call    z,drop_latched_keys

step_tempo:
        call    follow_tempo_knob
step_voice:                     ; is the voice as it was?
        ld      a,KNOB_VOICE
        call    read_knob
        ld      a,(VOICE)
        cp      l
        ret     z
step_voice_load:
        ld      a,KNOB_VOICE
        call    read_knob
        ld      a,l
        ld      (VOICE),a
        jp      load_voice

; The board's truncate timer times the window. Its request is polled.
; Out: NZ if the window is open and the timer has run out
; Changes: A
has_window_ended:
        ld      a,(WINDOW)
        or      a
        ret     z
        in      a,(IRQ_PENDING)
        and     IRQ_TRUNCATE
        ret
