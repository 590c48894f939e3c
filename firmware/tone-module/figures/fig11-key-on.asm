; Fig. 11: key-on event.
; Sounds the key once in each group. This is the invention: in a group that
; alternates, each note goes to the next rank, and so to the next tone.
; In: E the key, D its velocity, NSRC their source
; Changes: NKC, NOTE_CLOCK, CGN, CALGN, NOTES

; A <- B, a first channel and a last, with its halves swapped
; Out: Z if that is one channel, which reads the same either way round
is_one_channel macro
        ld      a,b
        rrca
        rrca
        rrca
        rrca
        cp      b
        endm

key_on_event:
step_62:
        take_key_code
        out     (TONE_KEY),a    ; these two latches serve every channel
        ld      a,d
        out     (TONE_VELOCITY),a
step_63:
        ld      a,1
        ld      (CGN),a
        ld      ix,ALFLG        ; IX follows CGN through the groups
step_64:                        ; does this group alternate?
        bit     0,(ix+GROUP_ALFLG)
        jr      nz,step_69
step_65:
        ld      b,(ix+GROUP_GCH)
        is_one_channel
        call    nz,normal_assignment
        and     0Fh

step_66:                        ; A is the channel; a key-on damps it first
        out     (TONE_CHANNEL),a
        point_at_note
        ld      a,(NKC)
        ld      (hl),a
        inc     l
        ld      de,(NOTE_CLOCK)
        ld      (hl),e
        inc     l
        ld      (hl),d
        inc     l
        ld      (hl),HELD
        inc     l
        ld      (hl),0          ; not sustained
        inc     l
        ld      a,(NSRC)
        cp      (hl)
        call    nz,adopt_source
        ld      a,TONE_KEY_ON
        out     (TONE_COMMAND),a
step_67:
        ld      hl,CGN
        inc     (hl)
        inc     ix
step_68:                        ; CGN > GN?
        ld      a,(GN)
        cp      (hl)
        jp      nc,step_64
        ret

step_69:
        inc     (ix+GROUP_CALGN)
step_70:                        ; CALGN(CGN) > ALGN(CGN)?
        ld      a,(ix+GROUP_ALGN)
        cp      (ix+GROUP_CALGN)
        jr      nc,step_72
step_71:
        ld      (ix+GROUP_CALGN),1
step_72:                        ; has this rank several channels?
        ld      a,(CGN)
        add     a,a
        add     a,a
        add     a,a
        add     a,(ix+GROUP_CALGN)
        ld      hl,ACH-CHANNELS-1
        call    add_a_to_hl
        ld      b,(hl)
        is_one_channel
        jr      nz,step_74
step_73:
        and     0Fh
        jr      step_66
step_74:
        call    normal_assignment
        jr      step_66

; Chooses a channel for NKC: one that has that key already, else the one
; released longest ago, else the one held longest. The lowest wins a tie.
; In: B several channels, as in GCH; A as is_one_channel leaves it
; Out: A the channel
; Changes: BC, DE, HL, AF'
normal_assignment:
        and     0Fh
        ld      c,a             ; C: the first
        ld      a,b
        and     0Fh
        sub     c
        ld      b,a
        inc     b
        ld      a,c
        point_at_note
        ld      de,0            ; DE: the best claim so far
        ld      a,l
        ex      af,af'          ; A': whose it is
_channel:
        ld      a,(NKC)
        cp      (hl)
        jr      z,_chosen
        inc     l
        ld      a,(NOTE_CLOCK)  ; the claim is the age, in 15 bits ...
        sub     (hl)
        ld      c,a
        inc     l
        ld      a,(NOTE_CLOCK+1)
        sbc     a,(hl)
        inc     l
        or      HELD            ; ... under a bit that is set if released
        xor     (hl)
        cp      d
        jr      c,_next
        jr      nz,_better
        ld      a,e
        cp      c
        jr      nc,_next
        ld      a,d
_better:
        ld      d,a
        ld      e,c
        ld      a,l
        ex      af,af'
_next:  ld      a,l
        add     a,NOTE_SIZE-NOTE_HELD
        ld      l,a
        djnz    _channel
        ex      af,af'
        ld      l,a
_chosen:
        ld      a,l             ; from the note's address to its channel
        rrca
        rrca
        rrca
        and     CHANNELS-1
        inc     a
        ret
