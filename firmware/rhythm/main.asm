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
        include "support/interrupts.asm"
        include "figures/fig06-main-routine.asm"
        include "figures/fig07-rhythm-selection.asm"
        include "figures/fig08-mode-selection.asm"
        include "figures/fig09-start-stop.asm"
        include "figures/fig10-pad-programming.asm"
        include "figures/fig11-channel-assignment.asm"
        include "figures/fig12-pad-playing.asm"
        include "figures/fig13-tempo-interrupt.asm"
        include "figures/fig16-roll-interrupt.asm"
        include "figures/fig17-truncate-interrupt.asm"
        include "support/midi-drums.asm"

        include "figures/channels.asm"
        include "support/patterns.asm"
        include "support/battery.asm"
        include "support/held-rolls.asm"
        include "../common/panel.asm"
        include "../common/tempo.asm"
        include "../common/digits.asm"
        include "../common/keyboard.asm"
        include "../common/midi-in.asm"
        include "../common/arithmetic.asm"

        include "generated/fig03-data.inc"
        include "generated/voice.inc"
