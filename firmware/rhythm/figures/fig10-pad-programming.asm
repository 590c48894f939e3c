; Fig. 10: pad operation.
; In program mode, writes the hit into rhythm M and sounds it. A sound and
; its roll count as two sounds, and each takes a track.
; Changes: PDCODE, RLSW, TRN, RPMEM_M, PTNNUM_M, ACH and that channel;
;          mended, also SKIP(TRN) and HOLD(TRN)

pad_operation:
step_pds:                       ; an on-event of a pad?
        call    pad_of_event
        ret     nc
step_130:                       ; program mode?
        ld      a,(PRGFLG)
        cp      1
        jp      nz,step_180
step_132:
        call    pad_of_event
        inc     a
        ld      (PDCODE),a
step_134:                       ; is RLS down?
        ld      a,SWITCH_RLS
        call    is_switch_down
        jr      z,step_138
step_136:
        ld      a,1
        ld      (RLSW),a
        jr      step_140
step_138:
        xor     a
        ld      (RLSW),a

step_140:
        xor     a
        ld      (TRN),a
        ld      ix,RPMEM_M-TRACK_SIZE   ; IX follows TRN through the tracks
step_142:
        call    next_track
step_144:                       ; does track TRN hold this sound?
        call    is_track_of_pad
        jr      z,write_hit
step_146:                       ; TRN > PTNNUM(M)?
        ld      a,(PTNNUM_M)
        ld      hl,TRN
        cp      (hl)
        jr      nc,step_142
step_148:                       ; TRN > 16?
        ld      a,(TRN)
        cp      MAX_TRACKS+1
        ret     nc
step_150:
        ld      (PTNNUM_M),a
        ld      a,(PDCODE)
        ld      (ix+PICODE),a
        ld      a,(RLSW)
        ld      (ix+PRLFLG),a

write_hit:
        in      a,(OPTION_READING)
        cp      READING_PRINTED
        jr      z,step_152
step_150a:                      ; mended: is the step just played the nearer?
        call    is_last_step_nearer
        jr      nz,step_152
step_150b:
        call    previous_step
        call    set_cell
        jr      step_152b

step_152:                       ; PTN(M, TRN, TPCTR) <- 1
        ld      a,(TPCTR)
        call    set_cell

        in      a,(OPTION_READING)
        cp      READING_PRINTED
        jr      z,step_154
step_152a:                      ; mended: the coming clock must not repeat it
        ld      hl,SKIP
        call    point_at_track_flag
        ld      a,(START)
        ld      (hl),a
step_152b:                      ; mended: a roll goes on while it is held
        ld      hl,HOLD
        call    point_at_track_flag
        ld      a,(RLSW)
        ld      (hl),a

step_154:
        call    channel_assignment

        in      a,(OPTION_TRUNCATE)
        cp      TRUNCATE_ASSIGN
        jr      nz,pad_counted
step_154a:                      ; variant: each assignment counts
        call    count_channels
pad_counted:
        in      a,(OPTION_PRIORITY)
        cp      PRIORITY_FIRST
        jr      nz,step_156
step_154b:                      ; variant: was no channel free?
        ld      a,(ACH)
        or      a
        ret     z

step_156:
        call    give_channel_track
step_158:
        call    load_truncate_value
step_160:
        call    load_volume
step_162:
        ld      a,(ACH)
        jp      key_on

; Out: carry if EVENT is a pad's, and then A its instrument code less 1
pad_of_event:
        ld      a,(EVENT)
        sub     SWITCH_PDS1
        cp      PADS
        ret

; Out: Z if track TRN, at IX, holds PDCODE and RLSW
; Changes: A
is_track_of_pad:
        ld      a,(TRN)
        dec     a
        and     -MAX_TRACKS
        ret     nz              ; there is no 17th track to read
        ld      a,(PDCODE)
        cp      (ix+PICODE)
        ret     nz
        ld      a,(RLSW)
        cp      (ix+PRLFLG)
        ret

; Out: Z if less than half a step has gone by since a step was played
; Changes: A
is_last_step_nearer:
        ld      a,(START)
        cp      1
        ret     nz
        ld      a,(FIRST)
        or      a
        ret     nz
        in      a,(TEMPO_PHASE)
        and     80h
        ret     nz
        in      a,(IRQ_PENDING) ; a clock that waits has not played its step
        and     IRQ_TEMPO
        ret
