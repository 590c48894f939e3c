; Indexed and bit operations: walks two tables of records with IX and IY,
; testing, setting and shifting their fields.

        include "frame.inc"

RECORDS equ     128
SIZE    equ     4
FLAGS   equ     0
COUNT   equ     1
LOW_BYTE equ    2
HIGH_BYTE equ   3

first   equ     4000h
second  equ     5000h

work:   ld      ix,first
        ld      iy,second
        ld      b,RECORDS
_record:
        call    random
        ld      a,(ix+FLAGS)
        xor     h
        ld      (ix+FLAGS),a
        bit     7,(ix+FLAGS)
        jr      z,_quiet
        set     0,(iy+FLAGS)
        inc     (iy+COUNT)
        jr      _shift
_quiet: res     0,(iy+FLAGS)
        dec     (ix+COUNT)
_shift: srl     h
        rl      (ix+LOW_BYTE)
        rl      (ix+HIGH_BYTE)
        ld      c,(ix+HIGH_BYTE)
        bit     3,c
        jr      nz,_store
        set     5,c
        rrc     c
_store: res     1,c
        ld      a,(iy+LOW_BYTE)
        add     a,c
        add     a,(iy+COUNT)
        ld      (iy+LOW_BYTE),a
        ld      (iy+HIGH_BYTE),0
        ld      de,SIZE
        add     ix,de
        add     iy,de
        djnz    _record
        ld      l,(iy+LOW_BYTE-SIZE)
        ld      h,(ix+COUNT-SIZE)
        ret
