; What every benchmark program shares. It calls `work` for ever, and after
; each 16 calls prints the running sum of what `work` left in HL. So two cores
; that print the same have done the same.

BDOS    equ     5
PRINT_CHARACTER equ 2

        org     100h
        ld      sp,0F000h
again:  ld      b,16
_call:  push    bc
        call    work
        ld      de,(sum)
        add     hl,de
        ld      (sum),hl
        pop     bc
        djnz    _call
        ld      a,h
        xor     l
        and     0Fh
        add     a,'a'
        ld      e,a
        ld      c,PRINT_CHARACTER
        call    BDOS
        jr      again

; HL <- the next number of a 16-bit congruential sequence, x <- 5x + 13849
; Changes: DE
random: ld      hl,(seed)
        ld      d,h
        ld      e,l
        add     hl,hl
        add     hl,hl
        add     hl,de
        ld      de,13849
        add     hl,de
        ld      (seed),hl
        ret

sum:    dw      0
seed:   dw      1
