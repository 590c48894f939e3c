; The arpeggiator of JP5141012B2. Read the files in this order.
;
; A label step_A1 is that box of the patent's flowchart. One with a further
; letter or with a name is a box that we add: the patent's two figures show
; only how keys are assigned, and leave the rest of the instrument out.
; The build writes the files in generated/ from the board's declarations and
; from the data in roms/.

        include "generated/board.inc"
        include "generated/wiring.inc"
        include "../common/macros.inc"
        include "memory.inc"

        include "../common/reset.asm"
        dw      midi_vector
        dw      tempo_vector

        include "support/main-routine.asm"
        include "figures/fig05-first-rule.asm"
        include "figures/fig06-second-rule.asm"
        include "figures/key-on-buffer.asm"
        include "support/patterns.asm"
        include "support/service.asm"
        include "support/generator.asm"
        include "support/key-events.asm"
        include "support/held-keys.asm"
        include "support/notes.asm"

        include "../common/key-scan.asm"
        include "../common/midi-keys.asm"
        include "../common/panel.asm"
        include "../common/moved-key.asm"
        include "../common/tempo.asm"
        include "../common/digits.asm"
        include "../common/midi-in.asm"
        include "../common/midi-out.asm"
        include "../common/arithmetic.asm"

        include "generated/patterns.inc"
        include "generated/voices.inc"
