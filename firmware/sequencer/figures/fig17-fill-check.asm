; Fig. 17: fill check. A fill begins on the next eighth and lasts to the end
; of the bar. A press in beat 4 is first seen on the last eighth or at the
; bar line, so passing over the last eighth gives it the whole next bar.
; Changes: FIL, TFIL, EVT, and what ends a break

check_fill:
step_661:
        call    is_eighth
        ret     nz
step_662:                       ; the last eighth?
        ld      a,(CLK)
        cp      LAST_EIGHTH
        ret     z
step_663:                       ; the bar line?
        or      a
        jr      nz,step_665
step_664:
        ld      (FIL),a
step_665:                       ; has a fill been asked for?
        ld      a,(TFIL)
        or      a
        ret     z
step_666:
        ld      (FIL),a
step_667:
        xor     a
        ld      (TFIL),a
step_667a:                      ; does it end a break?
        call    does_fill_end_break
        jr      nz,step_668
step_667b:
        call    resume
step_668:
        call    is_recording
        ret     nz
step_669:
        ld      a,(FIL)
        add     a,a
        add     a,a
        add     a,a
        add     a,a
        add     a,FILL_CODE
        ld      (EVT),a
step_669a:
        jp      write_event

; A recorded break ends with any fill. The player's own ends only with the
; player's, which has led back to run mode: the sequence cannot undo a stop.
; Out: Z if it ends
; Changes: A
does_fill_end_break:
        ld      a,(BREAK)
        cp      RECORDED_BREAK
        ret     z
        cp      1
        ret     c
        ld      a,(MODE)
        cp      MODE_RUN
        ret
