; Mended: a roll is written, and sounds, for as long as its pad and RLS are
; held. Step 152b sets a track's HOLD flag; these two routines act on it.

; Step 200a: writes the present step of every held track.
; Changes: RPMEM_M, A, BC, DE, HL, IX
write_held_rolls:
        ld      ix,RPMEM_M
        ld      hl,HOLD
        ld      c,MAX_TRACKS
        ld      de,TRACK_SIZE
_track: bit     0,(hl)
        jr      z,_next
        push    hl
        ld      a,(TPCTR)
        call    set_cell
        pop     hl
_next:  inc     hl
        add     ix,de
        dec     c
        jr      nz,_track
        ret

; Step 82a: ends the roll of every held track that has been let go.
; Changes: HOLD, RLFLG(1..8), A, BC, DE, HL, IX, IY
end_released_rolls:
        ld      ix,RPMEM_M
        ld      hl,HOLD
        ld      c,MAX_TRACKS
_track: bit     0,(hl)
        call    nz,end_roll_if_released
        inc     hl
        ld      de,TRACK_SIZE
        add     ix,de
        dec     c
        jr      nz,_track
        ret

; In: IX a held track, HL its HOLD flag
; Changes: A, B, DE, IY
end_roll_if_released:
        push    hl
        call    is_roll_held
        pop     hl
        ret     nz
        ld      (hl),0
        push    hl
        call    find_track_channel
        pop     hl
        ret     z
        ld      (iy+CH_RLFLG),0
        ret

; Out: NZ if this is still program mode, with RLS and the pad of the track
;      at IX both down
; Changes: A, B, HL
is_roll_held:
        ld      a,(PRGFLG)
        or      a
        ret     z
        ld      a,SWITCH_RLS
        call    is_switch_down
        ret     z
        ld      a,(ix+PICODE)
        add     a,SWITCH_PDS1-1
        jp      is_switch_down
