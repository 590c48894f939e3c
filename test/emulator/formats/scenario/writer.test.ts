import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Action, TimedAction } from '../../../../emulator/board/performance.ts';
import { formatScenario } from '../../../../emulator/formats/scenario/writer.ts';
import { MS, parse, SEED, wiring } from '../support.ts';

const bytes = fc.array(fc.nat(255), { minLength: 1, maxLength: 4 });
const location = fc.constantFrom({ symbol: 'TCTR+2', address: 0x8022 }, { symbol: 'C000h', address: 0xc000 });
const switchAction = fc
  .tuple(fc.constantFrom('PDS1', 'PDS2', 'RLS'), fc.boolean())
  .map(([control, closed]): Action => ({ kind: 'switch', control, closed }));
const anyAction: fc.Arbitrary<Action> = fc.oneof(
  { weight: 8, arbitrary: switchAction },
  fc.integer({ min: 30, max: 300 }).map((value): Action => ({ kind: 'knob', control: 'TMN', value })),
  fc.integer({ min: 1, max: 3 }).map((value): Action => ({ kind: 'knob', control: 'STYLE', value })),
  fc.tuple(fc.nat(127), fc.boolean()).map(([key, down]): Action => ({ kind: 'key', key, down })),
  bytes.map((bytes): Action => ({ kind: 'midi', bytes })),
  fc.tuple(location, bytes).map(([at, bytes]): Action => ({ kind: 'poke', ...at, bytes })),
  fc.tuple(location, fc.nat(8)).map(([at, more]): Action => ({ kind: 'peek', ...at, length: 1 + more })),
  location.map((at): Action => ({ kind: 'watch', ...at })),
);

/** Mostly the gaps at which a tap is only just possible, or only just not. */
const anyGap = fc.oneof(
  { weight: 9, arbitrary: fc.constantFrom(0, 0, 0, 20 * MS, 20 * MS, 10 * MS, 18 * MS, 2 * MS, 2 * MS - 1, 1) },
  fc.integer({ min: 0, max: 3_600_000 * MS }),
);

test.each([
  ['any actions', anyAction],
  ['switches alone', switchAction],
])('%s read back the same, in the same order, at the same T-states', (_, action) => {
  const steps = fc.array(fc.tuple(anyGap, action), { maxLength: 30, size: 'max' });
  const property = fc.property(steps, fc.boolean(), (steps, stopsAtEnd) => {
    let t = 0;
    const actions = steps.map(([gap, action]): TimedAction => {
      t += gap;
      return { t, ...action };
    });
    const performance = { actions, end: t, stopsAtEnd, settings: { priority: 'first' } };
    expect(parse(formatScenario(performance, wiring))).toEqual(performance);
  });
  fc.assert(property, { seed: SEED, numRuns: 1000 });
});

test('a tidy scenario is written as it was typed', () => {
  const text = `0ms         option reading=printed
100ms       tap PDS1 PDS2
120ms       tap PDS3
150.0002ms  set STYLE bossa nova
1s          press RLS
1.5s        release RLS
2s          down C3 F#3
3s          peek ICODE
3s          expect TCTR+2 05 00
4s          end
`;
  expect(formatScenario(parse(text), wiring)).toBe(text);
});

test('a performance with nothing in it is not written as an empty file', () => {
  expect(formatScenario(parse(''), wiring)).toMatch(/^#/);
});
