import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { READY_TIME, T_STATES_PER_MS } from '../../../emulator/chips/clock.ts';
import { InputTimer, PANEL_TIMING } from '../../../emulator/runtime/input.ts';
import { newMachine } from '../../support/player.ts';

const machine = newMachine('rhythm');

function panelTimer() {
  const timer = new InputTimer(machine, PANEL_TIMING);
  return (input, now: number) => timer.time([{ ...input, t: 0 }], now)[0].t;
}

describe("the timing of the panel's inputs", () => {
  test('they keep their order, wait for the firmware, and last 5 ms on each control', () => {
    const edge = fc.record({ control: fc.constantFrom('PDS1', 'PDS2', 'RLS'), wait: fc.nat(8 * T_STATES_PER_MS) });
    const property = fc.property(fc.array(edge, { maxLength: 60, size: 'max' }), (edges) => {
      const timeFor = panelTimer();
      const lastEdge = new Map<string, number>();
      let [now, latest] = [0, READY_TIME];
      for (const { control, wait } of edges) {
        now += wait;
        const t = timeFor({ kind: 'switch', control, closed: true }, now);
        expect(t).toBeGreaterThanOrEqual(Math.max(now, latest, (lastEdge.get(control) ?? 0) + 5 * T_STATES_PER_MS));
        lastEdge.set(control, t);
        latest = t;
      }
    });
    fc.assert(property, { seed: 1987 });
  });

  test('a chord and a knob being dragged are not delayed', () => {
    const timeFor = panelTimer();
    const now = 2 ** 33;
    const chord = [60, 64, 67].map((key) => timeFor({ kind: 'key', key, down: true }, now));
    const drag = [121, 122].map((value) => timeFor({ kind: 'knob', control: 'TMN', value }, now));

    expect([...chord, ...drag]).toEqual(Array(5).fill(now));
  });
});
