; Fig. 16: roll timer interrupt.
; Strikes every rolling channel again. The timer is free of the tempo, so a
; roll keeps its speed when the tempo changes.
; Changes: CHN; mended, also TCTR of the rolling channels

roll_interrupt:
step_250:                       ; is the rhythm running?
        ld      a,(START)
        cp      1
        ret     nz
step_252:
        ld      a,1
        ld      (CHN),a
        ld      iy,ICODE        ; IY follows CHN through the channels
step_254:                       ; is this channel rolling?
        ld      a,(iy+CH_RLFLG)
        cp      1
        jr      nz,step_258
step_256:
        ld      a,(CHN)
        call    key_on

        in      a,(OPTION_READING)
        cp      READING_PRINTED
        jr      z,step_258
step_256a:                      ; mended: each stroke is a fresh sound
        call    load_truncate_value

step_258:
        ld      hl,CHN
        inc     (hl)
        inc     iy
step_260:                       ; CHN > 8?
        ld      a,(hl)
        cp      CHANNELS+1
        jr      c,step_254
        ret
