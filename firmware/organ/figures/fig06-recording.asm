; Fig. 6: recording. One press of an input switch makes one entry in PIM:
;   S1 to S12          a sign
;   S0, bars, beats    the keys that are down, if any, and their length
;   S13                takes the last entry back
; Changes: PIM, PIMC, WC, AMAC, BAR_BEAT, SS, STAGE, ENTERED, FILLED, FULL,
;   what carry_on changes, and every register

LAST_OF_SA equ  12              ; the switch groups of Table 1
LAST_OF_SA1 equ 3

record:
step_r_any:
        call    is_any_pulse
        ret     z
step_r_code:
        call    take_switch_code
step_r_is_s13:
        cp      SWITCH_S13
        jp      z,step_r_counted
step_r_clear:
        ld      hl,WC
        ld      (hl),0
step_r_is_s0:
        cp      SWITCH_S0
        jr      nz,step_r_sign_room

step_r_ask_bars:
        ld      a,STAGE_BARS
        ld      (STAGE),a
step_r_wait_bars:
        call    await_switch
step_r_left_bars:
        call    is_entry_open
        ret     z
step_r_is_sa:
        ld      a,(SS)
        cp      LAST_OF_SA+1
        jp      nc,step_r_done
step_r_bars:
        ld      (BAR_BEAT),a
        ld      a,STAGE_BEATS
        ld      (STAGE),a

step_r_wait_beats:
        call    await_switch
step_r_left_beats:
        call    is_entry_open
        ret     z
step_r_again:
        ld      a,(SS)
        cp      SWITCH_S13
        jr      z,step_r_ask_bars
step_r_is_sa1:
        cp      LAST_OF_SA1+1
        jr      nc,step_r_wait_beats
step_r_beats:
        call    times_16
        add     a,LENGTH_BYTE
        ld      hl,BAR_BEAT
        add     a,(hl)
        ld      (hl),a

step_r_room:
        call    has_room_for_chord
        jr      c,step_r_full
step_r_first:
        ld      a,FIRST_LOWER
        ld      (AMAC),a
step_r_is_on:
        call    point_at_amac
        bit     ON,(hl)
        jr      z,step_r_next
step_r_key:
        ld      a,(hl)
        res     ON,a
        call    store
step_r_next:
        ld      hl,AMAC
        inc     (hl)
step_r_last:
        ld      a,(hl)
        cp      FIRST_PEDAL
        jr      c,step_r_is_on
step_r_length:
        ld      a,(BAR_BEAT)
        call    store
        jr      step_r_done

step_r_sign_room:
        ld      a,(FILLED)
        or      a
        jr      nz,step_r_full
step_r_sign:
        ld      a,(SS)
        add     a,SIGN_BYTE
        call    store
        jr      step_r_done

step_r_full:
        ld      a,1
        ld      (FULL),a
        jr      step_r_done

step_r_counted:                 ; WC is 0 after S13, or an entry that came to nothing
        ld      a,(WC)
        or      a
        jr      nz,step_r_back
step_r_measure:
        call    measure_last_entry
        ld      (WC),a
step_r_back:
        ld      b,a
        ld      a,(PIMC)
        sub     b
        ld      (PIMC),a
        xor     a
        ld      (WC),a
        ld      (FILLED),a
        ld      (FULL),a

step_r_done:
        xor     a
        ld      (STAGE),a
step_r_delay:
        jp      delay

; Out: carry if the lower keys that are on, and a length, do not fit in PIM
; Changes: A, B, DE, HL
has_room_for_chord:
        ld      de,1
        ld      hl,AM+FIRST_LOWER-1
        ld      b,LOWER_CHANNELS
_channel:
        bit     ON,(hl)
        jr      z,_next
        inc     e
_next:  inc     hl
        djnz    _channel
        call    bytes_left
        or      a
        sbc     hl,de
        ret

; A <- the size of the entry before PIMC; 0 if there is none
; Changes: B, HL
measure_last_entry:
        call    point_at_pimc
        ld      a,(FILLED)
        or      l
        ret     z
        dec     l
        ld      b,1
        ld      a,(hl)
        cp      SIGN_BYTE
        jr      nc,_measured
_key:   ld      a,l
        or      a
        jr      z,_measured
        dec     l
        ld      a,(hl)
        cp      LENGTH_BYTE
        jr      nc,_measured
        inc     b
        jr      _key
_measured:
        ld      a,b
        ret

; HL <- the address of AM(AMAC)
; Changes: A
point_at_amac:
        ld      hl,AM-1
        ld      a,(AMAC)
        jp      add_a_to_hl
