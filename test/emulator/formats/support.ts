import fc from 'fast-check';
import { expect } from 'vitest';
import { InputError } from '../../../emulator/base/input-error.ts';
import type { Performance } from '../../../emulator/board/performance.ts';
import type { Wiring } from '../../../emulator/board/wiring.ts';
import { parseScenario } from '../../../emulator/formats/scenario/reader.ts';
import { rhythmWiring } from '../../../firmware/rhythm/wiring.ts';

/** T-states in a millisecond, at 6 MHz. */
export const MS = 6000;
export const SEED = 1987;

/** The rhythm machine has no selector, so one is added. */
export const wiring: Wiring = {
  ...rhythmWiring,
  knobs: [...rhythmWiring.knobs, { name: 'STYLE', min: 1, max: 3, initial: 1, positions: ['rock', 'bossa nova', 'A'] }],
};
export const symbols = { START: 0x8000, ICODE: 0x8010, TCTR: 0x8020, TRUNCATE_VALUES: 0x1000 };

export function parse(text: string) {
  return parseScenario(text, 'a.play', wiring, symbols);
}

/** The message of the InputError that `read` must throw. */
export function refusal(read: () => unknown) {
  try {
    read();
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
  return expect.unreachable('the input was accepted');
}

/** The sample with a few bytes overwritten, put in or taken out, and sometimes its end cut off. */
export function damaged(sample: Uint8Array) {
  const place = fc.nat(sample.length);
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...sample));
  const edit = fc.tuple(place, fc.nat(3), fc.array(byte, { maxLength: 3 }));
  return fc.tuple(fc.array(edit, { maxLength: 4 }), fc.option(place, { freq: 2 })).map(([edits, cut]) => {
    const bytes = [...sample];
    for (const [at, removed, added] of edits) bytes.splice(at, removed, ...added);
    return Uint8Array.from(bytes.slice(0, cut ?? undefined));
  });
}

/** Either one clean line of refusal, or actions that the board can play. */
export function expectPlayableOrRefused(read: () => Performance) {
  let performance: Performance;
  try {
    performance = read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    expect(error.message).toMatch(/^\P{C}{1,300}$/u);
    return undefined;
  }
  const times = [...performance.actions.map(({ t }) => t), performance.end];
  expect(times.every((t, index) => Number.isSafeInteger(t) && t >= (times[index - 1] ?? 0))).toBe(true);
  return performance;
}
