; Fig. 11: finding the channel to assign. This is the invention: any sound
; may take any channel, so 8 channels serve 32 sounds.
; In: IX the track that wants to sound
; Changes: ACH, A, BC, DE, HL, IY

channel_assignment:
step_170:                       ; does a channel X hold this sound already?
        call    find_track_channel
        jr      nz,step_174
step_172:                       ; ACH <- a silent channel, or the most faded
        call    most_faded_channel
        ld      (ACH),a
        ret
step_174:                       ; ACH <- X
        ld      (ACH),a
        ret

; In: IX a track
find_track_channel:
        ld      d,(ix+PICODE)
        ld      e,(ix+PRLFLG)

; Looks for the lowest channel that holds instrument D with roll flag E.
; Out: NZ, with A its number and IY the channel; or Z, with A = 0
; Changes: B, HL, IY
find_channel:
        ld      hl,ICODE
        ld      b,CHANNELS
        ld      a,d
_channel:
        cp      (hl)
        jr      z,_same_instrument
_next:  inc     hl
        djnz    _channel
        xor     a
        ret
_same_instrument:
        push    hl
        pop     iy
        ld      a,(iy+CH_RLFLG)
        cp      e
        ld      a,d
        jr      nz,_next
        ld      a,CHANNELS+1
        sub     b
        ret

; Out: A the channel with the least time left, the lowest of equals.
;      With first-come priority, 0 unless that channel is silent.
; Changes: BC, DE, HL
most_faded_channel:
        call    counter_direction
        ld      hl,TCTR
        ld      b,CHANNELS
        ld      e,0FFh          ; E: the least time left so far,
        ld      c,b             ; C: and B as it was at that channel
_channel:
        ld      a,(hl)
        counter_form
        cp      e
        jr      nc,_next
        ld      e,a
        ld      c,b
_next:  inc     hl
        djnz    _channel

        in      a,(OPTION_PRIORITY)
        cp      PRIORITY_FIRST
        jr      nz,_take
        ld      a,e
        or      a
        jr      z,_take
        xor     a
        ret
_take:  ld      a,CHANNELS+1
        sub     c
        ret
