; Which switch is in hand.

; Out: carry and A its number, 1 to 3, if EVENT is such a switch
is_fill_event:
        ld      a,(EVENT)
        sub     SWITCH_IF1
        jr      one_of_three
is_seq_event:
        ld      a,(EVENT)
        sub     SWITCH_SEQ1
one_of_three:
        cp      3
        inc     a
        ret

; Out: NZ if REC is held
; Changes: A, B, HL
is_rec_down:
        ld      a,SWITCH_REC
        jp      is_switch_down

; The patent's prose lets a SEQ switch count in every mode, though Figs. 9
; and 10 do not look at them. These are steps 221 to 223 in one.
; Out: carry if a SEQ switch is in hand, without REC, and nothing is recorded
; Changes: A, B, HL
is_switch_allowed:
        call    is_seq_event
        ret     nc
        call    is_rec_down
        ret     nz
        ld      a,(SEQMOD)
        cp      SEQMOD_RECORD
        ret

; The same as choose_sequence, while the clock runs.
; Changes: TSEQ, REPEAT, FULL, SEQMOD, N, A, HL
choose_next_sequence:
        ld      hl,SEQMOD
        ld      a,(hl)
        ld      (hl),SEQMOD_PLAY
        or      a
        jr      nz,choose_sequence
        ld      (N),a           ; it was off: nothing is read before the switch

; Asks for the sequence whose switch is in hand.
; Changes: TSEQ, REPEAT, FULL, A
choose_sequence:
        call    is_seq_event
        ld      (TSEQ),a
        xor     a
        ld      (REPEAT),a
        ld      (FULL),a
        ret
