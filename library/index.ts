/** What `import … from 'tokkyo'` gives. tokkyo.d.ts declares it, and docs/reference/library.md describes it. */
import { CATALOGUE } from '../firmware/catalogue.ts';
import type * as Api from './tokkyo.d.ts';

export { InputError } from '../emulator/base/input-error.ts';
export { CLOCK_HZ } from '../emulator/chips/clock.ts';
export { compare } from './compare.ts';
export { powerOn } from './power-on.ts';

export const INSTRUMENTS = Object.freeze(CATALOGUE.map(({ name }) => name)) as typeof Api.INSTRUMENTS;
