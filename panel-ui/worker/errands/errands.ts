/** What the page can have done with the player's machine as a whole. The worker loads these when the first is asked for. */
import type { Task } from '../../../emulator/debug/stop.ts';
import type { Operator } from '../operator.ts';
import { keepingErrands } from './keeping.ts';
import { ownRomErrands } from './own-roms.ts';
import { recordingErrands } from './recording.ts';
import { teachingErrands } from './teaching.ts';

/** One that throws has changed nothing. A long one is a `Task`, between whose steps the sound is made. */
export const ERRANDS = {
  ...keepingErrands,
  ...recordingErrands,
  ...ownRomErrands,
  ...teachingErrands,
} satisfies Record<string, (operator: Operator, args: never) => unknown>;

type Errands = typeof ERRANDS;
export type ErrandName = keyof Errands;
export type ErrandArgs<Name extends ErrandName> =
  Parameters<Errands[Name]> extends [Operator, infer Args] ? [Args] : [];
export type ErrandResult<Name extends ErrandName> =
  ReturnType<Errands[Name]> extends Task<infer Result> ? Result : Awaited<ReturnType<Errands[Name]>>;
