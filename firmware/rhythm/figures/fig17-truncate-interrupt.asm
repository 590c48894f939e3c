; Fig. 17: truncate timer interrupt.
; Counts each channel's remaining time down to zero, so that Fig. 11
; can tell which sound has faded most.
; Changes: CHN, TCTR(1..8), A, D, HL

truncate_interrupt:
step_270:                       ; is the rhythm running?
        ld      a,(START)
        cp      1
        jr      z,step_272

        in      a,(OPTION_READING)
        cp      READING_PRINTED
        ret     z
step_270a:                      ; mended: sounds fade while it is stopped, too
        jr      step_272

; With truncate=assign, each assignment calls this.
count_channels:
step_272:
        ld      d,-1            ; D: what each counter moves by
        in      a,(OPTION_TRUNCATE)
        cp      TRUNCATE_COUNT_UP
        jr      nz,_first
        ld      d,1             ; variant
_first: ld      a,1
        ld      (CHN),a
        ld      hl,TCTR         ; HL follows CHN through the counters
step_274:                       ; has this channel's sound ended?
        ld      a,(hl)
        or      a
        jr      z,step_278
step_276:
        add     a,d             ; counting up, it ends by wrapping round to 0
        ld      (hl),a
step_278:
        ld      a,(CHN)
        inc     a
        ld      (CHN),a
        inc     hl
step_280:                       ; CHN > 8?
        cp      CHANNELS+1
        jr      c,step_274
        ret
