; The pattern memories: the factory's in ROM (Fig. 3(A)) and the player's
; in RAM (Fig. 5(A)).

; IX <- track 1 of rhythm RCODE
; Changes: A, DE, HL
first_track:
        ld      ix,RPMEM_M
        ld      a,(RCODE)
        cp      RHYTHM_M
        ret     z
        ld      hl,RPMEM-2
        add     a,a
        call    add_a_to_hl
        ld      e,(hl)
        inc     hl
        ld      d,(hl)
        push    de
        pop     ix
        ret

; TRN <- TRN + 1, and IX follows.
; Changes: DE, HL
next_track:
        ld      hl,TRN
        inc     (hl)
        ld      de,TRACK_SIZE
        add     ix,de
        ret

; A <- PTNNUM(RCODE)
; Changes: HL
track_count:
        ld      hl,PTNNUM_M
        ld      a,(RCODE)
        cp      RHYTHM_M
        jr      z,_read
        ld      hl,PTNNUM-1
        call    add_a_to_hl
_read:  ld      a,(hl)
        ret

; C <- the number of steps in rhythm RCODE. As printed, every rhythm has 64.
; Changes: A, HL
pattern_length:
        ld      c,STEPS
        in      a,(OPTION_READING)
        cp      READING_PRINTED
        ret     z
        ld      a,(RCODE)
        cp      RHYTHM_M
        ret     z
        ld      hl,PTNLEN-1
        call    add_a_to_hl
        ld      c,(hl)
        ret

; A <- the step before TPCTR; before step 0 comes the pattern's last.
; Changes: C, HL
previous_step:
        ld      a,(TPCTR)
        or      a
        jr      nz,_back
        call    pattern_length
        ld      a,c
_back:  dec     a
        ret

; Out: NZ if cell A of the track at IX is 1
; Changes: A, B, HL
test_cell:
        call    find_cell
        and     (hl)
        ret

; Writes 1 to cell A of the track at IX.
; Changes: A, B, HL
set_cell:
        call    find_cell
        or      (hl)
        ld      (hl),a
        ret

find_cell:
        push    ix
        pop     hl
        inc     hl              ; past PICODE
        inc     hl              ; and PRLFLG
        jp      find_bit

; HL <- the place of track TRN in HOLD or SKIP
; In: HL the table
; Changes: A
point_at_track_flag:
        ld      a,(TRN)
        dec     a
        jp      add_a_to_hl

; Changes: SKIP, B, HL
clear_skip_flags:
        ld      hl,SKIP
        ld      b,MAX_TRACKS
        jp      clear_bytes
