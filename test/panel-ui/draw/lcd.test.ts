import { expect, test } from 'vitest';
import { cellRows, drawLcd } from '../../../panel-ui/draw/lcd.ts';
import { romGlyph } from '../../../panel-ui/draw/lcd-font.ts';
import type { LcdView } from '../../../panel-ui/draw/scene.ts';
import { box } from '../../../panel-ui/instruments/common/parts.ts';
import { blankPen, pixelsOf } from './picture.ts';

const BLANK: LcdView = { codes: Array(80).fill(0x20), glyphs: Array(64).fill(0), cursor: null, isBlinkDark: false };
const EMPTY = Array(8).fill(0);

test('each code from 20h to 7Fh has a glyph of its own, clear of the cursor, and the others none', () => {
  const glyphs = Array.from({ length: 96 }, (_, index) => romGlyph(0x20 + index));

  expect(new Set(glyphs.map(String)).size).toBe(96);
  expect(glyphs.filter((rows) => rows.length !== 8 || rows[7] !== 0 || rows.some((dots) => dots > 0x1f))).toEqual([]);
  expect([0x10, 0x1f, 0x20, 0x80, 0xff].map(romGlyph)).toEqual(Array(5).fill(EMPTY));
  expect(romGlyph(0x4c)).toEqual([...Array(6).fill(0b10000), 0b11111, 0]);
  expect(romGlyph(0x7f)).toEqual([0, 0b00100, 0b01000, 0b11111, 0b01000, 0b00100, 0, 0]);
});

test('the cursor underlines its cell, and blinks as a full block', () => {
  const rows = (underline: boolean, blinks: boolean, isBlinkDark: boolean, cell = 43) =>
    cellRows({ ...BLANK, cursor: { cell: 43, underline, blinks }, isBlinkDark }, cell);

  expect(rows(true, false, true)).toEqual(EMPTY.with(7, 0x1f));
  expect(rows(false, true, false)).toEqual(EMPTY);
  expect(rows(false, true, true)).toEqual(Array(8).fill(0x1f));
  expect(rows(true, true, true, 44)).toEqual(EMPTY);
});

test("a user glyph's dot is dark at its own place, for both of the glyph's codes", () => {
  // Four pixels to a dot, six dots to a character and nine to a line.
  const [width, height] = [40 * 6 * 4, 17 * 4];
  const pen = blankPen({ width, height, minWidth: 0, parts: [] });
  const view = {
    ...BLANK,
    codes: BLANK.codes.with(5, 0x02).with(79, 0x0a),
    glyphs: BLANK.glyphs.with(2 * 8 + 3, 0b11101000),
  };

  drawLcd(pen, { kind: 'lcd', label: '', box: box(0, 0, width, height) }, view);

  const { data } = pixelsOf(pen);
  const dots = Array.from({ length: 240 * 17 }, (_, dot) => [dot % 240, Math.floor(dot / 240)]);
  const isDark = ([x, y]: number[]) => data[((y * 4 + 1) * width + x * 4 + 1) * 4 + 1] < 100;
  expect(dots.filter(isDark)).toEqual([
    [5 * 6 + 1, 3],
    [39 * 6 + 1, 9 + 3],
  ]);
});
