; Tone parameters: from TPMEM in ROM, through TPBUF, to the tone generator.
; The routines here take a channel as its number in C, with IX at its TCN,
; and keep both.

; Step 36: loads every channel.
load_all_tones:
        ld      iy,load_tone
        jp      walk_channels

; Step 31: TPBUF(C) <- TPMEM(TCN(C)), and sends it.
; Changes: A, HL
load_tone:
        push    de
        ld      a,(ix+CH_TCN)
        ld      e,VOICE_SIZE
        call    multiply
        ld      de,TPMEM-VOICE_SIZE
        add     hl,de
        call    set_tone
        pop     de
        ret

; Step 31a: the channel takes its left neighbour's number and parameters.
follow_left_channel:
        ld      a,(ix-1)        ; the left neighbour's TCN
        ld      (ix+CH_TCN),a

; Step 46: TPBUF(C) <- TPBUF(C - 1), with its edits, and sends it.
; Changes: A, DE, HL
copy_left_tone:
        call    point_at_buffer
        ld      de,-VOICE_SIZE
        add     hl,de

; TPBUF(C) <- the parameters at HL, and sends them. The channel is damped
; first, or its note would change tone with a click.
; Changes: A, DE, HL
set_tone:
        push    ix
        push    bc
        push    hl
        ld      a,c
        point_at_note
        push    hl
        pop     ix
        call    damp_note       ; which selects the channel, at index 0
        call    point_at_buffer
        ex      de,hl
        pop     hl
        push    de
        ld      bc,VOICE_SIZE
        ldir
        pop     hl
        ld      b,VOICE_SIZE
        ld      c,TONE_DATA
        otir
        pop     bc
        pop     ix
        ret

; HL <- TPBUF(C)
; Changes: A, DE
point_at_buffer:
        ld      a,c
        ld      e,VOICE_SIZE
        call    multiply
        ld      de,TPBUF-VOICE_SIZE
        add     hl,de
        ret

; Calls the routine at IY for each channel that follows channel C with "<-".
; Changes: C, IX
for_followers:
        call    is_next_channel_grouped
        ret     nz
        inc     c
        inc     ix
        call    jump_to_iy
        jr      for_followers

; Out: Z if there is a channel after C, and it shows "<-"
; Changes: A
is_next_channel_grouped:
        ld      a,c
        and     CHANNELS        ; only the last channel has this bit
        ret     nz
        ld      a,(ix+CH_GRP+1)
        cp      1
        ret
