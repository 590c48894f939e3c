import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { WaveFile } from 'wavefile';
import { COMMAND } from '../../support/built.ts';
import { jsonLines, scratchFolder, tokkyo } from '../../support/cli.ts';
import { findShared } from '../../support/outside.ts';

const scratch = scratchFolder();
const ONE_HIT = scratch('hit.play', '200ms tap PDS32\n');

function readWav(path: string) {
  const wav = new WaveFile(readFileSync(path));
  return { format: wav.fmt, samples: wav.getSamples(true, Int16Array) };
}

describe('tokkyo run', () => {
  test('with no file plays the demo, and keeps standard output clean', () => {
    const { status, stdout, stderr } = tokkyo('run', 'rhythm', '--seconds', '1');

    expect([status, stdout]).toEqual([0, '']);
    expect(stderr).toMatch(/^rhythm: ran 1\.00 s .* [1-9]\d* drum hits.*\n$/);
  });

  test('writes as many samples as the run lasts, silent until the pad is struck', () => {
    tokkyo('run', 'rhythm', ONE_HIT, '--seconds', '0.4', '--wav', scratch('hit.wav'));
    const { format, samples } = readWav(scratch('hit.wav'));
    const onset = samples.findIndex((sample) => sample !== 0) / 46.875;

    expect(format).toMatchObject({ sampleRate: 46_875, bitsPerSample: 16, numChannels: 1 });
    expect(samples).toHaveLength(0.4 * 46_875);
    expect(onset).toBeGreaterThan(200);
    expect(onset).toBeLessThan(203);
  });

  test('traces every type but step and bus unless told which', () => {
    const typesOf = (...args) => {
      const events = jsonLines(tokkyo('run', 'rhythm', ONE_HIT, '--seconds', '0.21', '--trace', '-', ...args).stdout);
      return new Set(events.map(({ type }) => type));
    };

    expect(typesOf()).toEqual(new Set(['led', 'irq', 'drum']));
    expect(typesOf('--events', 'Drum, bus')).toEqual(new Set(['drum', 'bus']));
  });

  test('traces each machine cycle at the T-state where it starts', () => {
    // LD A,12h; LD (8000h),A; OUT (F0h),A; JR $. The manual gives them 4+3, 4+3+3+3, 4+3+4 and 4+3+5 T-states.
    const rom = scratch('cycles.bin', Uint8Array.of(0x3e, 0x12, 0x32, 0x00, 0x80, 0xd3, 0xf0, 0x18, 0xfe));
    const { stdout } = tokkyo(
      'run',
      'rhythm',
      '--rom',
      rom,
      '--seconds',
      '0.000007',
      '--trace',
      '-',
      '--events',
      'bus',
    );

    expect(jsonLines(stdout).map(({ t, kind, address, data }) => [t, kind, address, data])).toEqual([
      [0, 'fetch', 0, 0x3e],
      [4, 'read', 1, 0x12],
      [7, 'fetch', 2, 0x32],
      [11, 'read', 3, 0x00],
      [14, 'read', 4, 0x80],
      [17, 'write', 0x8000, 0x12],
      [20, 'fetch', 5, 0xd3],
      [24, 'read', 6, 0xf0],
      [27, 'out', 0x12f0, 0x12],
      [31, 'fetch', 7, 0x18],
      [35, 'read', 8, 0xfe],
      [38, 'internal', 8, null],
    ]);
  });

  test('answers peek and watch, and a poke counts as a change', () => {
    const file = scratch(
      'look.play',
      '100ms watch START\n+0ms tap SPS\n150ms poke START 00\n+0ms peek RCODE\n+0ms end',
    );
    const events = jsonLines(tokkyo('run', 'rhythm', file, '--events', 'peek,change').stdout);

    expect(events).toMatchObject([
      { type: 'change', symbol: 'START', value: 1 },
      { type: 'change', symbol: 'START', value: 0 },
      { type: 'peek', symbol: 'RCODE', bytes: [1] },
    ]);
  });

  test('exits 1 where an expect fails, naming its line and both values', () => {
    const file = scratch('expect.play', '100ms tap SPS\n200ms expect START 01\n200ms expect PRGFLG 01\n200ms end');
    const { status, stderr } = tokkyo('run', 'rhythm', file);

    expect(status).toBe(1);
    expect(stderr.split('\n').filter((line) => line.includes(file))).toEqual([`${file}:3: PRGFLG holds 00, not 01`]);
  });

  test("lets --set outrank a scenario's own options", () => {
    const file = scratch('option.play', '0ms option reading=printed\n100ms tap PMS\n200ms end');
    const lightsLdm = (...args) => tokkyo('run', 'rhythm', file, '--events', 'led', ...args).stdout.includes('LDM');

    expect([lightsLdm(), lightsLdm('--set', 'Reading=MENDED')]).toEqual([false, true]);
  });

  test('runs what `tokkyo rom` wrote, raw or Intel HEX, as it runs the built ROM', () => {
    const traceWith = (...args) => tokkyo('run', 'rhythm', '--seconds', '0.5', '--trace', '-', ...args).stdout;
    for (const name of ['copy.bin', 'copy.hex']) {
      expect(tokkyo('rom', 'rhythm', '-o', scratch(name)).status).toBe(0);
      expect(traceWith('--rom', scratch(name))).toBe(traceWith());
    }
    expect(readFileSync(scratch('copy.hex'), 'utf8')).toMatch(/^:/);
  });

  test('`tokkyo rom -o -` writes the same bytes to standard output', () => {
    tokkyo('rom', 'rhythm', '-o', scratch('file.bin'));
    expect(tokkyo('rom', 'rhythm', '-o', '-').stdout).toBe(readFileSync(scratch('file.bin'), 'utf8'));
  });

  test('with a ROM full of HALT makes no sound and lights nothing', () => {
    const rom = scratch('halt.bin', new Uint8Array(0x8000).fill(0x76));
    const { stdout } = tokkyo('run', 'rhythm', '--rom', rom, '--wav', scratch('halt.wav'), '--trace', '-');

    expect(stdout).toBe('');
    expect(new Set(readWav(scratch('halt.wav')).samples)).toEqual(new Set([0]));
  });

  const scale = findShared('midi-files/test-c-major-scale.mid');
  test.skipIf(!scale)('says why a song with no drum part was silent', () => {
    expect(tokkyo('run', 'rhythm', scale)).toMatchObject({ status: 0, stderr: expect.stringContaining('channel 10') });
  });

  test.skipIf(process.platform === 'win32')('ends quietly when its reader has had enough', () => {
    const line = `"${process.execPath}" "${COMMAND}" run rhythm --events bus 2>"${scratch('errors')}" | head -1`;

    expect(JSON.parse(execSync(line, { encoding: 'utf8' }))).toMatchObject({ t: 0, kind: 'fetch' });
    expect(readFileSync(scratch('errors'), 'utf8')).toBe('');
  });
});

describe('a wrong call gets exit 2 and one line', () => {
  test.each([
    [['run', 'rythm'], 'did you mean rhythm?'],
    [['run', 'rhythm', scratch('absent.play')], 'absent.play: cannot read it: no such file'],
    [['run', 'rhythm', scratch('')], 'it is a directory'],
    [['run', 'rhythm', scratch('typo.play', '1s tap SPS\n2s tap PSD12')], /typo\.play:2: .*did you mean PDS12\?/],
    [['run', 'rhythm', scratch('cut.mid', 'MThd\0\0\0\x06\0')], /cut\.mid: byte \d+: /],
    [['run', 'rhythm', '--seconds', 'ten'], '--seconds: "ten" is not a number'],
    [['run', 'rhythm', '--seconds', '-1'], '--seconds: "-1" is not a number'],
    [['run', 'rhythm', '--set', 'reading=drawn'], /--set: .*mended or printed/],
    [['run', 'rhythm', '--events', 'drums'], 'did you mean drum?'],
    [['run', 'rhythm', '--rom', scratch('big.bin', new Uint8Array(0x8001))], 'big.bin'],
    [['run', 'rhythm', '--wav', scratch('absent/out.wav')], 'out.wav: cannot write it'],
    [['run', 'rhythm', '--wav', scratch('long.wav'), '--seconds', '50000'], '4 GiB'],
    [['run', 'rhythm', ONE_HIT, '--wav', ONE_HIT], 'would overwrite the input'],
    [['run', 'rhythm', '--wave', 'x'], '--wav'],
    [['run', 'rhythm', '--wav', '-', '--trace', '-'], 'only one file can go to standard output'],
    [['rnu'], 'run'],
  ])('%j', (args, message) => {
    const { status, stdout, stderr } = tokkyo(...args);

    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(message);
    expect(stderr.trimEnd()).not.toContain('\n');
  });

  test.each([
    ['a folder', scratch('.')],
    ['a path through a file', `${ONE_HIT}/trace`],
    ['a folder that is not there', `${scratch('absent')}/`],
    ['an empty name', ''],
  ])('%s as an output, before another is emptied', (_, trace) => {
    const wav = scratch('kept.wav', 'earlier');

    expect(tokkyo('run', 'rhythm', '--wav', wav, '--trace', trace).status).toBe(2);
    expect(readFileSync(wav, 'utf8')).toBe('earlier');
  });

  test('and leaves an earlier output as it was', () => {
    const wav = scratch('earlier.wav', 'earlier');
    tokkyo('run', 'rhythm', '--wav', wav, '--trace', scratch('absent/trace.jsonl'));
    tokkyo('run', 'rhythm', '--wav', wav, '--events', 'nothing');

    expect(readFileSync(wav, 'utf8')).toBe('earlier');
  });

  test.skipIf(!existsSync('/dev/full'))('as does a full disk', () => {
    const { status, stderr } = tokkyo('run', 'rhythm', '--wav', '/dev/full');
    expect([status, stderr]).toEqual([2, '/dev/full: cannot write it: no space left on device\n']);
  });
});

test('tokkyo map gives symbols, controls and ports, as JSON and as text', () => {
  const map = JSON.parse(tokkyo('map', 'rhythm', '--json').stdout);

  expect(map.symbols.TCTR - map.symbols.ICODE).toBe(8);
  expect(map.controls).toEqual(expect.arrayContaining(['PDS1', 'PDS32', 'RSS16', 'RSSM', 'RLS', 'PMS', 'SPS', 'TMN']));
  expect(tokkyo('map', 'rhythm').stdout).toMatch(/RHYTHM_KON[\s\S]*truncate=timer\|tempo[\s\S]*TPCTR/);
});
