; Fig. M2: keys from MIDI IN, on every channel but 10, the drums.
; The instrument supplies key_on_event, key_off_event and all_keys_off.

DRUM_CHANNEL equ 10
CC_SOUND_OFF equ 120
CC_NOTES_OFF equ 123            ; and the four mode messages above it

midi_messages:
step_midi_waiting:              ; is a byte waiting?
        ld      a,(QUEUE_HEAD)
        ld      hl,QUEUE_TAIL
        cp      (hl)
        ret     z
step_midi_parse:
        call    parse_midi_byte
step_midi_heard:                ; did it complete a message that we hear?
        call    is_message_heard
        jr      z,step_midi_waiting

step_midi_is_on:                ; a note-on with a velocity?
        ld      de,(MESSAGE_DATA)
        ld      c,e
        ld      e,d
        call    kind_of_message
        cp      NOTE_ON
        jr      nz,step_midi_is_off
step_midi_on:
        call    key_on_event
        jr      step_midi_waiting

step_midi_is_off:
        cp      NOTE_OFF
        jr      nz,step_midi_is_all_off
step_midi_off:
        call    key_off_event
        jr      step_midi_waiting

step_midi_is_all_off:
        call    is_all_off
        jr      nz,step_midi_waiting
step_midi_all_off:
        call    all_keys_off
        jr      step_midi_waiting

; Out: NZ if there is a message, not on the drum channel; B its status
; Changes: A
is_message_heard:
        ld      a,(MESSAGE_STATUS)
        ld      b,a
        or      a
        ret     z
        and     0Fh
        cp      DRUM_CHANNEL-1
        ret

; A <- status B without its channel. A note-on whose velocity E is 0 is a
; note-off.
kind_of_message:
        ld      a,b
        and     0F0h
        cp      NOTE_ON
        ret     nz
        inc     e
        dec     e
        ret     nz
        ld      a,NOTE_OFF
        ret

; In: A the kind of message, C its first data byte
; Out: Z if it is all-sound-off or all-notes-off
is_all_off:
        cp      CONTROL_CHANGE
        ret     nz
        ld      a,c
        cp      CC_SOUND_OFF
        ret     z
        cp      CC_NOTES_OFF
        sbc     a,a
        ret
