; The loops in which Fig. 6 waits. The lower keyboard is not scanned in them,
; so a chord stays as it was at S0 and the player may let go of it.

; Fig. 6A: waits for the next press, or for S14 to end the entry.
; Changes: SS, and what carry_on changes
await_switch:
step_w_delay:
        call    delay
step_w_left:
        call    is_entry_open
        ret     z
step_w_any:
        call    is_any_pulse
        jr      nz,step_w_code
step_w_carry_on:
        call    carry_on
        jr      step_w_left
step_w_code:
        jr      take_switch_code

; Fig. 6D: the delay D. It outlasts the one-shot, so a press counts once.
delay:
step_d_pulse:
        call    is_any_pulse
        ret     z
step_d_carry_on:
        call    carry_on
        jr      step_d_pulse

; Fig. 6C: a pass of the main routine, less the lower keyboard.
carry_on:
step_c_pedal:
        ld      a,OD_PEDAL
        call    process_keyboard
step_c_transfer:
        call    transfer
step_c_service:
        call    service
step_c_upper:
        ld      a,OD_UPPER
        jp      process_keyboard

; Out: NZ if a switch's pulse was there at the last sample
; Changes: A, HL
is_any_pulse:
        ld      hl,(PULSES)
        ld      a,h
        or      l
        ret

; SS and A <- the code of the lowest switch that has a pulse
; Changes: E, HL
take_switch_code:
        ld      hl,(PULSES)
        call    lowest_bit_of_word
        ld      (SS),a
        ret

; Out: NZ while a length is being entered
; Changes: A
is_entry_open:
        ld      a,(STAGE)
        or      a
        ret
