; The display (21) of Fig. 3. Each channel has five columns:
;
;        CH1  CH2  CH3
;          1 +12    <-
;
; The routines here leave the LCD's cursor where CSR says.

COLUMNS_PER_CHANNEL equ 5
GAP_COLUMN equ  0               ; the gap on the channel's left
NUMBER_COLUMN equ 2

draw_heading:
        ld      a,LCD_LINE_1
        call    lcd_instruction
        ld      b,'1'
_channel:
        ld      hl,_text
        call    lcd_text
        ld      a,b
        call    lcd_character
        ld      a,' '
        call    lcd_character
        inc     b
        ld      a,b
        cp      '1'+CHANNELS
        jr      nz,_channel
        ret
_text:  db      ' CH',0

; Draws every channel and gap.
draw_setup:
        ld      iy,draw_gap_and_channel
        jp      walk_channels

draw_gap_and_channel:
        push    de
        ld      e,' '
        bit     0,(ix+CH_ALT)
        jr      z,_gap
        ld      e,'+'
_gap:   call    draw_in_gap
        call    draw_channel
        pop     de
        ret

; Draws character E in the gap before channel C.
; Changes: A, B
draw_in_gap:
        ld      a,c
        ld      b,GAP_COLUMN
        call    go_to_column
        jr      draw_last_character

; Draws "<-" or the tone number of channel C, at IX.
; Changes: A, B, DE
draw_channel:
        ld      a,c
        ld      e,(ix+CH_TCN)
        bit     0,(ix+CH_GRP)
        jr      z,draw_number
        ld      d,' '
        ld      e,LCD_LEFT_ARROW
        jr      draw_pair

; Draws the number E, up to 99, at channel A.
; Changes: A, B, DE
draw_number:
        ld      b,a
        ld      a,e
        ld      d,'0'-1
_tens:  inc     d
        sub     10
        jr      nc,_tens
        add     a,'0'+10
        ld      e,a
        ld      a,d
        cp      '0'
        ld      a,b
        jr      nz,draw_pair
        ld      d,' '

; Draws the characters D and E at channel A.
draw_pair:
        ld      b,NUMBER_COLUMN
        call    go_to_column
        ld      a,d
        call    lcd_character
draw_last_character:
        ld      a,e
        call    lcd_character

; Changes: A, B
draw_cursor:
        ld      a,(CSR)
        add     a,3
        srl     a               ; the channel; the carry is set when on it
        ld      b,NUMBER_COLUMN+1
        jr      c,go_to_column
        ld      b,GAP_COLUMN

; Moves to column B of channel A, in the second line.
; Changes: A
go_to_column:
        push    bc
        ld      c,a
        add     a,a
        add     a,a
        add     a,c
        add     a,b
        add     a,LCD_LINE_2-COLUMNS_PER_CHANNEL
        pop     bc
        jp      lcd_instruction
