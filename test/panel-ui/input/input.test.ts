import { describe, expect, test } from 'vitest';
import { PointerInput, type Pressable, pressablesOf } from '../../../panel-ui/input/pointer-input.ts';
import { rhythmPanel } from '../../../panel-ui/instruments/rhythm/panel.ts';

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
