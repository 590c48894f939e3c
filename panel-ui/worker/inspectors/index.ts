/** Every question that a view can ask of the debugger. The worker loads them when the first is asked. */
import type { Debugger } from '../../../emulator/debug/debugger.ts';
import type { Task } from '../../../emulator/debug/stop.ts';
import type { Instrument } from '../../../emulator/runtime/instrument.ts';
import { chartInspectors } from './chart.ts';
import { signalInspectors } from './signals.ts';
import { stateInspectors } from './state.ts';

/** Each gives plain data; or a `Task` that yields every millisecond or two, between which the sound is made. */
export const INSPECTORS = {
  ...chartInspectors,
  ...stateInspectors,
  ...signalInspectors,
} satisfies Record<string, (debug: Debugger, args: never, instrument: Instrument) => unknown>;

type Inspectors = typeof INSPECTORS;
export type InspectorName = keyof Inspectors;
/** `undefined` for an inspector that takes none. */
export type ArgsOf<Name extends InspectorName> = [...Parameters<Inspectors[Name]>, undefined, undefined][1];
export type ResultOf<Name extends InspectorName> =
  ReturnType<Inspectors[Name]> extends Task<infer Result> ? Result : ReturnType<Inspectors[Name]>;
