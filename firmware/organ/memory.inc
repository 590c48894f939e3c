; The contents of RAM. PIM, PIMC, WC, AMAC, AM, PN and OD are the patent's
; names; BAR_BEAT and BEATS are its bar/beat register and its beat register.

; The bytes of the performance information memory (Table 3)
;   00000000  nothing is recorded
;   0ooonnnn  a key: octave, and note from 1 for C
;   10bbmmmm  a length: beats and bars
;   11u0cccc  a sign: use bit and code
PIM_SIZE equ    256
LENGTH_BYTE equ 80h
SIGN_BYTE equ   0C0h
UB      equ     5               ; the use bit's number
LOW_FIELD equ   0Fh             ; a note, bars, or a sign's code
NOTES   equ     12

; A sign's code is the number of its switch (Table 1).
OPEN_REPEAT equ 1
CLOSE_REPEAT equ 2
REPEAT_AND_FADE equ 3
FIRST_ENDING equ 4
SECOND_ENDING equ 5
SEGNO   equ     6
DAL_SEGNO equ   7
DA_CAPO equ     8
TO_CODA equ     9
CODA    equ     10
FINE    equ     11
FINAL_BAR equ   12

; Keyboard codes, as they stand in OD
OD_UPPER equ    00h
OD_LOWER equ    08h
OD_PEDAL equ    10h
OCTAVE_FIELD equ 07h
OCTAVES equ     8
KEY_MAP_SIZE equ 3*OCTAVES*2    ; a word for each octave of each keyboard
LOWEST_KEY equ  24              ; as MIDI counts

; The channels of each keyboard. The lower's are the patent's A7 to A12.
FIRST_UPPER equ 1
FIRST_LOWER equ 7
FIRST_PEDAL equ 13
UPPER_CHANNELS equ FIRST_LOWER-FIRST_UPPER
LOWER_CHANNELS equ FIRST_PEDAL-FIRST_LOWER
PEDAL_CHANNELS equ TONE_CHANNELS+1-FIRST_PEDAL

; The numbers of the bits in CARD_STATUS
AT_RECORD equ   0
Q       equ     1
STARTED equ     2

free_ram defl   BATTERY_RAM
        variable PIM,PIM_SIZE   ; it starts a page, so PIMC is an address's low byte

free_ram defl   WORK_RAM
        variable OUT_QUEUE,256  ; it starts a page, as midi-out.asm needs
        variable OUT_HEAD,1
        variable OUT_TAIL,1

; The assigner (20)
        variable OD,1           ; keyboard code and octave code
        variable EM,KEY_MAP_SIZE ; the event memory (25): keys down at the last scan
        variable MIDI_KEYS,KEY_MAP_SIZE ; keys held over MIDI
        variable EVENTS,2       ; keys of this octave that differ from EM
        variable KEY,1          ; the event in hand, as a byte of AM
        variable CH,1
        variable CHANGED,1      ; 1 if there is something to transfer

; A byte for each channel. IY points at a channel's AM.
        variable AM,TONE_CHANNELS ; the assignment memory (24): a key byte and ON
        variable PN,TONE_CHANNELS ; priority number: 1 goes first, 0 is held
        variable STRIKE,TONE_CHANNELS ; 1 to key on anew though AM is the same
        variable SOUNDING,TONE_CHANNELS ; the AM that was keyed on, or 0
        variable SENT,TONE_CHANNELS ; 1 if that note went to MIDI OUT
ON      equ     7               ; the ON/OFF bit's number
CH_AM   equ     0
CH_PN   equ     PN-AM
CH_STRIKE equ   STRIKE-AM
CH_SOUNDING equ SOUNDING-AM
CH_SENT equ     SENT-AM

; The card, as it was last sampled
        variable CARD,1
        variable PULSES,2
        variable METRE,1

; Recording
        variable PIMC,1
        variable AMAC,1
        variable WC,1           ; bytes of the last entry
        variable SS,1           ; the switch code
        variable BAR_BEAT,1
        variable RECORDING,1
        variable ENTERED,1      ; 1 once this recording has written to PIM
        variable FILLED,1       ; 1 if PIMC has wrapped: its ninth bit
        variable FULL,1         ; 1 if the last entry did not fit
        variable STAGE,1        ; which part of a length is awaited; or 0
STAGE_BARS equ  1
STAGE_BEATS equ 2

; Playback. PIMC and the use bits are a chord ahead of the sound.
        variable BEATS,1        ; left of the chord, with the present one
        variable PLAYING,1      ; 1 while a stored chord or rest is in force
        variable PLACE,1        ; where in PIM that begins
        variable JUMPED,1       ; 1 after a D.S. or a D.C.
        variable FADING,1       ; 1 after a repeat-and-fade sign
        variable ENDED,1        ; 1 when no more is to be read
        variable EFFORT,1       ; work done since the last length above 0
        variable MARK,1         ; where a first ending ends

; The panel, as it was last written
        variable EXPRESSION,1
        variable LAMPS,1
        variable SHOWN,2

        include "../common/variables.inc"

VARIABLES_SIZE equ free_ram-WORK_RAM
