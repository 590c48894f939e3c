/** Puts a session under the debugger. It is a file of its own so that a plain run loads no debugger. */

import { Debugger } from '../debug/debugger.ts';
import type { Rewindable } from '../debug/history/history.ts';
import type { FirmwareSources } from '../debug/symbols/source-map.ts';
import type { Charts } from '../flowchart/chart.ts';
import type { InputTimer } from './input.ts';
import type { Session } from './session.ts';
import { isSameProgram } from './setup.ts';

/** Of the built firmware. */
export interface DebugInfo {
  readonly charts: Charts;
  readonly sources: FirmwareSources;
}

export interface DebugSession extends Session {
  readonly debug: Debugger;
  readonly inputTimer: InputTimer;
}

/**
 * @param session Not yet run.
 * @param observers They go back in time with the machine.
 */
export function attachDebugger(session: Session, info: DebugInfo, observers?: readonly Rewindable[]): Debugger {
  const { charts, sources } = trueOf(session, info);
  return new Debugger(session.machine, charts, sources, observers);
}

/** A save state may hold another firmware. That keeps the names that it shares with ours, and has no source lines. */
function trueOf({ machine, config, instrument }: Session, { charts, sources: built }: DebugInfo): DebugInfo {
  const sources = config.firmware?.sources ?? built;
  const running = machine.roms.symbols;
  const known = Object.entries((config.firmware ?? instrument.roms).symbols);
  if (known.every(([name, value]) => running[name] === value)) {
    const program = (config.rom ?? config.state?.roms)?.program;
    const isOfAnotherRom = program && !isSameProgram(program, (config.firmware ?? instrument.roms).program);
    // Otherwise not a copy, since the page fills in the sources' text later.
    return { charts, sources: isOfAnotherRom ? { ...sources, isOfAnotherRom } : sources };
  }
  const isShared = (name: string): boolean => Object.hasOwn(running, name);
  const registers = Object.fromEntries(Object.entries(charts.registers).filter(([name]) => isShared(name)));
  return {
    charts: { ...charts, registers },
    sources: {
      entry: sources.entry,
      files: {},
      lines: [],
      labels: sources.labels.filter(isShared),
      isOfAnotherRom: true,
    },
  };
}
