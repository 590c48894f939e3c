; The contents of RAM: the sequencer memory (18) of Fig. 2, and the register
; group (16).

SEQUENCE_SIZE equ 1024
SEQUENCES equ   3

free_ram defl   BATTERY_RAM
        variable SEQ1,SEQUENCE_SIZE
        variable SEQ2,SEQUENCE_SIZE
        variable SEQ3,SEQUENCE_SIZE

; Fig. 3: the bytes of a sequence
END_MARK equ    00h
TIMING  equ     80h             ; plus 8 * bars since the last event, plus eighth
LAST_ROOT equ   12              ; a chord is 16 * type + root
NO_CHORD equ    10h             ; ours: a chord with no root
FILL_CODE equ   0Dh             ; plus 16 * its number
ENDING_CODE equ 0Eh
STOP_CODE equ   0Fh
FIRST_STYLE_CODE equ 1Eh        ; ours: 1E, 1F, 2E, 2F... are styles 1, 2, 3, 4...
LONGEST_GAP equ 15              ; in bars

BAR_CLOCKS equ  32
BEAT_CLOCKS equ 8
EIGHTH_CLOCKS equ 4

free_ram defl   WORK_RAM
        variable OUT_QUEUE,256  ; it starts a page, as midi-out.asm needs
        variable OUT_HEAD,1
        variable OUT_TAIL,1

; The patent's registers. Those from MODE to REPEAT are cleared together.
        variable MODE,1
        variable SEQMOD,1
        variable N,1            ; the sequence in use, or 0
        variable CLK,1          ; the coming clock, 0 to 31
        variable FIL,1          ; the fill that is playing, or 0
        variable ENDING,1       ; the patent's END, a word that assemblers reserve
        variable TSEQ,1         ; the T registers wait for their moment
        variable TFIL,1
        variable TEND,1
        variable TROOT,1
        variable TTYPE,1
        variable ROOT,1         ; 1 is C; 0 is no chord
        variable TYPE,1
        variable BREAK,1        ; ours: the bars that a break has left, or 0
        variable SILENT,1       ; ours: 1 once the break has reached an eighth
        variable REPEAT,1       ; ours: 1 if a stop command asked for TSEQ
PERFORMANCE_SIZE equ free_ram-MODE
        variable ADRS,2         ; from the start of sequence N
        variable BAR,1          ; bar lines since the last event
        variable BARCLK,1       ; 1 and 2 in turn
        variable BEAT,1         ; an eighth, 0 to 7
        variable MDFLG,1
        variable SEQL,1
        variable EVT,1
        variable TIM,1
        variable QNT,1
        variable ENDCOD,1
        variable OLDBT,1
        variable OLDBAR,1
        variable IPTR,2         ; the pointer i of Figs. 13 and 14

MODE_NORMAL equ 0
MODE_STANDBY equ 1
MODE_RUN equ    2
MODE_BREAK equ  3
MODE_ENDING equ 4
SEQMOD_PLAY equ 1
SEQMOD_RECORD equ 2
RECORDED_BREAK equ 0FFh         ; in BREAK: it lasts until its fill is read

; Ours, for reading and writing
        variable SPAN,1         ; bars from a stop command to IPTR
        variable LEFT,1         ; bytes that this eighth may still read
        variable OLDCHD,1       ; the chord last written, or 0
        variable OLDSTY,1       ; the style last written, or 0
        variable FULL,1         ; 1 if a full memory ended the last recording

; Chord detection
FIRST_MELODY_KEY equ 60
        variable CHORD_KEYS,8   ; a bit for each key that is down, or on by MIDI
        variable KEYEVT,1       ; what has happened to them since Fig. 6 looked
        variable SETTLING,1     ; 1 while more keys of a chord may be let go
        variable NOTES,2        ; bit n: a key is n semitones above CANDIDATE
        variable CANDIDATE,1    ; the root on trial; 0 if no key is down
        variable TRIES,1
        variable FITS,1         ; 1 if the keys made a chord
        variable MOVED_KEY,1
KEYS_PRESSED equ 1
KEYS_RELEASED equ 2

; The knobs
        variable STYLE_KNOB,1   ; where the selector last stood
        variable TSTYLE,1
        variable STYLE,1
        variable VOICE,1

; The tone generator's channels: 1 bass, 2-5 chord, 6-8 riff, 9-16 melody.
; IY points at a channel's NOTE_KEY.
PART_CHANNELS equ 8
MELODY_CHANNELS equ TONE_CHANNELS-PART_CHANNELS
        variable NOTE_KEY,TONE_CHANNELS ; the key that sounds, or 0
        variable NOTE_SENT,TONE_CHANNELS ; the status that MIDI OUT got, or 0
        variable GATE,PART_CHANNELS     ; clocks that the style's note has left
        variable DEGREE,PART_CHANNELS
        variable VELOCITY,PART_CHANNELS
        variable STRUCK,PART_CHANNELS   ; 1 if it begins on this clock
CH_KEY  equ     0
CH_SENT equ     NOTE_SENT-NOTE_KEY
CH_GATE equ     GATE-NOTE_KEY
CH_DEGREE equ   DEGREE-NOTE_KEY
CH_VELOCITY equ VELOCITY-NOTE_KEY
CH_STRUCK equ   STRUCK-NOTE_KEY

DRUM_CHANNELS equ 8
        variable DRUM_KEY,DRUM_CHANNELS ; the key that MIDI OUT got, or 0

        variable SHOWN,4        ; what each field of the LCD shows

        include "../common/variables.inc"

VARIABLES_SIZE equ free_ram-WORK_RAM

; A style in ROM. Its parts are bass, chord and riff.
ST_VOICES equ   0
ST_LEVELS equ   3
ST_PROGRAMS equ 6               ; for MIDI OUT
ST_BARS equ     9               ; words: two main bars, three fills, the ending
ST_NAME equ     23
FIRST_FILL_BAR equ 2
FIRST_ENDING_BAR equ 5

; A bar is a list of hits in the order of their clocks, and then FFh.
HIT_CLOCK equ   0
HIT_CHANNELS equ 1              ; a bit for each tone channel; a drum's number
HIT_SOUND equ   2               ; a degree; a drum's instrument code
HIT_VELOCITY equ 3
HIT_GATE equ    4               ; 0 for a drum
HIT_SIZE equ    5
