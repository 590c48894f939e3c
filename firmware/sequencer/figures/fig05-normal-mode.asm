; Fig. 5: normal mode. Nothing plays by itself, and a chord sounds for as
; long as it is held.
; Changes: MODE, SEQMOD, TSEQ, TFIL, ROOT, TYPE

HELD_CHORD_CHANNELS equ 00011111b ; the bass and the chord
HELD_CHORD_VELOCITY equ 80

normal_mode:
step_101:
        xor     a
        ld      (MODE),a
step_101a:                      ; nothing of the last performance is left over
        ld      hl,MODE
        ld      b,PERFORMANCE_SIZE
        call    clear_bytes
        call    silence
step_101b:
        call    service

step_111:                       ; a key event?
        ld      a,(KEYEVT)
        or      a
        jr      z,step_121
step_111a:
        call    detect_chord
step_115:
        call    sound_held_chord

step_121:                       ; the S/E switch?
        ld      a,(EVENT)
        cp      SWITCH_SE
        jp      z,synchro_standby

step_131:                       ; a SEQ switch?
        call    is_seq_event
        jr      nc,step_141
step_132:
        call    choose_sequence
step_133:                       ; with REC?
        call    is_rec_down
        jr      z,step_135
step_134:
        ld      a,SEQMOD_RECORD
        ld      (SEQMOD),a
        jp      synchro_standby
step_135:
        ld      a,SEQMOD_PLAY
        ld      (SEQMOD),a
        jp      synchro_standby

step_141:                       ; the S/S switch?
        ld      a,(EVENT)
        cp      SWITCH_SS
        jp      z,run_mode

step_151:                       ; an I/F switch?
        call    is_fill_event
        jr      nc,step_101b
step_152:
        ld      (TFIL),a
        jp      run_mode

; No clock counts the gates down in this mode, so the notes last until the
; keys are let go.
sound_held_chord:
        ld      a,(CANDIDATE)
        or      a
        jp      z,end_parts
        ld      a,(FITS)
        or      a
        jp      z,voice_parts
        call    take_chord
        ld      iy,NOTE_KEY
        ld      b,HELD_CHORD_CHANNELS
_note:  ld      (iy+CH_GATE),0FFh
        ld      (iy+CH_DEGREE),0
        ld      (iy+CH_VELOCITY),HELD_CHORD_VELOCITY
        inc     iy
        srl     b
        jr      nz,_note
        jp      voice_parts
