; The LEDs. One that is steady shows what is happening, and one that blinks
; shows a request that waits for its moment.

BLINK_BIT equ   1               ; of CLK

; Changes: A, BC, DE, HL
light_leds:
        ld      a,(MODE)
        add     a,a
        ld      hl,MODE_LEDS
        call    add_a_to_hl
        ld      d,(hl)          ; D: the steady LEDs of the latch
        inc     hl
        ld      e,(hl)          ; E: those that blink
        ld      a,(SILENT)
        or      a
        jr      nz,_asked
        ld      a,(FIL)
        call    led_of_number
        or      d
        ld      d,a
_asked: ld      a,(TFIL)
        call    led_of_number
        or      e
        ld      e,a
        ld      a,(TEND)
        or      a
        jr      z,_rec
        set     LED_SE,e
_rec:   call    is_recording
        jr      nz,_full
        set     LED_REC,d
_full:  ld      a,(FULL)
        or      a
        jr      z,_first
        set     LED_FULL,d
_first: call    blink
        out     (LED_LATCH),a

        ld      de,0
        ld      a,(SEQMOD)
        or      a
        jr      z,_beat
        ld      a,(N)
        call    led_of_number
        ld      d,a
        ld      a,(TSEQ)
        call    led_of_number
        ld      e,a
_beat:  ld      a,(MODE)
        cp      MODE_RUN
        jr      c,_second
        ld      a,(CLK)
        dec     a               ; the clock that has just sounded
        rrca
        rrca
        rrca
        and     3
        add     a,LED_TLD1
        call    bit_mask
        or      d
        ld      d,a
_second:
        call    blink
        out     (LED_LATCH+1),a
        ret

; A <- D, with E too for half of each eighth
blink:  ld      a,(CLK)
        bit     BLINK_BIT,a
        ld      a,d
        ret     nz
        or      e
        ret

; A <- the LED of fill or sequence A, or none for 0. Both start a latch.
led_of_number:
        cp      3
        ret     c
        inc     a
        ret

MODE_LEDS:                      ; steady, and blinking
        db      0,0
        db      1 shl LED_SE,0
        db      1 shl LED_SS,0
        db      0,1 shl LED_SS
        db      (1 shl LED_SS) or (1 shl LED_SE),0
