; The interrupt vectors, and where each leads.

IRQ_USED equ    IRQ_MIDI or IRQ_TEMPO or IRQ_ROLL or IRQ_TRUNCATE

        dw      midi_vector
        dw      tempo_vector
        dw      roll_vector
        dw      truncate_vector

        include "../common/timers.asm"

tempo_vector:
        serve   tempo_interrupt
roll_vector:
        serve   roll_interrupt
truncate_vector:
        serve   truncate_interrupt
