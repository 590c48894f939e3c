; Fig. M2: messages from MIDI IN. The patent says only that key data comes by
; MIDI. The panel waits until the queue is empty.
; Note-ons and presets can cost more time than their bytes take to come. So
; while the queue is half full they are not heard. Every other message is
; quicker than the wire, so the queue never overflows and no note-off is lost.
; Changes: NSRC, and what each message changes

DRUM_CHANNEL equ 10

midi_messages:
step_midi_waiting:              ; is a byte waiting?
        ld      a,(QUEUE_HEAD)
        ld      hl,QUEUE_TAIL
        cp      (hl)
        ret     z
step_midi_parse:
        call    parse_midi_byte
step_midi_complete:             ; did it complete a message?
        ld      a,(MESSAGE_STATUS)
        or      a
        jr      z,step_midi_waiting
step_midi_source:
        ld      b,a
        and     0Fh
        inc     a
        ld      (NSRC),a
        ld      c,a
        ld      de,(MESSAGE_DATA)
        ld      a,b
        and     0F0h
        cp      NOTE_ON
        jr      nz,_kind
        inc     d
        dec     d
        jr      nz,_kind
        ld      a,NOTE_OFF      ; which is what velocity 0 means
_kind:  ld      b,a             ; B the kind, C the channel, E and D the data
step_midi_heard:                ; on a channel that we hear, and in time?
        ld      a,(QUEUE_HEAD)
        ld      hl,QUEUE_TAIL
        sub     (hl)
        jp      p,_channel      ; fewer than 128 bytes wait
        ld      a,b
        cp      NOTE_ON
        jr      z,step_midi_waiting
        cp      PROGRAM_CHANGE
        jr      z,step_midi_waiting
_channel:
        ld      a,(RXCH)
        cp      c
        jr      z,step_midi_is_on
        or      a
        jr      nz,step_midi_waiting
        ld      a,c
        cp      DRUM_CHANNEL    ; a song's drums are no notes for us
        jr      z,step_midi_waiting

step_midi_is_on:                ; a note-on with a velocity?
        ld      a,b
        cp      NOTE_ON
        jr      nz,step_midi_is_off
step_midi_on:
        call    key_on_event
        jp      step_midi_waiting

step_midi_is_off:
        cp      NOTE_OFF
        jr      nz,step_midi_is_control
step_midi_off:
        call    key_off_event
        jp      step_midi_waiting

step_midi_is_control:
        cp      CONTROL_CHANGE
        jr      nz,step_midi_is_bend
step_midi_control:
        call    control_change_event
        jp      step_midi_waiting

step_midi_is_bend:
        cp      PITCH_BEND
        jr      nz,step_midi_is_program
step_midi_bend:
        call    set_bend
        jp      step_midi_waiting

step_midi_is_program:           ; a program change that names a preset?
        call    is_preset_change
        jr      nc,step_midi_waiting
step_midi_program:
        ld      (TENKY),a
step_midi_preset:
        call    read_preset
        jp      step_midi_waiting

; In: A the kind of message
; Out: carry if it is a program change from 0 to 9 and PROGRAM is on, and
;      then A the program
; Changes: HL
is_preset_change:
        xor     PROGRAM_CHANGE  ; XOR and OR both clear the carry
        ret     nz
        ld      a,KNOB_PROGRAM
        call    read_knob
        or      l
        ret     z
        ld      a,(MESSAGE_DATA)
        cp      PRESETS
        ret
