; Fig. K2: key-off event. The patent describes it in words, and has no pedal.
; In: E the key, NSRC its source
; Changes: NKC, NOTE_CLOCK, NOTES

key_off_event:
step_off_key:
        take_key_code
step_off_channels:              ; let go of every channel that has NKC
        call    read_pedal
        ld      h,e
        ld      ix,NOTES
        ld      bc,CHANNELS*100h+1 ; B counts the channels down, and C up
_note:  ld      a,h
        cp      (ix+NOTE_KEY)
        jr      nz,_next
        ld      a,(NSRC)
        cp      (ix+NOTE_SOURCE)
        call    z,let_go_of_note
_next:  ld      de,NOTE_SIZE
        add     ix,de
        inc     c
        djnz    _note
        ret

; The routines below take a channel as its number in C, with IX at its note.
; Changes: A, DE

; The note's key has gone up. If L, the pedal of its source, is down, the note
; is sustained; if not, released.
let_go_of_note:
        bit     7,(ix+NOTE_HELD)
        ret     z
        bit     0,l
        jr      z,release_note
        ld      (ix+NOTE_SUSTAINED),l
        ret

; Fades the note out at once, held or not.
damp_note:
        ld      a,c
        out     (TONE_CHANNEL),a
        ld      a,TONE_DAMP
        out     (TONE_COMMAND),a
        bit     7,(ix+NOTE_HELD)
        jr      nz,free_note
        ret

; Keys off a note that is held.
release_note:
        ld      a,c
        out     (TONE_CHANNEL),a
        ld      a,TONE_KEY_OFF
        out     (TONE_COMMAND),a
free_note:
        ld      de,(NOTE_CLOCK)
        ld      (ix+NOTE_STAMP),e
        ld      (ix+NOTE_STAMP+1),d
        ld      (ix+NOTE_HELD),0
        ld      (ix+NOTE_SUSTAINED),0
        ret
