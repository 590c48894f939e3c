; Figs. K2 and K3: the input detector (IN). A key in the arpeggio key range
; joins the held keys; any other plays as it is.
; Changes: MOVED_KEY, the held keys, CHANGED, WINDOW, the notes

WINDOW_MS equ   30

; Fig. K2: key C goes down, with velocity E
key_on_event:
step_on_in_range:
        call    is_outside_range
        jr      c,step_on_plain
step_on_hold:
        call    add_held_key
step_on_first:                  ; does it begin a first chord?
        ld      a,(RUNNING)
        ld      hl,WINDOW
        or      (hl)
        jr      nz,step_on_is_off
step_on_window:
        ld      (hl),1
        out     (TRUNCATE_PERIOD),a ; A is 0: stop it, to start it afresh
        ld      a,IRQ_TRUNCATE
        out     (IRQ_PENDING),a
        ld      a,WINDOW_MS
        out     (TRUNCATE_PERIOD),a
step_on_is_off:                 ; is the arpeggiator off?
        ld      a,(RULE)
        cp      RULE_OFF
        ret     nz
step_on_plain:
        jp      start_plain_note

; Fig. K3: key C goes up. The range may have moved since it went down, so it
; is looked for among both the notes and the held keys.
key_off_event:
step_off_plain:
        call    end_plain_note
step_off_is_held:               ; is it among the held keys?
        call    find_held_key
        ret     nz
step_off_is_hold:               ; is HOLD on?
        ld      a,(HOLD)
        or      a
        jr      z,step_off_remove
step_off_latch:
        set     7,(hl)
        ret
step_off_remove:
        jp      remove_held_key

; Even with HOLD on: this is the panic button.
all_keys_off:
        call    clear_held_keys
        ld      d,KIND_PLAIN
        jp      end_notes_from_kind

; Out: carry if key C is below LOWEST or above HIGHEST
; Changes: A, HL
is_outside_range:
        ld      a,KNOB_LOWEST
        call    read_knob
        ld      a,c
        cp      l
        ret     c
        ld      a,KNOB_HIGHEST
        call    read_knob
        ld      a,l
        cp      c
        ret
