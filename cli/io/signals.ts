/** Lets a command put its files in order before Ctrl-C, `kill` or a closed terminal ends it. */
import { setImmediate } from 'node:timers/promises';

const ENDING_SIGNALS: readonly NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP'];
/** Between two turns of the event loop, in which a signal can arrive. */
export const WORK_MS = 20;

export class Interrupted extends Error {
  constructor(readonly signal: NodeJS.Signals) {
    super(`tokkyo: stopped by ${signal === 'SIGINT' ? 'Ctrl-C' : signal}`);
  }
}

let pauseAt = 0;

/** Long work calls this often. It throws `Interrupted` once a signal has come. */
export async function checkForSignal(stop: AbortSignal): Promise<void> {
  if (performance.now() >= pauseAt) {
    await setImmediate();
    pauseAt = performance.now() + WORK_MS;
  }
  stop.throwIfAborted();
}

/**
 * While `work` runs, a signal only aborts `stop`, so `work` must never block. A second signal does no more, since npx
 * passes on one that the terminal has already sent. If `work` ends all the same, this throws `Interrupted` after it.
 */
export async function catchingSignals<Result>(
  work: (stop: AbortSignal) => Result | Promise<Result>,
  except?: NodeJS.Signals,
): Promise<Result> {
  const signals = ENDING_SIGNALS.filter((signal) => signal !== except);
  const controller = new AbortController();
  const abort = (signal: NodeJS.Signals): void => controller.abort(new Interrupted(signal));
  for (const signal of signals) process.on(signal, abort);
  try {
    const result = await work(controller.signal);
    // Only the second turn is sure to have polled for signals since the work ended.
    await setImmediate();
    await setImmediate();
    controller.signal.throwIfAborted();
    return result;
  } finally {
    for (const signal of signals) process.off(signal, abort);
  }
}
