; The arpeggio pattern memory (PM): the factory's patterns in ROM, and the
; player's in battery-backed RAM.

; Steps A1 and B1. The patent copies the pattern into RAM; we point at it.
; A new pattern takes up the old one's place in time.
; Changes: PATTERN, PT, LENGTH, ROWS_END, ROW, BASE, A, BC, DE, HL, IX
select_pattern:
        ld      a,KNOB_PATTERN
        call    read_knob
        ld      a,(PATTERN)
        cp      l
        ret     z
        ld      a,l
        ld      (PATTERN),a
        call    find_pattern
        ld      (PT),ix
        ld      l,(ix+PT_LENGTH)
        ld      h,(ix+PT_LENGTH+1)
        ld      (LENGTH),hl
        ld      e,(ix+PT_ROWS)
        ld      d,(ix+PT_ROWS+1)
        call    rewind_pattern
        rept    ROW_SIZE
        add     hl,de
        endm
        ld      (ROWS_END),hl

        ld      a,(RUNNING)
        or      a
        ret     z
_wrap:  call    is_pattern_over
        jr      c,_skip
        call    repeat_pattern
        jr      _wrap
_skip:  call    is_last_row_played
        ret     z
        call    is_row_due
        ret     c
        call    next_row
        jr      _skip

; IX <- pattern A. While the player has stored none, the first stands in.
; Changes: A, BC, HL
find_pattern:
        cp      PATTERN_USER
        jr      nz,_factory
        ld      ix,USER_PATTERN
        call    is_pattern
        ret     c
        ld      a,1
_factory:
        ld      hl,PATTERNS-2
        add     a,a
        call    add_a_to_hl
        ld      c,(hl)
        inc     hl
        ld      b,(hl)
        push    bc
        pop     ix
        ret

; Out: carry if the header at IX is within the limits. Any rows are harmless.
; Changes: A, BC, HL
is_pattern:
        ld      a,(ix+PT_KN)
        dec     a
        cp      MAX_KEYS
        ret     nc
        ld      l,(ix+PT_ROWS)
        ld      h,(ix+PT_ROWS+1)
        ld      bc,MAX_ROWS
        call    is_from_1_to_bc
        ret     nc
        ld      l,(ix+PT_LENGTH)
        ld      h,(ix+PT_LENGTH+1)
        ld      bc,MAX_LENGTH

; Out: carry if HL is
is_from_1_to_bc:
        dec     hl
        or      a
        sbc     hl,bc
        ret
