import { describe, expect, test } from 'vitest';
import { allSettings } from '../../emulator/flowchart/catalogue.ts';
import { INSTRUMENTS } from '../../firmware/instruments.ts';
import { tokkyo } from '../support/cli.ts';
import { compareOn, subjectOf } from '../support/comparing.ts';

const subjects = await Promise.all(INSTRUMENTS.map(async ({ wiring }) => [wiring.name, await subjectOf(wiring.name)]));

describe.each(subjects)('%s', (name, subject) => {
  const { wiring, roms, charts } = subject;
  const figures = allSettings(wiring.options).flatMap((settings) => charts.figures(settings));

  test('each box has its label in the ROM, and each step label its box, at an address of its own', () => {
    const boxes = new Set(figures.flatMap((figure) => figure.boxes.map(({ step }) => `step_${step}`)));
    const labels = Object.keys(roms.symbols).filter((symbol) => symbol.startsWith('step_'));

    expect(new Set(labels)).toEqual(boxes);
    expect(new Set(labels.map((label) => roms.symbols[label])).size).toBe(labels.length);
  });

  test('each box is explained, and marked unless it has a number of the patent', () => {
    const boxes = figures.flatMap((figure) => figure.boxes);

    expect(boxes.filter(({ caption, about }) => caption === '' || about.length < 20)).toEqual([]);
    expect(boxes.filter(({ step, mark }) => !/^[A-Z]?\d+$/.test(step) && mark === undefined)).toEqual([]);
  });

  test('its idle steps include all that it passes while nobody plays', () => {
    const strangers = new Set();
    for (const settings of allSettings(wiring.options).slice(0, 2)) {
      const { machine, lockstep } = compareOn(subject, '100ms end', settings);
      const reach = () => lockstep.isIdle || lockstep.isInInterrupt || strangers.add(lockstep.currentStep);
      machine.board.probes.attach({ addresses: roms.steps.map(({ address }) => address), reach });
      machine.runUntil(machine.now + 60_000);
    }

    expect(strangers).toEqual(new Set());
    expect(charts.idleSteps.filter((step) => !(`step_${step}` in roms.symbols))).toEqual([]);
  });

  test('its own scenarios reach every box and arrow in every setting', () => {
    const { status, stdout } = tokkyo('compare', name, '--json');
    const { steps, edges, mismatches } = JSON.parse(stdout);

    expect([status, mismatches, steps.missing, edges.missing]).toEqual([0, [], [], []]);
    expect(steps.covered).toBe(roms.steps.length);
  });
});
