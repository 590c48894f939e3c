/**
 * JPH07104668B2 Fig. 16, which is the patent's claim. A SEQ switch is taken at the bar line, and also at the start of
 * beat 2. One taken there was a little late for its bar line, so the new sequence joins in as if it had begun on time.
 */
import { act, ask, assign, type Figure, figure, RETURN } from '../../../emulator/flowchart/chart.ts';
import { set, setWord } from '../../../emulator/flowchart/registers.ts';
import { CLOCKS_PER_BEAT, isRecording, Mode, RECORDED_BREAK, type SequencerState } from '../memory.chart.ts';
import type { SequencerOptions } from '../options.chart.ts';
import { resume } from './fig17-fill-check.chart.ts';
import { hasRepeatRunOut, skipToEntry } from './sequence-entry.chart.ts';

export function sequencerCheck(options: SequencerOptions): Figure<SequencerState> {
  const lateClock = options.lateBeats * CLOCKS_PER_BEAT;
  return figure<SequencerState>('16', 'Sequencer check', [
    ask('651', lateClock === 0 ? 'CLK = 0?' : `CLK = 0 or ${lateClock}?`, (r) => isTimeToSwitch(r, lateClock), {
      no: RETURN,
      about:
        'The claim. A press in beat 1 is first seen at clock 8, and any later one at the bar line. The option switch-beat moves the 8 (modification 5), but not for a repeat.',
    }),
    ask('652', 'TSEQ ≠ 0?', (r) => r.TSEQ !== 0 && r.MODE !== Mode.Ending, {
      no: RETURN,
      mark: 'mended',
      about:
        'Has a sequence been asked for, by the player or by a stop command? During the ending, the request goes on waiting.',
    }),
    assign('653', 'N ← TSEQ', 'N', (r) => r.TSEQ, {
      about: 'From now on, this is the sequence that is read or written.',
    }),
    act('654', 'TSEQ ← 0', set({ TSEQ: 0 }), { about: 'The request has been taken.' }),
    act('655', 'ADRS ← 0', (r) => setWord(r.ADRS, 0), { about: 'The new sequence is read from its start.' }),
    ask('655a', 'Recording?', isRecording, {
      yes: '657',
      mark: 'added',
      about: 'A recording begins at the very start of its area, whatever the old bytes there say.',
    }),
    act('656', 'Move ADRS to the first event from CLK on', (r) => skipToEntry(r, options), {
      mark: 'mended',
      about:
        'After a late press, the events of the beat that has gone are passed over. What they leave in force is taken all the same, or the bar would have the wrong chord.',
    }),
    ask('656a', 'A repeat, with nothing left to play?', hasRepeatRunOut, {
      no: '657a',
      mark: 'variant',
      about: 'Under modification 7 a repeat returns to a later bar, which a short sequence may not have.',
    }),
    act('656b', 'REPEAT ← 0', set({ REPEAT: 0 }), {
      next: '655',
      mark: 'variant',
      about: 'Then it returns to bar 1, as it would for the player.',
    }),
    act('657', 'BAR ← 0', set({ BAR: 0 }), { about: "The next timing byte counts from the sequence's first bar." }),
    act('657a', 'REPEAT ← 0', set({ REPEAT: 0 }), {
      mark: 'added',
      about: 'Whoever asked for the sequence, it has now begun.',
    }),
    ask('657b', 'Was the old sequence in a break?', (r) => r.BREAK === RECORDED_BREAK, {
      no: RETURN,
      mark: 'mended',
      about: 'The fill that would have ended that break will never be read.',
    }),
    act('657c', 'End the break; MODE ← 2', resume, {
      mark: 'mended',
      about: "The new sequence plays at once. The player's own break is not ended so.",
    }),
  ]);
}

function isTimeToSwitch(r: SequencerState, lateClock: number): boolean {
  return r.CLK === 0 || r.CLK === (r.REPEAT === 1 ? CLOCKS_PER_BEAT : lateClock);
}
