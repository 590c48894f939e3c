import { describe, expect, test } from 'vitest';
import { PointerInput, type Pressable, pressablesOf } from '../../../panel-ui/input/pointer-input.ts';
import { organPanel } from '../../../panel-ui/instruments/organ/panel.ts';
import { rhythmPanel } from '../../../panel-ui/instruments/rhythm/panel.ts';

const [PAD, ROLL] = ['PDS1', 'RLS'].map(
  (name) => pressablesOf(rhythmPanel).find((part) => part.name === name) as Pressable,
);

function watchedInput() {
  const sent: string[] = [];
  const pointer = new PointerInput((gesture) => {
    if (gesture.kind === 'switch') sent.push(`${gesture.control} ${gesture.closed ? 'down' : 'up'}`);
  });
  const click = (part: Pressable) => {
    pointer.touch('mouse', part);
    pointer.release('mouse');
  };
  return { pointer, sent, click };
}

describe('pointer', () => {
  test('a pad is down until the last of its holders lets go', () => {
    const { pointer, sent } = watchedInput();
    pointer.touch('finger', PAD);
    pointer.hold('KeyZ', PAD);
    pointer.release('finger');
    expect(sent).toEqual(['PDS1 down']);

    pointer.release('KeyZ');
    expect(sent).toEqual(['PDS1 down', 'PDS1 up']);
  });

  test('a click latches the roll switch through any number of pads, and the next click frees it', () => {
    const { sent, click } = watchedInput();
    for (const part of [ROLL, PAD, PAD, ROLL]) click(part);

    expect(sent).toEqual(['RLS down', 'PDS1 down', 'PDS1 up', 'PDS1 down', 'PDS1 up', 'RLS up']);
  });

  test('the roll switch does not latch from its key, when a pad is played meanwhile, or on a cancelled touch', () => {
    const { pointer, click } = watchedInput();
    pointer.hold('KeyL', ROLL);
    pointer.release('KeyL');
    expect(pointer.held).toEqual([]);

    pointer.touch('finger', ROLL);
    click(PAD);
    pointer.release('finger');
    expect(pointer.held).toEqual([]);

    pointer.touch('finger', ROLL);
    pointer.cancel('finger');
    expect(pointer.held).toEqual([]);
  });

  test('a second press whose release went astray still counts', () => {
    const { pointer, sent } = watchedInput();
    pointer.hold('KeyZ', PAD);
    pointer.hold('KeyZ', PAD);

    expect(sent).toEqual(['PDS1 down', 'PDS1 up', 'PDS1 down']);
  });

  test('releasing all frees latches too, and a late release does nothing', () => {
    const { pointer, sent, click } = watchedInput();
    click(ROLL);
    pointer.hold('KeyZ', PAD);
    pointer.releaseAll();
    pointer.release('KeyZ');

    expect(sent).toEqual(['RLS down', 'PDS1 down', 'RLS up', 'PDS1 up']);
  });
});

describe("the organ's lower keys in RECORD", () => {
  const part = (name: string) => pressablesOf(organPanel).find((each) => each.name === name);
  const chord = pressablesOf(organPanel)
    .filter(({ keyboard, key }) => keyboard === 'lower' && [48, 52, 55].includes(key))
    .slice(0, 3);
  const enterLength = (pointer: PointerInput) => {
    for (const name of ['S0', 'S1', 'S0']) {
      pointer.touch('mouse', part(name));
      pointer.release('mouse');
    }
  };

  test('do not latch when they are held through S0 S1 S0', () => {
    const pointer = new PointerInput(() => {}, { S14: 1 });
    for (const key of chord) pointer.touch(key.name, key);
    enterLength(pointer);
    expect(pointer.held).toHaveLength(3);
    for (const key of chord) pointer.release(key.name);

    expect(pointer.held).toEqual([]);
  });

  test('latch when they are clicked, until S0 has taken them', () => {
    const pointer = new PointerInput(() => {}, { S14: 1 });
    for (const key of chord) {
      pointer.touch('mouse', key);
      pointer.release('mouse');
    }
    expect(pointer.held).toHaveLength(3);
    enterLength(pointer);

    expect(pointer.held).toEqual([]);
  });

  test('replace the latched chord when they are held together, and join it one at a time', () => {
    const pointer = new PointerInput(() => {}, { S14: 1 });
    const play = (...names: string[]) => {
      for (const name of names) pointer.touch(name, part(name));
      for (const name of names) pointer.release(name);
    };
    play('LOWER48', 'LOWER52', 'LOWER55');
    play('LOWER48', 'LOWER53', 'LOWER57');
    play('LOWER60');

    expect(pointer.held).toEqual(['LOWER48', 'LOWER53', 'LOWER57', 'LOWER60']);
  });
});
