import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hexBytes } from '../../../emulator/base/hex.ts';
import { sequencerWiring } from '../../../firmware/sequencer/wiring.ts';
import { range } from '../../support/player.ts';
import { BAR, BREAK, C, CLOCK_MS, F, G, NORMAL, SEQUENCE_SIZE, STANDBY, switchOn } from './support.ts';

const SEED = 104668;
const LONGEST_BREAK_BARS = 4;
const KEYS = [36, 40, 43, 45, 46, 48, 53, 57, ...range(60, 70)];

const settings = fc.record(
  Object.fromEntries(sequencerWiring.options.map(({ name, values }) => [name, fc.constantFrom(...values)])),
);
/** Bytes that mean something, and mean it now, are made likely. */
const byte = fc.oneof(fc.nat(255), fc.constantFrom(0x80, 0x81, 0x82, 0x88, 0x01, 0x0f, 0x0f, 0x1d, 0x0d, 0x1e));
const area = fc
  .array(byte, { minLength: 1, maxLength: 40, size: 'max' })
  .map((bytes) => range(0, SEQUENCE_SIZE - 1).map((index) => bytes[index % bytes.length]));
const someKeys = fc.uniqueArray(fc.constantFrom(...KEYS), { minLength: 1, maxLength: 10 });
const someSwitches = fc.uniqueArray(fc.constantFrom(...sequencerWiring.switches), { minLength: 1, maxLength: 2 });
const action = fc.oneof(
  { weight: 5, arbitrary: someSwitches.map((controls) => (sequencer) => sequencer.press(...controls)) },
  ...[
    someKeys.map((keys) => `down ${keys.join(' ')}`),
    someKeys.map((keys) => `up ${keys.join(' ')}`),
    someKeys.map((keys) => `midi 90 ${hexBytes(keys.flatMap((key) => [key, key % 3 ? 80 : 0]))}`),
    fc.integer({ min: 1, max: 10 }).map((style) => `set STYLE ${style}`),
    fc.integer({ min: 1, max: 64 }).map((voice) => `set VOICE ${voice}`),
  ].map((lines) => lines.map((line) => (sequencer) => sequencer.do(line))),
);

/** Stops as a player would, and shows that the firmware still records and plays. */
function expectAliveAndSilent(sequencer) {
  sequencer.up(...KEYS);
  sequencer.send(`80 ${hexBytes(KEYS.flatMap((key) => [key, 64]))}`);
  // S/S in a break starts again, and a sequence may break at once; so give it one that does not.
  for (const number of [1, 2, 3]) sequencer.load(number, '00');
  for (let tries = 0; tries < 3 && sequencer.mode !== NORMAL; tries++) {
    sequencer.press(sequencer.mode === STANDBY ? 'SE' : 'SS').wait(BAR * CLOCK_MS + 100);
    if (sequencer.mode === BREAK) sequencer.wait(LONGEST_BREAK_BARS * BAR * CLOCK_MS);
  }
  sequencer.wait(100);
  expect([sequencer.mode, sequencer.held, sequencer.eventsOf('overrun')]).toEqual([NORMAL, [], []]);
  expect(openOnMidiOut(sequencer)).toEqual([]);

  expect(sequencer.record(1, C).at(3).hold(G).at(8).press('SS').stored(1)).toMatch(/^80 (.. )?01 81 08 82 0F$/);
}

/** Two of a riff's channels may have the same key, so notes are counted. */
function openOnMidiOut({ sent }) {
  const open = new Map<string, number>();
  for (const [status, key] of sent.filter(([first]) => first < 0xa0)) {
    const note = `${(status & 15) + 1}:${key}`;
    open.set(note, (open.get(note) ?? 0) + (status < 0x90 ? -1 : 1));
  }
  return [...open].filter(([, count]) => count !== 0);
}

test('any bytes in the sequences and any order of presses leave the firmware alive and no note stuck', () => {
  const steps = fc.array(fc.tuple(action, fc.nat(150)), { minLength: 10, maxLength: 30, size: 'max' });
  const property = fc.property(settings, fc.tuple(area, area, area), steps, (options, areas, changes) => {
    const sequencer = switchOn(options);
    for (const [index, bytes] of areas.entries()) sequencer.do(`poke SEQ${index + 1} ${hexBytes(bytes)}`);
    sequencer.play(1);
    for (const [act, ms] of changes) {
      act(sequencer);
      sequencer.wait(ms);
    }
    expectAliveAndSilent(sequencer);
  });
  fc.assert(property, { seed: SEED, numRuns: 40 });
});

test.each([
  ['chords', '01'],
  ['timings', '80'],
  ['stops', '0F'],
  ['breaks', `${'0F '.repeat(15)}1D`],
])('an area full of %s on one eighth costs no clock, and is never read past', (_, unit) => {
  const sequencer = switchOn().load(2, '80 06 06 06');
  sequencer.do(`poke SEQ1 ${`${unit} `.repeat(SEQUENCE_SIZE / unit.split(' ').length)}`);
  sequencer.play(1).wait(50);
  sequencer.at(300);

  const lateness = sequencer.clocks.map(({ ms }, clock) => ms - sequencer.clocks[0].ms - clock * CLOCK_MS);
  expect(Math.max(...lateness)).toBeLessThan(CLOCK_MS);
  expect(sequencer.clocks.map(({ chord }) => chord)).not.toContain(F);
});
