import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hexBytes } from '../../../emulator/base/hex.ts';
import { range } from '../../support/player.ts';
import { C3, E3, G3, row, scale, switchOn } from './support.ts';

const SEED = 2006;
const KEYS = range(52, 71);
/** Long gates, so that a change always finds notes sounding. */
const RINGING = range(0, 31).map((index) => row(index * 60, (index % 5) + 1, { gate: 5000, oct: index % 3 }));

const someKeys = fc.uniqueArray(fc.constantFrom(...KEYS), { minLength: 1, maxLength: 18 });
const turn = (knob: string, values) => values.map((value) => `set ${knob} ${value}`);
const action = fc.oneof(
  { weight: 3, arbitrary: someKeys.map((keys) => `down ${keys.join(' ')}`) },
  someKeys.map((keys) => `up ${keys.join(' ')}`),
  someKeys.map((keys) => `midi 90 ${hexBytes(keys.flatMap((key) => [key, key % 3 ? 80 : 0]))}`),
  turn('RULE', fc.constantFrom('first', 'second', 'conventional', 'off')),
  turn('TYPE', fc.constantFrom('A', 'B')),
  turn('ORDER', fc.constantFrom('low', 'high', 'pressed')),
  turn('PATTERN', fc.constantFrom('user', ...range(1, 16))),
  turn('TMN', fc.integer({ min: 30, max: 300 })),
  turn('VOICE', fc.integer({ min: 1, max: 64 })),
  turn('LOWEST', fc.integer({ min: 40, max: 64 })),
  turn('HIGHEST', fc.integer({ min: 58, max: 80 })),
  fc.constantFrom('press HOLD', 'release HOLD'),
);

function expectSilenceOnLettingGo(arpeggiator, patience: number) {
  arpeggiator.up(...KEYS);
  arpeggiator.do('release HOLD');
  arpeggiator.send(`80 ${hexBytes(KEYS.flatMap((key) => [key, 64]))}`);
  if (arpeggiator.lit.includes('HOLD')) arpeggiator.tap('HOLD');
  arpeggiator.wait(patience);

  expect(arpeggiator.heldKeys).toEqual([]);
  expect(arpeggiator.unpairedOnMidiOut).toEqual([]);
  expect(arpeggiator.peek('RUNNING')).toEqual([0]);
}

test('no change of rule, pattern, tempo, range, voice or HOLD leaves a note stuck', () => {
  const steps = fc.array(fc.tuple(action, fc.integer({ min: 0, max: 60 })), {
    minLength: 5,
    maxLength: 30,
    size: 'max',
  });
  const property = fc.property(steps, (changes) => {
    const arpeggiator = switchOn().load(RINGING);
    arpeggiator.down(C3, E3, G3);
    expect(arpeggiator.keysIn(150)).not.toEqual([]);
    for (const [line, ms] of changes) {
      arpeggiator.do(line);
      arpeggiator.wait(ms);
    }
    expectSilenceOnLettingGo(arpeggiator, 150);
  });
  fc.assert(property, { seed: SEED, numRuns: 40 });
});

test('any bytes in USER_PATTERN are harmless, whether or not step A1 has seen them', () => {
  const word = (max: number) => fc.integer({ min: 1, max }).map((value) => [value & 0xff, value >> 8]);
  const goodHeader = fc.tuple(fc.integer({ min: 1, max: 16 }), word(512), word(30720)).map((fields) => fields.flat());
  const header = fc.oneof(goodHeader, fc.array(fc.nat(255), { minLength: 5, maxLength: 5 }));
  // Zeros make early times likely.
  const rows = fc.array(fc.oneof(fc.nat(255), fc.constant(0)), { maxLength: 200, size: 'max' });

  const property = fc.property(header, rows, fc.boolean(), fc.boolean(), (head, body, isSeen, isSecond) => {
    const arpeggiator = switchOn()
      .load(RINGING)
      .set(`RULE ${isSecond ? 'second' : 'first'}`);
    arpeggiator.down(C3, E3);
    arpeggiator.wait(50);
    arpeggiator.do(`poke USER_PATTERN ${hexBytes([...head, ...body])}`);
    if (isSeen) arpeggiator.do('poke PATTERN FF');
    arpeggiator.down(G3);
    arpeggiator.wait(150);
    expectSilenceOnLettingGo(arpeggiator, 400);

    expect(arpeggiator.peek('USER_PATTERN', head.length + body.length)).toEqual([...head, ...body]);
    expect(arpeggiator.load(scale(3)).play([C3, E3, G3], 130).flat()).toEqual([C3, E3, G3]);
  });
  fc.assert(property, {
    seed: SEED,
    numRuns: 30,
    examples: [
      [[0, 0, 0, 0, 0], [], false, false],
      [[255, 1, 0, 1, 0], [], false, true],
    ],
  });
});
