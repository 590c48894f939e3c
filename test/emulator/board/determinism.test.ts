import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromSeconds } from '../../../emulator/chips/clock.ts';
import { DENSE_EVENT_TYPES, EVENT_TYPES } from '../../../emulator/chips/trace.ts';
import { parseScenario } from '../../../emulator/formats/scenario/reader.ts';
import { TraceRecorder } from '../../../emulator/runtime/recorders/trace.ts';
import { newMachine } from '../../support/player.ts';

const BUSY = `
  100ms  set TMN 287
  +0ms   tap SPS
  +0ms   watch TPCTR
  +31ms  down C3 E3 G3
  +7ms   midi 99 24 7F 26 40 F8 2A 10 31 7F
  +50ms  tap PDS7 PDS32
  +3ms   peek TCTR 8
  +90ms  tap RSS16
  +1ms   up C3
  +40ms  poke TCTR 01 02`;
const END = fromSeconds(0.6);
const SPARSE = EVENT_TYPES.filter((type) => !DENSE_EVENT_TYPES.includes(type));

function runInSlices(slices: number[], types, end = END, program = undefined) {
  const machine = newMachine('rhythm', {}, program);
  machine.schedule(parseScenario(BUSY, 'busy', machine.wiring, machine.roms.symbols).actions);
  const recorder = new TraceRecorder(machine, types);
  const sound = createHash('sha256');
  machine.listenToSamples((samples) => sound.update(samples));
  const batches = [];
  for (let i = 0; machine.now < end; i++) {
    machine.runUntil(Math.min(end, machine.now + slices[i % slices.length]));
    batches.push(recorder.drain());
  }
  const memory = createHash('sha256').update(machine.board.memory).digest('hex');
  return { trace: batches.flat(), sound: sound.digest('hex'), memory, now: machine.now };
}

test('a run cut into random slices gives the same trace and samples as the whole run', () => {
  const types = [...SPARSE, 'step'];
  const whole = runInSlices([END], types);
  expect(new Set(whole.trace.map(({ type }) => type))).toEqual(
    new Set(['drum', 'note-on', 'note-off', 'irq', 'led', 'peek', 'change', 'step']),
  );

  const slice = fc.oneof(fc.integer({ min: 1, max: 130 }), fc.integer({ min: 1, max: 300_000 }));
  fc.assert(
    fc.property(fc.array(slice, { minLength: 3, maxLength: 30 }), (slices) => {
      expect(JSON.stringify(runInSlices(slices, types))).toBe(JSON.stringify(whole));
    }),
    { seed: 1987, numRuns: 12 },
  );
});

test('tracing the bus changes nothing else, and its events come in the order of time', () => {
  const end = fromSeconds(0.2);
  const observed = runInSlices([100_000], EVENT_TYPES, end);
  const trace = observed.trace.filter(({ type }) => SPARSE.includes(type));

  expect({ ...observed, trace }).toEqual(runInSlices([end], SPARSE, end));
  expect(observed.trace.findIndex((event, i) => i > 0 && event.t < observed.trace[i - 1].t)).toBe(-1);
});

test('any bytes for a ROM run, and run the same in slices', () => {
  const end = fromSeconds(0.15);
  fc.assert(
    fc.property(fc.uint8Array({ minLength: 2000, maxLength: 2000 }), (program) => {
      expect(runInSlices([777, 5], SPARSE, end, program)).toEqual(runInSlices([end], SPARSE, end, program));
    }),
    { seed: 1979, numRuns: 15 },
  );
});
