import { readFileSync } from 'node:fs';
import { SAMPLE_RATE } from '../../../../emulator/chips/clock.ts';
import { instrument as organ } from '../../../../panel-ui/instruments/organ/index.ts';
import { newController } from '../../worker/controllers.ts';

export const FIG_9 = readFileSync(new URL('../../../../firmware/organ/examples/fig9.score', import.meta.url), 'utf8');

/** The organ as the page's worker runs it, with the test as its clock. */
export function switchOnOrgan() {
  const controller = newController('organ');
  const wait = (seconds: number) => controller.run(Math.round(seconds * SAMPLE_RATE));
  const tap = (...controls: string[]) => {
    for (const control of controls) {
      for (const closed of [true, false]) controller.perform({ kind: 'switch', control, closed });
      wait(0.015);
    }
  };
  const move = (keys: number[], down: boolean) => {
    for (const key of keys) controller.perform({ kind: 'key', key, down, keyboard: 'lower' });
    wait(0.012);
  };
  /** A selector's position may be given by name. */
  const turn = (knobs: Record<string, number | string>) => {
    for (const [control, to] of Object.entries(knobs)) {
      const { positions } = organ.wiring.knobs.find(({ name }) => name === control);
      controller.perform({ kind: 'knob', control, value: typeof to === 'number' ? to : positions.indexOf(to) });
    }
    wait(0.012);
  };
  const open = (score: string) => {
    controller.play('mine.score', new TextEncoder().encode(score));
    wait(0.012);
  };
  /** At 300 beats a minute, from the top until the middle of this beat, counted from 1. */
  const play = (beats: number) => {
    turn({ TMN: 300, S14: 'play' });
    tap('START');
    wait((beats - 0.5) * 0.2);
  };
  const outputs = () => controller.snapshot().outputs;
  wait(0.11);
  return {
    controller,
    wait,
    tap,
    turn,
    open,
    play,
    outputs,
    hold: (...keys: number[]) => move(keys, true),
    lift: (...keys: number[]) => move(keys, false),
    viewState: () => outputs().viewState,
    hint: () => controller.snapshot().hint,
  };
}
