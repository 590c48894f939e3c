; The rhythm machine of JPH0646355B2. Read the files in this order.
;
; A label step_NNN is that box of the patent's flowchart. One with a letter
; or a name is a box that the patent leaves unnumbered or that we add.
; The build writes the files in generated/ from the board's declarations and
; from the data in roms/.

        include "generated/board.inc"
        include "generated/wiring.inc"
        include "../common/macros.inc"
        include "fig05-memory.inc"

        include "../common/reset.asm"
        include "interrupts.asm"
        include "fig06-main-routine.asm"
        include "fig07-rhythm-selection.asm"
        include "fig08-mode-selection.asm"
        include "fig09-start-stop.asm"
        include "fig10-pad-programming.asm"
        include "fig11-channel-assignment.asm"
        include "fig12-pad-playing.asm"
        include "fig13-tempo-interrupt.asm"
        include "fig16-roll-interrupt.asm"
        include "fig17-truncate-interrupt.asm"
        include "midi-drums.asm"

        include "channels.asm"
        include "patterns.asm"
        include "battery.asm"
        include "held-rolls.asm"
        include "../common/panel.asm"
        include "../common/tempo.asm"
        include "../common/digits.asm"
        include "../common/keyboard.asm"
        include "../common/midi-in.asm"
        include "../common/arithmetic.asm"

        include "generated/fig03-data.inc"
        include "generated/voice.inc"
