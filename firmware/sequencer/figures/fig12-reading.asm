; Fig. 12: reading the sequence, at each eighth. An event only sets the T
; registers, just as the keys and switches do.
; Changes: ADRS, BAR, SEQL, LEFT, TROOT, TTYPE, TFIL, TEND, TSTYLE, MODE

; More than a player can put on one eighth. With it, no contents of the
; memory can hold the interrupt up.
MOST_BYTES_AT_ONCE equ 16

read_sequence:
step_501:
        call    is_eighth
        ret     nz
step_501a:
        ld      a,MOST_BYTES_AT_ONCE
        ld      (LEFT),a
step_501b:
        call    read_first

step_511:                       ; the end of the data?
        call    byte_at_adrs
        jr      nz,step_521
step_511a:
        call    is_ending
        ret     z
step_512:
        xor     a
        ld      (SEQMOD),a
        ld      (MODE),a
step_513:
        jp      flag_mode_change

step_521:                       ; has the event's time come?
        call    is_due
        ret     nc
step_521a:                      ; does it begin with a timing byte?
        call    byte_at_adrs
        jp      p,step_543

step_522:
        call    byte_after_adrs
        ld      e,a             ; E: the byte, up to step 541
        and     0Fh
        ld      (SEQL),a
        ld      hl,LEFT
        dec     (hl)
step_522a:                      ; an event with nothing in it?
        ld      a,e
        call    is_data
        jr      c,step_523
step_522b:
        call    advance_adrs
        jr      step_545

step_523:                       ; a chord?
        ld      a,(SEQL)
        cp      LAST_ROOT+1
        jr      nc,step_531
step_524:                       ; in the ending?
        ld      a,(MODE)
        cp      MODE_ENDING
        jr      z,step_541
step_525:
        ld      a,(SEQL)
        ld      (TROOT),a
step_526:
        call    high_nibble
        ld      (TTYPE),a
        jr      step_541

step_531:                       ; an intro or a fill?
        cp      FILL_CODE
        jr      nz,step_533
step_532:
        call    ask_for_fill
        jr      step_541

step_533:                       ; the ending command?
        ld      a,e
        cp      ENDING_CODE
        jr      nz,step_533a
step_534:
        ld      a,1
        ld      (TEND),a
        jr      step_541

step_533a:                      ; the stop command?
        cp      STOP_CODE
        jr      nz,step_533c
step_533b:
        call    obey_stop
        jr      step_545

step_533c:                      ; a style?
        call    is_style_command
        jr      nc,step_541
step_533d:
        ld      (TSTYLE),a

step_541:
        call    advance_adrs
        call    advance_adrs
step_542:                       ; is the event over?
        call    is_more_to_read
        jr      nc,step_545
step_543:
        ld      hl,(ADRS)
        dec     hl
        ld      (ADRS),hl
        jr      step_522

step_545:
        xor     a
        ld      (BAR),a
step_545a:
        call    read_last
step_545b:                      ; is that all for this eighth?
        ld      a,(LEFT)
        or      a
        ret     z
        jp      step_521

; Out: Z if the ending plays, or is about to
; Changes: A
is_ending:
        ld      a,(MODE)
        cp      MODE_ENDING
        ret     z
        ld      a,(TEND)
        dec     a
        ret

; Out: carry if SEQ(ADRS) is data, and this eighth may read it
; Changes: A, HL
is_more_to_read:
        ld      a,(LEFT)
        or      a
        ret     z
        call    byte_at_adrs
        jp      is_data

; TFIL <- the fill of byte E
; Changes: A
ask_for_fill:
        call    high_nibble
        and     3
        ret     z               ; there is no fill 0
        ld      (TFIL),a
        ret
