; The chord sequencer of JPH07104668B2. Read the files in this order.
;
; A label step_101 is that box of the patent's flowchart. One with a further
; letter or with a name is a box that the patent leaves unnumbered, or that
; we add. docs/sequencer.md gives the reason for each repair.
; The build writes the files in generated/ from the board's declarations and
; from the data in roms/.

        include "generated/board.inc"
        include "generated/wiring.inc"
        include "../common/macros.inc"
        include "fig02-memory.inc"

IRQ_USED equ    IRQ_MIDI or IRQ_TEMPO

        include "../common/reset.asm"
        dw      midi_vector
        dw      tempo_vector
        include "../common/timers.asm"

; The five modes of Fig. 4
        include "power-on.asm"
        include "fig05-normal-mode.asm"
        include "fig06-chord-detection.asm"
        include "fig07-synchro-standby.asm"
        include "fig08-run-mode.asm"
        include "fig09-break-mode.asm"
        include "fig10-ending-mode.asm"

; What happens at each clock
        include "fig11-clock-interrupt.asm"
        include "fig12-reading.asm"
        include "fig13-read-first.asm"
        include "fig14-read-last.asm"
        include "fig15-chord-check.asm"
        include "fig16-sequencer-check.asm"
        include "fig17-fill-check.asm"
        include "fig18-ending-check.asm"
        include "fig19-break-cancel.asm"
        include "fig20-ending-cancel.asm"
        include "fig21-writing.asm"
        include "sequence-bytes.asm"

; What the patent leaves out
        include "service.asm"
        include "switches.asm"
        include "key-events.asm"
        include "styles.asm"
        include "patterns.asm"
        include "notes.asm"
        include "leds.asm"
        include "display.asm"

        include "../common/key-scan.asm"
        include "../common/midi-keys.asm"
        include "../common/panel.asm"
        include "../common/moved-key.asm"
        include "../common/tempo.asm"
        include "../common/digits.asm"
        include "../common/lcd.asm"
        include "../common/midi-in.asm"
        include "../common/midi-out.asm"
        include "../common/arithmetic.asm"

        include "generated/styles.inc"
        include "generated/sequences.inc"
        include "generated/voices.inc"
