/** A save state: a whole machine, with its ROMs and pending actions, from which a run can resume. */

import { type Settings, withDefaults } from '../chips/option-switches.ts';
import { Machine } from './machine.ts';
import { captureState, type MachineState, restoreState } from './machine-state.ts';
import type { Location, TimedAction } from './performance.ts';
import type { RomSet, Wiring } from './wiring.ts';

export interface SaveState {
  /** A ROM knows its controls only by number, so it needs the wiring that it was built for. */
  readonly wiring: Wiring;
  readonly roms: RomSet;
  readonly settings: Settings;
  readonly state: MachineState;
  readonly watches: readonly Location[];
  /** What a file had yet to do. */
  readonly script: readonly TimedAction[];
  /** The T-state at which a run of that file would have stopped. */
  readonly scriptEnd: number;
  /** A run's last instruction may finish a sample that lies past the run's end. The next run begins with it. */
  readonly unheard: readonly number[];
}

export function captureSaveState(machine: Machine): SaveState {
  const { wiring, roms, log, actionsDone, now } = machine;
  const script = log.from(actionsDone);
  return {
    wiring,
    roms,
    settings: withDefaults(wiring.options, machine.settings),
    state: { ...captureState(machine), actionsDone: 0 },
    watches: machine.watched,
    script,
    scriptEnd: script.at(-1)?.t ?? now,
    unheard: [],
  };
}

/** The script is the caller's to schedule, or to replace. */
export function resume({ wiring, roms, settings, state, watches }: SaveState): Machine {
  const machine = new Machine(wiring, roms, settings);
  restoreState(machine, state);
  // Like any watch they begin after a trace is attached, so a write and its change keep their order.
  machine.schedule(watches.map((location) => ({ t: state.t, kind: 'watch', ...location })));
  return machine;
}
