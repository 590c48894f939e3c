; The battery keeps the setup and the ten presets. When it is new or flat,
; RAM holds nonsense, so each that is not a setup is replaced by the factory's.

; Changes: TCN, GRP, ALT, PMEM, A, BC, DE, HL, IX
check_battery:
        ld      hl,FACTORY_SETUPS
        ld      de,TCN
        ld      a,1+PRESETS
_setup: push    af
        call    is_setup
        ld      bc,SETUP_SIZE
        jr      c,_keep
        ldir
_keep:  add     hl,bc           ; BC is 0 after LDIR, which has moved both on
        ex      de,hl
        add     hl,bc
        ex      de,hl
        pop     af
        dec     a
        jr      nz,_setup
        ret

; Out: carry if each byte of the setup at DE is within its range
; Changes: A, B, IX
is_setup:
        push    de
        pop     ix
        ld      a,(ix+CH_GRP)
        or      (ix+CH_ALT)
        ret     nz              ; channel 1 has neither mark
        ld      b,CHANNELS
_channel:
        ld      a,(ix+CH_TCN)
        dec     a
        cp      VOICE_COUNT
        ret     nc
        ld      a,(ix+CH_GRP)
        or      (ix+CH_ALT)
        cp      2
        ret     nc
        inc     ix
        djnz    _channel
        ret
