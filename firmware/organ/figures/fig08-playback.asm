; Fig. 8: playback. INT2 begins or ends it, and INT3 counts the beats.
; Each chord goes into the lower keyboard's channels of AM, from where the
; main routine transfers it as it would keys played by hand.
; Changes: PIMC, AMAC, AM, STRIKE, METRE, BEATS, PLACE, PLAYING, and what
;   initial_state and follow_signs change

int2_vector:
        serve   play_interrupt
int3_vector:
        serve   beat_interrupt

play_interrupt:
step_p_read:
        call    sample_status
step_p_recording:
        ld      a,(RECORDING)
        or      a
        ret     nz
step_p_reset:                   ; at the start too: the battery keeps use bits
        call    initial_state
step_p_is_q:
        ld      a,(CARD)
        bit     Q,a
        ret     z
step_p_is_started:
        bit     STARTED,a
        ret     z
step_p_begin:
        xor     a
        ld      (ENDED),a
        ld      (EFFORT),a
step_p_leading:
        call    is_at_sign
        jr      c,step_p_chord
step_p_skip:
        call    advance
        jr      step_p_leading

step_p_chord:
        ld      a,(PIMC)
        ld      (PLACE),a
        ld      a,FIRST_LOWER
        ld      (AMAC),a
step_p_is_end:
        call    is_at_key_or_length
        jr      nc,step_p_end
step_p_is_length:
        ld      c,(hl)
        ld      a,c
        cp      LENGTH_BYTE
        jr      nc,step_p_rest
step_p_key:
        call    take_key
        call    advance
        jr      step_p_is_end

step_p_rest:
        call    clear_other_channels
        call    note_change
        in      a,(OPTION_SAME_KEY)
        cp      SAME_KEY_TIED
        jr      z,step_p_beats
step_p_strike:
        call    strike_lower

step_p_beats:
        out     (CARD_SAMPLE),a
        in      a,(CARD_METRE)
        ld      (METRE),a
        ld      e,a
        ld      a,c
        and     LOW_FIELD
        call    multiply
        ld      a,c
        rept    4
        rrca
        endm
        and     LAST_OF_SA1
        add     a,l
        ld      (BEATS),a
step_p_is_empty:
        jr      z,step_p_signs
step_p_sounding:
        xor     a
        ld      (EFFORT),a
        inc     a
        ld      (PLAYING),a
step_p_signs:
        call    follow_signs
step_p_lasts:
        ld      a,(BEATS)
        or      a
        jr      z,step_p_chord
        ret

step_p_end:
        call    hold_at_end
        jp      step_z_lower

; Fig. 8B
beat_interrupt:
step_b_recording:
        ld      a,(RECORDING)
        or      a
        ret     nz
step_b_count:
        ld      hl,BEATS
        dec     (hl)
step_b_over:
        jr      z,step_p_chord
        ret

; Puts key byte C on channel AMAC, unless it names no note or the chord has
; more keys than there are channels.
; Changes: AM, AMAC, A, HL
take_key:
        ld      a,c
        and     LOW_FIELD
        dec     a
        cp      NOTES
        ret     nc
        ld      a,(AMAC)
        cp      FIRST_PEDAL
        ret     nc
        call    point_at_amac
        ld      (hl),c
        set     ON,(hl)
        ld      hl,AMAC
        inc     (hl)
        ret

; Clears the lower channels from AMAC on, which still hold the chord before.
; Changes: AM, A, B, HL
clear_other_channels:
        ld      a,FIRST_PEDAL
        ld      hl,AMAC
        sub     (hl)
        ret     z
        ld      b,a
        call    point_at_amac
        jp      clear_bytes
