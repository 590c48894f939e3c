; Fig. M2: keys from MIDI IN. Channel 2 is the lower keyboard, 3 the pedals,
; and any other but 10, the drums, the upper keyboard. A note closes a contact
; in MIDI_KEYS, so the assigner treats it as it does a key.
; Changes: MIDI_KEYS, OD, STRIKE, CHANGED, A, BC, E, HL, IY

PEDAL_MIDI_CHANNEL equ 3
DRUM_CHANNEL equ 10
CC_SOUND_OFF equ 120
CC_NOTES_OFF equ 123            ; and the four mode messages above it

midi_messages:
step_midi_waiting:
        ld      a,(QUEUE_HEAD)
        ld      hl,QUEUE_TAIL
        cp      (hl)
        ret     z
step_midi_parse:
        call    parse_midi_byte
step_midi_heard:
        call    is_on_heard_channel
        jr      z,step_midi_waiting
step_midi_keyboard:
        call    keyboard_of_channel
        ld      (OD),a

step_midi_is_note:
        call    is_note_in_compass
        jr      nc,step_midi_is_all_off
step_midi_key:
        ld      hl,OD
_octave:
        cp      NOTES
        jr      c,_note
        sub     NOTES
        inc     (hl)
        jr      _octave
_note:  ld      e,a
        call    point_at_midi_keys
        ld      a,e
        call    find_bit
        ld      c,a
        or      (hl)
        ld      (hl),a
        call    is_key_pressed
        jr      nz,step_midi_is_open
        ld      a,c
        xor     (hl)
        ld      (hl),a
step_midi_is_open:
        call    is_keyboard_shut
        jr      nz,step_midi_waiting
step_midi_strike:               ; its note-off may have come since the last scan
        call    is_key_pressed
        call    nz,strike_if_on
        jr      step_midi_waiting

step_midi_is_all_off:
        call    is_every_note_off
        jr      nz,step_midi_waiting
step_midi_all_off:
        call    point_at_midi_keys
        ld      b,2*OCTAVES
        call    clear_bytes
        jr      step_midi_waiting

; If note E, from 0, of octave OD is on, has it keyed on anew.
; Changes: STRIKE, CHANGED, A, BC, IY
strike_if_on:
        call    point_at_keyboard
        ld      a,(OD)
        and     OCTAVE_FIELD
        call    times_16
        add     a,e
        add     a,1+(1 shl ON)
_channel:
        cp      (iy+CH_AM)
        jr      z,_found
        inc     iy
        djnz    _channel
        ret
_found: ld      (iy+CH_STRIKE),1
        jp      note_change

; Out: NZ if there is a message, not on the drum channel; A its channel, less 1
is_on_heard_channel:
        ld      a,(MESSAGE_STATUS)
        or      a
        ret     z
        and     0Fh
        cp      DRUM_CHANNEL-1
        ret

; A <- the keyboard code for MIDI channel A + 1
keyboard_of_channel:
        cp      PEDAL_MIDI_CHANNEL
        jr      c,_its_own
        xor     a
_its_own:                       ; the first three lie in the keyboards' order
        add     a,a
        add     a,a
        add     a,a
        ret

; Out: carry if the message is a note-on or a note-off of a key that the
;   organ has; A that key, from 0
is_note_in_compass:
        ld      a,(MESSAGE_STATUS)
        cp      NOTE_ON+10h
        ret     nc
        ld      a,(MESSAGE_DATA)
        sub     LOWEST_KEY
        cp      OCTAVES*NOTES
        ret

; Out: NZ if the note is a note-on with a velocity
; Changes: A
is_key_pressed:
        ld      a,(MESSAGE_STATUS)
        and     NOTE_ON-NOTE_OFF
        ret     z
        ld      a,(MESSAGE_DATA+1)
        or      a
        ret

; Out: NZ if OD is the lower keyboard, and the main routine is not scanning it
; Changes: A
is_keyboard_shut:
        ld      a,(OD)
        and     OD_LOWER
        ret     z
        call    is_locked
        ret     nz
        jp      is_entry_open

; Out: Z if the message is all-sound-off or all-notes-off
; Changes: A
is_every_note_off:
        ld      a,(MESSAGE_STATUS)
        and     0F0h
        cp      CONTROL_CHANGE
        ret     nz
        ld      a,(MESSAGE_DATA)
        cp      CC_SOUND_OFF
        ret     z
        cp      CC_NOTES_OFF
        sbc     a,a
        ret

; HL <- the word of MIDI_KEYS for octave OD
; Changes: A
point_at_midi_keys:
        ld      a,(OD)
        add     a,a
        ld      hl,MIDI_KEYS
        jp      add_a_to_hl
