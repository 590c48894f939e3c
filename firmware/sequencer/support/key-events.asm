; Figs. K2 and K3: a key from the keyboard or from MIDI IN. One below
; FIRST_MELODY_KEY helps to name the chord; any other plays the melody, as in
; the patent's modification 6.
; Changes: CHORD_KEYS, KEYEVT, SETTLING, the melody's notes

; Fingers leave one by one, and what is left of a chord for a moment may be
; another chord. So a release counts only after this long.
SETTLING_MS equ 40

; Fig. K2: key C goes down, with velocity E
key_on_event:
step_on_is_melody:
        ld      a,c
        cp      FIRST_MELODY_KEY
        jr      nc,step_on_melody
step_on_chord:
        ld      hl,CHORD_KEYS
        call    find_bit
        or      (hl)
        ld      (hl),a
        ld      a,KEYS_PRESSED
        jr      note_key_event
step_on_melody:
        jp      start_melody_note

; Fig. K3: key C goes up
key_off_event:
step_off_is_melody:
        ld      a,c
        cp      FIRST_MELODY_KEY
        jr      nc,step_off_melody
step_off_chord:
        ld      hl,CHORD_KEYS
        call    find_bit
        cpl
        and     (hl)
        ld      (hl),a
step_off_any:                   ; is another chord key still down?
        call    is_any_chord_key_down
        jr      nz,step_off_settle
step_off_none:
        jr      note_release
step_off_settle:                ; the truncate timer is polled for this
        ld      a,1
        ld      (SETTLING),a
        xor     a               ; stop it, to start it afresh
        out     (TRUNCATE_PERIOD),a
        ld      a,IRQ_TRUNCATE
        out     (IRQ_PENDING),a
        ld      a,SETTLING_MS
        out     (TRUNCATE_PERIOD),a
        ret
step_off_melody:
        jp      end_melody_note

all_keys_off:
        call    end_melody
        ld      hl,CHORD_KEYS
        ld      b,8
        call    clear_bytes

; Changes: SETTLING, KEYEVT, A, HL
note_release:
        xor     a
        ld      (SETTLING),a
        ld      a,KEYS_RELEASED
note_key_event:
        ld      hl,KEYEVT
        or      (hl)
        ld      (hl),a
        ret

; Out: NZ if a release was waiting, and its time is up
; Changes: A
have_keys_settled:
        ld      a,(SETTLING)
        or      a
        ret     z
        in      a,(IRQ_PENDING)
        and     IRQ_TRUNCATE
        ret

; Out: NZ if one is
; Changes: A, B, HL
is_any_chord_key_down:
        ld      hl,CHORD_KEYS
        ld      b,8
        xor     a
_row:   or      (hl)
        inc     hl
        djnz    _row
        ret
