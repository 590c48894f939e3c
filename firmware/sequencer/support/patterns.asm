; Steps 312 and 608: the patterns, which the patent leaves out.
; A pattern holds degrees, not keys. Each channel keeps the degree of its
; note, so the note follows the chord even when that changes in its middle.

NO_TONE equ     0FFh            ; in CHORD_TONES: a triad has no fourth note
PART_BASS equ   0
PART_CHORD equ  1
PART_RIFF equ   2

; Sounds the drums that fall on CLK.
; Changes: A, BC, DE, HL, IX
play_drums:
        call    end_drums
        call    find_hits
_hit:   call    is_hit_now
        ret     nz
        ld      a,(ix+HIT_GATE)
        or      a
        call    z,strike_drum
        ld      de,HIT_SIZE
        add     ix,de
        jr      _hit

; Ages the parts' notes by a clock, and starts those that fall on CLK.
; Changes: A, BC, DE, HL, IX, IY
play_parts:
        ld      hl,GATE
        ld      b,PART_CHANNELS
_gate:  ld      a,(hl)
        or      a
        jr      z,_shut
        dec     (hl)
_shut:  inc     hl
        djnz    _gate
        call    find_hits
_hit:   call    is_hit_now
        jr      nz,voice_parts
        ld      a,(ix+HIT_GATE)
        or      a
        call    nz,open_gates
        ld      de,HIT_SIZE
        add     ix,de
        jr      _hit

; Ends the chord, and all that the patterns have sounding.
; Changes: A, BC, DE, HL, IY
fall_silent:
        ld      hl,0
        ld      (ROOT),hl
silence:
        call    end_drums
end_parts:
        ld      hl,GATE
        ld      b,PART_CHANNELS
        call    clear_bytes

; Makes each channel sound the key that it should. All notes end before any
; begins, since on MIDI a key that moves to another channel is the same note.
; Changes: A, BC, DE, HL, IY
voice_parts:
        ld      iy,NOTE_KEY
        ld      b,PART_CHANNELS
_end:   call    key_of_channel
        xor     (iy+CH_KEY)
        or      (iy+CH_STRUCK)
        call    nz,end_note
        ld      (iy+CH_STRUCK),0
        inc     iy
        djnz    _end

        ld      iy,NOTE_KEY
        ld      b,PART_CHANNELS
_start: ld      a,(iy+CH_KEY)
        or      a
        jr      nz,_next
        call    key_of_channel
        or      a
        call    nz,start_part_note
_next:  inc     iy
        djnz    _start
        ret

; IX <- the first hit at or after CLK, in the bar that is playing
; Changes: A, DE, HL
find_hits:
        ld      a,ST_BARS
        call    in_style
        call    number_of_bar
        call    word_of_table
        ld      de,HIT_SIZE
        ld      a,(CLK)
_hit:   cp      (hl)
        jr      c,_found        ; the closing FFh is later than any clock
        jr      z,_found
        add     hl,de
        jr      _hit
_found: push    hl
        pop     ix
        ret

; A <- which of its style's bars is playing
number_of_bar:
        ld      a,(MODE)
        cp      MODE_ENDING
        jr      z,_ending
        ld      a,(FIL)
        or      a
        jr      nz,_fill
        ld      a,(BARCLK)
        dec     a
        ret
_fill:  add     a,FIRST_FILL_BAR-1
        ret
_ending:
        ld      a,(BARCLK)
        add     a,FIRST_ENDING_BAR-1
        ret

; Out: Z if the hit at IX falls on CLK
; Changes: A
is_hit_now:
        ld      a,(CLK)
        cp      (ix+HIT_CLOCK)
        ret

; Gives the hit at IX to each of its channels.
; Changes: A, B, IY
open_gates:
        ld      iy,NOTE_KEY
        ld      b,(ix+HIT_CHANNELS)
_channel:
        bit     0,b
        jr      z,_next
        ld      a,(ix+HIT_GATE)
        ld      (iy+CH_GATE),a
        ld      a,(ix+HIT_SOUND)
        ld      (iy+CH_DEGREE),a
        ld      a,(ix+HIT_VELOCITY)
        ld      (iy+CH_VELOCITY),a
        ld      (iy+CH_STRUCK),1
_next:  inc     iy
        srl     b
        jr      nz,_channel
        ret

; A <- the key that the channel at IY should sound, or 0
; Changes: C, HL
key_of_channel:
        ld      a,(iy+CH_GATE)
        or      a
        ret     z
        ld      a,(ROOT)
        or      a
        ret     z
        call    part_of_channel
        cp      PART_CHORD
        jr      z,key_in_chord
        ld      hl,BASS_ROOTS-1
        jr      c,_root
        ld      hl,RIFF_ROOTS-1
_root:  ld      a,(ROOT)
        call    add_a_to_hl
        ld      c,(hl)
        ld      a,(TYPE)
        add     a,a
        add     a,a
        add     a,a
        add     a,a
        add     a,(iy+CH_DEGREE)
        ld      hl,DEGREES
        call    add_a_to_hl
        ld      a,(hl)
        add     a,c
        ret

; Every chord is folded into one octave, so that it lies close to the last.
key_in_chord:
        call    index_of_channel
        ld      c,a             ; 1 to 4
        ld      a,(TYPE)
        add     a,a
        add     a,a
        add     a,c
        ld      hl,CHORD_TONES-1
        call    add_a_to_hl
        ld      a,(hl)
        sub     NO_TONE
        ret     z
        ld      a,(ROOT)
        dec     a
        add     a,(hl)
_fold:  cp      CHORD_LOW
        ret     nc
        add     a,SEMITONES
        jr      _fold

; A <- the part that the channel at IY plays
; Changes: HL
part_of_channel:
        call    index_of_channel
        ld      hl,CHANNEL_PARTS
        call    add_a_to_hl
        ld      a,(hl)
        ret

CHANNEL_PARTS:
        db      PART_BASS
        db      PART_CHORD,PART_CHORD,PART_CHORD,PART_CHORD
        db      PART_RIFF,PART_RIFF,PART_RIFF
