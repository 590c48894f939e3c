; Fig. 14: read last. Fig. 13 again, for a stop command on the eighth whose
; data has just been read.
; Changes: ADRS, BAR, IPTR, SPAN, LEFT, TSEQ, MODE, BREAK

read_last:
step_901:                       ; an event in this bar?
        call    is_in_this_bar
        ret     nz
step_902:                       ; a stop?
        call    byte_after_adrs
        cp      STOP_CODE
        ret     nz
step_902a:                      ; has its time come?
        call    is_due
        ret     nc

obey_stop:                      ; the one at ADRS + 1
step_903:
        call    begin_search

step_904:                       ; a timing within the break?
        call    is_timing_in_break
        jr      nc,step_905
step_906:
        call    pass_timing
        jr      step_904
step_905:                       ; a later timing, or the end?
        call    byte_at_iptr
        call    is_data
        jr      nc,step_905a
step_907:                       ; a fill?
        call    is_fill_at_iptr
        jr      z,step_911
step_908:
        call    pass_data
        jr      step_904

step_911:
        call    pass_stop
step_911a:                      ; in run mode?
        ld      a,(MODE)
        cp      MODE_RUN
        ret     nz
step_912:
        call    begin_recorded_break
step_913:
        jp      flag_mode_change

step_905a:                      ; ADRS rests on the stop until the repeat
        call    ask_repeat
        xor     a
        ld      (LEFT),a
        jp      advance_adrs
