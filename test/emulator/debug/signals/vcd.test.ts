import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Analyser } from '../../../../emulator/debug/signals/analyser.ts';
import { BOARD_SIGNALS } from '../../../../emulator/debug/signals/signal.ts';
import { STROBES } from '../../../../emulator/debug/signals/strobes.ts';
import { type Changes, SignalTrack, valueAt } from '../../../../emulator/debug/signals/track.ts';
import { exportVcd } from '../../../../emulator/debug/signals/vcd-export.ts';
import { complete } from '../../../../emulator/debug/stop.ts';
import { VCD_MEGABYTES_A_SECOND } from '../../../../emulator/formats/limits.ts';
import { VcdWriter } from '../../../../emulator/formats/vcd/writer.ts';
import { scratchFolder, tokkyo } from '../../../support/cli.ts';
import { debugging } from '../../../support/debugging.ts';
import { findTool } from '../../../support/outside.ts';
import { MS, rises } from './support.ts';

const VCD2FST = findTool('vcd2fst');
const FST2VCD = findTool('fst2vcd');
const scratch = scratchFolder();
const SCENARIO = '120ms tap RSS16\n200ms tap SPS';

/** Each variable's changes, with times back in T-states. */
function readVcd(text: string) {
  const variables = [...text.matchAll(/\$var \w+ \d+ (\S+) (\w+)/g)];
  const tracks = new Map(variables.map(([, code]) => [code, new SignalTrack()]));
  let t = 0;
  for (const line of text.slice(text.indexOf('$enddefinitions')).split('\n')) {
    const [, value, code] = /^[bs](\S+) (\S+)$/.exec(line) ?? /^([01z])(\S+)$/.exec(line) ?? [];
    if (line.startsWith('#')) t = Math.round(Number(line.slice(1)) * 0.012) / 2;
    else if (line.startsWith('s')) tracks.get(code).set(t, value);
    else if (value !== undefined) tracks.get(code).set(t, value.includes('z') ? null : Number.parseInt(value, 2));
  }
  return Object.fromEntries(variables.map(([, code, name]) => [name, tracks.get(code)]));
}

describe('a stretch of the history', () => {
  function saved(from: number, to: number) {
    const debug = debugging(SCENARIO);
    debug.runUntil(400 * MS);
    const { hash } = debug;
    let text = '';
    complete(
      exportVcd(debug, BOARD_SIGNALS, from, to, (bytes) => {
        text += Buffer.from(bytes).toString();
      }),
    );
    expect(debug.hash).toBe(hash);
    const times = text.match(/^#\d+/gm).map((stamp) => Math.round(Number(stamp.slice(1)) * 0.012) / 2);
    return { tracks: readVcd(text), times, capture: complete(new Analyser(debug, BOARD_SIGNALS).capture(from, to)) };
  }

  test('is saved to the T-state, as the analyser shows it', () => {
    const from = 300 * MS + 1;
    const { tracks, times, capture } = saved(from, from + 40);

    expect(times).toEqual(Array.from({ length: 80 }, (_, half) => from + half / 2));
    for (const name of ['ADDRESS', 'DATA', ...STROBES]) {
      expect(times.map((t) => valueAt(tracks[name], t))).toEqual(times.map((t) => valueAt(capture[name], t)));
    }
  });

  test('is saved without the bus if it is long', () => {
    const { tracks, times, capture } = saved(150 * MS, 400 * MS);

    expect(Object.keys(tracks)).toEqual(BOARD_SIGNALS.map(({ name }) => name));
    expect([times[0], times.at(-1)]).toEqual([150 * MS, 400 * MS]);
    expect(rises(tracks.KONP)).not.toEqual([]);
    expect(rises(tracks.KONP)).toEqual(rises(capture.KONP));
  });
});

test('the writer gives each change once, under its time', () => {
  let text = '';
  const variables = [
    { name: 'CLK', bits: 1 },
    { name: 'Data bus', bits: 8 },
  ];
  const writer = new VcdWriter('board', variables, (bytes) => {
    text += Buffer.from(bytes);
  });
  for (const [time, clock, data] of [
    [0, 1, null],
    [83, 1, null],
    [917, 0, 5],
    [1000, 1, 5],
    [2 ** 42, 1, 0],
  ]) {
    writer.at(time);
    writer.set(0, clock);
    writer.set(1, data);
  }
  writer.flush();
  expect(text).toContain('$var wire 1 ! CLK $end\n$var wire 8 " Data_bus [7:0] $end\n');
  expect(text.split('$enddefinitions $end\n')[1]).toBe(
    '#0\n1!\nbz "\n#917\n0!\nb101 "\n#1000\n1!\n#4398046511104\nb0 "\n',
  );
});

describe('tokkyo run --vcd', () => {
  // The first step is at 250 ms, which is also where one slice of the run ends and the next begins.
  const [from, to] = [249 * MS, 252 * MS];
  const file = scratch('bus.vcd');
  const play = scratch('fig4.play', SCENARIO);
  const run = tokkyo('run', 'rhythm', play, '--vcd', file, '--vcd-from', '0.249', '--seconds', '0.252');
  const written = readVcd(readFileSync(file, 'latin1'));
  const inside = ({ times, values }: Changes) =>
    times.flatMap((t, index) => (t > from && t < to ? [`${t} ${values[index]}`] : [])).join();

  test('has the clock, the tempo pulse and the two key-ons of step 0, at their times since power-on', () => {
    expect(run.status).toBe(0);
    expect(written.CLK.times.slice(0, 2 * 3 * MS).every((t, index) => t === from + index / 2)).toBe(true);
    expect({ ...written.TCL }).toEqual({ times: [from, 250 * MS, 250 * MS + 1], values: [0, 1, 0] });
    expect([written.KONP.values, written.Roll_KONP.values]).toEqual([
      [0, 1, 0, 1, 0],
      [0, 1, 0],
    ]);
    expect(written.BOX.values).toContain('220_(Fig._13)');
  });

  test('has what the analyser shows', () => {
    const rows = complete(new Analyser(debugging(SCENARIO), BOARD_SIGNALS).capture(from, to, 'bus'));
    for (const name of [...STROBES, 'ADDRESS', 'DATA', 'INT', 'SLOT']) {
      expect(inside(written[name]), name).toBe(inside(rows[name]));
    }
  });

  test('is about as large as the help says', () => {
    expect(tokkyo('run', '--help').stdout).toMatch(new RegExp(`${VCD_MEGABYTES_A_SECOND}\\s+MB`));
    expect(statSync(file).size / 0.003 / 1e6 / VCD_MEGABYTES_A_SECOND).toBeCloseTo(1, 1);
  });

  test.skipIf(!VCD2FST || !FST2VCD)('comes back the same through GTKWave’s own format', () => {
    execFileSync(VCD2FST, [file, scratch('bus.fst')]);
    const back = readVcd(execFileSync(FST2VCD, [scratch('bus.fst')], { encoding: 'latin1', maxBuffer: 1 << 26 }));
    expect(Object.keys(back)).toEqual(Object.keys(written));
    for (const name of Object.keys(written)) expect(inside(back[name]), name).toBe(inside(written[name]));
  });

  test.each([
    [['--vcd-from', '1'], '--vcd-from: it needs --vcd'],
    [['--vcd', scratch('no.vcd'), '--vcd-from', '2', '--seconds', '1'], '--vcd-from: the run ends at 1 s'],
    [['--vcd', '-', '--trace', '-'], 'only one file can go to standard output'],
  ])('refuses a call that cannot be met (%#)', (options, message) => {
    const { status, stderr } = tokkyo('run', 'rhythm', ...options);
    expect([status, existsSync(scratch('no.vcd'))]).toEqual([2, false]);
    expect(stderr).toContain(message);
  });
});
