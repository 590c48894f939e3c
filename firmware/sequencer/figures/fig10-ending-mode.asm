; Fig. 10: ending mode. Fig. 18 enters it, and Fig. 20 leaves it after two
; bars.
; Changes: MODE, BARCLK, TROOT, TTYPE, TSEQ, SEQMOD

ending_mode:
step_281:
        ld      a,MODE_ENDING
        ld      (MODE),a
step_282:
        ld      a,1
        ld      (BARCLK),a
step_282a:
        call    service

step_291:                       ; the S/S switch?
        ld      a,(EVENT)
        cp      SWITCH_SS
        jp      z,normal_mode

step_291a:                      ; a SEQ switch?
        call    is_switch_allowed
        jr      nc,step_292
step_291b:                      ; it waits until the ending is over
        call    choose_next_sequence

step_292:                       ; a key event?
        ld      a,(KEYEVT)
        or      a
        jr      z,step_282a
step_294:                       ; is the last chord settled?
        call    is_chord_settled
        jr      z,step_294b
step_294a:
        xor     a
        ld      (KEYEVT),a
        jr      step_282a
step_294b:
        call    detect_chord
step_294c:
        call    take_late_chord
        jr      step_282a

; Out: NZ if a sequence is playing, and the ending is past its first clock
; Changes: A
is_chord_settled:
        ld      a,(SEQMOD)
        and     SEQMOD_PLAY
        ret     z
        ld      a,(BARCLK)
        dec     a
        ret     nz
        ld      a,(CLK)         ; the coming clock: 1 just after the first
        srl     a
        ret
