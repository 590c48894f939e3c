import { expect, test } from 'vitest';
import { Debugger } from '../../../../emulator/debug/debugger.ts';
import { Analyser } from '../../../../emulator/debug/signals/analyser.ts';
import { complete } from '../../../../emulator/debug/stop.ts';
import { parseScenario } from '../../../../emulator/formats/scenario/reader.ts';
import { findInstrument } from '../../../../firmware/instruments.ts';
import { subjectOf } from '../../../support/comparing.ts';
import { newMachine } from '../../../support/player.ts';
import { MS, rises } from './support.ts';

const { wiring, roms, charts, sources } = await subjectOf('organ');
const [FIG_2] = findInstrument('organ').analyserPresets;
const END_MS = 4100;

/** The analyser's rows by their letters, for a march as in Fig. 2. A beat is 500 ms, and bars begin at 0, 1000… */
function waveforms(scenario: string, fromMs = 100) {
  const machine = newMachine('organ');
  machine.schedule(parseScenario(`0ms set RHYTHM march\n${scenario}`, 'test.play', wiring, roms.symbols).actions);
  const session = new Debugger(machine, charts, sources);
  session.runUntil(END_MS * MS);
  const rows = complete(new Analyser(session, FIG_2.signals).capture(fromMs * MS, END_MS * MS));
  return Object.fromEntries(FIG_2.signals.map(({ name }) => [name[0], rows[name]]));
}

const inMs = (times: number[]) => times.map((t) => Math.round(t / MS));
const pulses = (row) => inMs(rises({ times: row.times.slice(1), values: row.values.slice(1) }));
const edges = (row) => inMs(row.times.slice(1));

test('the preset has the rows of Fig. 2, from a to i', () => {
  expect(FIG_2.signals.map(({ name }) => name[0]).join('')).toBe('abcdefghi');
});

test('イ, play and then start: k1 at the rise of Q, an INT2 at each edge of the start signal, and none as Q falls', () => {
  const { a, b, c, d, g, h, i } = waveforms(
    '300ms set S14 play\n1200ms tap START\n2900ms tap START\n3000ms set S14 off',
  );

  expect([edges(a), edges(d), edges(g)]).toEqual([
    [300, 3000],
    [1200, 2900],
    [1000, 3200],
  ]);
  expect(pulses(b)).toEqual([1000, 1200, 2200, 3200]);
  expect(pulses(c)).toEqual([500, 1000, 1200, 1700, 2200, 2700, 3200, 3700]);
  expect(pulses(h)).toEqual([1000, 1200, 2900]);
  expect(pulses(i)).toEqual([1700, 2200, 2700]);
});

test('ロ, start and then play: playback begins with k2, at the next first beat', () => {
  const { g, h, i } = waveforms('200ms tap START\n500ms set S14 play\n2900ms tap START');

  expect([edges(g), pulses(h), pulses(i)]).toEqual([[1200], [1200, 2900], [1700, 2200, 2700]]);
});

test('ハ, leaving play before stopping: playback ends as Q falls, and the lamp goes on with the rhythm', () => {
  const { e, f, g, h, i } = waveforms('300ms set S14 play\n1200ms tap START\n2400ms set S14 off\n3900ms tap START');

  expect(edges(g)).toEqual([1000, 3200]);
  expect(pulses(e)).toEqual([1200, 2200, 3200]);
  expect(pulses(f)).toEqual([1200, 1700, 2200, 2700]);
  expect(pulses(h)).toEqual([1000, 1200, 3200]);
  expect(pulses(i)).toEqual([1700, 2200, 2700]);
});

test('a window that opens in mid-playback begins with the levels that the card has then', () => {
  const rows = waveforms('300ms set S14 play\n1200ms tap START', 1750);
  const high = Object.keys(rows).filter((letter) => rows[letter].values[0] === 1);

  expect(high.join('')).toBe('acdfgi');
});
