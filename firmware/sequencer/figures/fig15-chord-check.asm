; Fig. 15: chord check. The chord changes only on an eighth, and is written
; only if it has changed.
; Changes: ROOT, TYPE, OLDCHD, EVT, the parts' notes

LAST_EIGHTH equ BAR_CLOCKS-EIGHTH_CLOCKS

check_chord:
step_601:
        call    is_eighth
        jr      nz,step_608
step_602:
        call    take_chord
step_603:
        call    is_recording
        jr      nz,step_608
step_603a:                      ; is there a reason to write it?
        call    must_write_chord
        jr      z,step_608
step_604:
        call    make_chord_event
step_604a:
        call    write_event
step_608:
        jp      play_parts

; Fig. L: a late chord. Keys up to two clocks after an eighth belong to it,
; as the text of Fig. 21 says, so they do not wait for the next.
take_late_chord:
step_late_is:
        call    is_just_after_eighth
        ret     nc
step_late_take:
        call    take_chord
        call    voice_parts
step_late_new:
        call    is_recording_new_chord
        ret     z
step_late_event:
        call    make_chord_event
step_late_write:
        jp      write_event

; Out: carry within two clocks after an eighth that was not in a break
; Changes: A
is_just_after_eighth:
        ld      a,(BREAK)
        or      a
        ret     nz
        call    is_eighth
        dec     a
        cp      2
        ret

; A timing byte counts up to 15 bars, so at the end of a gap that long the
; chord is written again.
; Out: NZ if it must be written
; Changes: A, HL
must_write_chord:
        ld      a,(BAR)
        cp      LONGEST_GAP
        jr      nz,is_recording_new_chord
        ld      a,(CLK)
        cp      LAST_EIGHTH
        jr      nz,is_recording_new_chord
        or      a
        ret

; Out: NZ if recording, and the chord is not the one last written
; Changes: A, HL
is_recording_new_chord:
        ld      a,(SEQMOD)
        and     SEQMOD_RECORD
        ret     z
        ld      a,(ROOT)
        or      a
        ret     z
        call    chord_byte
        ld      hl,OLDCHD
        cp      (hl)
        ret

; Changes: EVT, OLDCHD, A, HL
make_chord_event:
        call    chord_byte
        ld      (OLDCHD),a
        ld      (EVT),a
        ld      a,(ROOT)
        or      a
        ret     nz
        ld      a,NO_CHORD      ; 00h would be the end mark
        ld      (EVT),a
        ret

; A <- 16 * TYPE + ROOT
; Changes: HL
chord_byte:
        ld      hl,(ROOT)
        ld      a,h
        add     a,a
        add     a,a
        add     a,a
        add     a,a
        add     a,l
        ret

; ROOT, TYPE <- TROOT, TTYPE
; Changes: HL
take_chord:
        ld      hl,(TROOT)
        ld      (ROOT),hl
        ret

; TROOT, TTYPE <- 0
; Changes: HL
forget_chord:
        ld      hl,0
        ld      (TROOT),hl
        ret
