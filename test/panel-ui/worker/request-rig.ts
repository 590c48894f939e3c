import { SAMPLE_RATE } from '../../../emulator/chips/clock.ts';
import { complete } from '../../../emulator/debug/stop.ts';
import { REQUESTS } from '../../../panel-ui/worker/requests/index.ts';
import { isTask } from '../../../panel-ui/worker/tasks.ts';
import { newController } from './controllers.ts';

/** Any instrument as the page's worker runs it, at T-state 0, with the test as its clock. */
export async function openWorker(name: string, piece = {}, onReply = undefined) {
  const replies = [];
  const controller = newController(name, replies, piece, onReply);
  const wait = (seconds: number) => controller.run(Math.round(seconds * SAMPLE_RATE));
  const request = async (requestName: string, args?: unknown) => {
    const result = REQUESTS[requestName](controller, args);
    return isTask(result) ? complete(result) : result;
  };
  const tap = (...controls: string[]) => {
    for (const control of controls) {
      for (const closed of [true, false]) controller.perform({ kind: 'switch', control, closed });
      wait(0.03);
    }
  };
  const peek = (symbol: string, length = 1) => [...controller.debug.machine.peek(symbol, length)];
  return { controller, replies, wait, request, tap, peek };
}
