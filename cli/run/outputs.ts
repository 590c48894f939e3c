import { toSeconds } from '../../emulator/chips/clock.ts';
import type { Session } from '../../emulator/runtime/session.ts';
import { type Contents, type HeaderMaker, OutputStream } from '../io/output-stream.ts';
import { isStream, nameOf } from '../io/paths.ts';
import { PendingFile } from '../io/pending-file.ts';
import { catchingSignals } from '../io/signals.ts';
import { notWritten, Unfinished } from '../io/unfinished.ts';
import type { MachineOptions } from '../machine-options.ts';

/** Makes the contents of one file. */
export interface OutputRecorder {
  readonly path: string;
  /** What has happened since the last call. The file may be cut after any of these pieces. */
  drain?(): readonly Contents[];
  /** What can be known only when the run is over. Undefined leaves the file unwritten. */
  finish?(isWhole: boolean): Contents | undefined | Promise<Contents>;
  readonly makeHeader?: HeaderMaker;
}

interface Output {
  readonly recorder: OutputRecorder;
  readonly file: OutputStream | PendingFile;
  hasFailed: boolean;
}

export class RunOutputs {
  private readonly outputs: readonly Output[];
  private readonly causes = new Set<unknown>();
  private readonly notes: string[] = [];

  constructor(
    private readonly session: Session,
    private readonly options: MachineOptions,
    recorders: readonly OutputRecorder[],
  ) {
    this.outputs = recorders.map((recorder) => {
      const file = isStream(recorder.path) ? new OutputStream(recorder.path) : new PendingFile(recorder.path);
      return { recorder, file, hasFailed: false };
    });
  }

  /**
   * Runs the machine by `work`, and then ends every file, however the work ended. Throws `Unfinished` unless all are
   * whole.
   * @param work Returns whether it came to its end.
   * @param except A signal that `work` handles itself.
   */
  async during(work: (stop: AbortSignal) => Promise<boolean>, except?: NodeJS.Signals): Promise<void> {
    const runAndEnd = async (stop: AbortSignal): Promise<void> => {
      const isWhole = (await this.attempt(() => work(stop))) ?? false;
      // The memory goes first, since it cannot be made again.
      await this.saveMemory(isWhole);
      for (const output of this.outputs) await this.end(output, isWhole, stop);
    };
    await this.attempt(() => catchingSignals(runAndEnd, except));
    if (this.causes.size > 0) throw new Unfinished([...this.causes], this.notes);
  }

  /** Writes what has happened since the last call. Returns whether every file has taken it. */
  async flush(stop: AbortSignal): Promise<boolean> {
    for (const output of this.outputs) await this.write(output, output.recorder.drain?.() ?? [], stop);
    return this.causes.size === 0;
  }

  private async saveMemory(isWhole: boolean): Promise<void> {
    const { session, options } = this;
    const { memory: path, link } = options;
    if (path === undefined) return;
    const { writeMemory } = await import('./memory-file.ts');
    // With a link there was no memory file, and the blocks are the link's.
    const stored = link === undefined ? session.config.blocks : undefined;
    const place = await this.attempt(() => writeMemory(session, path, stored, !isWhole));
    if (place === undefined) this.notes.push(notWritten(path));
    else if (!isWhole) this.notes.push(`${place}: holds the memory as it was when ${this.stopped}`);
  }

  private async end(output: Output, isWhole: boolean, stop: AbortSignal): Promise<void> {
    const { recorder, file } = output;
    const rest = await this.attempt(async () => recorder.finish?.(isWhole));
    if (rest !== undefined) await this.write(output, [rest], stop);
    const isMade = !output.hasFailed && (rest !== undefined || recorder.finish === undefined);
    const place = await this.attempt(() => {
      if (isMade && isWhole) {
        file.finish();
        return null;
      }
      return isMade || recorder.drain ? file.finishCut(recorder.makeHeader) : undefined;
    });
    await this.attempt(() => file.close());
    // The error has said all that there is to say of a stream that failed.
    if (place === null || (output.hasFailed && file instanceof OutputStream)) return;
    this.notes.push(this.describeCut(recorder.path, place));
  }

  private describeCut(path: string, place: string | undefined): string {
    if (place === undefined) return notWritten(path);
    if (place === path) return `${nameOf(path)}: cut short; ${this.stopped}`;
    return `${notWritten(path)}. What was made until ${this.stopped} is in ${place}`;
  }

  private get stopped(): string {
    return `the run stopped at ${toSeconds(this.session.machine.now).toFixed(2)} s`;
  }

  private async write(output: Output, pieces: readonly Contents[], stop: AbortSignal): Promise<void> {
    try {
      for (const piece of pieces) await output.file.write(piece, stop);
    } catch (error) {
      output.hasFailed = true;
      this.causes.add(error);
    }
  }

  /** One file's failure must not keep the others from being saved. */
  private async attempt<Result>(work: () => Result | Promise<Result>): Promise<Result | undefined> {
    try {
      return await work();
    } catch (error) {
      this.causes.add(error);
      return undefined;
    }
  }
}
