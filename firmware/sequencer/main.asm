; The chord sequencer of JPH07104668B2. Read the files in this order.
;
; A label step_101 is that box of the patent's flowchart. One with a further
; letter or with a name is a box that the patent leaves unnumbered, or that
; we add. docs/instruments/sequencer.md gives the reason for each repair.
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
        include "support/power-on.asm"
        include "figures/fig05-normal-mode.asm"
        include "figures/fig06-chord-detection.asm"
        include "figures/fig07-synchro-standby.asm"
        include "figures/fig08-run-mode.asm"
        include "figures/fig09-break-mode.asm"
        include "figures/fig10-ending-mode.asm"

; What happens at each clock
        include "figures/fig11-clock-interrupt.asm"
        include "figures/fig12-reading.asm"
        include "figures/fig13-read-first.asm"
        include "figures/fig14-read-last.asm"
        include "figures/fig15-chord-check.asm"
        include "figures/fig16-sequencer-check.asm"
        include "figures/fig17-fill-check.asm"
        include "figures/fig18-ending-check.asm"
        include "figures/fig19-break-cancel.asm"
        include "figures/fig20-ending-cancel.asm"
        include "figures/fig21-writing.asm"
        include "support/sequence-bytes.asm"

; What the patent leaves out
        include "support/service.asm"
        include "support/switches.asm"
        include "support/key-events.asm"
        include "support/styles.asm"
        include "support/patterns.asm"
        include "support/notes.asm"
        include "support/leds.asm"
        include "support/display.asm"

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
