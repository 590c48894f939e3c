; Fig. 4A: gives the event KEY to a channel of keyboard OD.
; A key that comes again keeps its channel. A new one takes the channel with
; priority number 1, which was released longest ago and has decayed most.
; In: IX the octave's word in EM
; Changes: CH, AM, PN, STRIKE, EM, EVENTS, CHANGED, A, BC, DE, HL, IY

assign_key:
step_a_find:
        call    point_at_keyboard
        ld      a,(KEY)
        ld      e,a
_channel:
        ld      a,(iy+CH_AM)
        xor     e
        add     a,a             ; drops the ON/OFF bit
        jr      z,_found
        inc     iy
        inc     c
        djnz    _channel
        ld      c,0
_found: ld      a,c
        ld      (CH),a
step_a_pressed:
        bit     ON,e
        jr      z,step_a_release
step_a_known:
        or      a
        jr      nz,step_a_advance
step_a_first:
        call    point_at_keyboard
_channel:
        ld      a,(iy+CH_PN)
        dec     a
        jr      z,_found
        inc     iy
        inc     c
        djnz    _channel
        ld      c,0
_found: ld      a,c
        ld      (CH),a
step_a_free:
        or      a
        jr      z,step_a_wait

step_a_advance:
        ld      d,(iy+CH_PN)
        push    iy
        call    point_at_keyboard
_channel:
        ld      a,d
        cp      (iy+CH_PN)
        jr      nc,_next
        dec     (iy+CH_PN)
_next:  inc     iy
        djnz    _channel
        pop     iy
        ld      (iy+CH_PN),0
step_a_on:
        ld      (iy+CH_AM),e
        ld      (iy+CH_STRIKE),1
        jr      step_a_note

step_a_release:
        or      a
        call    nz,release_channel
step_a_note:
        push    ix
        pop     hl
        ld      a,e
        and     LOW_FIELD
        dec     a
        call    invert_bit

; Changes: CHANGED, A
note_change:
        ld      a,1
        ld      (CHANGED),a
        ret

; Every channel is held. EM stays as it is, so a later scan tries this key
; again, and the octave's other new keys need not be tried now.
step_a_wait:
        ld      hl,(EVENTS)
        ld      a,l
        and     (ix+0)
        ld      l,a
        ld      a,h
        and     (ix+1)
        ld      h,a
        ld      (EVENTS),hl
        ret

; Writes key E, which is off, to the channel at IY, and puts that last in line.
; Changes: A, BC, IY
release_channel:
        ld      (iy+CH_AM),e
        push    iy
        call    point_at_keyboard
        xor     a
_channel:
        cp      (iy+CH_PN)
        jr      nc,_next
        ld      a,(iy+CH_PN)
_next:  inc     iy
        djnz    _channel
        pop     iy
        inc     a
        ld      (iy+CH_PN),a
        ret

; Out: IY the first channel of keyboard OD, C its number, B how many there are
; Changes: A
point_at_keyboard:
        ld      a,(OD)
        ld      iy,AM+FIRST_UPPER-1
        ld      bc,256*UPPER_CHANNELS+FIRST_UPPER
        cp      OD_LOWER
        ret     c
        ld      iy,AM+FIRST_LOWER-1
        ld      bc,256*LOWER_CHANNELS+FIRST_LOWER
        cp      OD_PEDAL
        ret     c
        ld      iy,AM+FIRST_PEDAL-1
        ld      bc,256*PEDAL_CHANNELS+FIRST_PEDAL
        ret
