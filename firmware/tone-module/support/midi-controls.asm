; Fig. M3: control changes, and the controllers that each source has.
; In: MESSAGE_DATA the controller and its value, NSRC their source
; Changes: PEDAL, LEVEL, BEND_LOW, BEND_HIGH, NOTES

CC_VOLUME equ   7
CC_PEDAL equ    64
CC_SOUND_OFF equ 120
CC_RESET equ    121
CC_NOTES_OFF equ 123            ; and the four mode messages above it
BEND_CENTRE equ 4000h           ; as its two bytes come, low then high
FULL_LEVEL equ  127

control_change_event:
step_cc_is_pedal:
        ld      a,(MESSAGE_DATA)
        cp      CC_PEDAL
        jr      nz,step_cc_is_volume
step_cc_pedal:                  ; 64 and above is down
        ld      a,(MESSAGE_DATA+1)
        rlca
        rlca
        and     1
        jr      set_pedal

step_cc_is_volume:
        cp      CC_VOLUME
        jr      nz,step_cc_is_sound_off
step_cc_volume:
        ld      hl,LEVEL
        call    point_at_source
        ld      a,(MESSAGE_DATA+1)
        ld      (hl),a
        ld      l,a
        ld      iy,send_level
        jr      for_notes_of_source

step_cc_is_sound_off:
        cp      CC_SOUND_OFF
        jr      nz,step_cc_is_reset
step_cc_sound_off:
        ld      iy,damp_note
        jr      for_notes_of_source

step_cc_is_reset:
        cp      CC_RESET
        jr      nz,step_cc_is_notes_off
step_cc_reset:
        jr      reset_controllers

step_cc_is_notes_off:
        cp      CC_NOTES_OFF
        ret     c
step_cc_notes_off:
        jr      all_notes_off

; Puts the bend at its centre and lifts the pedal.
reset_controllers:
        ld      de,BEND_CENTRE
        call    set_bend
        xor     a

; PEDAL(NSRC) <- A. Lifting it releases the notes that it alone held.
set_pedal:
        ld      b,a
        ld      hl,PEDAL
        call    point_at_source
        ld      a,(hl)
        ld      (hl),b
        sub     b
        dec     a
        ret     nz              ; it has not gone from down to up
        ld      iy,release_if_sustained
        jr      for_notes_of_source

release_if_sustained:
        bit     0,(ix+NOTE_SUSTAINED)
        jp      nz,release_note
        ret

; As if every key of the source went up; so its pedal still holds.
all_notes_off:
        call    read_pedal
        ld      iy,let_go_of_note
        jr      for_notes_of_source

; The bend of NSRC <- E, the low seven bits, and D
set_bend:
        ld      hl,BEND_LOW
        call    point_at_source
        ld      (hl),e
        ld      hl,BEND_HIGH
        call    point_at_source
        ld      (hl),d
        ex      de,hl
        ld      iy,send_bend

; Calls the routine at IY, with C the channel, IX at its note and HL as given,
; for each channel whose last note came from NSRC.
; Changes: A, BC, DE, IX
for_notes_of_source:
        ld      ix,NOTES
        ld      bc,CHANNELS*100h+1 ; B counts the channels down, and C up
_note:  ld      a,(NSRC)
        cp      (ix+NOTE_SOURCE)
        call    z,jump_to_iy
        ld      de,NOTE_SIZE
        add     ix,de
        inc     c
        djnz    _note
        ret

; Channel C's bend <- HL
send_bend:
        ld      a,c
        out     (TONE_CHANNEL),a
        ld      a,l
        out     (TONE_BEND_LOW),a
        ld      a,h
        out     (TONE_BEND_HIGH),a
        ret

; Channel C's level <- L
send_level:
        ld      a,c
        out     (TONE_CHANNEL),a
        ld      a,l
        out     (TONE_LEVEL),a
        ret

; The selected channel's note, whose NOTE_SOURCE is at HL, now comes from A.
; Gives the channel the bend and the level of that source.
; Changes: A, DE, HL
adopt_source:
        ld      (hl),a
        ld      e,a
        ld      d,0
        ld      hl,BEND_LOW
        add     hl,de
        ld      e,SOURCES       ; from each table to the next
        ld      a,(hl)
        out     (TONE_BEND_LOW),a
        add     hl,de
        ld      a,(hl)
        out     (TONE_BEND_HIGH),a
        add     hl,de
        ld      a,(hl)
        out     (TONE_LEVEL),a
        ret

; L <- PEDAL(NSRC)
; Changes: A, H
read_pedal:
        ld      hl,PEDAL
        call    point_at_source
        ld      l,(hl)
        ret

; HL <- HL + NSRC
; Changes: A
point_at_source:
        ld      a,(NSRC)
        jp      add_a_to_hl

; Ends the notes, pedal and bend of every MIDI channel, from 1 to 16.
let_go_of_midi:
        xor     a
_source:
        inc     a
        ld      (NSRC),a
        call    reset_controllers
        call    all_notes_off
        ld      a,(NSRC)
        cp      SOURCES-1
        jr      nz,_source
        ret

; At power-on: every source has no bend, and full level.
reset_sources:
        ld      ix,BEND_HIGH
        ld      b,SOURCES
_source:
        ld      (ix+0),high BEND_CENTRE
        ld      (ix+LEVEL-BEND_HIGH),FULL_LEVEL
        inc     ix
        djnz    _source
        ret
