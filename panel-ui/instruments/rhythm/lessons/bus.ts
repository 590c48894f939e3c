import { T_STATES_PER_MS } from '../../../../emulator/chips/clock.ts';
import { LONGEST_INSTRUCTION } from '../../../../emulator/debug/history/searches.ts';
import { eventsOf, type Lesson, type LessonScene } from '../../common/lesson.ts';

const AT_A_READ: LessonScene = { play: '100ms tap PDS7', stopAt: { step: '274', when: 'TCTR > 0' }, view: 'analyser' };
const IN_THE_MAIN_LOOP: LessonScene = {
  play: '100ms tap SPS',
  stopAt: { step: '72', when: 'START == 1' },
  view: 'analyser',
};

const MAIN_ROUTINE = 'rhythm/figures/fig06-main-routine.asm';
const TRUNCATE = 'rhythm/figures/fig17-truncate-interrupt.asm';
/** By the Zilog manual, the seven instructions of step 272: 7 + 11 + 7 + 12 + 7 + 13 + 10. */
const STEP_272_T_STATES = 67;
const WANTED_DELAY = 11;

export const busLesson: Lesson = [
  {
    heading: 'A bus cycle',
    text: 'The CPU has stopped before “ld a,(hl)”, which reads a counter. It takes two machine cycles, each one use of the bus; a pin is active when low. In the first, the pin M1 (“machine cycle one”) marks the fetch from ROM of the opcode, 7E: the byte that says which instruction this is. In the second, HL goes onto the address bus, MREQ (“memory request”) and RD (“read”) fall, and RAM answers.',
    scene: AT_A_READ,
    task: {
      kind: 'action',
      ask: 'Press the T-state button, which moves one clock period, and follow the cursor until the next instruction begins.',
      isDone: ({ machine, stoppedIn }) =>
        stoppedIn !== undefined && machine.board.cpu.pc !== machine.addressOf('step_274'),
      solution: { move: 'tick' },
    },
  },
  {
    heading: 'Count the clock',
    text: 'A T-state is one period of the 6 MHz clock. A fetch is one longer than a read, because the CPU refreshes a row of memory while it decodes.',
    scene: AT_A_READ,
    task: {
      kind: 'question',
      ask: 'How many T-states does “ld a,(hl)” take?',
      answer(machine): number {
        const start = machine.now;
        machine.runUntil(start + 1);
        return machine.now - start;
      },
      hint: 'Count from the cursor to the next fall of M1.',
    },
  },
  {
    heading: 'An interrupt',
    text: 'The main routine only scans switches. Timers do the rest, by pulling INT (“interrupt”) low. The CPU finishes its instruction and acknowledges with M1 and IORQ (“input/output request”) together. The interrupt controller then puts a vector on the data bus: a byte that says which timer asked, and so which routine to run.',
    scene: IN_THE_MAIN_LOOP,
    task: {
      kind: 'action',
      ask: 'Press the Interrupt button, and find that cycle left of the cursor.',
      isDone: (seen) =>
        seen.stoppedIn !== undefined &&
        eventsOf(seen, 'irq').some(({ t }) => seen.machine.now - t <= LONGEST_INSTRUCTION),
      solution: { move: 'interrupt' },
    },
  },
  {
    heading: 'What it costs',
    text: 'After the acknowledge, the CPU writes the two bytes of PC, the address at which it will go on, to the stack. It then reads two bytes from the table that the vector points into, and jumps there. Press Interrupt to see all five cycles.',
    scene: IN_THE_MAIN_LOOP,
    task: {
      kind: 'question',
      ask: 'How many T-states do they take together?',
      answer(machine): number {
        let acknowledged: number | undefined;
        machine.listen(({ type, t }) => {
          if (type === 'irq') acknowledged = t;
        });
        const limit = machine.now + 100 * T_STATES_PER_MS;
        while (acknowledged === undefined && machine.now < limit) machine.runUntil(machine.now + 1);
        return machine.now - (acknowledged ?? machine.now);
      },
      hint: 'The acknowledge takes seven, and each read or write three.',
    },
  },
  {
    heading: 'Break it',
    text: 'After a reset the CPU ignores INT until it meets “ei”. Without that, the pads still sound, since the main routine plays them. But no rhythm takes a step, and no counter runs down.',
    scene: { play: '100ms tap SPS\n+1s tap PDS7', view: { file: MAIN_ROUTINE, at: '        ei\n' } },
    task: {
      kind: 'exercise',
      ask: 'Change “ei” to “di”.',
      checks: [
        {
          play: '100ms tap SPS',
          fault(seen): string | undefined {
            const { length } = eventsOf(seen, 'irq');
            return length === 0 ? undefined : `The CPU still took ${length} interrupts.`;
          },
        },
      ],
      solution: { edits: [{ file: MAIN_ROUTINE, from: '        ei\n', to: '        di\n' }] },
    },
  },
  {
    heading: 'Exercise: to the T-state',
    text: `Step 272 takes ${STEP_272_T_STATES} T-states. A fetch costs 4, and each further byte that is read or written 3. Instructions that do no harm here include “nop”, “ld a,0” and “ld hl,0”.`,
    scene: { play: '100ms tap PDS7', view: { file: TRUNCATE, at: 'step_272:' } },
    task: {
      kind: 'exercise',
      ask: `Make it take exactly ${WANTED_DELAY} T-states longer, and still work.`,
      checks: [
        {
          play: '100ms tap PDS2\n1s end',
          seesSteps: true,
          fault(seen): string | undefined {
            const steps = eventsOf(seen, 'step');
            const at = steps.findIndex(({ step }, index) => step === '272' && steps[index + 1]?.step === '274');
            if (at < 0) return 'Step 272 no longer leads to step 274.';
            const delay = steps[at + 1].t - steps[at].t - STEP_272_T_STATES;
            if (delay !== WANTED_DELAY) return `It takes ${delay} T-states longer.`;
            const hasFaded = eventsOf(seen, 'drum').length === 1 && seen.machine.peek('TCTR')[0] === 0;
            return hasFaded ? undefined : 'The time is right, but the counters no longer run down.';
          },
        },
      ],
      solution: {
        edits: [{ file: TRUNCATE, from: 'step_272:\n', to: 'step_272:\n        nop\n        ld      a,0\n' }],
      },
    },
  },
];
