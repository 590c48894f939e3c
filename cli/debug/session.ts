import { InputWarning } from '../../emulator/base/input-error.ts';
import { harmless } from '../../emulator/base/wording.ts';
import { restoreBreakpoints } from '../../emulator/debug/breakpoint-list.ts';
import type { Guard } from '../../emulator/debug/breakpoints.ts';
import type { Debugger } from '../../emulator/debug/debugger.ts';
import { type Expression, parseCondition } from '../../emulator/debug/symbols/expression.ts';
import { attachDebugger, type DebugInfo } from '../../emulator/runtime/debugging.ts';
import { COMMAND_TIMING, InputTimer } from '../../emulator/runtime/input.ts';
import { chartsOf } from '../../emulator/runtime/instrument.ts';
import { Session } from '../../emulator/runtime/session.ts';
import type { ListedInstrument } from '../../library/built-instrument.ts';
import type { CommandSetup } from '../setup.ts';

/** The name that messages give the commands, in the place of a file's. */
export const COMMAND_SOURCE = 'standard input';

/** The debugger, and the little that the terminal remembers beside it from one command to the next. */
export class TerminalSession extends Session<ListedInstrument> {
  readonly core: Debugger;
  readonly inputTimer = new InputTimer(this.machine, COMMAND_TIMING);
  /** The T-state at which a run stops: the end of the scenario, or `--seconds`. */
  readonly stopAt: number;
  /** Expressions that are shown after each move, by their text. */
  readonly displays = new Map<string, Expression>();
  /** The number of the line being carried out. */
  line = 0;
  hasQuit = false;

  private constructor(
    setup: CommandSetup,
    info: DebugInfo,
    readonly isInteractive: boolean,
  ) {
    super(setup);
    this.core = attachDebugger(this, info);
    this.stopAt = setup.stopAt ?? this.end;
    // A script that patches or pokes means to differ from the charts, and so does another ROM.
    const followsCharts = isInteractive && (setup.rom ?? setup.firmware) === undefined;
    const guards: Guard[] = ['rom-write', 'stack-overflow', ...(followsCharts ? (['mismatch'] as const) : [])];
    for (const loss of restoreBreakpoints(this.core, { breakpoints: setup.breakpoints ?? [], guards }))
      console.error(harmless(loss));
    for (const { id, warning } of this.core.breakpoints.all) {
      if (warning !== undefined) console.error(new InputWarning('the link', `breakpoint ${id}`, warning).message);
    }
  }

  static async open(setup: CommandSetup, isInteractive: boolean): Promise<TerminalSession> {
    const [charts, sources] = await Promise.all([chartsOf(setup.instrument), setup.instrument.loadSources()]);
    return new TerminalSession(setup, { charts, sources }, isInteractive);
  }

  get pc(): number {
    return this.machine.board.cpu.pc;
  }

  warn(reason: string): void {
    console.error(
      this.isInteractive ? `warning: ${reason}` : new InputWarning(COMMAND_SOURCE, this.line, reason).message,
    );
  }

  evaluate(text: string): number {
    return parseCondition(text, this.core.symbols)(this.machine);
  }
}
