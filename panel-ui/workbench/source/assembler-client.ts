import { proxy, type Remote, wrap } from 'comlink';
import type { Settings } from '../../../emulator/chips/option-switches.ts';
import type { CheckProgress } from '../../../emulator/runtime/comparison.ts';
import type { Firmware } from '../../../emulator/runtime/firmware.ts';
import type { AssemblerApi, Build } from './assembler-worker.ts';

/** The page's end of the assembler's thread, which starts at the first edit. */
export class AssemblerClient {
  private api: Remote<AssemblerApi> | undefined;
  /** Comlink would leave these calls waiting for a worker that has failed. */
  private readonly pending = new Set<(error: Error) => void>();

  constructor(private readonly instrument: string) {}

  assemble(entry: string, files: Readonly<Record<string, string>>): Promise<Build> {
    return this.call((api) => api.assemble(this.instrument, entry, files));
  }

  /** A later check ends this one early. */
  check(firmware: Firmware, settings: Settings, onProgress: (progress: CheckProgress) => void): Promise<void> {
    return this.call((api) => api.check(this.instrument, firmware, settings, proxy(onProgress)));
  }

  private call<Result>(work: (api: Remote<AssemblerApi>) => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.api ??= this.start();
      this.pending.add(reject);
      work(this.api)
        .then(resolve, reject)
        .finally(() => this.pending.delete(reject));
    });
  }

  private start(): Remote<AssemblerApi> {
    const worker = new Worker('assembler-worker.js', { type: 'module' });
    worker.addEventListener('error', ({ message }) => {
      worker.terminate();
      this.api = undefined;
      for (const reject of this.pending) reject(new Error(message ?? 'the assembler did not load'));
      this.pending.clear();
    });
    return wrap(worker);
  }
}
