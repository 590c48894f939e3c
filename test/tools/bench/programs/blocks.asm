; Block moves: copies up and down, fills, searches, and moves short records.

        include "frame.inc"

LENGTH  equ     1024
source  equ     4000h
target  equ     5000h

work:   call    random
        ld      (source),hl
        ld      a,h

        ld      hl,source       ; copies
        ld      de,target
        ld      bc,LENGTH
        ldir

        ld      hl,target+LENGTH-3 ; copies back, two places higher
        ld      de,source+LENGTH-1
        ld      bc,LENGTH-2
        lddr

        ld      hl,target       ; fills
        ld      de,target+1
        ld      bc,LENGTH/4
        ldir

        ld      hl,source       ; moves records of four bytes
        ld      bc,LENGTH/4
_record:
        ldi
        ldi
        ldi
        ldi
        jp      pe,_record

        ld      hl,source+2     ; searches
        ld      bc,LENGTH-2
        cpir
        ret
