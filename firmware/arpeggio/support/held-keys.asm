; The held keys, in the order of their pressing. Unused places are 0.

; Adds key C. If HOLD alone has all the others, a new chord replaces them.
; A 17th key does not count.
; Changes: HELD, HELD_COUNT, CHANGED, A, B, HL
add_held_key:
        call    are_all_latched
        call    z,clear_held_keys
        call    find_held_key
        jr      z,_store        ; it is down again, and keeps its place
        ld      a,(HELD_COUNT)
        cp      MAX_KEYS
        ret     z
        inc     a
        ld      (HELD_COUNT),a
_store: ld      (hl),c
        jp      note_change

; Out: Z if no held key is down
; Changes: A, B, HL
are_all_latched:
        ld      hl,HELD
        ld      a,(HELD_COUNT)
        ld      b,a
        inc     b
_key:   dec     b
        ret     z
        ld      a,(hl)
        inc     hl
        cpl
        and     LATCHED
        jr      z,_key
        ret

; Out: Z and HL its place if key C is held; else NZ and HL the first free place
; Changes: A, B
find_held_key:
        ld      hl,HELD
        ld      a,(HELD_COUNT)
        ld      b,a
        inc     b
        jr      _more
_key:   ld      a,(hl)
        and     LATCHED-1
        cp      c
        ret     z
        inc     hl
_more:  djnz    _key
        inc     b
        ret

; Removes the key at HL, and closes the gap.
; In: B the number of keys from it on, itself included
; Changes: HELD, HELD_COUNT, CHANGED, A, B, HL
remove_held_key:
        jr      _more
_key:   inc     hl
        ld      a,(hl)
        dec     hl
        ld      (hl),a
        inc     hl
_more:  djnz    _key
        ld      (hl),0
        ld      hl,HELD_COUNT
        dec     (hl)
        jp      note_change

; Removes the keys that only HOLD had.
; Changes: HELD, HELD_COUNT, CHANGED, A, B, HL
drop_latched_keys:
        ld      hl,HELD
        ld      a,(HELD_COUNT)
        ld      b,a
        or      a
        ret     z
_key:   bit     7,(hl)
        jr      nz,_drop
        inc     hl
        djnz    _key
        ret
_drop:  call    remove_held_key
        jr      drop_latched_keys

; Changes: HELD, HELD_COUNT, CHANGED, A, B, HL
clear_held_keys:
        ld      hl,HELD
        ld      b,MAX_KEYS+1    ; HELD_COUNT follows the keys
        call    clear_bytes
        jp      note_change
