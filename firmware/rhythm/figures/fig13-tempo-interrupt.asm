; Fig. 13: tempo clock interrupt, eight times a beat.
; Plays step TPCTR of every track. A roll is only started and stopped here,
; where its cells change (Fig. 14); Fig. 16 makes its strokes.
; Changes: TRN, DTPCTR, ACH, the channel memory, TPCTR, the tempo LEDs;
;          mended, also RPMEM_M, SKIP and FIRST

tempo_interrupt:
        in      a,(OPTION_TRUNCATE)
        cp      TRUNCATE_TEMPO
        jr      nz,step_200
step_count:                     ; variant: this clock counts the channels
        call    truncate_interrupt

step_200:                       ; is the rhythm running?
        ld      a,(START)
        cp      1
        ret     nz

        in      a,(OPTION_READING)
        cp      READING_PRINTED
        jr      z,step_202
step_200a:                      ; mended
        call    write_held_rolls

step_202:
        ld      a,1
        ld      (TRN),a
        call    first_track     ; IX follows TRN through the tracks

each_track:
        in      a,(OPTION_READING)
        cp      READING_PRINTED
        jr      z,step_204
step_202a:                      ; mended: has the pad sounded this step?
        call    is_step_heard
        jr      z,step_232

step_204:                       ; PTN(RCODE, TRN, TPCTR) = 1?
        ld      a,(TPCTR)
        call    test_cell
        jr      z,step_222
step_206:
        call    channel_assignment
step_208:                       ; a roll track?
        ld      a,(ix+PRLFLG)
        cp      1
        jr      nz,sound_track
step_210:
        call    previous_step
        ld      (DTPCTR),a
step_212:                       ; PTN(RCODE, TRN, DTPCTR) = 1?
        call    test_cell
        jr      z,sound_track

        in      a,(OPTION_READING)
        cp      READING_PRINTED
        jr      z,step_232
step_212a:                      ; mended: is the roll really sounding?
        call    find_track_channel
        jr      nz,step_232

sound_track:
        in      a,(OPTION_TRUNCATE)
        cp      TRUNCATE_ASSIGN
        jr      nz,track_counted
step_212b:                      ; variant: each assignment counts
        call    count_channels
track_counted:
        in      a,(OPTION_PRIORITY)
        cp      PRIORITY_FIRST
        jr      nz,step_214
step_212c:                      ; variant: was no channel free?
        ld      a,(ACH)
        or      a
        jr      z,step_232

step_214:
        call    give_channel_track
step_216:
        call    load_truncate_value
step_218:
        call    load_volume
step_220:
        ld      a,(ACH)
        call    key_on
        jr      step_232

step_222:                       ; a roll track?
        ld      a,(ix+PRLFLG)
        cp      1
        jr      nz,step_232
step_224:
        call    previous_step
        ld      (DTPCTR),a
step_226:                       ; PTN(RCODE, TRN, DTPCTR) = 1?
        call    test_cell
        jr      z,step_232
step_228:                       ; ACH <- the roll's channel
        call    find_track_channel
        ld      (ACH),a
step_228a:                      ; added: has it lost its channel?
        or      a
        jr      z,step_232
step_230:
        ld      (iy+CH_RLFLG),0

step_232:
        call    next_track
step_234:                       ; TRN > PTNNUM(RCODE)?
        call    track_count
        ld      hl,TRN
        cp      (hl)
        jp      nc,each_track

        in      a,(OPTION_READING)
        cp      READING_PRINTED
        jr      z,step_236
step_234a:                      ; mended: the step has now been played
        call    clear_skip_flags
        xor     a
        ld      (FIRST),a

step_236:
        call    light_tempo_led
step_238:
        ld      hl,TPCTR
        inc     (hl)
step_240:                       ; the end of the second bar?
        call    pattern_length
        ld      a,(TPCTR)
        cp      c
        ret     c
step_242:
        xor     a
        ld      (TPCTR),a
        ret

; Out: Z if rhythm M is playing and SKIP(TRN) is set
; Changes: A, HL
is_step_heard:
        ld      a,(RCODE)
        cp      RHYTHM_M
        ret     nz
        ld      hl,SKIP
        call    point_at_track_flag
        ld      a,(hl)
        cp      1
        ret

; Fig. 15: on each beat, lights that beat's LED alone.
; Changes: A, BC, HL
light_tempo_led:
        ld      a,(TPCTR)
        and     STEPS_PER_BEAT-1
        ret     nz
        call    pattern_length
        srl     c               ; the length of a bar
        ld      a,(TPCTR)
        cp      c
        jr      c,_in_bar
        sub     c
_in_bar:
        rrca
        rrca
        rrca
        call    bit_mask
        out     (LED_LATCH+LED_TLD1/8),a
        ret
