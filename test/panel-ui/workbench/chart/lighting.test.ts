import { expect, test } from 'vitest';
import { withDefaults } from '../../../../emulator/chips/option-switches.ts';
import { SourceMap } from '../../../../emulator/debug/symbols/source-map.ts';
import { pressablesOf } from '../../../../panel-ui/input/pointer-input.ts';
import { instrument as rhythm } from '../../../../panel-ui/instruments/rhythm/index.ts';
import { sourceOfBox } from '../../../../panel-ui/workbench/chart/box-source.ts';
import { Activity, lightTrail } from '../../../../panel-ui/workbench/chart/lighting.ts';
import {
  BACK_MOVES,
  FORWARD_MOVES,
  PRESENT_SHORTCUT,
  RUN_SHORTCUT,
} from '../../../../panel-ui/workbench/control/moves.ts';
import { RHYTHM_CHARTS, RHYTHM_SOURCES } from '../../../support/debugging.ts';
import { INSTRUMENTS } from '../../instruments/all.ts';
import { ROMS } from '../../worker/worker-rig.ts';

const FIGURES = RHYTHM_CHARTS.figures(withDefaults(rhythm.wiring.options, {}));
const figure = (id: string) => FIGURES.find((each) => each.id === id);

test('a subroutine lights its own box, and the call that waits for it', () => {
  const state = { step: '172', waiting: ['82', '154'], recent: ['152b', '154', '170', '172'] };

  expect(lightTrail(figure('11'), state)).toMatchObject({ current: '172', arrows: new Set(['170 no 172']) });
  expect(lightTrail(figure('10'), state)).toMatchObject({ current: '154', isWaiting: true });
  expect(lightTrail(figure('13'), state)).toMatchObject({ current: undefined, arrows: new Set() });
});

test('a figure that has been left shows the way out: a return, or a jump', () => {
  const returned = { step: '156', waiting: ['82'], recent: ['154', '170', '172', '156'] };
  const jumped = { step: '180', waiting: ['82'], recent: ['82', 'pds', '130', '180'] };

  expect(lightTrail(figure('11'), returned).arrows).toEqual(new Set(['170 no 172', '172 next RET']));
  expect(lightTrail(figure('10'), jumped).arrows).toEqual(new Set(['pds yes 130', '130 no 180']));
});

test('in real time, what has lately run glows, and only a change is news', () => {
  const activity = new Activity();
  activity.look({ '72 next 72a': 1, '170 no 172': 0 }, 0);
  activity.look({ '72 next 72a': 2, '170 no 172': 0 }, 100);
  activity.look({ '72 next 72a': 3, '170 no 172': 1 }, 200);
  expect(activity.newest(FIGURES, 100).id).toBe('11');
  expect(activity.light(figure('11'), 300).boxes).toEqual(new Set(['170']));

  activity.look({ '72 next 72a': 4, '170 no 172': 1 }, 2000);
  expect(activity.newest(FIGURES, 200)).toBeUndefined();
  expect(activity.light(figure('11'), 2000).boxes).toEqual(new Set());
});

test("each box's assembly starts at its label, and holds no other box", () => {
  const sourceMap = new SourceMap(RHYTHM_SOURCES);
  for (const { step, address } of ROMS.steps) {
    const labels = sourceOfBox(sourceMap, step, address).lines.flatMap((line) => /^step_(\w+):/.exec(line)?.[1] ?? []);
    expect(labels).toEqual([step]);
  }
});

test.each(INSTRUMENTS)("the workbench's keys clash with none of $wiring.name's", ({ panel }) => {
  const name = ({ code, shift = false }) => `${code} ${shift}`;
  const own = [RUN_SHORTCUT, PRESENT_SHORTCUT, ...[...BACK_MOVES, ...FORWARD_MOVES].map(({ shortcut }) => shortcut)];
  const taken = new Set(pressablesOf(panel).flatMap(({ shortcut }) => (shortcut ? name(shortcut) : [])));

  expect(new Set([...taken, ...own.map(name)]).size).toBe(taken.size + own.length);
});
