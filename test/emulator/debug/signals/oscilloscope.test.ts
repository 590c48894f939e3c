import { expect, test } from 'vitest';
import { captureState } from '../../../../emulator/board/machine-state.ts';
import { stateHash } from '../../../../emulator/debug/history/state-hash.ts';
import { minMaxColumns, Oscilloscope } from '../../../../emulator/debug/signals/oscilloscope.ts';
import { complete } from '../../../../emulator/debug/stop.ts';
import { debugging, scripted } from '../../../support/debugging.ts';
import { MS } from './support.ts';

const BAND = '200ms tap SPS\n300ms down C3 E3 G3\n900ms up C3 E3 G3\n1000ms tap SPS';
const sounding = (channels) => channels.flatMap((samples, index) => (samples.some(Boolean) ? [index + 1] : []));

test('the channels add up to the mix, which is what the machine played, all the way round the scope’s memory', () => {
  const session = debugging(BAND);
  const played = [];
  session.machine.listenToSamples((samples) => played.push(...samples));
  const oscilloscope = new Oscilloscope(session);
  const frames = 12_000;
  for (let ms = 400; ms <= 2000; ms += 200) {
    session.runUntil(ms * MS);
    const { mix, rhythm, keyboard } = complete(oscilloscope.samples(session.t, frames));
    const channels = [...rhythm, ...keyboard];
    const sums = Array.from(mix, (_, frame) => channels.reduce((sum, samples) => sum + samples[frame], 0));
    expect(sums.join()).toBe(mix.join());
    expect(mix.join()).toBe(played.slice(-frames).join());
    if (ms === 400) expect([sounding(rhythm).length > 3, sounding(keyboard).length]).toEqual([true, 3]);
  }
});

test('each sound is in its own channel, from its key-on, and before power-on there is silence', () => {
  const session = debugging('200ms tap PDS7\n300ms tap PDS1');
  session.runUntil(400 * MS);
  const { rhythm, keyboard } = complete(new Oscilloscope(session).samples(400 * MS, 46_875));
  expect([sounding(rhythm), sounding(keyboard)]).toEqual([[1, 2], []]);
  // The trace starts at −600 ms, and a press is found within 20 ms.
  const starts = rhythm.slice(0, 2).map((samples) => samples.findIndex(Boolean) / 46.875 - 600);
  expect(starts.map((ms) => Math.floor(ms / 20) * 20)).toEqual([200, 300]);
});

test('watching the wires and the channels changes no event, sample or state', () => {
  const [plain, watched] = [{}, { wire() {}, channel() {} }].map((probe) => {
    const machine = scripted(BAND);
    const seen = [];
    machine.board.probes.attach(probe);
    machine.listen((event) => seen.push(JSON.stringify(event)));
    machine.listenToSamples((samples) => seen.push(samples.join()));
    // Most of these stops fall within a frame, when the mixer holds a part of a sum.
    for (let t = 0; t < 500 * MS; t += 100_003) {
      machine.runUntil(t);
      seen.push(stateHash(captureState(machine), t));
    }
    return seen;
  });
  expect(watched).toEqual(plain);
});

test('an outline loses no peak', () => {
  const { low, high, peak } = minMaxColumns(Int16Array.of(0, 5, -1, 2, -9, 3, 3), 2);
  expect([[...low], [...high], peak]).toEqual([[-1, -9], [5, 3], 9]);
});
