; Fig. S1: power-on.

LCD_ON  equ     0Ch             ; with no cursor

main_routine:
step_init:
        ld      sp,STACK+STACK_SIZE
        call    reset_board
        ld      hl,0FFFFh       ; no field has this value, so all are drawn
        ld      (SHOWN),hl
        ld      (SHOWN+2),hl
        call    start_lcd
        ld      a,LCD_ON
        call    lcd_instruction
        hold_timers             ; for good, but for a moment in Fig. S2
        ei

step_battery:                   ; a new battery leaves the sequences empty
        ld      hl,FACTORY_SEQUENCES
        ld      de,SEQ1
        ld      b,SEQUENCES
_area:  ld      a,(de)
        or      a
        call    z,copy_sequence
        ld      a,1
        call    skip_strings    ; a sequence ends with 0, as a text does
        ld      a,d
        add     a,high SEQUENCE_SIZE
        ld      d,a
        djnz    _area
        jp      normal_mode

; Copies the sequence at HL to DE. Its styles go with it only where the
; option switch would heed them.
; Changes: A, C
copy_sequence:
        push    de
        push    hl
_byte:  ld      a,(hl)
        inc     hl
        ld      (de),a
        or      a
        jr      z,_done
        call    style_of_byte
        jr      nc,_keep
        in      a,(OPTION_STYLE_FROM)
        cp      STYLE_FROM_SEQUENCE
        jr      nz,_byte
_keep:  inc     de
        jr      _byte
_done:  pop     hl
        pop     de
        ret
