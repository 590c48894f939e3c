; Fig. 6: chord detection. The patent gives only its result.
; The keys become a ring of twelve bits, which is turned until it has the
; shape of a chord. It starts at the lowest key, so that key decides where
; several roots would fit. Keys that fit none leave the chord as it was.
; Changes: TROOT, TTYPE, FITS, KEYEVT, CANDIDATE, NOTES, TRIES

SEMITONES equ   12
CHORD_TYPES equ 8
TOP_OF_RING equ 3               ; bit 11, in the high byte

detect_chord:
step_160:
        xor     a
        ld      (KEYEVT),a
        ld      (FITS),a
        ld      a,SEMITONES
        ld      (TRIES),a
        call    gather_notes
step_160a:                      ; is no key down?
        ld      a,(CANDIDATE)
        or      a
        ret     z

step_160b:                      ; is it a chord on this root?
        call    find_shape
        jr      nz,step_160d
step_160c:
        ld      a,c
        ld      (TTYPE),a
        ld      a,(CANDIDATE)
        ld      (TROOT),a
        ld      a,1
        ld      (FITS),a
        ret

step_160d:
        call    try_next_root
        ld      hl,TRIES
        dec     (hl)
step_160e:                      ; have all twelve been tried?
        ret     z
        jr      step_160b

; NOTES <- the keys that are down, as seen from the lowest; CANDIDATE <- its
; note. Going down from the top, the ring turns a place for each key.
; Changes: A, BC, DE, HL, IX
gather_notes:
        ld      hl,0            ; HL: the ring, as seen from the key in hand
        ld      (NOTES),hl
        xor     a
        ld      (CANDIDATE),a
        ld      ix,CHORD_KEYS+7
        ld      c,64 mod SEMITONES+1 ; C: the note of the key last looked at
        ld      d,8
_row:   ld      e,(ix+0)
        ld      b,8
_key:   dec     c
        jr      nz,_turn
        ld      c,SEMITONES
_turn:  add     hl,hl
        bit     TOP_OF_RING+1,h
        jr      z,_look
        res     TOP_OF_RING+1,h
        inc     l
_look:  rlc     e
        jr      nc,_next
        set     0,l
        ld      (NOTES),hl
        ld      a,c
        ld      (CANDIDATE),a
_next:  djnz    _key
        dec     ix
        dec     d
        jr      nz,_row
        ret

; Moves CANDIDATE a semitone up, and turns NOTES to match.
; Changes: A, HL
try_next_root:
        ld      hl,(NOTES)
        srl     h
        rr      l
        jr      nc,_turned
        set     TOP_OF_RING,h
_turned:
        ld      (NOTES),hl
        ld      hl,CANDIDATE
        inc     (hl)
        ld      a,(hl)
        cp      SEMITONES+1
        ret     nz
        ld      (hl),1
        ret

; Out: Z and C its type if NOTES is a chord's shape
; Changes: A, DE, HL
find_shape:
        ld      de,(NOTES)
        ld      hl,CHORD_SHAPES+2*CHORD_TYPES-1
        ld      c,CHORD_TYPES-1
_shape: ld      a,(hl)
        dec     hl
        cp      d
        jr      nz,_next
        ld      a,(hl)
        cp      e
        ret     z
_next:  dec     hl
        dec     c
        jp      p,_shape
        ret

CHORD_SHAPES:                   ; bit n is the note n semitones above the root
        dw      000010010001b   ; major
        dw      000010001001b   ; minor
        dw      010010010001b   ; seventh
        dw      010010001001b   ; minor seventh
        dw      100010010001b   ; major seventh
        dw      000001001001b   ; diminished
        dw      000100010001b   ; augmented
        dw      000010100001b   ; suspended fourth
