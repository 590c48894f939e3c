; Fig. S2: what must go on in every mode, once each time round its loop.
; The clock interrupt gets in only here, between one pass and the next. So it
; never meets a register half changed, and step 329 abandons no work.
; Out: EVENT, KEYEVT

service:
step_window:
        release_timers
        hold_timers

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
step_settled:                   ; have the fingers finished leaving?
        call    have_keys_settled
        jr      z,step_scan
step_settle:
        call    note_release

step_scan:
        call    scan_panel
        call    take_event
step_tempo:
        call    follow_tempo_knob

step_voice:                     ; is the melody's voice as it was?
        ld      a,KNOB_VOICE
        call    read_knob
        ld      a,(VOICE)
        cp      l
        jr      z,step_style_knob
step_voice_load:
        ld      a,KNOB_VOICE
        call    read_knob
        ld      a,l
        ld      (VOICE),a
        call    load_melody_voice

step_style_knob:                ; is the STYLE selector where it was?
        ld      a,KNOB_STYLE
        call    read_knob
        ld      a,(STYLE_KNOB)
        cp      l
        jr      z,step_style_idle
step_style_take:
        ld      a,KNOB_STYLE
        call    read_knob
        ld      a,l
        ld      (STYLE_KNOB),a
        ld      (TSTYLE),a
step_style_idle:                ; does a style wait, with no clock to take it?
        call    is_style_stranded
        jr      z,step_leds
step_style_now:
        call    load_style
        call    voice_parts

step_leds:
        call    light_leds
step_stale:                     ; is a field of the LCD out of date?
        call    find_stale_field
        ret     z
step_show:                      ; one at a time: the LCD is slow
        jp      show_field

; Out: NZ if TSTYLE differs from STYLE while the clock is idle
; Changes: A, HL
is_style_stranded:
        ld      a,(MODE)
        cp      MODE_RUN
        jp      c,is_style_waiting
        xor     a
        ret
