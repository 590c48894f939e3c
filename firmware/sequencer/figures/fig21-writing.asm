; Fig. 21: writes EVT into the sequence, on the nearest eighth.
; Changes: the sequence, ADRS, BAR, BEAT, QNT, TIM, ENDCOD, OLDBAR, OLDBT

; Room for a timing byte and an event, and then another, a stop and the end
; mark.
LAST_SAFE_ADRS equ SEQUENCE_SIZE-5

write_event:
step_700:                       ; is there room?
        ld      hl,LAST_SAFE_ADRS
        ld      de,(ADRS)
        or      a
        sbc     hl,de
        jr      nc,step_701
step_700a:
        call    end_full_recording

step_701:                       ; CLK is the coming clock, so 1 rounds as 2 would
        ld      a,(CLK)
        inc     a
        ld      (QNT),a
step_701a:
        call    keep_command_in_place
step_702:                       ; still in this bar?
        ld      a,(QNT)
        cp      BAR_CLOCKS
        jr      c,step_705
step_703:
        sub     BAR_CLOCKS
        ld      (QNT),a
step_704:
        ld      hl,BAR
        inc     (hl)
step_705:
        srl     a
        srl     a
        ld      (BEAT),a

step_706:                       ; is this the end of the old data?
        call    byte_at_adrs
        jr      nz,step_708
step_707:
        ld      a,1
        ld      (ENDCOD),a
        jr      step_711
step_708:
        xor     a
        ld      (ENDCOD),a

step_711:                       ; the same eighth as the last event?
        ld      a,(BEAT)
        ld      hl,OLDBT
        xor     (hl)
        ld      hl,BAR
        or      (hl)
        jr      z,step_717a
step_712:
        ld      a,(BAR)
        ld      (OLDBAR),a
step_713:
        ld      a,(BEAT)
        ld      (OLDBT),a
step_714:
        ld      b,a
        ld      a,(BAR)
        add     a,a
        add     a,a
        add     a,a
        add     a,b
        add     a,TIMING
        ld      (TIM),a
step_715:
        xor     a
        ld      (BAR),a
step_716:
        ld      a,(TIM)
        call    store_at_adrs
step_717:
        call    advance_adrs

step_717a:                      ; was it rounded over the bar line?
        call    is_in_next_bar
        jr      nz,step_721
step_717b:                      ; step 326 will count that line again
        ld      a,-1
        ld      (BAR),a

step_721:
        ld      a,(EVT)
        call    store_at_adrs
step_722:
        call    advance_adrs
step_723:                       ; does the data end here?
        call    needs_end_mark
        ret     nz
step_724:
        ld      a,END_MARK
        jp      store_at_adrs

; The event gives way to a last command, and the accompaniment plays on.
; Changes: FULL, SEQMOD, EVT, A, HL
end_full_recording:
        ld      a,1
        ld      (FULL),a
        xor     a
        ld      (SEQMOD),a
        ld      hl,EVT
        ld      a,(hl)
        cp      ENDING_CODE
        ret     z
        ld      (hl),STOP_CODE
        ret

; Rounding must not carry a command over a line that decides what it does, or
; playback would do something else.
; Changes: QNT, A, HL
keep_command_in_place:
        ld      hl,QNT
        ld      a,(EVT)
        cp      ENDING_CODE
        jr      z,_ending
        cp      STOP_CODE
        ret     nz
        ld      a,(FULL)
        or      a
        ret     nz
        ld      a,(CLK)
        cp      LAST_EIGHTH+1
        jr      nc,_next_bar
        cp      BEAT_CLOCKS+1
        ret     nc
        ld      a,BEAT_CLOCKS-1 ; pressed in beat 1: Fig. 25(a) or (b)
        jr      _at_most
_ending:
        ld      a,HALF_BAR-1    ; it began in this bar: step 671
_at_most:
        cp      (hl)
        ret     nc
        ld      (hl),a
        ret
_next_bar:                      ; its break is the next bar's: step 682
        ld      (hl),BAR_CLOCKS
        ret

; Out: Z if the event belongs to the first eighth of the coming bar
; Changes: A
is_in_next_bar:
        ld      a,(CLK)
        cp      LAST_EIGHTH+1
        ret     c
        ld      a,(BEAT)
        or      a
        ret

; Out: Z after an ending or a stop, and where the end mark was overwritten
; Changes: A
needs_end_mark:
        ld      a,(EVT)
        cp      ENDING_CODE
        ret     z
        cp      STOP_CODE
        ret     z
        ld      a,(ENDCOD)
        dec     a
        ret
