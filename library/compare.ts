import { readInstrumentFile } from '../emulator/runtime/instrument-file.ts';
import { Call } from './call.ts';
import { setUp } from './set-up.ts';
import type * as Api from './tokkyo.d.ts';

export const MAX_RANDOM_PERFORMANCES = 1_000_000;
export const MAX_SEED = 2 ** 31 - 1;

export const compare: typeof Api.compare = async (name, setup = {}) => {
  const call = new Call('compare');
  call.checkFields(setup, ['options', 'rom', 'play', 'random', 'seed']);
  const count = call.wholeNumber(setup.random ?? 0, 'random', MAX_RANDOM_PERFORMANCES);
  const seed = call.wholeNumber(setup.seed ?? 0, 'seed', MAX_SEED);
  const built = await setUp(name, setup, call);

  const { Comparison } = await import('../emulator/runtime/comparison.ts');
  const inquiry = await Comparison.open(built);
  if (setup.play === undefined) await inquiry.playOwnScenarios();
  else inquiry.playEach([readInstrumentFile(call.fileContents(setup.play), 'play', built, built.roms.symbols)]);
  let counterexample: string | null = null;
  if (count > 0) {
    await inquiry.playRandomly(count, seed, (scenario) => {
      counterexample = scenario;
      return 'counterexample';
    });
  }

  const { mismatches, failures, steps, edges } = inquiry.report();
  return {
    passed: mismatches.length + failures.length === 0,
    mismatches: mismatches.map(({ t, figure, step, message, source, settings }) => {
      return { t, figure, step, message, source, options: settings };
    }),
    failures,
    steps: { covered: steps.covered, total: steps.total },
    edges: { covered: edges.covered, total: edges.total },
    counterexample,
  };
};
