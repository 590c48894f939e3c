/** What the panel's displays show, as text for a screen reader. */
import { LCD_COLUMNS, lcdCharacter } from '../../emulator/chips/lcd-controller.ts';
import type { LcdView } from '../draw/scene.ts';
import type { ChannelStatus } from '../instruments/common/panel.ts';

/** The segments of 0 to 9. Displays differ over the tails of 6, 7 and 9. */
const NUMERALS = [[0x3f], [0x06], [0x5b], [0x4f], [0x66], [0x6d], [0x7d, 0x7c], [0x07, 0x27], [0x7f], [0x6f, 0x67]];

export function readDigits(latches: readonly number[]): string {
  const numerals = latches.map((latch) => NUMERALS.findIndex((forms) => forms.includes(latch)));
  return numerals.filter((numeral) => numeral >= 0).join('');
}

export function describeChannel(view: ChannelStatus | undefined): string {
  if (!view?.rolling && !view?.remaining) return 'free';
  return `${view.sound}${view.rolling ? ' roll' : ''}${view.stolen ? `, stolen from ${view.stolen.from}` : ''}`;
}

export function describeLcd({ codes, cursor }: LcdView): string[] {
  const text = codes.map(lcdCharacter).join('');
  const lines = [text.slice(0, LCD_COLUMNS), text.slice(LCD_COLUMNS)];
  if (cursor === null) return lines;
  return [
    ...lines,
    `Cursor at line ${Math.floor(cursor.cell / LCD_COLUMNS) + 1}, column ${(cursor.cell % LCD_COLUMNS) + 1}`,
  ];
}
