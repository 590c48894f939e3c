; Reading, writing and searching the performance information memory (60).
;
; The battery may hold any bytes, and signs can chase each other for ever.
; So every step and search adds to EFFORT, which only a length above 0 clears.
; At 255 the score is over. A real one uses a small part of that.

SEARCH_EFFORT equ 10

; Which bits of a sign a search compares
ANY_USE equ     SIGN_BYTE or LOW_FIELD
THIS_USE equ    ANY_USE or (1 shl UB)
EITHER_ENDING equ ANY_USE xor (FIRST_ENDING xor SECOND_ENDING)
EITHER_EXIT equ ANY_USE xor (TO_CODA xor FINE)

; HL <- the address of PIM(PIMC)
point_at_pimc:
        ld      hl,(PIMC)
        ld      h,high PIM
        ret

; HL <- how many bytes a recording has left
; Changes: A
bytes_left:
        ld      hl,0
        ld      a,(FILLED)
        or      a
        ret     nz
        ld      a,(PIMC)
        cpl
        ld      l,a
        inc     hl
        ret

; Records byte A. The caller has seen to it that there is room.
; Changes: PIM, PIMC, WC, ENTERED, FILLED, FULL, A, HL
store:
        call    point_at_pimc
        ld      (hl),a
        ld      hl,WC
        inc     (hl)
        xor     a
        ld      (FULL),a
        inc     a
        ld      (ENTERED),a
        ld      hl,PIMC
        inc     (hl)
        ret     nz
        ld      (FILLED),a
        ret

; Out: no carry if the score goes on with a sign; then HL points at it, and A
;   has it
is_at_sign:
        ld      a,(ENDED)
        rrca
        ret     c
        call    point_at_pimc
        ld      a,(hl)
        cp      SIGN_BYTE
        ret

; Out: carry if the score goes on with a key or a length; then HL points at it
; Changes: A
is_at_key_or_length:
        ld      a,(ENDED)
        or      a
        ret     nz
        call    point_at_pimc
        ld      a,(hl)
        dec     a               ; 00 is the end
        cp      SIGN_BYTE-1
        ret

; Moves PIMC on. The score ends with the memory.
; Changes: PIMC, EFFORT, ENDED, A, HL
advance:
        ld      hl,PIMC
        inc     (hl)
        call    z,end_score
        ld      a,1

; Adds A to EFFORT.
; Changes: EFFORT, ENDED, A, HL
spend:
        ld      hl,EFFORT
        add     a,(hl)
        jr      nc,_counted
        ld      a,0FFh
_counted:
        ld      (hl),a
        inc     a
        ret     nz
end_score:
        ld      a,1
        ld      (ENDED),a
        ret

; Looks after PIMC, as far as the score goes, for a byte whose bits B are C.
; Out: Z and HL if there is one; else HL is the start of PIM
; Changes: EFFORT, ENDED, A
search_forward:
        call    begin_search
_byte:  inc     l
        jr      z,found_nothing
        ld      a,(hl)
        or      a
        jr      z,found_nothing
        and     b
        cp      c
        jr      nz,_byte
        ret

; The same, before PIMC.
search_back:
        call    begin_search
_byte:  ld      a,l
        or      a
        jr      z,found_nothing
        dec     l
        ld      a,(hl)
        and     b
        cp      c
        jr      nz,_byte
        ret

found_nothing:
        ld      l,0
        or      1
        ret

begin_search:
        ld      a,SEARCH_EFFORT
        call    spend
        jp      point_at_pimc
