; Fig. 8: run mode. A key or a switch only leaves a request in a T register.
; The clock interrupt takes it when its moment has come.
; Changes: MODE, SEQMOD, TROOT, TTYPE, TFIL, TEND, TSEQ, BREAK, the counters

NO_BEAT equ     0FFh

run_mode:
step_201:
        ld      a,MODE_RUN
        ld      (MODE),a
step_202:
        ld      a,1
        ld      (BARCLK),a
        ld      a,NO_BEAT       ; or an event on the first eighth gets no timing
        ld      (OLDBT),a
        xor     a
        ld      (CLK),a
        ld      (BAR),a
        ld      (OLDBAR),a
        ld      (TEND),a
step_202a:
        ld      (FIL),a
        ld      (ENDING),a
        ld      (BREAK),a
        ld      (SILENT),a
        ld      (OLDCHD),a
        ld      (OLDSTY),a
        call    forget_chord
        call    fall_silent
step_202b:                      ; only keys that are down name the first chord
        call    detect_chord
step_202c:
        call    check_sequencer
step_202d:                      ; clock 0 comes now, not when the timer pleases
        ld      a,0FFh
        out     (TEMPO_PHASE),a
        ld      a,IRQ_TEMPO
        out     (IRQ_PENDING),a
        jr      step_210a

break_run_mode:                 ; the counters go on as they were
step_210:
        ld      a,MODE_RUN
        ld      (MODE),a
step_210a:
        call    service

step_211:                       ; a key event?
        ld      a,(KEYEVT)
        or      a
        jr      z,step_213
step_211a:
        call    detect_chord
step_211b:
        call    take_late_chord

step_213:                       ; an I/F switch?
        call    is_fill_event
        jr      nc,step_215
step_214:
        ld      (TFIL),a

step_215:                       ; the S/E switch?
        ld      a,(EVENT)
        cp      SWITCH_SE
        jr      nz,step_217
step_216:
        ld      a,1
        ld      (TEND),a

step_217:                       ; the S/S switch?
        ld      a,(EVENT)
        cp      SWITCH_SS
        jr      nz,step_221
step_218:
        ld      a,(SEQMOD)
        cp      SEQMOD_PLAY     ; a sequence would not name its chord again
        call    nz,forget_chord
        xor     a
        ld      (TFIL),a
        ld      (TEND),a
        ld      (OLDCHD),a
        call    break_bars
        ld      (BREAK),a
step_218a:                      ; recording?
        call    is_recording
        jr      nz,break_mode
step_218b:
        ld      a,STOP_CODE
        ld      (EVT),a
step_218c:
        call    write_event
        jr      break_mode

step_221:                       ; a SEQ switch?
        call    is_seq_event
        jr      nc,step_210a
step_222:                       ; with REC?
        call    is_rec_down
        jr      nz,step_210a
step_223:                       ; recording?
        call    is_recording
        jr      z,step_210a
step_224:
        call    choose_next_sequence
        jr      step_210a
