; Fig. 12: a pad in play mode. Step 130 comes here.
; The same assignment as Fig. 11, with the sound taken from the pad.
; Changes: PDCODE, VELOCITY, RLSW, ACH and that channel

FULL_VELOCITY equ 127

step_180:
        call    pad_of_event
        inc     a
        ld      (PDCODE),a
step_180a:                      ; added: the pads sense no touch
        ld      a,FULL_VELOCITY
        ld      (VELOCITY),a

; A MIDI note joins here, with PDCODE and VELOCITY set.
play_pad_code:
step_182:
        xor     a
        ld      (RLSW),a
step_184:                       ; does a channel X hold this sound already?
        call    sound_of_pad
        call    find_channel
        jr      nz,step_188
step_186:                       ; ACH <- a silent channel, or the most faded
        call    most_faded_channel
        ld      (ACH),a
        jr      play_found
step_188:                       ; ACH <- X
        ld      (ACH),a

play_found:
        in      a,(OPTION_TRUNCATE)
        cp      TRUNCATE_ASSIGN
        jr      nz,play_counted
step_188a:                      ; variant: each assignment counts
        call    count_channels
play_counted:
        in      a,(OPTION_PRIORITY)
        cp      PRIORITY_FIRST
        jr      nz,step_190
step_188b:                      ; variant: was no channel free?
        ld      a,(ACH)
        or      a
        ret     z

step_190:
        call    sound_of_pad
        call    give_channel
step_192:
        call    load_truncate_value
step_194:
        call    load_volume
step_194a:                      ; added: VLM(ACH) * (VELOCITY + 1) / 128
        ld      a,(VELOCITY)
        inc     a
        ld      e,(iy+CH_VLM)
        call    multiply
        add     hl,hl
        ld      (iy+CH_VLM),h
step_196:
        ld      a,(ACH)
        jp      key_on

; D <- PDCODE, E <- RLSW
; Changes: A
sound_of_pad:
        ld      a,(PDCODE)
        ld      d,a
        ld      a,(RLSW)
        ld      e,a
        ret
