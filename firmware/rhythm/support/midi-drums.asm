; Fig. M2: drums from MIDI IN. An addition: the patent has no MIDI.
; A note on channel 10 plays as a pad does in play mode, through Fig. 12.
; Notes may come 3,840 T-states apart, and the timers and the panel wait until
; the queue is empty, so this path must take well under that.
; Changes: PDCODE, VELOCITY, and what Fig. 12 changes

DRUM_NOTE_ON equ NOTE_ON+10-1
FIRST_DRUM_KEY equ 35
LAST_DRUM_KEY equ 81

midi_drums:
step_midi_waiting:              ; is a byte waiting?
        ld      a,(QUEUE_HEAD)
        ld      hl,QUEUE_TAIL
        cp      (hl)
        ret     z
step_midi_parse:
        call    parse_midi_byte
step_midi_drum:                 ; did it complete a drum note?
        ld      a,(MESSAGE_STATUS)
        cp      DRUM_NOTE_ON
        jr      nz,step_midi_waiting
        ld      a,(MESSAGE_DATA+1)
        or      a               ; velocity 0 is a note-off
        jr      z,step_midi_waiting
        ld      a,(MESSAGE_DATA)
        sub     FIRST_DRUM_KEY
        cp      LAST_DRUM_KEY-FIRST_DRUM_KEY+1
        jr      nc,step_midi_waiting
step_midi_sound:
        ld      hl,GM_DRUMS
        call    add_a_to_hl
        ld      a,(hl)
        ld      (PDCODE),a
        ld      a,(MESSAGE_DATA+1)
        ld      (VELOCITY),a
step_midi_play:
        call    play_pad_code
        jr      step_midi_waiting
