import { describe, expect, test, vi } from 'vitest';
import { Analyser } from '../../../../emulator/debug/signals/analyser.ts';
import { nextKeyOn, previousKeyOn } from '../../../../emulator/debug/signals/key-on-search.ts';
import { BOARD_SIGNALS } from '../../../../emulator/debug/signals/signal.ts';
import { SignalTrack, valueAt } from '../../../../emulator/debug/signals/track.ts';
import { complete } from '../../../../emulator/debug/stop.ts';
import { rhythmAnalyserPresets } from '../../../../firmware/rhythm/analyser-presets.ts';
import { ticks } from '../../../../panel-ui/workbench/signals/durations.ts';
import { following, leftEdge, zoomed } from '../../../../panel-ui/worker/inspectors/viewport.ts';
import { debugging } from '../../../support/debugging.ts';
import { MS, rises } from './support.ts';

const [FIG_14, FIG_15] = rhythmAnalyserPresets;
/** At 120 beats a minute. Step 0 is at 250 ms. */
const STEP = 62.5 * MS;
const at = (step: number) => 250 * MS + step * STEP;
const tap = (control: string, t: number) => [
  { kind: 'switch', control, closed: true, t },
  { kind: 'switch', control, closed: false, t: t + 20 * MS },
];

describe('the patent’s timing charts, from the rhythm of Fig. 4', () => {
  const session = debugging('120ms tap RSS16\n200ms tap SPS');
  session.runUntil(at(40));

  test('Fig. 14: a stroke at the TCL where the data rises, then one at each RCL until it falls', () => {
    const rows = complete(new Analyser(session, FIG_14.signals).capture(at(24), at(56)));
    const data = rows['Timing data'];
    expect(data.values).toEqual([0, 1, 0]);
    expect(data.times.slice(1).map((t) => Math.floor((t - at(0)) / MS))).toEqual([2000, 3000]);
    expect(rises(rows.TCL).slice(0, 2)).toEqual([at(24), at(25)]);

    // RCL comes every 55 ms from power-on: 18 times from 2,255 to 3,190 ms, and at 3,245.
    const causes = [at(32), ...Array.from({ length: 19 }, (_, index) => (2255 + 55 * index) * MS)];
    const delays = rises(rows['Roll KONP']).map((t, index) => t - causes[index]);
    expect(delays).toHaveLength(causes.length);
    for (const delay of delays) expect(delay > 0 && delay < 2 * MS).toBe(true);
  });

  test('Fig. 15: one LED at a time, moving on at TPCTR 0, 8, 16…', () => {
    const rows = complete(new Analyser(session, FIG_15.signals).capture(at(5), at(40)));
    for (let step = 5; step < 40; step++) {
      const shown = ['TPCTR', 'TLD1', 'TLD2', 'TLD3', 'TLD4'].map((name) => valueAt(rows[name], at(step + 0.5)));
      expect(shown).toEqual([step, ...[0, 1, 2, 3].map((beat) => Number(beat === (step >> 3) % 4))]);
    }
  });

  test('zoomed out, the bus is left out', () => {
    const analyser = new Analyser(session, BOARD_SIGNALS);
    const rowsAt = (width: number) => Object.keys(complete(analyser.capture(at(8), at(8) + width)));
    expect(rowsAt(100 * MS)).toEqual(['INT', 'TCL', 'RCL', 'KCL', 'MIDI', 'KONP']);
    expect(rowsAt(MS).slice(6)).toEqual(['BOX']);
  });
});

test('the timing data follows a roll that the player records', () => {
  const session = debugging('120ms tap PMS\n200ms tap SPS\n740ms press RLS PDS2\n1240ms release RLS PDS2');
  const data = complete(new Analyser(session, FIG_14.signals).capture(0, 1500 * MS))['Timing data'];
  expect([600, 800, 1000, 1200, 1400].map((ms) => valueAt(data, ms * MS))).toEqual([0, 1, 1, 1, 0]);
});

describe('following a machine', () => {
  const keyOnTimes = (analyser, from, to) =>
    rises(complete(analyser.capture(from * MS, Math.round(to * MS))).KONP).map((t) => Math.floor(t / (50 * MS)) * 50);

  test('a capture is extended through live inputs, and not played again', () => {
    const session = debugging('');
    const analyser = new Analyser(session, BOARD_SIGNALS);
    const copies = vi.spyOn(session.history, 'copyAt');
    let seen: number[];
    for (let ms = 200; ms <= 800; ms += 50) {
      session.runUntil(ms * MS);
      seen = keyOnTimes(analyser, Math.max(0, ms - 400), session.t / MS);
      if (ms % 200 === 100) session.input(tap('PDS1', session.t));
    }
    expect(seen).toEqual([500, 700]);
    expect(copies).toHaveBeenCalledOnce();
  });

  test('what was seen ahead is dropped when an input changes it, and so is an old future', () => {
    const session = debugging('');
    const analyser = new Analyser(session, BOARD_SIGNALS);
    session.runUntil(200 * MS);
    expect(keyOnTimes(analyser, 100, 600)).toEqual([]);
    session.input(tap('PDS1', 400 * MS));
    expect(keyOnTimes(analyser, 100, 600)).toEqual([400]);

    session.runUntil(600 * MS);
    session.seek(250 * MS);
    session.input(tap('PDS1', 300 * MS));
    expect(keyOnTimes(analyser, 100, 600)).toEqual([300]);
  });

  test('the debugger goes past the present only as far as it is allowed', () => {
    const session = debugging('');
    session.seek(1000, 2000);
    expect(session.t).toBe(1000);
    session.seek(9000);
    expect(session.t).toBe(1000);
  });
});

test('from step 220, the next key-on is in that box, and the search moves nothing', () => {
  const session = debugging('120ms tap RSS16\n200ms tap SPS');
  complete(session.run({ to: 'address', address: session.machine.addressOf('step_220') }, 300 * MS));
  const { hash, t } = session;
  const first = complete(nextKeyOn(session, t));
  expect(first.description).toMatch(/^instrument 1 on channel 1 /);
  expect(first.pulseAt).toBe(Math.ceil(first.writtenAt / 128) * 128);
  const rows = complete(new Analyser(session, BOARD_SIGNALS).capture(first.writtenAt - 20, first.writtenAt + 20));
  const names = ['BOX', 'CYCLE', 'STATE'].map((row) => valueAt(rows[row], first.writtenAt));
  expect(names).toEqual(['220 (Fig. 13)', 'out', 'TW']);

  const second = complete(nextKeyOn(session, first.writtenAt + 1));
  expect(second.description).toMatch(/on channel 2 /);
  expect(complete(previousKeyOn(session, second.writtenAt))).toEqual(first);
  expect(complete(previousKeyOn(session, first.writtenAt))).toBeNull();
  expect(session.hash).toBe(hash);
});

test('pulses in neighbouring slots stay apart, in whatever order they are reported', () => {
  const track = new SignalTrack();
  for (const channel of [3, 1, 2]) track.pulse(16 * channel, 16, channel);
  expect({ ...track }).toEqual({ times: [16, 32, 48, 64], values: [1, 2, 3, 0] });
});

test('zooming keeps the moment under the pointer, and the ruler has round times', () => {
  const closer = zoomed({ ...following(400), left: 1000 }, 0, 1 / 4, 0.25);
  expect([leftEdge(closer, 0), closer.width]).toEqual([1075, 100]);
  expect(ticks(-12, 12, 3).map(({ label }) => label)).toEqual(['−10 T', '0', '+10 T']);
  expect(ticks(-1100 * MS, 0, 3).map(({ label }) => label)).toEqual(['−1 s', '−500 ms', '0']);
});
