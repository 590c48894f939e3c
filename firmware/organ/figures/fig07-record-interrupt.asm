; Fig. 7: INT1, at which S14 has come to "record" or has left it.
; The patent asks which first. We first close any recording that is open,
; since two quick edges make only one interrupt.
; Changes: PIM, PIMC, RECORDING, the other flags of Fig. 6, and what
;   initial_state changes

int1_vector:
        serve   record_interrupt

record_interrupt:
step_i_read:
        call    sample_status
step_i_entered:                 ; S14 passes "record" on its way to "play"
        ld      a,(ENTERED)
        or      a
        jr      z,step_i_close
step_i_filled:
        ld      a,(FILLED)
        or      a
        jr      nz,step_i_close
step_i_zero:
        call    point_at_pimc
        ld      (hl),0
        ld      hl,PIMC
        inc     (hl)
step_i_wrapped:
        jr      nz,step_i_zero

step_i_close:
        xor     a
        irp     flag,ENTERED,FILLED,FULL,WC,STAGE,RECORDING
        ld      (flag),a
        endm
step_i_busy:                    ; Q stays set for up to a bar after "play"
        ld      a,(CARD)
        and     1 shl Q
        ld      hl,PLAYING
        or      (hl)
        jr      z,step_i_record
step_i_stop:
        call    initial_state
step_i_record:
        ld      a,(CARD)
        bit     AT_RECORD,a
        ret     z
step_i_begin:
        xor     a
        ld      (PIMC),a
        inc     a
        ld      (RECORDING),a
        ret
