; Fig. K1: keys from the board's keyboard.
; The instrument reserves MOVED_KEY, and supplies key_on_event and
; key_off_event, which take the key in C and its velocity in E.

keyboard_events:
step_key_scan:
        call    take_moved_key
        ld      (MOVED_KEY),a
step_key_moved:                 ; has a key moved?
        cp      NO_KEY
        ret     z
step_key_down:                  ; did it go down?
        ld      c,a
        ld      e,KEY_VELOCITY
        call    is_key_down
        jr      z,step_key_off
step_key_on:
        call    key_on_event
        jr      step_key_scan
step_key_off:
        call    key_off_event
        jr      step_key_scan
