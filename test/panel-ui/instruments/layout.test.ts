import { describe, expect, test } from 'vitest';
import { layoutFor } from '../../../panel-ui/draw/scene.ts';
import { pressablesOf } from '../../../panel-ui/input/pointer-input.ts';
import { overlap } from '../../../panel-ui/instruments/common/parts.ts';
import { INSTRUMENTS } from './all.ts';

describe.each(INSTRUMENTS)('$wiring.name', ({ wiring, panel }) => {
  describe.each(panel.layouts)('layout $width wide', ({ parts, width, height }) => {
    const named = (...kinds: string[]) =>
      parts.filter((part) => 'name' in part).filter(({ kind }) => kinds.includes(kind));
    const names = (...kinds: string[]) =>
      named(...kinds)
        .map(({ name }) => name)
        .sort();

    test('has each switch, knob and LED of the wiring once', () => {
      expect(names('pad', 'button')).toEqual(wiring.switches.toSorted());
      expect(names('knob', 'trimmer', 'selector', 'choice')).toEqual(wiring.knobs.map(({ name }) => name).sort());
      expect(names('led')).toEqual(wiring.leds.filter((name) => name !== null).sort());
    });

    test('keeps its parts inside, and its controls apart', () => {
      const controls = named('pad', 'button', 'knob', 'trimmer', 'selector', 'choice');

      expect(
        parts.filter(({ box }) => Math.min(box.x, box.y, width - box.x - box.width, height - box.y - box.height) < 0),
      ).toEqual([]);
      expect(controls.filter((a) => controls.some((b) => a !== b && overlap(a.box, b.box)))).toEqual([]);
    });
  });

  test('every switch has a computer key, and no key plays two controls', () => {
    const parts = [...new Map(pressablesOf(panel).map((part) => [part.name, part])).values()];
    const keys = parts.flatMap(({ shortcut }) => (shortcut ? `${shortcut.code} ${shortcut.shift === true}` : []));

    expect(parts.filter(({ kind, shortcut }) => kind !== 'key' && !shortcut)).toEqual([]);
    expect(new Set(keys).size).toBe(keys.length);
  });

  test('on a phone 360 pixels wide, a switch is 44 pixels each way', () => {
    const { parts, width } = layoutFor(panel, 360);
    const sides = parts
      .filter(({ kind }) => kind === 'pad' || kind === 'button')
      .flatMap(({ box }) => [box.width, box.height]);

    expect((Math.min(...sides) * 360) / width).toBeGreaterThanOrEqual(44);
  });
});
