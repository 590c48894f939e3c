import { SAMPLE_RATE } from '../../../emulator/chips/clock.ts';
import { complete } from '../../../emulator/debug/stop.ts';
import { Controller } from '../../../panel-ui/worker/controller.ts';
import { REQUESTS } from '../../../panel-ui/worker/requests/index.ts';
import { isTask } from '../../../panel-ui/worker/tasks.ts';
import { subjectOf } from '../../support/comparing.ts';
import { readRomFile } from '../../support/player.ts';
import { findInstrument } from '../instruments/all.ts';

/** Any instrument as the page's worker runs it, at T-state 0, with the test as its clock. */
export async function openWorker(name: string) {
  const { charts, roms, sources } = await subjectOf(name);
  const replies = [];
  const kit = { instrument: findInstrument(name), charts, roms, sources };
  const controller = new Controller(kit, (reply) => replies.push(reply), readRomFile);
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
