import { SAMPLE_RATE } from '../../../../emulator/chips/clock.ts';
import { newController } from '../../worker/controllers.ts';

/** The tone module as the page's worker runs it, with the test as its clock. */
export function switchOn() {
  const controller = newController('tone-module');
  const wait = (seconds: number) => controller.run(Math.round(seconds * SAMPLE_RATE));
  const hold = (control: string, closed: boolean) => {
    controller.perform({ kind: 'switch', control, closed });
    wait(0.012);
  };
  const tap = (...controls: string[]) => {
    for (const control of controls) for (const closed of [true, false]) hold(control, closed);
  };
  const key = (key: number, down: boolean) => {
    controller.perform({ kind: 'key', key, down });
    wait(0.012);
  };
  const play = (...keys: number[]) => {
    for (const played of keys) for (const down of [true, false]) key(played, down);
  };
  const outputs = () => controller.snapshot().outputs;
  wait(0.11);
  return { controller, wait, hold, tap, key, play, outputs, viewState: () => outputs().viewState };
}
