import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { RomMutants } from '../../emulator/debug/rom-mutants.ts';
import { INSTRUMENTS } from '../../firmware/instruments.ts';
import { scratchFolder, tokkyo } from '../support/cli.ts';
import { firstArrivals, firstMismatch, mismatchAfter, subjectOf } from '../support/comparing.ts';

const scratch = scratchFolder();
const SAMPLE_SIZE = 20;
/** A fault that goes unnoticed costs a run in each. */
const SETTINGS_TRIED = 4;
/** The rest change nothing that a chart can see, such as a clear of RAM that is 0 already. */
const LEAST_CAUGHT = 0.7;

const subjects = await Promise.all(INSTRUMENTS.map(async ({ wiring }) => [wiring.name, await subjectOf(wiring.name)]));

describe.each(subjects)('%s', (name, subject) => {
  const { roms, sources } = subject;
  const mutants = new RomMutants(roms, sources.lines);

  describe('a decision with its branch turned round', () => {
    const decisions = roms.steps.filter(({ kind }) => kind === 'decision');
    let arrivals: Map<number, object>;
    beforeAll(() => {
      arrivals = firstArrivals(
        subject,
        decisions.map(({ address }) => address),
      );
    });

    test.each(decisions)('is caught at step $step, the first time that it is reached', (decision) => {
      const arrival = arrivals.get(decision.address);
      const { figure, step } = decision;

      expect(mismatchAfter(subject, arrival, mutants.turnedDecision(decision).program)).toMatchObject({ figure, step });
    });

    test('is not blamed for the saved state: the true ROM goes on from each with no mismatch', () => {
      const mismatches = [...arrivals.values()].map((arrival) => mismatchAfter(subject, arrival, roms.program));

      expect(mismatches.filter(Boolean)).toEqual([]);
    });

    test('makes compare --rom fail at its step', () => {
      const decision = decisions.at(-1);
      const rom = scratch('turned.bin', mutants.turnedDecision(decision).program);
      const { status, stdout } = tokkyo('compare', name, '--rom', rom, '--json');

      expect(status).toBe(1);
      expect(JSON.parse(stdout).mismatches).toMatchObject([{ figure: decision.figure, step: decision.step }]);
    });
  });

  test.each([
    ['stores dropped', mutants.droppedStores()],
    ['constants changed', mutants.changedConstants()],
  ])('most of a sample of ROMs with %s are caught', (_, all) => {
    const [sample] = fc.sample(fc.shuffledSubarray(all, { minLength: SAMPLE_SIZE, maxLength: SAMPLE_SIZE }), {
      seed: 1,
    });
    const missed = sample
      .filter(({ program }) => firstMismatch(subject, program, SETTINGS_TRIED) === null)
      .map((mutant) => mutant.name);

    expect(1 - missed.length / SAMPLE_SIZE, missed.join('\n')).toBeGreaterThanOrEqual(LEAST_CAUGHT);
  });
});
