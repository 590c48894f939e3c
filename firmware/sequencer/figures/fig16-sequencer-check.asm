; Fig. 16: sequencer check, which is the patent's claim.
; A SEQ switch is taken at the bar line, and also at the start of beat 2. One
; taken there was pressed in beat 1, a little late for the bar line that the
; player meant, so the new sequence joins in as if it had begun on time.
; Changes: N, TSEQ, REPEAT, ADRS, BAR, BARCLK, and what a skipped event sets

; More than four bars of events. With it, no contents of the memory can hold
; the interrupt up.
FARTHEST_ENTRY equ 255

check_sequencer:
step_651:                       ; CLK = 0 or 8?
        call    is_time_to_switch
        ret     nz
step_652:                       ; has a sequence been chosen?
        call    is_switch_waiting
        ret     z
step_653:
        ld      a,(TSEQ)
        ld      (N),a
step_654:
        xor     a
        ld      (TSEQ),a
step_655:
        ld      hl,0
        ld      (ADRS),hl
step_655a:
        call    is_recording
        jr      z,step_657
step_656:
        call    skip_to_entry
step_656a:                      ; was it too short for the repeat bar?
        call    has_repeat_run_out
        jr      nz,step_657a
step_656b:
        xor     a
        ld      (REPEAT),a
        jr      step_655
step_657:
        xor     a
        ld      (BAR),a
step_657a:
        xor     a
        ld      (REPEAT),a
step_657b:                      ; was the old sequence in a break?
        ld      a,(BREAK)
        cp      RECORDED_BREAK
        ret     nz
step_657c:
        jp      resume

; Out: Z if a sequence may begin at CLK
; Changes: A, B, HL
is_time_to_switch:
        ld      a,(CLK)
        or      a
        ret     z
        ld      b,a
        ld      a,(REPEAT)
        xor     1               ; Fig. 25 holds whatever the option says
        jr      z,_beat
        in      a,(OPTION_SWITCH_BEAT)
_beat:  ld      hl,LATE_CLOCKS
        call    add_a_to_hl
        ld      a,b
        cp      (hl)
        ret

LATE_CLOCKS:
        db      BEAT_CLOCKS,2*BEAT_CLOCKS,3*BEAT_CLOCKS,0

; Out: NZ if TSEQ is set, and no ending is playing
; Changes: A
is_switch_waiting:
        ld      a,(TSEQ)
        or      a
        ret     z
        ld      a,(MODE)
        cp      MODE_ENDING
        ret

; Out: Z if a repeat has skipped all there was to play
; Changes: A, HL
has_repeat_run_out:
        ld      a,(REPEAT)
        dec     a
        ret     nz
        call    byte_at_adrs
        ret     z
        cp      STOP_CODE
        ret     z
        and     0FEh            ; a stop in beat 1 plays nothing of its bar
        rrca
        rrca
        rrca
        sub     TIMING shr 3
        ld      hl,BAR
        cp      (hl)
        ret     nz
        call    byte_after_adrs
        cp      STOP_CODE
        ret     nz
        ld      hl,(ADRS)
        inc     hl
        inc     hl
        jp      byte_at

; Moves ADRS to the first event at or after the place where the sequence
; joins in. What the events before it leave in force is taken all the same.
; Changes: A, BC, DE, HL
skip_to_entry:
        call    forget_chord
        xor     a
        ld      (SPAN),a
        call    entry_bar
        ld      d,a             ; D: the bar of entry, from 0
        call    eighths_from_bars
        ld      b,a             ; B: the eighth of entry
        ld      hl,0
        call    locate          ; the area starts a page, so L follows ADRS
_byte:  ld      a,(hl)
        ld      e,a
        or      a
        jr      z,_arrived
        jp      m,_timing
        sub     STOP_CODE       ; a last stop must be read, or nothing repeats
        inc     hl
        or      (hl)
        dec     hl
        jr      z,_arrived
        call    take_skipped_data
        jr      _next
_timing:
        call    eighths_to_timing
        cp      b
        jr      nc,_arrived
        push    hl
        call    add_bars_to_span
        pop     hl
_next:  inc     l
        ld      a,l
        cp      FARTHEST_ENTRY
        jr      nz,_byte
_arrived:
        ld      h,0
        ld      (ADRS),hl
        ld      a,d
        ld      hl,SPAN
        sub     (hl)
        ld      (BAR),a
        ld      a,d
        and     1
        inc     a
        ld      (BARCLK),a
        ret

; A <- the bar at which the sequence begins, from 0
; Changes: HL
entry_bar:
        ld      a,(REPEAT)
        or      a
        ret     z
        in      a,(OPTION_REPEAT_BAR)
        ld      hl,REPEAT_BARS
        call    add_a_to_hl
        ld      a,(hl)
        ret

REPEAT_BARS:
        db      0,1,2,4

; In: E the data, D the bar of entry
; Changes: TROOT, TTYPE, TFIL, TEND, TSTYLE, A, C
take_skipped_data:
        ld      a,e
        and     0Fh
        cp      FILL_CODE
        jr      c,_chord
        jr      z,_fill
        ld      a,e
        cp      ENDING_CODE
        jr      z,_ending
        call    is_style_command
        ret     nc
        ld      (TSTYLE),a
        ret
_chord: ld      (TROOT),a
        call    high_nibble
        ld      (TTYPE),a
        ret
_fill:  ld      a,(SPAN)        ; a fill ends with its bar
        cp      d
        ret     nz
        jp      ask_for_fill
_ending:
        ld      a,1
        ld      (TEND),a
        ret
