import { SAMPLE_RATE } from '../../emulator/board/clock.ts';
import { complete } from '../../emulator/debug/stop.ts';
import { findInstrument } from '../../firmware/instruments.ts';
import { ERRANDS } from '../../panel-ui/worker/errands/errands.ts';
import { Operator } from '../../panel-ui/worker/operator.ts';
import { isTask } from '../../panel-ui/worker/tasks.ts';
import { subjectOf } from '../support/comparing.ts';
import { readRomFile } from '../support/player.ts';

/** Any instrument as the page's worker runs it, at T-state 0, with the test as its clock. */
export async function openWorker(name: string) {
  const { charts, roms, sources } = await subjectOf(name);
  const replies = [];
  const kit = { instrument: findInstrument(name), charts, roms, sources };
  const operator = new Operator(kit, (reply) => replies.push(reply), readRomFile);
  const wait = (seconds: number) => operator.run(Math.round(seconds * SAMPLE_RATE));
  const errand = async (errandName: string, args?: unknown) => {
    const result = ERRANDS[errandName](operator, args);
    return isTask(result) ? complete(result) : result;
  };
  const tap = (...controls: string[]) => {
    for (const control of controls) {
      for (const closed of [true, false]) operator.perform({ kind: 'switch', control, closed });
      wait(0.03);
    }
  };
  const peek = (symbol: string, length = 1) => [...operator.debug.machine.peek(symbol, length)];
  return { operator, replies, wait, errand, tap, peek };
}
