; Fig. K1: key events from the board's keyboard, which stands in for the
; keyboard device (14).
; MESSAGE_DATA is not ours to use: it may hold half of a MIDI message.
; Changes: MOVED_KEY, NSRC, and what a key event changes

keyboard_events:
step_key_scan:
        call    take_moved_key
        ld      (MOVED_KEY),a
step_key_moved:                 ; has a key moved?
        cp      NO_KEY
        ret     z
step_key_source:
        ld      e,a
        ld      d,KEY_VELOCITY
        ld      hl,NSRC
        ld      (hl),0
step_key_down:                  ; did it go down?
        call    is_key_down
        jr      z,step_key_off
step_key_on:
        call    key_on_event
        jr      step_key_scan
step_key_off:
        call    key_off_event
        jr      step_key_scan
