; Calls: recursion, with its conditional calls and returns, pushes and pops.

        include "frame.inc"

work:   call    random
        ld      a,h
        and     3
        add     a,9
        call    fibonacci
        ld      a,7
        ld      bc,0102h
        ld      d,3
; Moves A discs from peg B to peg C by way of peg D, and adds each move to HL.
hanoi:  push    af
        push    bc
        push    de
        ld      e,c
        ld      c,d
        ld      d,e
        dec     a
        call    nz,hanoi
        pop     de
        pop     bc
        call    move_disc
        pop     af
        dec     a
        ret     z
        ld      e,b
        ld      b,d
        ld      d,e
        jp      hanoi

move_disc:
        add     hl,bc
        ret

; HL <- the Fibonacci number A
fibonacci:
        ld      h,0
        ld      l,a
        cp      2
        ret     c
        push    de
        dec     a
        push    af
        call    fibonacci
        pop     af
        push    hl
        dec     a
        call    fibonacci
        pop     de
        add     hl,de
        pop     de
        ret
