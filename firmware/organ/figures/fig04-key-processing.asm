; Fig. 4: key processing. The assigner (20) reads a keyboard an octave at a
; time, and looks for keys that differ from the event memory.
; In: A the keyboard's code
; Changes: OD, and what process_octave changes

process_keyboard:
        ld      (OD),a
step_k_octave:
        call    process_octave
step_k_next:
        ld      hl,OD
        inc     (hl)
step_k_last:
        ld      a,(hl)
        and     OCTAVE_FIELD
        jr      nz,step_k_octave
        ret

; Fig. 4C: deals with each event in octave OD, the lowest key first.
; Changes: EVENTS, KEY, what assign_key changes, A, BC, DE, HL, IX
process_octave:
step_k_read:
        ld      a,(OD)
        out     (KEY_CODE),a
        add     a,a
        ld      e,a
        ld      d,0
        ld      ix,EM
        add     ix,de
        in      a,(KEYS_LOW)
        or      (ix+MIDI_KEYS-EM)
        xor     (ix+0)
        ld      l,a
        in      a,(KEYS_HIGH)
        or      (ix+MIDI_KEYS-EM+1)
        xor     (ix+1)
        ld      h,a
        ld      (EVENTS),hl
step_k_event:
        ld      hl,(EVENTS)
        ld      a,h
        or      l
        ret     z
step_k_take:
        call    lowest_bit_of_word
        ld      c,a
        ld      hl,EVENTS
        call    invert_bit
        ld      a,(OD)
        and     OCTAVE_FIELD
        call    times_16
        add     a,c
        inc     a               ; notes count from 1
        ld      e,a
        push    ix
        pop     hl
        ld      a,c
        call    find_bit
        and     (hl)
        jr      nz,_was_down
        set     ON,e
_was_down:
        ld      a,e
        ld      (KEY),a
step_k_assign:
        call    assign_key
        jr      step_k_event

; A <- the number of the lowest bit that is set in HL, which is not 0
; Changes: E
lowest_bit_of_word:
        ld      e,l
        xor     a
        cp      l
        jp      nz,number_of_lowest_bit
        ld      e,h
        inc     a
        jp      number_of_lowest_bit

; Inverts bit number A in the row of bytes at HL.
; Changes: A, B, HL
invert_bit:
        call    find_bit
        xor     (hl)
        ld      (hl),a
        ret

times_16:
        add     a,a
        add     a,a
        add     a,a
        add     a,a
        ret
