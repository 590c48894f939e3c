; Fig. 12: making the assignment table from GRP and ALT.
; A channel with neither mark begins a group, and one without "<-" a rank.
; Changes: GN, ALFLG, GCH, ALGN, ACH

make_assignment_table:
step_57:                        ; GN <- the number of groups
        ld      iy,note_group_count
        call    walk_channels
step_58:                        ; ALFLG <- whether a group has any "+"
        ld      hl,ALFLG
        ld      iy,note_alternation
        call    fill_by_group
step_59:                        ; GCH <- each group's channels
        ld      hl,GCH
        ld      iy,note_group_channel
        call    fill_by_group
step_60:                        ; mended: ALGN <- each group's ranks
        ld      hl,ALGN
        ld      iy,note_rank_count
        call    fill_by_group
step_61:                        ; ACH <- each rank's channels
        ld      hl,ACH
        ld      b,CHANNELS*CHANNELS
        call    clear_bytes
        ld      iy,note_rank_channel
        jr      walk_channels

; Clears the table at HL, and goes on to fill it.
fill_by_group:
        ld      b,CHANNELS
        call    clear_bytes

; Calls the routine at IY for each channel, with IX at the channel, C its
; number, and its group in E and its rank in D, both counted from 0.
walk_channels:
        ld      ix,TCN
        ld      c,1
        ld      de,0
_visit: call    jump_to_iy
        ld      a,c
        cp      CHANNELS
        ret     z
        inc     c
        inc     ix
        bit     0,(ix+CH_GRP)
        jr      nz,_visit       ; the same rank
        inc     d
        bit     0,(ix+CH_ALT)
        jr      nz,_visit       ; the next rank
        inc     e
        ld      d,0
        jr      _visit          ; the next group

note_group_count:
        ld      a,e
        inc     a
        ld      (GN),a
        ret

note_alternation:
        ld      hl,ALFLG
        call    point_at_group
        ld      a,(ix+CH_ALT)
        or      (hl)
        ld      (hl),a
        ret

note_rank_count:
        ld      hl,ALGN
        call    point_at_group
        ld      (hl),d
        inc     (hl)
        ret

note_group_channel:
        ld      hl,GCH
        call    point_at_group
        jr      add_channel

note_rank_channel:
        ld      hl,ALFLG
        call    point_at_group
        bit     0,(hl)
        ret     z               ; only groups that alternate have ranks listed
        ld      a,e
        add     a,a
        add     a,a
        add     a,a
        add     a,d
        ld      hl,ACH
        call    add_a_to_hl

; Makes channel C the last of the run at HL, and the first if it has none.
add_channel:
        inc     (hl)
        ld      a,(hl)
        dec     a
        ret     nz
        ld      a,c
        rlca
        rlca
        rlca
        rlca
        or      c
        ld      (hl),a
        ret

; HL <- HL + E
point_at_group:
        ld      a,e
        jp      add_a_to_hl
