/** What `import … from 'tokkyo'` gives. tokkyo.d.ts declares it, and docs/reference/library.md describes it. */

import { MAX_RANDOM_PERFORMANCES, MAX_SEED } from '../emulator/formats/limits.ts';
import { parseSetting } from '../emulator/formats/scenario/settings.ts';
import { readInstrumentFile, type UserFile } from '../emulator/runtime/files.ts';
import { DEMO_SCENARIO } from '../emulator/runtime/instrument.ts';
import { Session } from '../emulator/runtime/session.ts';
import { type LoadedSetup, loadSetup } from '../emulator/runtime/setup.ts';
import { INSTRUMENT_NAMES, loadInstrument } from './built-instrument.ts';
import { Call, emitWarnings } from './call.ts';
import { RunningInstrument } from './instrument.ts';
import type * as Api from './tokkyo.d.ts';

export { InputError } from '../emulator/base/input-error.ts';
export { CLOCK_HZ } from '../emulator/chips/clock.ts';

export const INSTRUMENTS = Object.freeze([...INSTRUMENT_NAMES]) as typeof Api.INSTRUMENTS;

export const powerOn: typeof Api.powerOn = async (name, setup = {}) => {
  const call = new Call('powerOn');
  call.checkFields(setup, ['options', 'rom', 'memory', 'state']);
  if (setup.state !== undefined && (setup.memory ?? setup.options ?? setup.rom) !== undefined) {
    call.refuse('a state holds its own options, ROM and memory; give it alone');
  }
  const config = await readSetup(name, setup, call);
  return new RunningInstrument(new Session(config), (await config.instrument.loadScenarios())[DEMO_SCENARIO]);
};

export const compare: typeof Api.compare = async (name, setup = {}) => {
  const call = new Call('compare');
  call.checkFields(setup, ['options', 'rom', 'play', 'random', 'seed']);
  const count = call.wholeNumber(setup.random ?? 0, 'random', MAX_RANDOM_PERFORMANCES);
  const seed = call.wholeNumber(setup.seed ?? 0, 'seed', MAX_SEED);
  const config = await readSetup(name, setup, call);
  const { instrument } = config;
  const runs = (setup.play === undefined ? [] : [call.fileContents(setup.play)]).map((bytes) => ({
    name: 'play',
    ...emitWarnings(readInstrumentFile(bytes, 'play', instrument, instrument.roms.symbols).performance),
  }));
  let counterexample: string | null = null;
  const save = (scenario: string): string => {
    counterexample = scenario;
    return 'counterexample';
  };
  const { Comparison } = await import('../emulator/runtime/comparison.ts');
  const { mismatches, failures, steps, edges } = await (await Comparison.open(config)).run(runs, { count, seed, save });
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

async function readSetup(name: string, setup: Api.Setup, call: Call): Promise<LoadedSetup> {
  const instrument = await loadInstrument(String(name));
  const { options = {} } = setup;
  const settings = call
    .entries(options, 'options')
    .map(([option, value]) => parseSetting(`${option}=${value}`, instrument.wiring, call.file, null));
  const [rom, memory, state] = (['rom', 'memory', 'state'] as const).map((field): UserFile | undefined =>
    setup[field] === undefined ? undefined : { name: field, bytes: call.fileContents(setup[field]) },
  );
  return loadSetup(instrument, { settings: Object.assign({}, ...settings), rom, memory, state });
}
