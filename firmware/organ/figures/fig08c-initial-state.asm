; Fig. 8C: the initial state, from which a playback begins afresh.
; Changes: PIM's use bits, PIMC, JUMPED, FADING, ENDED, BEATS, PLAYING, the
;   lower keyboard's AM, PN, STRIKE and EM, CHANGED, A, B, DE, HL

initial_state:
step_z_first:
        xor     a
        ld      (PIMC),a
        ld      (JUMPED),a
        call    hold_at_end
        ld      hl,PIM          ; L follows PIMC
        ld      de,PIMC
step_z_is_sign:
        ld      a,(hl)
        cp      SIGN_BYTE
        jr      c,step_z_next
step_z_unuse:
        res     UB,(hl)
step_z_next:
        inc     l
        ld      a,l
        ld      (de),a
step_z_wrapped:
        jr      nz,step_z_is_sign

; With EM clear, a key that is still down sounds again once it is scanned.
step_z_lower:
        ld      hl,AM+FIRST_LOWER-1
        ld      b,LOWER_CHANNELS
        call    clear_bytes
        ld      hl,EM+2*OD_LOWER
        ld      b,2*OCTAVES
        call    clear_bytes
        ld      hl,PN+FIRST_PEDAL-1
        ld      b,LOWER_CHANNELS
_number:
        dec     hl
        ld      (hl),b
        djnz    _number
        call    strike_lower
        xor     a
        ld      (PLAYING),a
        ld      (FADING),a
        jp      note_change

; Makes every INT3 from now on find the end of the score.
; Changes: BEATS, ENDED, A
hold_at_end:
        ld      a,1
        ld      (BEATS),a
        ld      (ENDED),a
        ret

; Changes: the lower keyboard's STRIKE, B, HL
strike_lower:
        ld      hl,STRIKE+FIRST_LOWER-1
        ld      b,LOWER_CHANNELS
_channel:
        ld      (hl),1
        inc     hl
        djnz    _channel
        ret
