; Fig. 13: read first. Looks ahead for a stop command in this bar. With a
; fill after it, the stop is a break. Without, the sequence repeats: the stop
; presses its own SEQ switch, and Fig. 16 then gives the cases of Fig. 25.
; Changes: ADRS, BAR, BEAT, IPTR, SPAN, TSEQ, MODE, BREAK

; A break holds no chords, so its fill is never further than this.
FARTHEST_FILL equ 32

read_first:
step_801:                       ; an event in this bar?
        call    is_in_this_bar
        ret     nz
step_802:                       ; a stop?
        call    byte_after_adrs
        cp      STOP_CODE
        ret     nz
step_803:
        call    begin_search

step_804:                       ; a timing within the break?
        call    is_timing_in_break
        jr      nc,step_805
step_806:
        call    pass_timing
        jr      step_804
step_805:                       ; a later timing, or the end?
        call    byte_at_iptr
        call    is_data
        jr      nc,step_821
step_807:                       ; a fill?
        call    is_fill_at_iptr
        jr      z,step_810
step_808:
        call    pass_data
        jr      step_804

step_810:                       ; has the stop's time come?
        call    is_due
        ret     nc
step_811:
        call    pass_stop
step_811a:                      ; in run mode?
        ld      a,(MODE)
        cp      MODE_RUN
        ret     nz
step_812:
        call    begin_recorded_break
step_813:
        jp      flag_mode_change

step_821:
        call    byte_at_adrs
        and     7
        ld      (BEAT),a
step_822:                       ; at the bar line, with the stop in beat 1?
        ld      hl,CLK
        srl     a
        or      (hl)
        jr      nz,step_824
step_823:
        call    ask_repeat
step_823a:                      ; Fig. 25(a): on this very clock
        jp      check_sequencer

step_824:                       ; has the stop's time come?
        ld      a,(BEAT)
        add     a,a
        add     a,a
        ld      b,a
        ld      a,(CLK)
        cp      b
        ret     c
step_825:                       ; Fig. 25(b) at beat 2, or (c) at the bar line
        jp      ask_repeat

; Out: Z if SEQ(ADRS) is a timing byte of the present bar
; Changes: A, HL
is_in_this_bar:
        call    byte_at_adrs
        xor     TIMING
        ret     m
        call    bars_of_timing
        ld      hl,BAR
        cp      (hl)
        ret

; Changes: IPTR, SPAN, A, HL
begin_search:
        ld      hl,(ADRS)
        inc     hl
        inc     hl
        ld      (IPTR),hl
        xor     a
        ld      (SPAN),a
        ret

; A <- SEQ(IPTR), or the end mark past FARTHEST_FILL
; Changes: HL
byte_at_iptr:
        ld      a,(IPTR)
        ld      hl,ADRS
        sub     (hl)
        cp      FARTHEST_FILL
        ld      hl,(IPTR)
        jp      c,byte_at
        xor     a
        ret

; The bar line that ends the break counts too: a fill that was pressed in
; beat 4 falls there.
; Out: carry if SEQ(IPTR) is a timing byte within the stop's break
; Changes: A, BC, E, HL
is_timing_in_break:
        call    byte_at_iptr
        or      a
        ret     p
        ld      e,a
        call    break_bars
        add     a,a
        add     a,a
        add     a,a
        inc     a
        ld      c,a
        call    eighths_to_timing
        cp      c
        ret

; A second stop gives the break its whole time again, as it did the player.
; Changes: SPAN, IPTR, A, HL
pass_data:
        call    byte_at_iptr
        sub     STOP_CODE
        jr      nz,advance_iptr
        ld      (SPAN),a
        jr      advance_iptr

; Changes: SPAN, IPTR, A, E, HL
pass_timing:
        call    byte_at_iptr
        ld      e,a
        call    add_bars_to_span
advance_iptr:
        ld      hl,(IPTR)
        inc     hl
        ld      (IPTR),hl
        ret

; Out: Z if SEQ(IPTR) is fill 1, 2 or 3
; Changes: A, HL
is_fill_at_iptr:
        call    byte_at_iptr
        and     3Fh             ; two bits hold its number, as in step 532
        cp      10h+FILL_CODE
        ret     z
        cp      20h+FILL_CODE
        ret     z
        cp      30h+FILL_CODE
        ret

; Changes: ADRS, BAR, A, HL
pass_stop:
        call    advance_adrs
        call    advance_adrs
        xor     a
        ld      (BAR),a
        ret

; Does what the S/S switch did in the recording.
; Changes: MODE, BREAK, TROOT, TTYPE, TFIL, A
begin_recorded_break:
        ld      a,MODE_BREAK
        ld      (MODE),a
        ld      a,RECORDED_BREAK
        ld      (BREAK),a
        xor     a
        ld      (TFIL),a
        jp      forget_chord

; Asks for the same sequence again, unless the player has chosen another.
; Changes: TSEQ, REPEAT, A
ask_repeat:
        ld      a,(TSEQ)
        or      a
        ret     nz
        ld      a,(N)
        ld      (TSEQ),a
        ld      a,1
        ld      (REPEAT),a
        ret
