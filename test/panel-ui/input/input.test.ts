import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { READY_TIME, T_STATES_PER_MS } from '../../../emulator/chips/clock.ts';
import { PointerInput, type Pressable, pressablesOf } from '../../../panel-ui/input/pointer-input.ts';
import { rhythmPanel } from '../../../panel-ui/instruments/rhythm/panel.ts';
import { GestureSpacer } from '../../../panel-ui/worker/gesture-spacer.ts';

const [PAD, ROLL] = ['PDS1', 'RLS'].map(
  (name) => pressablesOf(rhythmPanel).find((part) => part.name === name) as Pressable,
);

function watchedHands() {
  const sent: string[] = [];
  const hands = new PointerInput((gesture) => {
    if (gesture.kind === 'switch') sent.push(`${gesture.control} ${gesture.closed ? 'down' : 'up'}`);
  });
  const click = (part: Pressable) => {
    hands.touch('mouse', part);
    hands.release('mouse');
  };
  return { hands, sent, click };
}

describe('hands', () => {
  test('a pad is down until the last of its holders lets go', () => {
    const { hands, sent } = watchedHands();
    hands.touch('finger', PAD);
    hands.hold('KeyZ', PAD);
    hands.release('finger');
    expect(sent).toEqual(['PDS1 down']);

    hands.release('KeyZ');
    expect(sent).toEqual(['PDS1 down', 'PDS1 up']);
  });

  test('a click latches the roll switch through any number of pads, and the next click frees it', () => {
    const { sent, click } = watchedHands();
    for (const part of [ROLL, PAD, PAD, ROLL]) click(part);

    expect(sent).toEqual(['RLS down', 'PDS1 down', 'PDS1 up', 'PDS1 down', 'PDS1 up', 'RLS up']);
  });

  test('the roll switch does not latch from its key, when a pad is played meanwhile, or on a cancelled touch', () => {
    const { hands, click } = watchedHands();
    hands.hold('KeyL', ROLL);
    hands.release('KeyL');
    expect(hands.held).toEqual([]);

    hands.touch('finger', ROLL);
    click(PAD);
    hands.release('finger');
    expect(hands.held).toEqual([]);

    hands.touch('finger', ROLL);
    hands.cancel('finger');
    expect(hands.held).toEqual([]);
  });

  test('a second press whose release went astray still counts', () => {
    const { hands, sent } = watchedHands();
    hands.hold('KeyZ', PAD);
    hands.hold('KeyZ', PAD);

    expect(sent).toEqual(['PDS1 down', 'PDS1 up', 'PDS1 down']);
  });

  test('releasing all frees latches too, and a late release does nothing', () => {
    const { hands, sent, click } = watchedHands();
    click(ROLL);
    hands.hold('KeyZ', PAD);
    hands.releaseAll();
    hands.release('KeyZ');

    expect(sent).toEqual(['RLS down', 'PDS1 down', 'RLS up', 'PDS1 up']);
  });
});

describe('the spacing of gestures', () => {
  test('they keep their order, wait for the firmware, and last 5 ms on each control', () => {
    const edge = fc.record({ control: fc.constantFrom('PDS1', 'PDS2', 'RLS'), wait: fc.nat(8 * T_STATES_PER_MS) });
    const property = fc.property(fc.array(edge, { maxLength: 60, size: 'max' }), (edges) => {
      const spacer = new GestureSpacer();
      const lastEdge = new Map<string, number>();
      let [now, latest] = [0, READY_TIME];
      for (const { control, wait } of edges) {
        now += wait;
        const t = spacer.timeFor({ kind: 'switch', control, closed: true }, now);
        expect(t).toBeGreaterThanOrEqual(Math.max(now, latest, (lastEdge.get(control) ?? 0) + 5 * T_STATES_PER_MS));
        lastEdge.set(control, t);
        latest = t;
      }
    });
    fc.assert(property, { seed: 1987 });
  });

  test('a chord and a knob being dragged are not delayed', () => {
    const spacer = new GestureSpacer();
    const now = 2 ** 33;
    const chord = [60, 64, 67].map((key) => spacer.timeFor({ kind: 'key', key, down: true }, now));
    const drag = [121, 122].map((value) => spacer.timeFor({ kind: 'knob', control: 'TMN', value }, now));

    expect([...chord, ...drag]).toEqual(Array(5).fill(now));
  });
});
