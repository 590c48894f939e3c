import { harmless } from '../../emulator/base/wording.ts';
import type { Machine } from '../../emulator/board/machine.ts';
import type { Performance } from '../../emulator/board/performance.ts';
import { runLength } from '../../emulator/board/performance.ts';
import { restoreBreakpoints } from '../../emulator/debug/breakpoint-list.ts';
import type { Guard } from '../../emulator/debug/breakpoints.ts';
import { Debugger } from '../../emulator/debug/debugger.ts';
import { debugInfoFor } from '../../emulator/debug/symbols/debug-info.ts';
import { type Expression, parseCondition } from '../../emulator/debug/symbols/expression.ts';
import { loadSources } from '../../roms/rom-files.ts';
import { readRomFile } from '../built-instrument.ts';
import type { SetUp } from '../machine-options.ts';
import { startMachine } from '../storage/start.ts';

interface Circumstances {
  readonly isInteractive: boolean;
  /** From `--rom`, which need not follow the flowcharts. */
  readonly hasOwnRom: boolean;
}

/** The debugger, and the little that the terminal remembers beside it from one command to the next. */
export class Session {
  /** Expressions that are shown after each move, by their text. */
  readonly displays = new Map<string, Expression>();
  /** For each switch and key, the first time at which the firmware is sure to have seen its last live input. */
  readonly settledAt = new Map<string | number, number>();
  /** The number of the line being carried out. */
  line = 0;
  hasQuit = false;

  /** @param end The T-state at which the scenario is over. */
  private constructor(
    readonly core: Debugger,
    readonly instrument: SetUp,
    readonly end: number,
    readonly isInteractive: boolean,
  ) {}

  static async open(instrument: SetUp, performance: Performance, how: Circumstances): Promise<Session> {
    const { wiring, roms, builtSymbols = roms.symbols, breakpoints = [], stopAt = runLength(performance) } = instrument;
    const { charts, sources } = debugInfoFor(roms.symbols, builtSymbols, {
      charts: await instrument.loadCharts(),
      sources: instrument.sources ?? (await loadSources(wiring.name, readRomFile)),
    });
    const core = new Debugger(startMachine(instrument, performance), charts, sources);
    // A script that patches or pokes means to part from the charts, and must not be stopped for it unasked.
    const followsCharts = how.isInteractive && !how.hasOwnRom;
    const guards: Guard[] = ['rom-write', 'stack-overflow', ...(followsCharts ? (['mismatch'] as const) : [])];
    for (const loss of restoreBreakpoints(core, { breakpoints, guards })) console.error(harmless(loss));
    return new Session(core, instrument, stopAt, how.isInteractive);
  }

  get machine(): Machine {
    return this.core.machine;
  }

  get pc(): number {
    return this.machine.board.cpu.pc;
  }

  evaluate(text: string): number {
    return parseCondition(text, this.core.symbols)(this.machine);
  }
}
