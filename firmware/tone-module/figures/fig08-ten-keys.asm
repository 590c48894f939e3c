; Fig. 8: ten-key on-event.
; In tone setting mode a digit enters a tone number. In preset mode it reads
; a preset, or with PSW held writes one.
; Changes: TENKY, CHNO, TENS, NUMBER, the setup, TPBUF, PMEM, CALGN, the
;          assignment table, the displays

ten_key_event:
step_tenkey:                    ; an on-event of a ten-key?
        ld      a,(EVENT)
        sub     SWITCH_KEY0
        cp      10
        ret     nc
step_25:
        ld      (TENKY),a
step_26:                        ; tone setting mode?
        ld      a,(TSFLG)
        cp      1
        jr      nz,step_32
step_27:                        ; is the cursor on a tone number?
        call    is_cursor_in_gap
        ret     nz
step_28:
        call    take_cursor_channel

step_28a:                       ; added: do two digits make a tone number?
        call    two_digit_number
        jr      nc,step_28c
step_28b:
        ld      (NUMBER),a
        call    forget_digit
        jr      step_29
step_28c:                       ; no: this is a first digit
        ld      a,(TENKY)
        ld      (TENS),a
        ld      (NUMBER),a
step_28d:                       ; 0 is no tone, and waits for a second
        or      a
        ret     z

step_29:
        ld      a,(NUMBER)
        ld      e,a
        ld      a,(CHNO)
        call    draw_number
step_30:                        ; mended: a number takes the place of "<-"
        call    point_at_cursor_channel
        ld      a,(NUMBER)
        ld      (ix+CH_TCN),a
        ld      (ix+CH_GRP),0
step_31:
        call    load_tone
step_31a:                       ; mended: the channels that show "<-" follow
        ld      iy,follow_left_channel
        call    for_followers
step_31b:
        jp      make_assignment_table

step_32:                        ; preset mode?
        ld      a,(PSFLG)
        cp      1
        ret     nz
step_33:                        ; is PSW down?
        ld      a,SWITCH_PSW
        call    is_switch_down
        jr      z,step_35
step_34:
        call    point_at_preset
        ex      de,hl
        ld      hl,TCN
        ld      bc,SETUP_SIZE
        ldir
step_34a:                       ; added
        jr      show_preset_number

; A program change joins here, with TENKY set.
read_preset:
step_35:
        call    point_at_preset
        ld      de,TCN
        ld      bc,SETUP_SIZE
        ldir
        ld      hl,CALGN
        ld      b,CHANNELS
        call    clear_bytes
step_35a:                       ; added
        call    draw_setup
        call    show_preset_number
        call    forget_digit
step_36:
        call    load_all_tones
step_37:
        jp      make_assignment_table

; Out: carry if TENS and TENKY make a tone number, and then A that number
; Changes: B, HL
two_digit_number:
        ld      a,(TENS)
        cp      10
        ret     nc
        add     a,a
        ld      b,a
        add     a,a
        add     a,a
        add     a,b
        ld      hl,TENKY
        add     a,(hl)
        ret     z               ; 00
        cp      VOICE_COUNT+1
        ret

; Makes the next digit a first digit.
; Changes: TENS, A
forget_digit:
        ld      a,NO_DIGIT
        ld      (TENS),a
        ret

; HL <- PMEM(TENKY)
; Changes: A, DE
point_at_preset:
        ld      a,(TENKY)
        ld      e,SETUP_SIZE
        call    multiply
        ld      de,PMEM
        add     hl,de
        ret

show_preset_number:
        ld      a,(TENKY)
        ld      l,a
        ld      h,0
        jp      show_number
