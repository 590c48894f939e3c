/**
 * JPH07104668B2 Fig. 11, 32 times a bar. As printed, it reads and sounds first and checks for a switch, a fill and the
 * ending afterwards, so each is heard a clock late. Here the switch comes before the reading, and the others before the sound.
 */

import type { ChartIo } from '../../../emulator/flowchart/chart.ts';
import { act, ask, assign, type BoxBuilder, call, figure, RETURN } from '../../../emulator/flowchart/chart.ts';
import { set } from '../../../emulator/flowchart/registers.ts';
import { CLOCKS_PER_BAR, isClockRunning, isEighth, Mode, Sequencer, type SequencerState } from '../memory.chart.ts';
import { fallSilent, playDrums } from '../support/patterns.chart.ts';

const takeRequests: BoxBuilder<SequencerState>[] = [
  ask('301', 'MODE = 0 or 1?', (r) => !isClockRunning(r), {
    yes: RETURN,
    about: 'The tempo generator never stops, but in normal mode and in standby there is nothing to play or count.',
  }),
  act('302', 'MDFLG ← 0', set({ MDFLG: 0 }), {
    about: 'Any step of this interrupt that changes the mode will set it.',
  }),
  call('302a', 'Sequencer check (Fig. 16)', '651', {
    mark: 'mended',
    about:
      "The patent calls it after the sound. Then the clock of the switch would be read from the old sequence, and the new one's first event missed.",
  }),
  ask('305', 'SEQMOD = 1?', (r) => r.SEQMOD === Sequencer.Play && r.N !== 0, {
    no: '305c',
    about: 'Is a sequence being played? One that has been asked for but not yet taken, while N is 0, does not count.',
  }),
  call('305a', 'Read the sequence (Fig. 12)', '501', {
    mark: 'unnumbered',
    about: "The patent's step 500. Its events set the T registers, just as the player's keys and switches do.",
  }),
  ask('305b', 'Has the sequence run out?', (r) => r.MODE === Mode.Normal, {
    yes: '321',
    mark: 'mended',
    about: 'Step 512 has stopped the music. As printed, this clock would still be sounded.',
  }),
  call('305c', 'Fill-in check (Fig. 17)', '661', {
    mark: 'mended',
    about: 'The patent calls it after the sound, which would cost a fill its first stroke.',
  }),
  call('305d', 'Ending check (Fig. 18)', '671', {
    mark: 'mended',
    about: 'It has moved before the sound for the same reason as Fig. 17.',
  }),
];

const sound: BoxBuilder<SequencerState>[] = [
  ask('311', 'In a break?', (r) => r.BREAK !== 0, {
    no: '311d',
    about:
      'The printed test is MODE = 3. BREAK outlasts that mode a little, from the press of an I/F switch until its fill begins.',
  }),
  ask('311a', 'On an eighth?', isEighth, {
    no: '311c',
    mark: 'mended',
    about: 'The text has a break begin at the next beat top (Fig. 24), though MODE is 3 from the moment of the press.',
  }),
  act('311b', 'SILENT ← 1; end every note', beginSilence, {
    mark: 'mended',
    about: "The accompaniment's notes end. The melody is the player's, and goes on.",
  }),
  ask('311c', 'SILENT = 1?', (r) => r.SILENT === 1, {
    yes: '312b',
    no: '312',
    mark: 'mended',
    about: 'Until the break has reached an eighth, the music plays on.',
  }),
  call('311d', 'Style check (Fig. S3)', 'style_top', {
    mark: 'added',
    about: 'A new style must be in place before its patterns are read.',
  }),
  act('312', 'Sound the rhythm of CLK', playDrums, {
    about:
      'Strikes the drums that the style has on this clock: in one of its two main bars, in fill FIL, or in its ending.',
  }),
  call('312a', 'Chord check (Fig. 15)', '601', {
    mark: 'unnumbered',
    about: "The patent's step 600. It takes a new chord, and sounds the bass, the chord and the riff.",
  }),
  call('312b', 'Break cancel (Fig. 19)', '681', {
    mark: 'unnumbered',
    about: "The patent's step 680. It stops the music when a break has run out.",
  }),
  call('312c', 'Ending cancel (Fig. 20)', '691', {
    mark: 'unnumbered',
    about: "The patent's step 690. It stops the music when the ending is over.",
  }),
];

const count: BoxBuilder<SequencerState>[] = [
  assign('321', 'CLK ← CLK + 1', 'CLK', (r) => r.CLK + 1, {
    about: 'The clock counts on even in a break, which is why the music can come back in time.',
  }),
  ask('323', 'CLK = 32?', (r) => r.CLK === CLOCKS_PER_BAR, {
    no: '328',
    about: 'A bar has four beats of eight clocks.',
  }),
  act('324', 'CLK ← 0', set({ CLK: 0 }), { about: 'The next clock is the first of a new bar.' }),
  ask('325', 'Is the sequencer on?', (r) => r.SEQMOD !== Sequencer.Off, {
    no: '327',
    about: 'Only a sequence needs to know how many bars have passed.',
  }),
  assign('326', 'BAR ← BAR + 1', 'BAR', (r) => r.BAR + 1, {
    about: 'A timing byte counts bars from the event before it, in playing and in recording alike.',
  }),
  assign('327', 'BARCLK ← 3 − BARCLK', 'BARCLK', (r) => 3 - r.BARCLK, {
    about: 'It is 1 and 2 in turn, since a pattern and the ending each last two bars.',
  }),
];

const leave: BoxBuilder<SequencerState>[] = [
  ask('328', 'MDFLG = 1?', (r) => r.MDFLG === 1, {
    no: RETURN,
    about: 'If the mode has changed, the loop that was interrupted is the wrong one to go back to.',
  }),
  ...returningInto(['329', '329a'], Mode.Normal, 'normal mode', '101'),
  ...returningInto(['329b', '329c'], Mode.Run, 'run mode', '210'),
  ...returningInto(['329d', '329e'], Mode.Break, 'break mode', '251'),
  ...returningInto(['329f', '329g'], Mode.Ending, 'ending mode', '281'),
  unwinding('329h', 'standby', '171'),
];

export const clockInterrupt = figure<SequencerState>('11', 'Clock interrupt', [
  ...takeRequests,
  ...sound,
  ...count,
  ...leave,
]);

function returningInto(
  steps: [string, string],
  mode: number,
  name: string,
  entry: string,
): BoxBuilder<SequencerState>[] {
  const [question, answer] = steps;
  const following = `329${String.fromCharCode(answer.charCodeAt(3) + 1)}`;
  return [
    ask(question, `MODE = ${mode}?`, (r) => r.MODE === mode, {
      no: following,
      ...(question !== '329' && { mark: 'unnumbered' }),
      about: "The patent's step 329 branches five ways, to the loop of the new mode.",
    }),
    unwinding(answer, name, entry),
  ];
}

function unwinding(step: string, name: string, entry: string): BoxBuilder<SequencerState> {
  return act(step, `Return into ${name}`, () => {}, {
    next: entry,
    unwinds: true,
    mark: 'unnumbered',
    about: 'The stack holds only the way back to the old mode, so all of it is dropped.',
  });
}

function beginSilence(r: SequencerState, io: ChartIo): void {
  r.SILENT = 1;
  fallSilent(r, io);
}
