; Fig. 11: clock interrupt, 32 times a bar.
; As printed, it reads and sounds first and checks for a switch, a fill and
; the ending afterwards, so each is heard a clock late. Here the switch comes
; before the reading, and the other two before the sound.
; Changes: CLK, BAR, BARCLK, MDFLG, and what Figs. 12 to 21 change

tempo_vector:
        serve   clock_interrupt

clock_interrupt:
step_301:                       ; normal mode or standby?
        ld      a,(MODE)
        cp      MODE_RUN
        ret     c
step_302:
        xor     a
        ld      (MDFLG),a
step_302a:
        call    check_sequencer

step_305:                       ; playing a sequence?
        call    is_reading
        jr      z,step_305c
step_305a:
        call    read_sequence
step_305b:                      ; has it run out?
        ld      a,(MODE)
        or      a
        jr      z,step_321
step_305c:
        call    check_fill
step_305d:
        call    check_ending

step_311:                       ; in a break?
        ld      a,(BREAK)
        or      a
        jr      z,step_311d
step_311a:
        call    is_eighth
        jr      nz,step_311c
step_311b:
        ld      a,1
        ld      (SILENT),a
        call    fall_silent
step_311c:                      ; has it reached an eighth?
        ld      a,(SILENT)
        or      a
        jr      nz,step_312b
        jr      step_312
step_311d:
        call    check_style

step_312:
        call    play_drums
step_312a:
        call    check_chord
step_312b:
        call    cancel_break
step_312c:
        call    cancel_ending

step_321:
        ld      hl,CLK
        inc     (hl)
step_323:                       ; the end of the bar?
        ld      a,(hl)
        cp      BAR_CLOCKS
        jr      nz,step_328
step_324:
        ld      (hl),0
step_325:                       ; is the sequencer on?
        ld      a,(SEQMOD)
        or      a
        jr      z,step_327
step_326:
        ld      hl,BAR
        inc     (hl)
step_327:
        ld      a,(BARCLK)
        xor     1 xor 2
        ld      (BARCLK),a

step_328:                       ; has the mode changed?
        ld      a,(MDFLG)
        or      a
        ret     z
step_329:
        ld      a,(MODE)
        or      a
        jr      nz,step_329b
step_329a:
        ld      hl,normal_mode
        jr      return_into
step_329b:
        cp      MODE_RUN
        jr      nz,step_329d
step_329c:
        ld      hl,break_run_mode
        jr      return_into
step_329d:
        cp      MODE_BREAK
        jr      nz,step_329f
step_329e:
        ld      hl,break_mode
        jr      return_into
step_329f:
        cp      MODE_ENDING
        jr      nz,step_329h
step_329g:
        ld      hl,ending_mode
        jr      return_into
step_329h:
        ld      hl,synchro_standby

; Returns from the interrupt to HL. The stack held only the old mode's way
; back, so all of it goes. The timers stay held, as a mode expects.
return_into:
        ld      sp,STACK+STACK_SIZE
        push    hl
        reti

; Out: NZ if a sequence is being played
; Changes: A
is_reading:
        ld      a,(SEQMOD)
        and     SEQMOD_PLAY
        ret     z
        ld      a,(N)
        or      a
        ret

; Out: Z if a sequence is being recorded
; Changes: A
is_recording:
        ld      a,(SEQMOD)
        cp      SEQMOD_RECORD
        ret

; Out: Z if CLK is the first of an eighth, the patent's "beat top"
; Changes: A
is_eighth:
        ld      a,(CLK)
        and     EIGHTH_CLOCKS-1
        ret

; Changes: MDFLG, A
flag_mode_change:
        ld      a,1
        ld      (MDFLG),a
        ret
