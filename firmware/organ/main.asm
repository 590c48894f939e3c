; The score-playing organ of JPS6232793B2. Read the files in this order.
;
; The patent numbers none of its boxes, so each label step_... has a name,
; whose first letter tells its figure. The charts say which boxes we add.
; The build writes the files in generated/ from the board's declarations and
; from the data in roms/.

        include "generated/board.inc"
        include "generated/wiring.inc"
        include "../common/macros.inc"
        include "memory.inc"

IRQ_USED equ    IRQ_MIDI or IRQ_INT1 or IRQ_INT2 or IRQ_INT3

        include "../common/reset.asm"
        dw      midi_vector
        dw      0,0,0           ; the board's timers stay masked
        dw      int1_vector
        dw      int2_vector
        dw      int3_vector

; The card's interrupts are held, released and served as the timers' are.
        include "../common/timers.asm"

        include "figures/fig05-main-routine.asm"
        include "figures/fig04-key-processing.asm"
        include "figures/fig04a-assignment.asm"
        include "figures/fig04b-transfer.asm"
        include "figures/fig06-recording.asm"
        include "figures/fig06a-waiting.asm"
        include "figures/fig07-record-interrupt.asm"
        include "figures/fig08-playback.asm"
        include "figures/fig08c-initial-state.asm"
        include "figures/table5-signs.asm"
        include "support/pim.asm"
        include "support/service.asm"
        include "support/midi-messages.asm"

        include "../common/panel.asm"
        include "../common/digits.asm"
        include "../common/midi-in.asm"
        include "../common/midi-out.asm"
        include "../common/arithmetic.asm"

        include "generated/voices.inc"
