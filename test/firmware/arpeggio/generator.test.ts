import { describe, expect, test } from 'vitest';
import { PATTERN_NAMES } from '../../../roms/arpeggio/names.ts';
import { parseParts } from '../../../roms/arpeggio/notation.ts';
import { decodePattern, MAX_PATTERN_BYTES } from '../../../roms/arpeggio/pattern/bytes.ts';
import { FACTORY_PATTERNS } from '../../../roms/arpeggio/patterns.ts';
import { inMs, MIDI_BYTE_MS, ROMS, range } from '../../support/player.ts';
import { A3, C3, CLOCK_MS, E3, G3, row, switchOn, WINDOW_MS } from './support.ts';

const CHORD = [C3, E3, G3];

/** What the tone generator did, as `+60@0 -60@240`, to the nearest ten clocks. */
function timeline(rows, clocks: number, keys = CHORD, ...knobs: string[]) {
  const arpeggiator = switchOn()
    .load(rows)
    .set(...knobs);
  arpeggiator.down(...keys);
  arpeggiator.wait(WINDOW_MS + clocks * CLOCK_MS);
  const events = arpeggiator.events.filter(({ type }) => type.startsWith('note-'));
  const clockOf = (t: number) => Math.round(inMs(t - events[0].t) / CLOCK_MS / 10) * 10;
  return events.map(({ t, type, key }) => `${type === 'note-on' ? '+' : '-'}${key}@${clockOf(t)}`).join(' ');
}

describe('a row becomes a note (Fig. 3(1), Fig. G)', () => {
  test('Timing and Gate count 480 clocks to a beat', () => {
    expect(timeline([row(0, 1, { gate: 120 }), row(480, 3, { gate: 300 })], 900)).toBe('+60@0 -60@120 +67@480 -67@780');
  });

  test('Vel is the velocity, on the tone generator and on MIDI OUT; 0 still sounds', () => {
    const arpeggiator = switchOn().load([127, 64, 0].map((vel, index) => row(index * 48, 1, { vel })));
    arpeggiator.play([C3], 145);

    expect(arpeggiator.notes.map(({ velocity }) => velocity)).toEqual([127, 64, 1]);
    expect(arpeggiator.sent).toEqual(
      [127, 64, 1].flatMap((vel) => [
        [0x90, C3, vel],
        [0x80, C3, 64],
      ]),
    );
  });

  test.each([
    [C3, [1, -2, 5, 6, 10, -5, -6, -10], [72, 36, 120, 120, 120, 0, 0, 0]],
    [G3, [5, 6, -5, -6], [127, 127, 7, 7]],
    [G3 + 1, [4, 5], [116, 116]],
  ])('Oct moves key %i, and a note beyond 0 to 127 comes back by octaves', (key, shifts, keys) => {
    const arpeggiator = switchOn().load(shifts.map((oct, index) => row(index * 48, 1, { oct })));

    expect(arpeggiator.play([key], 400).flat()).toEqual(keys);
  });

  test('rows that share a time sound together, each with its own gate', () => {
    const rows = [row(0, 1, { gate: 300 }), row(0, 2, { gate: 100 }), row(0, 3, { gate: 200 })];

    expect(timeline(rows, 400)).toBe('+60@0 +64@0 +67@0 -64@100 -67@200 -60@300');
  });

  test('gates overlap, and a key that still sounds is ended before it is struck again', () => {
    const rows = [row(0, 1, { gate: 500 }), row(100, 2, { gate: 200 }), row(200, 1, { gate: 400 })];

    expect(timeline(rows, 700, [C3, E3])).toBe('+60@0 +64@100 -60@200 +60@200 -64@300 -60@600');
  });

  test("a gate crosses the pattern's end", () => {
    const rows = [row(0, 1), row(1800, 2, { gate: 400 })];

    expect(timeline(rows, 2300, [C3, E3])).toBe('+60@0 -60@40 +64@1800 +60@1920 -60@1960 -64@2200');
  });

  test("an extra note takes its row's shift and gate (step B11)", () => {
    const rows = [row(0, 1), row(100, 2, { oct: 1, gate: 100 })];

    expect(timeline(rows, 300, [C3, E3, A3], 'RULE second')).toBe('+60@0 -60@40 +76@100 +81@100 -76@200 -81@200');
  });

  test('a 17th note at once takes the channel of the first', () => {
    const keys = range(40, 55);
    const arpeggiator = switchOn().load([
      ...range(1, 16).map((key) => row(0, key, { gate: 900 })),
      row(100, 1, { oct: 3, gate: 900 }),
    ]);
    arpeggiator.down(...keys);
    arpeggiator.wait(200);

    expect(arpeggiator.heldKeys).toEqual([...keys.slice(1), 76]);
  });
});

describe('time (Figs. T and G)', () => {
  const SIXTEENTH_MS = 50;
  const SECONDS = 3;
  const SIXTEENTHS = range(0, 15).map((index) => row(index * 120, (index % 4) + 1, { gate: 100 }));

  /** Sixteen keys under the second rule at 300 beats a minute: 13 notes at once on every beat. */
  function flatOut(midi = '') {
    const arpeggiator = switchOn().load(SIXTEENTHS).set('RULE second', 'TMN 300');
    arpeggiator.down(...range(40, 55));
    arpeggiator.wait(WINDOW_MS + SIXTEENTH_MS / 2);
    const clock = () => Buffer.from(arpeggiator.peek('CLOCK', 2)).readUInt16LE();
    const before = clock();
    if (midi) arpeggiator.do(`midi ${midi}`);
    arpeggiator.wait(SECONDS * 1000);
    const beats = arpeggiator.notes.filter(({ key }) => key === 40);
    const lateness = beats.map(({ t }, beat) => inMs(t - beats[0].t) - beat * 4 * SIXTEENTH_MS);
    return { arpeggiator, clocks: clock() - before, lateness };
  }

  const flood = (bytes: string) => `${bytes} `.repeat((SECONDS * 1000) / MIDI_BYTE_MS / bytes.split(' ').length);

  test.each([
    ['alone', ''],
    ['under controllers at wire speed', `B0 ${flood('01 40')}`],
    ['under a 17th key at wire speed', `90 ${flood('64 40 64 00')}`],
    ['while a held key is struck again at wire speed', `90 ${flood('37 40')}`],
  ])('no clock or note is lost, and nothing drifts, at 300 beats a minute with 16 keys: %s', (_, midi) => {
    const { arpeggiator, clocks, lateness } = flatOut(midi);

    expect(Math.abs(clocks - SECONDS * 5 * 480)).toBeLessThanOrEqual(1);
    expect(arpeggiator.notes).toHaveLength(SECONDS * 5 * 16 + 1);
    expect(Math.max(...lateness.map(Math.abs))).toBeLessThan(midi ? 6 : 3);
    expect(arpeggiator.eventsOf('overrun')).toEqual([]);
  });

  test('MIDI OUT carries every one of those notes, while MIDI IN is at wire speed', () => {
    const { arpeggiator } = flatOut(`90 ${flood('64 40 64 00')}`);
    arpeggiator.set('RULE off').wait(100);
    const sent = arpeggiator.sent.filter(([status]) => status === 0x90);

    expect(sent.map(([, key]) => key)).toEqual(arpeggiator.notes.map(({ key }) => key));
  });

  test('the 16-bit clock wraps between notes and under a gate', () => {
    const arpeggiator = switchOn().load([row(0, 1, { gate: 100 }), row(200, 2, { gate: 300 }), row(600, 3)]);
    arpeggiator.do('poke CLOCK 80 FE');
    arpeggiator.down(...CHORD);
    arpeggiator.wait(WINDOW_MS + 2000 * CLOCK_MS);
    const events = arpeggiator.events.filter(({ type }) => type.startsWith('note-'));

    expect(arpeggiator.peek('CLOCK', 2)[1]).toBeLessThan(0x10);
    expect(events.map(({ t }) => Math.round(inMs(t - events[0].t) / CLOCK_MS / 10) * 10)).toEqual([
      0, 100, 200, 500, 600, 640, 1920,
    ]);
  });

  test('TMN changes the tempo in the middle of a gate', () => {
    const arpeggiator = switchOn().load([row(0, 1, { gate: 960 })]);
    arpeggiator.down(C3);
    arpeggiator.wait(WINDOW_MS + 500);
    arpeggiator.set('TMN 240').wait(300);

    expect(inMs(arpeggiator.eventsOf('note-off')[0].t - arpeggiator.notes[0].t)).toBeCloseTo(500 + 250, -1);
  });

  test('more notes than MIDI OUT can carry still sound, and each one that is sent is closed', () => {
    const arpeggiator = switchOn().load(range(0, 63).map((index) => row(index * 30, 1, { gate: 20 })));
    arpeggiator.set('RULE second', 'TMN 200').play(range(40, 55), 600);
    arpeggiator.wait(150);

    expect(arpeggiator.sent.length).toBeLessThan(2 * arpeggiator.notes.length);
    expect([arpeggiator.heldKeys, arpeggiator.unpairedOnMidiOut]).toEqual([[], []]);
  });
});

describe('the factory patterns (PM)', () => {
  test('there are 16, all different, with Kn from 2 to 6, and each uses all its key numbers', () => {
    expect(new Set(FACTORY_PATTERNS.map((pattern) => JSON.stringify(pattern))).size).toBe(16);
    expect(new Set(FACTORY_PATTERNS.map(({ kn }) => kn))).toEqual(new Set(range(2, 6)));
    for (const { kn, rows } of FACTORY_PATTERNS)
      expect(new Set(rows.map(({ key }) => key))).toEqual(new Set(range(1, kn)));
  });

  test.each(PATTERN_NAMES.map((name, index) => [index + 1, name]))(
    '%i, %s, is in the ROM and plays each row',
    (number) => {
      const { program, symbols } = ROMS.arpeggio;
      const pattern = FACTORY_PATTERNS[number - 1];
      const address = symbols[`PATTERN_${number}`];
      expect(decodePattern(program.subarray(address, address + MAX_PATTERN_BYTES))).toEqual(pattern);

      const keys = range(C3, C3 + pattern.kn - 1);
      const played = switchOn()
        .set(`PATTERN ${number}`, 'TMN 300')
        .play(keys, (pattern.length / 480) * 200 - 10);
      expect(played.flat()).toEqual(pattern.rows.map(({ key, oct }) => keys[key - 1] + 12 * oct));
    },
  );

  test('until a pattern is stored, the first stands in for it (step A1)', () => {
    expect(switchOn().set('PATTERN user').play(CHORD, 800).flat()).toEqual([...CHORD, C3 + 12]);
  });

  test('their notation has shifts, accents, ties, chords and swing', () => {
    const { rows } = parseParts('test', [{ stepsPerBeat: 1, gate: 0.5, swing: 0.25, steps: ">1,, (2'+3) - ." }]);

    expect(rows).toEqual([
      { timing: 0, gate: 240, key: 1, oct: -2, vel: 112 },
      { timing: 600, gate: 720, key: 2, oct: 1, vel: 70 },
      { timing: 600, gate: 720, key: 3, oct: 0, vel: 70 },
    ]);
    expect(() => parseParts('test', [{ stepsPerBeat: 1, gate: 1, steps: '1 2 3' }])).toThrow('bar 1: has 3 steps');
  });
});
