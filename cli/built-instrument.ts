import { Argument } from 'commander';
import { alternatives } from '../emulator/base/wording.ts';
import { INSTRUMENT_NAMES } from '../library/built-instrument.ts';

export { type BuiltInstrument, loadInstrument, readRomFile } from '../library/built-instrument.ts';

export function instrumentArgument(): Argument {
  return new Argument('<instrument>', alternatives(INSTRUMENT_NAMES));
}
