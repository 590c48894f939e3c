/** JPH07104668B2 Fig. 8. A key or a switch only leaves a request in a T register, for the clock interrupt to take. */

import type { ChartIo } from '../../../emulator/flowchart/chart.ts';
import { act, ask, type BoxBuilder, call, type Figure, figure } from '../../../emulator/flowchart/chart.ts';
import { set } from '../../../emulator/flowchart/registers.ts';
import { isRecording, Mode, Sequencer, type SequencerState } from '../memory.chart.ts';
import type { SequencerOptions } from '../options.chart.ts';
import { STOP } from '../support/bytes.chart.ts';
import { fallSilent } from '../support/patterns.chart.ts';
import {
  askForFill,
  chooseNextSequence,
  detectingChord,
  hasKeyEvent,
  isFillSwitch,
  isRecDown,
  isSeqSwitch,
  isStartStop,
  isSynchroEnding,
  scanning,
} from '../support/switches.chart.ts';
import { forgetChord, takingLateChord } from './fig15-chord-check.chart.ts';
import { writing } from './fig21-writing.chart.ts';

/** No event has this eighth. */
const NO_EIGHTH = 0xff;

export function runMode(options: SequencerOptions): Figure<SequencerState> {
  return figure<SequencerState>('8', 'Run mode', [...start, ...requests, ...stop(options), ...switching]);
}

const start: BoxBuilder<SequencerState>[] = [
  act('201', 'MODE ← 2', set({ MODE: Mode.Run }), { about: 'From now on the clock interrupt plays the patterns.' }),
  act(
    '202',
    'BARCLK ← 1; clear CLK, BAR, OLDBAR, TEND, OLDBT',
    set({ BARCLK: 1, CLK: 0, BAR: 0, OLDBAR: 0, TEND: 0, OLDBT: NO_EIGHTH }),
    {
      mark: 'mended',
      about:
        'The music starts from the top of a bar. OLDBT gets FFh and not the printed 0, or step 711 would give an event on the first eighth no timing byte.',
    },
  ),
  act('202a', 'Forget the last chord, fill, ending and break', forgetLastStart, {
    mark: 'added',
    about:
      'A start from a break, or from the standby after an ending, would otherwise inherit them. Nothing counts as written yet, so a recording begins with its chord.',
  }),
  call('202b', 'Detect the chord (Fig. 6)', '160', {
    mark: 'added',
    about: 'Only keys that are down name the first chord. With none, only the drums play.',
  }),
  call('202c', 'Take the chosen sequence (Fig. 16)', '651', {
    mark: 'added',
    about: 'N and ADRS are ready before anything can be written, even a stop that is pressed before the first clock.',
  }),
  act('202d', 'Restart the tempo timer', () => {}, {
    next: '210a',
    mark: 'added',
    about: 'Clock 0 comes at once, with the key or the switch, and not whenever the timer next pulses.',
  }),
];

const requests: BoxBuilder<SequencerState>[] = [
  act('210', 'MODE ← 2', set({ MODE: Mode.Run }), {
    about:
      "The patent's break-run entry. It passes over step 202, so after a break the music comes back on the same beat.",
  }),
  scanning('210a'),
  ask('211', 'A key event?', hasKeyEvent, {
    no: '213',
    about: 'The player may change the chord, even over a sequence.',
  }),
  detectingChord('211a'),
  takingLateChord('211b'),
  ask('213', 'An I/F switch?', isFillSwitch, { no: '215', about: 'In this mode it asks for a fill.' }),
  act('214', 'TFIL ← its number', askForFill, { about: 'Fig. 17 takes the request on an eighth.' }),
  ask('215', 'The S/E switch?', isSynchroEnding, { no: '217', about: 'In this mode it asks for the ending.' }),
  act('216', 'TEND ← 1', set({ TEND: 1 }), { about: 'Fig. 18 takes the request in the first half of a bar.' }),
];

function stop({ breakBars }: SequencerOptions): BoxBuilder<SequencerState>[] {
  return [
    ask('217', 'The S/S switch?', isStartStop, {
      no: '221',
      about: 'Every stop begins as a break, since only what follows can tell the two apart.',
    }),
    act('218', `Clear TROOT, TTYPE; BREAK ← ${breakBars}`, (r) => beginPlayersBreak(r, breakBars), {
      mark: 'mended',
      about:
        'BREAK counts the bars for which the break will wait for a fill. A sequence that is playing keeps its chord, since it would not name it again.',
    }),
    ask('218a', 'Recording?', isRecording, {
      no: '251',
      mark: 'mended',
      about: 'Figs. 13 and 25 need a stop command in the sequence, and no printed step writes one.',
    }),
    act('218b', 'EVT ← 0Fh', set({ EVT: STOP }), { mark: 'mended', about: 'This is the stop command of Fig. 3.' }),
    writing('218c', { next: '251', mark: 'mended' }),
  ];
}

const switching: BoxBuilder<SequencerState>[] = [
  ask('221', 'A SEQ switch?', isSeqSwitch, {
    no: '210a',
    about: 'While the music runs, the player may turn the sequencer on, or change to another sequence.',
  }),
  ask('222', 'REC down too?', isRecDown, {
    yes: '210a',
    about: 'A recording cannot begin in the middle of the music.',
  }),
  ask('223', 'SEQMOD = 2?', isRecording, { yes: '210a', about: 'Nor can a recording move to another sequence.' }),
  act('224', 'TSEQ ← its number; SEQMOD ← 1', chooseNextSequence, {
    next: '210a',
    mark: 'mended',
    about:
      'Fig. 16 takes the request on the beat that the player meant. The printed step does not set SEQMOD, though the text lets this press turn the sequencer on.',
  }),
];

function forgetLastStart(r: SequencerState, io: ChartIo): void {
  fallSilent(r, io);
  forgetChord(r);
  Object.assign(r, { FIL: 0, ENDING: 0, BREAK: 0, SILENT: 0, OLDCHD: 0, OLDSTY: 0 });
}

function beginPlayersBreak(r: SequencerState, bars: number): void {
  if (r.SEQMOD !== Sequencer.Play) forgetChord(r);
  r.BREAK = bars;
  Object.assign(r, { TFIL: 0, TEND: 0, OLDCHD: 0 });
}
