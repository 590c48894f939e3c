/** When the page stalls, a run of moves reaches the machine at one instant. Each must still count, in its order. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeSequence } from '../../../roms/sequencer/sequence-bytes.ts';
import { openWorker } from './request-rig.ts';

const move = (control: string, closed: boolean) => ({ kind: 'switch', control, closed });
const taps = (...controls: string[]) => controls.flatMap((control) => [move(control, true), move(control, false)]);
const keys = (chord: number[], down: boolean, keyboard?: string) =>
  chord.map((key) => ({ kind: 'key', key, down, keyboard }));

/** Plays the moves with and without pauses between them, and checks the machine each time. */
function withStalls(name: string, moves: object[], check: (worker) => void) {
  const pauses = fc.array(fc.constantFrom(0, 0, 0.004, 0.02), { minLength: moves.length, maxLength: moves.length });
  const property = fc.asyncProperty(pauses, async (seconds) => {
    const worker = await openWorker(name);
    worker.wait(0.11);
    for (const [index, input] of moves.entries()) {
      worker.controller.perform(input);
      if (seconds[index] > 0) worker.wait(seconds[index]);
    }
    worker.wait(0.3);
    check(worker);
  });
  return fc.assert(property, { seed: 1982, numRuns: 10, endOnFailure: true, examples: [[moves.map(() => 0)]] });
}

test('the organ stores each chord and its length', () => {
  const entry = (chord: number[]) => [
    ...keys(chord, true, 'lower'),
    ...taps('S0', 'S1', 'S0'),
    ...keys(chord, false, 'lower'),
  ];
  const moves = [{ kind: 'knob', control: 'S14', value: 1 }, ...entry([48, 52, 55]), ...entry([53, 57, 60])];
  // Table 3: the key codes of C, E and G, one bar, and the same for F, A and C.
  const entries = [new Set([0x21, 0x25, 0x28, 0x81]), new Set([0x26, 0x2a, 0x31, 0x81])];
  return withStalls('organ', moves, ({ peek }) =>
    expect([0, 4].map((at) => new Set(peek('PIM', 8).slice(at, at + 4)))).toEqual(entries),
  );
});

test('the sequencer records after REC with a SEQ switch', () => {
  const moves = [move('REC', true), ...taps('SEQ1'), move('REC', false), ...keys([50, 53, 57], true)];
  return withStalls('sequencer', moves, ({ peek }) =>
    expect(decodeSequence(peek('SEQ1', 1024)).find(({ kind }) => kind !== 'timing').name).toBe('Dm'),
  );
});

test('the rhythm machine clears its memory before it records the pads that follow PROGRAM', () =>
  withStalls('rhythm', taps('PMS', 'PDS1', 'PDS2', 'PMS'), ({ peek }) => expect(peek('PTNNUM_M')).toEqual([2])));
