; The battery keeps rhythm M. When it is flat, it may hold anything.

; Keeps the tracks before the first that makes no sense, and clears the rest,
; since Fig. 10 takes a track that is not in use to be empty.
; Changes: RPMEM_M, PTNNUM_M, A, BC, DE, HL, IX
check_battery:
        ld      ix,RPMEM_M
        ld      de,TRACK_SIZE
        ld      b,MAX_TRACKS*TRACK_SIZE ; bytes from IX on
        ld      c,0             ; tracks before IX
_track: ld      a,(PTNNUM_M)
        cp      c
        jr      z,_clear
        ld      a,(ix+PICODE)
        dec     a
        cp      PADS
        jr      nc,_clear
        ld      a,(ix+PRLFLG)
        cp      2
        jr      nc,_clear
        add     ix,de
        inc     c
        ld      a,b
        sub     e
        ld      b,a
        jr      nz,_track
        jr      _count
_clear: push    ix
        pop     hl
        call    clear_bytes
_count: ld      a,c
        ld      (PTNNUM_M),a
        ret
