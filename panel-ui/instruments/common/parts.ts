import { range } from '../../../emulator/base/numbers.ts';
import type { Rect } from './live-view.ts';
import type { ChoicePart, KeyPart, Shortcut } from './panel.ts';

export function box(x: number, y: number, width: number, height: number): Rect {
  return { x, y, width, height };
}

export function centredBox(x: number, y: number, width: number, height: number): Rect {
  return box(x - width / 2, y - height / 2, width, height);
}

/** A negative margin makes the box larger. */
export function inset(outer: Rect, margin: number): Rect {
  return box(outer.x + margin, outer.y + margin, outer.width - 2 * margin, outer.height - 2 * margin);
}

export function centre({ x, y, width, height }: Rect): [x: number, y: number] {
  return [x + width / 2, y + height / 2];
}

export function overlap(a: Rect, b: Rect): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

/** Cuts an area into equal cells, row by row from the top. */
export function grid(area: Rect, columns: number, rows: number, gap: number): Rect[] {
  const across = (area.width + gap) / columns;
  const down = (area.height + gap) / rows;
  return Array.from({ length: columns * rows }, (_, index) =>
    box(area.x + (index % columns) * across, area.y + Math.floor(index / columns) * down, across - gap, down - gap),
  );
}

export function choiceCells({ box: area, buttons, columns = buttons.length }: ChoicePart): Rect[] {
  return grid(inset(area, 2), columns, buttons.length / columns, 0);
}

export const MIDDLE_C = 60;

/** The computer's home row plays the white keys from middle C, and the row above it the black. */
export const HOME_ROW_KEYS: ReadonlyMap<number, Shortcut> = new Map(
  [...'AWSEDFTGYHUJKOLP'].map((letter, index) => [MIDDLE_C + index, { code: `Key${letter}` }]),
);

const NOTE_NAMES = ['C', 'C sharp', 'D', 'D sharp', 'E', 'F', 'F sharp', 'G', 'G sharp', 'A', 'A sharp', 'B'];

/** As Yamaha names keys: 60 is "C 3", and 61 "C sharp 3". */
export function spokenKey(key: number): string {
  return `${NOTE_NAMES[key % 12]} ${Math.floor(key / 12) - 2}`;
}

/** How far each black key stands from the joint of its white neighbours, in white keys. */
const BLACK_KEY_SHIFTS: Readonly<Record<string, number>> = {
  'C sharp': -0.08,
  'D sharp': 0.08,
  'F sharp': -0.12,
  'G sharp': 0,
  'A sharp': 0.12,
};

export function isBlackKey(key: number): boolean {
  return NOTE_NAMES[key % 12] in BLACK_KEY_SHIFTS;
}

/** The keys from one white key to another, with computer keys for some MIDI key numbers. */
export function keyParts(area: Rect, lowest: number, highest: number, shortcuts = HOME_ROW_KEYS): KeyPart[] {
  const keys = range(lowest, highest + 1);
  const whites = keys.filter((key) => !isBlackKey(key));
  const width = area.width / whites.length;
  return keys.map((key): KeyPart => {
    const black = isBlackKey(key);
    const left = area.x + whites.filter((white) => white < key).length * width;
    return {
      kind: 'key',
      name: `NOTE${key}`,
      label: `Key ${spokenKey(key)}`,
      key,
      black,
      shortcut: shortcuts.get(key),
      box: black
        ? box(left + width * (BLACK_KEY_SHIFTS[NOTE_NAMES[key % 12]] - 0.3), area.y, width * 0.6, area.height * 0.6)
        : box(left, area.y, width, area.height),
    };
  });
}
