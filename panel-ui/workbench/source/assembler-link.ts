import type { Settings } from '../../../emulator/chips/option-switches.ts';
import type { CheckProgress } from '../../../emulator/runtime/edit-check.ts';
import type { Firmware } from '../../../emulator/runtime/firmware.ts';
import type { Answer, Build, Job, Order } from './assembler-worker.ts';

/** The page's end of the assembler's thread, which starts at the first edit. */
export class AssemblerLink {
  private worker: Worker | undefined;
  private readonly listeners = new Map<number, (answer: Answer) => void>();
  private nextId = 1;

  constructor(private readonly instrument: string) {}

  assemble(entry: string, files: Readonly<Record<string, string>>): Promise<Build> {
    return this.order({ type: 'assemble', entry, files });
  }

  /** A later check ends this one early. */
  async check(firmware: Firmware, settings: Settings, onProgress: (progress: CheckProgress) => void): Promise<void> {
    await this.order({ type: 'check', firmware, settings }, onProgress);
  }

  private order<Result>(job: Job, onResult?: (result: Result) => void): Promise<Result> {
    const id = this.nextId++;
    this.worker ??= this.start();
    this.worker.postMessage({ ...job, id, instrument: this.instrument } satisfies Order);
    return new Promise((resolve, reject) => {
      this.listeners.set(id, (answer) => {
        if ('failure' in answer || answer.isLast) this.listeners.delete(id);
        if ('failure' in answer) return reject(new Error(answer.failure));
        onResult?.(answer.result as Result);
        if (answer.isLast) resolve(answer.result as Result);
      });
    });
  }

  private start(): Worker {
    const worker = new Worker('assembler-worker.js', { type: 'module' });
    worker.addEventListener('message', ({ data }: MessageEvent<Answer>) => this.listeners.get(data.id)?.(data));
    worker.addEventListener('error', ({ message }) => {
      worker.terminate();
      this.worker = undefined;
      for (const [id, listener] of this.listeners) listener({ id, failure: message ?? 'the assembler did not load' });
    });
    return worker;
  }
}
