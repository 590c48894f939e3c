import { describe, expect, test } from 'vitest';
import { followedFigure } from '../../../../panel-ui/workbench/chart/lighting.ts';
import { chartInspectors } from '../../../../panel-ui/worker/inspectors/chart.ts';
import { DEBUG_INFO } from '../controllers.ts';
import { openWorker } from '../request-rig.ts';

const BOXES_PER_SECOND = 10;
const LOOKS_PER_SECOND = 20;

async function inSlowMotion(name: string) {
  const { controller, wait } = await openWorker(name);
  await controller.command({ type: 'set-open', isOpen: true });
  wait(0.15);
  await controller.command({ type: 'set-speed', slow: { boxesPerSecond: BOXES_PER_SECOND } });
  const { charts } = DEBUG_INFO[name];
  const figures = charts.figures(controller.snapshot().status.settings);
  const [steps, titles] = [[], new Set()];
  const set = (control: string | number, isDown: boolean) =>
    controller.perform(
      typeof control === 'number'
        ? { kind: 'key', key: control, down: isDown }
        : { kind: 'switch', control, closed: isDown },
    );
  const watch = (seconds: number) => {
    for (let look = 0; look < seconds * LOOKS_PER_SECOND; look++) {
      wait(1 / LOOKS_PER_SECOND);
      const state = chartInspectors.chartState(controller.debug);
      if (steps.at(-1) !== state.step) steps.push(state.step);
      titles.add(followedFigure(figures, charts, state, true)?.title);
    }
  };
  return { set, watch, steps, titles };
}

/** Each press, with a box of the charts that it leads to. A number is a key. */
const PRESSES = [
  ['sequencer', ['SEQ1', 'SE', 'SEQ1'], ['132', '101', '132']],
  ['sequencer', [72, 74, 76], ['on_melody', 'on_melody', 'on_melody']],
  ['rhythm', ['RSS2', 'SPS', 'PDS1', 'SPS'], ['92', '122', '196', '122']],
  ['tone-module', ['PSR', 'TCSET', 60, 62], ['psr_leds', 'tcset_leds', '66', '66']],
  ['organ', [60, 62, 64], ['a_on', 'a_on', 'a_on']],
  ['arpeggio', [48, 52, 55], ['key_on', 'key_on', 'key_on']],
];

describe.each([
  ['all at once', 0],
  ['while the last is being shown', 0.3],
  ['one by one', 5],
])('slow motion shows presses that are made %s', (_, gap) => {
  test.each(PRESSES)('%s: %j', async (name, controls, boxes) => {
    const { set, watch, steps, titles } = await inSlowMotion(name);
    for (const control of controls) {
      for (const isDown of [true, false]) set(control, isDown);
      watch(gap);
    }
    watch(10);

    expect(steps.filter((step) => boxes.includes(step))).toEqual(boxes);
    expect([...titles].join()).not.toMatch(/power-on/i);
  });
});

test('slow motion skips the wait for a chord’s other keys, and shows the arpeggio begin', async () => {
  const { set, watch, steps } = await inSlowMotion('arpeggio');
  for (const key of [60, 64, 67]) set(key, true);
  watch(12);

  expect(steps).toContain('A11');
});
