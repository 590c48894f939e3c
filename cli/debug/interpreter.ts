import { InputError } from '../../emulator/base/input-error.ts';
import { grouped, quote } from '../../emulator/base/wording.ts';
import { captureState } from '../../emulator/board/machine-state.ts';
import { DebugError } from '../../emulator/debug/debug-error.ts';
import type { Debugger } from '../../emulator/debug/debugger.ts';
import { stateHash } from '../../emulator/debug/history/state-hash.ts';
import type { Task } from '../../emulator/debug/stop.ts';
import { plainText } from '../../emulator/formats/scenario/line.ts';
import { OutputStream } from '../io/output-stream.ts';
import { STANDARD_OUTPUT } from '../io/paths.ts';
import { checkForSignal, WORK_MS } from '../io/signals.ts';
import type { CommandReply, DebugCommand, Ending } from './command.ts';
import { readCommand } from './command-list.ts';
import { describePosition } from './position.ts';
import { COMMAND_SOURCE, type TerminalSession } from './session.ts';

const MAX_COMMAND_LENGTH = 4096;
const CANCELLED: Ending = { reason: 'cancelled', message: 'Stopped by Ctrl-C' };

/** Whoever waits for a long command. */
export interface ProgressIndicator {
  readonly hasCancelled: boolean;
  /** Called now and then while the work goes on. */
  wait(): void;
  /** Called before the answer is written. */
  finish(): void;
}

/** Carries out lines, and writes the answer to each. */
export class CommandInterpreter {
  /** What an empty line at the prompt stands for. */
  repeatable = '';
  private readonly reportedFailures = new Set<string>();
  private readonly output = new OutputStream(STANDARD_OUTPUT);

  /** @param stop Ends the whole session. */
  constructor(
    readonly session: TerminalSession,
    readonly isJson: boolean,
    readonly stop: AbortSignal,
  ) {}

  /** @param read Gives the line. One that cannot be read is answered as any other mistake is. */
  async execute(read: () => string, indicator?: ProgressIndicator): Promise<void> {
    await checkForSignal(this.stop);
    this.session.line++;
    let reply: CommandReply;
    try {
      const line = plainText(checkLength(read()));
      if (line === '') return;
      this.repeatable = '';
      const { command, text } = readCommand(line);
      const { lines, fields } = await this.drive(this.carryOut(command, text), indicator);
      if ('move' in command && command.repeats) this.repeatable = line;
      reply = { lines, fields: { command: command.name, ...fields } };
    } catch (error) {
      if (!(error instanceof DebugError || error instanceof InputError)) throw error;
      reply = { lines: [], fields: { error: error instanceof InputError ? error.reason : error.message } };
    } finally {
      indicator?.finish();
    }
    await this.write(reply);
  }

  /** Writes each `expect` that has failed since the last call to standard error, and returns them. */
  reportFailures(): string[] {
    const failures = [...this.session.machine.failures].filter((failure) => !this.reportedFailures.has(failure));
    for (const failure of failures) {
      this.reportedFailures.add(failure);
      console.error(failure);
    }
    return failures;
  }

  private *carryOut(command: DebugCommand, text: string): Task<CommandReply> {
    const { name, takes, examples = [] } = command;
    if (takes === undefined && text !== '') throw new DebugError(`${name} takes nothing, but ${quote(text)} follows`);
    if (takes !== undefined && !/^\[[^\]]*\]( \[[^\]]*\])*$/.test(takes) && text === '') {
      throw new DebugError(`${name} needs more after it, as in: ${examples[0]}`);
    }
    if ('move' in command) return this.arrival(yield* command.move(this.session, text));
    const answer = command.answer(this.session, text);
    return 'lines' in answer ? answer : yield* answer;
  }

  private async drive(task: Task<CommandReply>, indicator: ProgressIndicator | undefined): Promise<CommandReply> {
    for (let pauseAt = performance.now() + WORK_MS; ; ) {
      const progress = task.next();
      if (progress.done) return progress.value;
      if (performance.now() < pauseAt) continue;
      indicator?.wait();
      await checkForSignal(this.stop);
      // Returning runs the task's own clean-up, which takes its probes off the machine.
      if (indicator?.hasCancelled) return task.return(this.arrival(CANCELLED)).value as CommandReply;
      pauseAt = performance.now() + WORK_MS;
    }
  }

  private arrival(stop: Ending): CommandReply {
    const { lines, fields } = describePosition(this.session);
    return { lines: stop.message === '' ? lines : [`${stop.message}.`, ...lines], fields: { stop, ...fields } };
  }

  private async write({ lines, fields }: CommandReply): Promise<void> {
    const { core, pc, isInteractive, line } = this.session;
    const failures = this.reportFailures();
    if (this.isJson) {
      const answer = { t: core.t, pc, hash: hashOf(core), ...fields, ...(failures.length > 0 && { failures }) };
      await this.output.write(`${JSON.stringify(answer)}\n`, this.stop);
    } else if ('error' in fields) {
      console.error(`${isInteractive ? 'Error' : `${COMMAND_SOURCE}:${line}`}: ${fields.error}`);
    } else {
      await this.output.write(lines.map((text) => `${text}\n`).join(''), this.stop);
    }
  }
}

function checkLength(line: string): string {
  if (line.length <= MAX_COMMAND_LENGTH) return line;
  throw new DebugError(`the line is longer than the limit of ${grouped(MAX_COMMAND_LENGTH)} characters`);
}

/** The released hash covers the organ card's chips on every instrument, at power-on where the card is not fitted. */
function hashOf({ machine, t }: Debugger): string {
  const state = captureState(machine);
  const unfitted = machine.wiring.expansion === undefined && {
    keyCircuit: { contacts: new Int32Array(32), code: 0, sampled: 0 },
    card: { switches: 0, oneShotEnd: 0, isStartDown: false, mode: 0, signals: 0, sampled: new Uint8Array(4) },
    cardRhythm: { selected: 0, clock: 0, isStarted: false, expression: 127 },
    cardClock: { due: 375_000, beatsPerMinute: 120, pulsesPerBeat: 8, low: 0, phase: 0, since: 0 },
  };
  return stateHash({ ...state, chips: { ...state.chips, ...unfitted } }, t);
}
