; The tone module of JPH0429077B2. Read the files in this order.
;
; A label step_NN is that box of the patent's flowchart. One with a letter
; or a name is a box that the patent leaves unnumbered or that we add.
; The build writes the files in generated/ from the board's declarations and
; from the data in roms/.

        include "generated/board.inc"
        include "generated/wiring.inc"
        include "../common/macros.inc"
        include "fig04-memory.inc"

        include "../common/reset.asm"
        dw      midi_vector     ; no timer is used

        include "figures/fig05-main-routine.asm"
        include "figures/fig06-tone-setting-mode.asm"
        include "figures/fig07-preset-mode.asm"
        include "figures/fig08-ten-keys.asm"
        include "figures/fig09-group.asm"
        include "figures/fig10-alternate.asm"
        include "figures/fig11-key-on.asm"
        include "figures/fig12-assignment-table.asm"
        include "support/key-off.asm"
        include "support/key-events.asm"
        include "support/cursor.asm"
        include "support/editing.asm"
        include "support/midi-messages.asm"
        include "support/midi-controls.asm"

        include "support/tones.asm"
        include "support/display.asm"
        include "support/battery.asm"
        include "../common/panel.asm"
        include "../common/moved-key.asm"
        include "../common/lcd.asm"
        include "../common/digits.asm"
        include "../common/midi-in.asm"
        include "../common/arithmetic.asm"

        include "generated/presets.inc"
        include "generated/voices.inc"
