; Fig. 5: the main routine. Without the two decisions it is Fig. 4, the
; plain organ. Playback is not here: the card's interrupts do it.

FULL_EXPRESSION equ 127

main_routine:
step_init:
        ld      sp,STACK+STACK_SIZE
        call    reset_board
        call    ready_channels
        call    hold_at_end
        ld      a,FULL_EXPRESSION
        ld      (EXPRESSION),a
        hold_timers             ; the card's interrupts wait for step s_admit
        ei

step_upper:
        ld      a,OD_UPPER
        call    process_keyboard
step_is_play:
        call    is_locked
        jr      nz,step_pedal
step_lower:
        ld      a,OD_LOWER
        call    process_keyboard
step_is_record:
        ld      a,(RECORDING)
        or      a
        jr      z,step_pedal
step_record:
        call    record
step_pedal:
        ld      a,OD_PEDAL
        call    process_keyboard
step_transfer:
        call    transfer
step_service:
        call    service
        jr      step_upper

; Q follows S14 only at the next first beat, and a recording need not wait
; for that.
; Out: NZ if the lower keyboard's channels belong to the score
; Changes: A
is_locked:
        ld      a,(RECORDING)
        dec     a
        ret     z
        ld      a,(CARD)
        bit     Q,a
        ret

; Gives each channel its keyboard's voice and its first priority number.
; Changes: PN, A, BC, DE, HL, IY
ready_channels:
        ld      iy,AM
        ld      hl,ORGAN_VOICES
        ld      d,UPPER_CHANNELS
        call    ready_keyboard
        ld      d,LOWER_CHANNELS
        call    ready_keyboard
        ld      d,PEDAL_CHANNELS

; In: IY the first of D channels, HL their voice
; Out: IY the next keyboard's, HL the next voice
ready_keyboard:
        ld      e,1
_channel:
        ld      (iy+CH_PN),e
        call    select_channel
        push    hl
        ld      b,VOICE_SIZE
        ld      c,TONE_DATA
        otir
        pop     hl
        inc     iy
        inc     e
        dec     d
        jr      nz,_channel
        ld      a,VOICE_SIZE
        jp      add_a_to_hl
