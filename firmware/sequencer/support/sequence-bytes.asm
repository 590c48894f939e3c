; Reaching the bytes of sequence N, and taking them apart (Fig. 3).

; A <- SEQ(ADRS + 1), SEQ(ADRS) or SEQ(HL). Past the area it is the end mark,
; so nothing is ever read from another sequence.
; Out: Z if it is the end mark, M if it is a timing byte
; Changes: HL
byte_after_adrs:
        ld      hl,(ADRS)
        inc     hl
        jr      byte_at
byte_at_adrs:
        ld      hl,(ADRS)
byte_at:
        ld      a,h
        cp      high SEQUENCE_SIZE
        jr      nc,_past
        call    locate
        ld      a,(hl)
        or      a
        ret
_past:  xor     a
        ret

; SEQ(ADRS) <- A
; Changes: B, HL
store_at_adrs:
        ld      b,a
        ld      hl,(ADRS)
        call    locate
        ld      (hl),b
        ret

; HL <- the address of SEQ(HL). The areas start on pages, and take four each.
; Changes: A
locate: ld      a,(N)
        add     a,a
        add     a,a
        add     a,high (SEQ1-SEQUENCE_SIZE)
        add     a,h
        ld      h,a
        ret

; Changes: ADRS, HL
advance_adrs:
        ld      hl,(ADRS)
        inc     hl
        ld      (ADRS),hl
        ret

; Out: carry if A is neither a timing byte nor the end mark
; Changes: A
is_data:
        dec     a
        cp      TIMING-1
        ret

; Out: carry if SEQ(ADRS) is data, or a timing that is now or has gone by
; Changes: A, B, HL
is_due: call    byte_at_adrs
        ret     z
        scf
        ret     p
        sub     TIMING
        ld      b,a
        ld      a,(BAR)
        cp      LONGEST_GAP+1
        jr      nc,_answer
        call    eighths_from_bars
        cp      b
_answer:
        ccf
        ret

; A <- the eighths in A bars, and on to CLK
; Changes: H
eighths_from_bars:
        add     a,a
        add     a,a
        add     a,a
        ld      h,a
        ld      a,(CLK)
        srl     a
        srl     a
        add     a,h
        ret

; A <- the eighths in SPAN bars, and on to timing byte E
eighths_to_timing:
        ld      a,(SPAN)
        add     a,a
        add     a,a
        add     a,a
        add     a,e
        sub     TIMING
        ret

; SPAN <- SPAN + the bars of timing byte E
; Changes: A, HL
add_bars_to_span:
        ld      a,e
        call    bars_of_timing
        ld      hl,SPAN
        add     a,(hl)
        ld      (hl),a
        ret

; A <- the bars of timing byte A
bars_of_timing:
        rrca
        rrca
        rrca
        and     LONGEST_GAP
        ret

; A <- bits 7 to 4 of E
high_nibble:
        ld      a,e
        rrca
        rrca
        rrca
        rrca
        and     0Fh
        ret
