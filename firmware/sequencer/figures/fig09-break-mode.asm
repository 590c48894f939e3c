; Fig. 9: break mode. The clock runs on in silence, so a fill comes in on the
; beat. Fig. 19 ends the break if none does.
; Changes: MODE, SEQMOD, TROOT, TTYPE, TFIL, TSEQ

break_mode:
step_251:
        ld      a,MODE_BREAK
        ld      (MODE),a
step_251a:
        call    service

step_261:                       ; a key event?
        ld      a,(KEYEVT)
        or      a
        jr      z,step_263
step_261a:
        call    detect_chord

step_263:                       ; an I/F switch?
        call    is_fill_event
        jr      nc,step_267
step_264:
        ld      (TFIL),a
step_264a:                      ; keys still held name what step 218 cleared
        call    detect_chord
        jp      break_run_mode

step_267:                       ; the S/S switch?
        ld      a,(EVENT)
        cp      SWITCH_SS
        jr      nz,step_267b
step_267a:
        call    rewind
        jp      run_mode

step_267b:                      ; a SEQ switch?
        call    is_switch_allowed
        jr      nc,step_251a
step_267c:
        call    choose_next_sequence
        jr      step_251a

; Readies a start from the top. A recording is played, not made again.
; Changes: TFIL, SEQMOD, TSEQ, REPEAT, A, HL
rewind: xor     a
        ld      (TFIL),a
        ld      hl,SEQMOD
        cp      (hl)
        ret     z
        ld      (hl),SEQMOD_PLAY
        call    ask_repeat
        xor     a
        ld      (REPEAT),a
        ret

; A <- the bars for which a break waits
; Changes: B
break_bars:
        in      a,(OPTION_BREAK_BARS)
        jp      bit_mask        ; 1, 2 or 4

; Ends a break from within the clock interrupt.
; Changes: BREAK, SILENT, MODE, MDFLG, A
resume: xor     a
        ld      (BREAK),a
        ld      (SILENT),a
        ld      a,MODE_RUN
        ld      (MODE),a
        jp      flag_mode_change
