; Fig. 4B: transfers the assignment memory to the tone generator, which stands
; for the patent's blocks 31 to 33, and the accompaniment to MIDI OUT.
; Every key-off goes first. A key may move to another channel between two
; chords, and on MIDI a late note-off would end its new note.
; Changes: SOUNDING, SENT, STRIKE, CHANGED, OUT_QUEUE, A, BC, DE, HL, IY

LOWER_MIDI_CHANNEL equ 2
RELEASE_VELOCITY equ 64

; From this many waiting bytes a note is only heard, not sent. That leaves
; room for the note-off of every note that was.
TOO_MANY_WAITING equ 200

transfer:
step_x_changed:
        ld      a,(CHANGED)
        or      a
        ret     z

step_x_off:
        ld      iy,AM
        ld      b,TONE_CHANNELS
_channel:
        ld      a,(iy+CH_SOUNDING)
        or      a
        jr      z,_next
        xor     (iy+CH_AM)
        or      (iy+CH_STRIKE)
        call    nz,key_off
_next:  inc     iy
        djnz    _channel

step_x_on:
        ld      iy,AM
        ld      b,TONE_CHANNELS
_channel:
        ld      (iy+CH_STRIKE),0
        bit     ON,(iy+CH_AM)
        jr      z,_next
        bit     ON,(iy+CH_SOUNDING)
        call    z,key_on
_next:  inc     iy
        djnz    _channel
        xor     a
        ld      (CHANGED),a
        ret

; Ends the note of the channel at IY.
; Changes: A, C, E, HL
key_off:
        call    select_channel
        ld      a,TONE_KEY_OFF
        out     (TONE_COMMAND),a
        call    sounding_key
        ld      (iy+CH_SOUNDING),0
        bit     0,(iy+CH_SENT)
        ret     z
        ld      (iy+CH_SENT),0
        ld      a,NOTE_OFF+LOWER_MIDI_CHANNEL-1
        ld      e,RELEASE_VELOCITY
        jp      queue_message

; Starts the note that AM has for the channel at IY.
; Changes: A, C, DE, HL
key_on:
        ld      a,(iy+CH_AM)
        ld      (iy+CH_SOUNDING),a
        call    select_channel
        ld      d,a
        call    sounding_key
        ld      a,c
        out     (TONE_KEY),a
        ld      a,KEY_VELOCITY
        out     (TONE_VELOCITY),a
        ld      a,TONE_KEY_ON
        out     (TONE_COMMAND),a

        ld      a,(PLAYING)
        or      a
        ret     z
        ld      a,d
        sub     FIRST_LOWER
        cp      LOWER_CHANNELS
        ret     nc
        call    bytes_to_send
        cp      TOO_MANY_WAITING
        ret     nc
        ld      (iy+CH_SENT),1
        ld      a,NOTE_ON+LOWER_MIDI_CHANNEL-1
        ld      e,KEY_VELOCITY
        jp      queue_message

; C <- the MIDI key that the channel at IY sounds
; Changes: A, E
sounding_key:
        ld      a,(iy+CH_SOUNDING)
        and     7Fh
        ld      c,a             ; 16 * octave + note
        rrca
        rrca
        and     4*OCTAVE_FIELD
        ld      e,a
        ld      a,c
        sub     e               ; 12 * octave + note
        add     a,LOWEST_KEY-1
        ld      c,a
        ret

; Selects the channel at IY in the tone generator.
; Out: A its number
select_channel:
        push    iy
        ex      (sp),hl
        ld      a,l
        pop     hl
        sub     low (AM-1)
        out     (TONE_CHANNEL),a
        ret
