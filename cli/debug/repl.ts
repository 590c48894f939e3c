/** The debugger at a terminal: the prompt, its history and completion, Ctrl-C and Ctrl-D. */
import { createInterface, type Interface } from 'node:readline';
import { toSeconds } from '../../emulator/chips/clock.ts';
import { complete } from './completion.ts';
import type { CommandInterpreter, ProgressIndicator } from './interpreter.ts';
import { describePosition } from './position.ts';

const HISTORY_LINES = 1000;
const PROGRESS_AFTER_MS = 500;
const PROGRESS_EVERY_MS = 100;
const ERASE_LINE = '\r\x1b[K';

export function runRepl(interpreter: CommandInterpreter): Promise<void> {
  return new Repl(interpreter).hold();
}

class Repl implements ProgressIndicator {
  hasCancelled = false;
  private readonly screen: NodeJS.WriteStream;
  private readonly editor: Interface;
  /** Lines that were typed or pasted while a command ran. */
  private readonly typedAhead: string[] = [];
  private isClosed = false;
  private wake: (() => void) | undefined;
  private nextProgress = 0;
  private showsProgress = false;

  constructor(private readonly interpreter: CommandInterpreter) {
    const { session, isJson } = interpreter;
    // Where standard output is for a program or a file, it carries only the answers.
    this.screen = isJson || !process.stdout.isTTY ? process.stderr : process.stdout;
    this.editor = createInterface({
      input: process.stdin,
      output: this.screen,
      prompt: `(${session.instrument.wiring.name}) `,
      historySize: HISTORY_LINES,
      removeHistoryDuplicates: true,
      completer: (line: string): [string[], string] => complete(session, line),
    });
    this.editor.on('line', (line) => {
      this.typedAhead.push(line);
      this.wake?.();
    });
    this.editor.on('close', () => this.close());
    // The editor sees Ctrl-C as a key; if it has no terminal to write to, the process gets the signal.
    this.editor.on('SIGINT', () => this.interrupt());
    process.on('SIGINT', () => this.interrupt());
    // A terminal that has been closed fails to be read. That ends the session as Ctrl-D does.
    this.editor.on('error', () => this.close());
    interpreter.stop.addEventListener('abort', () => this.close());
  }

  async hold(): Promise<void> {
    const { interpreter } = this;
    this.greet();
    try {
      while (!interpreter.session.hasQuit) {
        const line = await this.nextLine();
        if (line === undefined) break;
        this.hasCancelled = this.isClosed;
        this.nextProgress = performance.now() + PROGRESS_AFTER_MS;
        await interpreter.execute(() => line.trim() || interpreter.repeatable, this);
      }
      if (!interpreter.session.hasQuit) this.screen.write('\n');
    } finally {
      this.editor.close();
    }
  }

  wait(): void {
    if (!this.screen.isTTY || performance.now() < this.nextProgress) return;
    this.nextProgress = performance.now() + PROGRESS_EVERY_MS;
    this.showsProgress = true;
    this.screen.write(
      `${ERASE_LINE}Working, at ${toSeconds(this.interpreter.session.core.t).toFixed(1)} s. Ctrl-C stops.`,
    );
  }

  finish(): void {
    if (this.showsProgress) this.screen.write(ERASE_LINE);
    this.showsProgress = false;
  }

  private greet(): void {
    const { session } = this.interpreter;
    const { title, patent } = session.instrument;
    const lines = [
      `${title} (${patent}), stopped at power-on.`,
      `The scenario ends at ${toSeconds(session.stopAt).toFixed(2)} s. Type help for the commands; Tab completes, Ctrl-D quits.`,
      '',
      ...describePosition(session).lines,
    ];
    this.screen.write(`${lines.join('\n')}\n`);
  }

  private async nextLine(): Promise<string | undefined> {
    if (this.typedAhead.length === 0 && !this.isClosed) {
      this.editor.prompt(true);
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
      this.wake = undefined;
    }
    return this.typedAhead.shift();
  }

  private close(): void {
    this.isClosed = true;
    this.hasCancelled = true;
    this.wake?.();
  }

  private interrupt(): void {
    this.hasCancelled = true;
    this.typedAhead.length = 0;
    if (this.wake === undefined) return;
    if (this.editor.line === '') this.screen.write('\nNothing is running. Ctrl-D or quit ends the session.\n');
    this.editor.write(null, { ctrl: true, name: 'e' });
    this.editor.write(null, { ctrl: true, name: 'u' });
    this.editor.prompt();
  }
}
