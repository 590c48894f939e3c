; Fig. C: the cursor keys (CSRK). The patent describes them in words.
; The cursor stands on a channel or in the gap between two, and stops at the
; ends.
; Changes: CSR, TENS, the display's cursor

cursor_event:
step_cursor:                    ; an on-event of LEFT or RIGHT?
        ld      a,(EVENT)
        sub     SWITCH_LEFT
        cp      2
        ret     nc
step_cursor_move:
        add     a,a
        dec     a               ; -1 for LEFT, 1 for RIGHT
        ld      hl,CSR
        add     a,(hl)
        cp      CURSOR_PLACES
        jr      nc,_moved
        ld      (hl),a
_moved: call    forget_digit
        jp      draw_cursor

; Out: NZ if the cursor is in a gap
; Changes: A
is_cursor_in_gap:
        ld      a,(CSR)
        and     1
        ret

; CHNO <- the cursor's channel; in a gap, the channel on its right.
; Out: A that channel
take_cursor_channel:
        ld      a,(CSR)
        add     a,3
        srl     a
        ld      (CHNO),a
        ret

; C <- CHNO, and IX <- that channel
; Changes: A, B
point_at_cursor_channel:
        ld      a,(CHNO)
        ld      c,a
        ld      b,0
        ld      ix,TCN-1
        add     ix,bc
        ret
