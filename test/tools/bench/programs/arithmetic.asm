; Arithmetic: multiplies, divides and adds in decimal, on numbers whose
; branches the host cannot foresee.

        include "frame.inc"

work:   ld      a,64
_pair:  ld      (left),a
        call    random
        ld      b,h
        ld      c,l
        call    random
        ex      de,hl

        ld      hl,0            ; DEHL <- BC * DE
        ld      a,16
_times: add     hl,hl
        rl      e
        rl      d
        jr      nc,_no_add
        add     hl,bc
        jr      nc,_no_add
        inc     de
_no_add:
        dec     a
        jr      nz,_times

        ld      a,d             ; HL <- HL / C, with the remainder in A
        and     7Fh
        or      1
        ld      c,a
        xor     a
        ld      b,16
_over:  add     hl,hl
        rla
        cp      c
        jr      c,_too_small
        sub     c
        inc     l
_too_small:
        djnz    _over

        xor     e               ; adds what is left to a decimal total
        sbc     a,h
        add     a,l
        and     77h
        ld      hl,total
        ld      b,4
_digits:
        adc     a,(hl)
        daa
        ld      (hl),a
        inc     hl
        ld      a,0
        djnz    _digits

        ld      a,(left)
        dec     a
        jr      nz,_pair
        ld      hl,(total)
        ld      de,(total+2)
        sbc     hl,de
        ret

left:   db      0
total:  db      0,0,0,0
