; The channel memory of Fig. 5(B), and the rhythm tone generator.
; Figs. 10, 12 and 13 each end with these same four steps.

; Steps 156 and 214: gives channel ACH the sound of the track at IX.
give_channel_track:
        ld      d,(ix+PICODE)
        ld      e,(ix+PRLFLG)

; Step 190: gives channel ACH instrument D and roll flag E.
; Out: IY that channel
; Changes: A, BC
give_channel:
        ld      a,(ACH)
        ld      c,a
        ld      b,0
        ld      iy,ICODE-1
        add     iy,bc
        ld      (iy+CH_ICODE),d
        ld      (iy+CH_RLFLG),e
        ret

; Steps 158, 192 and 216: TCTR <- the truncate value (Fig. 3(B)).
; In: IY a channel
; Changes: A, D, HL
load_truncate_value:
        call    counter_direction
        ld      hl,TRUNCATE_VALUES-1
        ld      a,(iy+CH_ICODE)
        call    add_a_to_hl
        ld      a,(hl)
        counter_form
        ld      (iy+CH_TCTR),a
        ret

; Steps 160, 194 and 218: VLM <- the normal or the roll volume (Fig. 3(C)).
; In: IY a channel
; Changes: A, HL
load_volume:
        ld      hl,VOLUME_VALUES-2
        ld      a,(iy+CH_ICODE)
        add     a,a
        add     a,(iy+CH_RLFLG)
        call    add_a_to_hl
        ld      a,(hl)
        ld      (iy+CH_VLM),a
        ret

; Steps 162, 196, 220 and 256: fills registers 40 to 46 of Fig. 2.
; In: A the channel's number, IY the channel
; Changes: A
key_on:
        out     (RHYTHM_CH),a
        ld      a,(iy+CH_ICODE)
        out     (RHYTHM_ICODE),a
        ld      a,(iy+CH_VLM)
        out     (RHYTHM_VLM),a
        ld      a,1
        out     (RHYTHM_KON),a
        ret

; D <- 0 if the counters count down, or FFh with truncate=count-up
; Changes: A
counter_direction:
        ld      d,0
        in      a,(OPTION_TRUNCATE)
        cp      TRUNCATE_COUNT_UP
        ret     nz
        dec     d
        ret

; Changes: RLFLG(1..8), B, HL
clear_roll_flags:
        ld      hl,RLFLG
        ld      b,CHANNELS
        jp      clear_bytes
