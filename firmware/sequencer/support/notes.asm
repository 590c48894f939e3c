; Notes and drums, on the tone generators and on MIDI OUT.

MELODY_CHANNEL equ 1
BASS_CHANNEL equ 2              ; the chord and the riff follow
RELEASE_VELOCITY equ 64

; With this many bytes waiting for MIDI OUT a note is only heard, not sent.
; That leaves room for the note-off of every note that was. The melody gives
; way first, since MIDI IN can bring it faster than MIDI OUT can take it.
PARTS_QUEUE_LIMIT equ 160
MELODY_QUEUE_LIMIT equ 96

; Starts key A on the part's channel at IY.
; Changes: A, C, DE, HL
start_part_note:
        ld      c,a
        ld      e,(iy+CH_VELOCITY)
        call    start_note
        cp      PARTS_QUEUE_LIMIT
        ret     nc
        call    part_of_channel
        add     a,NOTE_ON+BASS_CHANNEL-1
send_note_on:
        ld      (iy+CH_SENT),a
        jp      queue_message

; Starts key C with velocity E on the next melody channel that is free. With
; all busy, the search comes full circle and takes the one it began at.
; Changes: NEXT_TONE, A, B, D, HL, IY
start_melody_note:
        call    end_melody_note
        ld      b,MELODY_CHANNELS+1
_try:   ld      hl,NEXT_TONE
        ld      a,(hl)
        inc     (hl)
        res     3,(hl)          ; it counts round the eight channels
        ld      hl,NOTE_KEY+PART_CHANNELS
        call    add_a_to_hl
        ld      a,(hl)
        or      a
        jr      z,_take
        djnz    _try
_take:  push    hl
        pop     iy
        call    end_note
        call    start_note
        cp      MELODY_QUEUE_LIMIT
        ret     nc
        ld      a,NOTE_ON+MELODY_CHANNEL-1
        jr      send_note_on

; Keys the channel at IY on, with key C and velocity E.
; Out: A the bytes that wait for MIDI OUT
; Changes: HL
start_note:
        call    select_channel
        ld      (iy+CH_KEY),c
        ld      a,c
        out     (TONE_KEY),a
        ld      a,e
        out     (TONE_VELOCITY),a
        ld      a,TONE_KEY_ON
        out     (TONE_COMMAND),a
        jp      bytes_to_send

; Ends melody key C, if it sounds.
; Changes: A, HL, IY
end_melody_note:
        push    bc
        ld      a,c
        ld      hl,NOTE_KEY+PART_CHANNELS
        ld      bc,MELODY_CHANNELS
        cpir
        pop     bc
        ret     nz
        dec     hl
        push    hl
        pop     iy

; Ends the note of the channel at IY, if it has one.
; Changes: A, HL
end_note:
        ld      a,(iy+CH_KEY)
        or      a
        ret     z
        call    select_channel
        ld      a,TONE_KEY_OFF
        out     (TONE_COMMAND),a
        push    bc
        ld      c,(iy+CH_KEY)
        ld      a,(iy+CH_SENT)
        or      a
        call    nz,send_note_off
        pop     bc
        ld      (iy+CH_KEY),0
        ld      (iy+CH_SENT),0
        ret

; In: A the status of the note-on, C its key
; Changes: A, HL
send_note_off:
        push    de
        sub     NOTE_ON-NOTE_OFF
        ld      e,RELEASE_VELOCITY
        call    queue_message
        pop     de
        ret

; Changes: A, B, HL, IY
end_melody:
        ld      iy,NOTE_KEY+PART_CHANNELS
        ld      b,MELODY_CHANNELS
_note:  call    end_note
        inc     iy
        djnz    _note
        ret

; Gives the melody's channels voice VOICE.
; Changes: A, B, DE, HL, IY
load_melody_voice:
        ld      iy,NOTE_KEY+PART_CHANNELS
        ld      b,MELODY_CHANNELS
_channel:
        ld      a,(VOICE)
        call    load_voice
        inc     iy
        djnz    _channel
        ret

; Gives the channel at IY voice A, and leaves it selected.
; Changes: A, DE, HL
load_voice:
        push    bc
        ld      b,a
        call    end_note
        call    select_channel
        ld      a,TONE_DAMP     ; or a dying note would change with a click
        out     (TONE_COMMAND),a
        ld      a,b
        ld      e,VOICE_SIZE
        call    multiply
        ld      de,TPMEM-VOICE_SIZE
        add     hl,de
        ld      b,VOICE_SIZE
        ld      c,TONE_DATA
        otir
        pop     bc
        ret

; Selects the channel at IY in the tone generator.
; Changes: A, HL
select_channel:
        call    index_of_channel
        inc     a
        out     (TONE_CHANNEL),a
        ret

; A <- the number of the channel at IY, from 0
; Changes: HL
index_of_channel:
        push    iy
        pop     hl
        ld      a,l
        sub     low NOTE_KEY
        ret

; Sounds the drum of the hit at IX.
; Changes: DRUM_KEY, A, C, E, HL
strike_drum:
        ld      a,(ix+HIT_CHANNELS)
        out     (RHYTHM_CH),a
        ld      a,(ix+HIT_SOUND)
        out     (RHYTHM_ICODE),a
        ld      hl,GM_DRUM_KEYS-1
        call    add_a_to_hl
        ld      c,(hl)
        ld      e,(ix+HIT_VELOCITY)
        ld      a,e
        add     a,a
        out     (RHYTHM_VLM),a
        ld      a,1
        out     (RHYTHM_KON),a

        call    bytes_to_send
        cp      PARTS_QUEUE_LIMIT
        ret     nc
        ld      a,(ix+HIT_CHANNELS)
        ld      hl,DRUM_KEY-1
        call    add_a_to_hl
        ld      a,(hl)
        or      a
        ret     nz
        ld      (hl),c
        ld      a,NOTE_ON+DRUM_CHANNEL-1
        jp      queue_message

; A drum rings out by itself, but on MIDI it needs a note-off.
; Changes: DRUM_KEY, A, BC, DE, HL
end_drums:
        ld      de,DRUM_KEY
        ld      b,DRUM_CHANNELS
_drum:  ld      a,(de)
        ld      c,a
        or      a
        ld      a,NOTE_ON+DRUM_CHANNEL-1
        call    nz,send_note_off
        xor     a
        ld      (de),a
        inc     de
        djnz    _drum
        ret
