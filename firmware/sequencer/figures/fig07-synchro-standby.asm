; Fig. 7: synchro standby. The first key of a chord starts the music.
; Changes: MODE, SEQMOD, TSEQ, TFIL, BARCLK, BAR

synchro_standby:
step_171:
        ld      a,MODE_STANDBY
        ld      (MODE),a
step_171a:
        xor     a
        ld      (KEYEVT),a
        call    fall_silent
step_172:
        ld      a,1
        ld      (BARCLK),a
        xor     a
        ld      (BAR),a
step_172a:
        call    service

step_173:                       ; the S/S switch?
        ld      a,(EVENT)
        cp      SWITCH_SS
        jp      z,run_mode

step_174:                       ; a key on?
        call    is_key_on_alone
        jr      z,step_181
step_174a:
        call    detect_chord
        jp      run_mode

step_181:                       ; an I/F switch?
        call    is_fill_event
        jr      nc,step_183
step_182:
        ld      (TFIL),a
        jp      run_mode

step_183:                       ; the S/E switch?
        ld      a,(EVENT)
        cp      SWITCH_SE
        jp      z,normal_mode

step_191:                       ; a SEQ switch?
        call    is_seq_event
        jr      nc,step_172
step_192:
        call    choose_sequence
step_193:                       ; with REC?
        call    is_rec_down
        jr      z,step_195
step_194:
        ld      a,SEQMOD_RECORD
        ld      (SEQMOD),a
        jr      step_172
step_195:
        ld      a,SEQMOD_PLAY
        ld      (SEQMOD),a
        jr      step_172

; A key waits while a switch is in hand, which starting would lose.
; Out: NZ if a chord key has gone down and no switch has
; Changes: A
is_key_on_alone:
        ld      a,(EVENT)
        cp      NO_EVENT
        ld      a,0
        jr      nz,_test
        ld      a,(KEYEVT)
_test:  and     KEYS_PRESSED
        ret
