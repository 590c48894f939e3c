; Fig. G: the arpeggio generator (AG), which steps A11, B9 and B11 start.
; It turns each row of the pattern into notes, as Fig. 3(3) shows. It plays
; the rows of one time and returns, so no pattern can shut out the panel.
; Changes: ROW, BASE, the notes

play_rows:
step_running:                   ; is it running, with its keys assigned?
        ld      a,(RUNNING)
        or      a
        ret     z
        ld      a,(CHANGED)     ; a new pattern may have more key numbers
        or      a
        ret     nz
step_rows_done:                 ; have all rows been played?
        call    is_last_row_played
        jr      nz,step_row_due
step_pattern_over:
        call    is_pattern_over
        ret     c
step_repeat:
        call    repeat_pattern
step_row_due:                   ; has the next row's time come?
        call    is_row_due
        ret     c

step_row_note:                  ; the key number's own note
        ld      ix,(ROW)
        ld      a,(ix+ROW_KEY)
        dec     a
        and     MAX_KEYS-1
        ld      hl,ASSIGNED
        call    add_a_to_hl
        ld      a,(hl)
        call    play_pitch
step_row_extras:                ; and those that step B10 added to it
        ld      hl,EXTRA
        ld      b,MAX_KEYS
_note:  ld      a,(hl)
        or      a
        call    nz,play_extra_note
        inc     hl
        djnz    _note
step_row_next:
        call    next_row
step_row_shared:                ; has the next row the same time?
        call    is_time_shared
        jr      z,step_row_note
        ret

; In: HL a note's place in EXTRA, A its key number, IX the row
; Changes: A, C, DE, IY
play_extra_note:
        cp      (ix+ROW_KEY)
        ret     nz
        push    bc
        push    hl
        ld      de,KEYBUF-EXTRA
        add     hl,de
        ld      a,(hl)
        call    play_pitch
        pop     hl
        pop     bc
        ret

; Plays pitch A with the octave shift, velocity and gate of the row at IX.
; Changes: A, BC, DE, HL, IY
play_pitch:
        call    shift_octaves
        ld      a,(ix+ROW_VEL)
        and     7Fh
        jr      nz,_sound
        inc     a               ; MIDI would take velocity 0 for a note-off
_sound: ld      e,a
        call    start_arpeggio_note
        ld      hl,(BASE)       ; from the row's own time, however late we are
        irp     field,ROW_TIMING,ROW_GATE
        ld      e,(ix+field)
        ld      d,(ix+field+1)
        add     hl,de
        endm
        ld      (iy+CH_OFF_LOW),l
        ld      (iy+CH_OFF_HIGH),h
        ret

; C <- pitch A, moved by the octaves of the row at IX, as far as MIDI has keys
; Changes: A, B, E
shift_octaves:
        ld      c,a
        ld      e,12
        ld      a,(ix+ROW_OCT)
        or      a
        ret     z
        jp      p,_count
        ld      e,-12
        neg
_count: ld      b,a
_shift: ld      a,c
        add     a,e
        ret     m               ; below 0, or above 127
        ld      c,a
        djnz    _shift
        ret

; Steps A11, B9 and B11. An arpeggio that is running keeps its place.
; Changes: RUNNING, BASE, ROW, A, BC, HL
start_arpeggio:
        ld      a,(RUNNING)
        or      a
        ret     nz
        inc     a
        ld      (RUNNING),a
        ld      hl,(NOW)
        ld      (BASE),hl
        jr      rewind_pattern

; Changes: BASE, ROW, BC, HL
repeat_pattern:
        ld      hl,(BASE)
        ld      bc,(LENGTH)
        add     hl,bc
        ld      (BASE),hl

; ROW and HL <- the pattern's first row
; Changes: BC
rewind_pattern:
        ld      hl,(PT)
        ld      bc,PT_HEADER_SIZE
        jr      advance_row

; Changes: ROW, BC, HL
next_row:
        ld      hl,(ROW)
        ld      bc,ROW_SIZE
advance_row:
        add     hl,bc
        ld      (ROW),hl
        ret

; Changes: RUNNING, the notes, A, BC, DE, HL, IY
stop_arpeggio:
        xor     a
        ld      (RUNNING),a
        ld      d,KIND_ARPEGGIO
        jp      end_notes_from_kind

; Out: Z if ROW is past the last
; Changes: BC, HL
is_last_row_played:
        ld      hl,(ROW)
        ld      bc,(ROWS_END)
        or      a
        sbc     hl,bc
        ret

; Out: no carry if NOW - BASE has reached the pattern's length
; Changes: BC, DE, HL
is_pattern_over:
        ld      de,(LENGTH)
        jr      compare_position

; Out: no carry if NOW - BASE has reached the timing of the row at ROW
; Changes: BC, DE, HL
is_row_due:
        ld      hl,(ROW)
        ld      e,(hl)
        inc     hl
        ld      d,(hl)
compare_position:
        ld      hl,(NOW)
        ld      bc,(BASE)
        or      a
        sbc     hl,bc
        or      a
        sbc     hl,de
        ret

; In: IX the row before ROW
; Out: Z if there is a row at ROW, and it has the same timing
; Changes: A, BC, HL
is_time_shared:
        call    is_last_row_played
        jr      z,_none
        ld      a,(ix+ROW_TIMING)
        cp      (ix+ROW_SIZE+ROW_TIMING)
        ret     nz
        ld      a,(ix+ROW_TIMING+1)
        cp      (ix+ROW_SIZE+ROW_TIMING+1)
        ret
_none:  inc     l               ; HL is 0, so this clears Z
        ret
