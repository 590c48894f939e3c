/** Makes Chromium a slower computer. */
import type { Page } from 'playwright-core';
import type { Finding } from './finding.ts';

const TIMINGS = 5;

/**
 * Chromium's own throttle slows only the page's thread. This goes before the worker's code: each message that the
 * worker sends is held back, with the thread busy, until the work that led to it has taken `slowdown` times as long.
 */
const WORKER_THROTTLE = `{
  globalThis.slowdown = 1;
  let busySince = 0;
  const timed = (handler) => (event) => {
    busySince = performance.now();
    return handler(event);
  };
  const listen = addEventListener.bind(globalThis);
  globalThis.addEventListener = (type, handler) => listen(type, timed(handler));
  const { set } = Object.getOwnPropertyDescriptor(MessagePort.prototype, 'onmessage');
  Object.defineProperty(MessagePort.prototype, 'onmessage', { set(handler) { set.call(this, timed(handler)); } });
  for (const sender of [globalThis, MessagePort.prototype]) {
    const send = sender.postMessage;
    sender.postMessage = function (...message) {
      const until = busySince + (performance.now() - busySince) * slowdown;
      while (performance.now() < until);
      busySince = performance.now();
      send.apply(this ?? globalThis, message);
    };
  }
}`;

/** The least time, in milliseconds, that a fixed sum takes. */
const TIME_A_SUM = `Math.min(...Array.from({ length: ${TIMINGS} }, () => {
  const start = performance.now();
  let sum = 0;
  for (let i = 0; i < 1e7; i++) sum = (sum * 31 + i) | 0;
  globalThis.sum = sum;
  return performance.now() - start;
}))`;

/** Call it before the page is loaded. */
export async function prepareThrottle(page: Page): Promise<void> {
  await page.context().route('**/worker.js', async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: `${WORKER_THROTTLE}\n${await response.text()}` });
  });
}

export interface Throttle {
  readonly rate: number;
  readonly slowsWorker: boolean;
}

/** Also measures which threads Chromium's throttle reaches. Call it before the sound starts, since that stalls both. */
export async function throttle(page: Page, { rate, slowsWorker }: Throttle): Promise<Finding> {
  const [worker] = page.workers();
  const timeBoth = async (): Promise<number[]> => [await page.evaluate(TIME_A_SUM), await worker.evaluate(TIME_A_SUM)];
  const before = await timeBoth();
  const devTools = await page.context().newCDPSession(page);
  await devTools.send('Emulation.setCPUThrottlingRate', { rate });
  const [pageSlowdown, workerSlowdown] = (await timeBoth()).map((ms, thread) => ms / before[thread]);
  if (slowsWorker) await worker.evaluate(`slowdown *= ${rate}`);
  const ours = slowsWorker ? `; the check slows the worker ${rate} times itself` : '';
  return {
    subject: 'throttle',
    holds: pageSlowdown > rate / 2,
    measured: `Chromium slows the page ${pageSlowdown.toFixed(1)} times and the worker ${workerSlowdown.toFixed(1)}${ours}`,
  };
}
