/**
 * Controller of a character display, two lines of 40, after the HD44780.
 *
 *   instruction  00000001  clear             00001DCB  display, cursor, blink on
 *                0000001-  home              0001SR--  move the cursor, or with S the display; R to the right
 *                000001IS  after each data   001-----  function set
 *                          byte count up,    01AAAAAA  address in the user glyphs
 *                          shift display     1AAAAAAA  address in the text: line 1 is 00h to 27h, line 2 40h to 67h
 *
 * It is busy for 37 µs after each transfer, and 1.52 ms after a clear or home. What is written meanwhile is lost.
 *
 * Departures from the datasheet: it is ready at power-on; it is wired for 8 bits, two lines and 5 × 8 dots, whatever a
 * function set asks; a read of data needs no fresh address first; and codes from 80h up have no glyph.
 */

import type { Chip, Port, TraceSink } from './chip.ts';
import { CLOCK_HZ } from './clock.ts';

export const LCD_COLUMNS = 40;
export const LCD_LINES = 2;

export const LCD_PORTS: readonly Port[] = [
  {
    name: 'LCD_CONTROL',
    access: 'read, write',
    bits: 'BAAAAAAA',
    meaning: 'Takes an instruction. Reads as B, busy, and the address counter',
  },
  { name: 'LCD_DATA', access: 'read, write', bits: 'DDDDDDDD', meaning: 'The character or glyph row at the address' },
];

const CONTROL_REGISTER = 0;
const BUSY_FLAG = 0x80;
const SHORT_BUSY = Math.round(37e-6 * CLOCK_HZ);
const LONG_BUSY = Math.round(1.52e-3 * CLOCK_HZ);
const SECOND_LINE = 0x40;
const CELLS = LCD_COLUMNS * LCD_LINES;
const GLYPH_BYTES = 64;
const SPACE = 0x20;

/** Where the character ROM differs from ASCII. */
const SPECIAL_CHARACTERS: Readonly<Record<number, string>> = { 92: '¥', 126: '→', 127: '←' };

/** A user glyph has no character, so in text it is a shaded block. */
export function lcdCharacter(code: number): string {
  if (code < 0x10) return '▒';
  return SPECIAL_CHARACTERS[code] ?? (code >= SPACE && code < 0x80 ? String.fromCharCode(code) : ' ');
}

/** What the glass shows. */
export interface LcdPicture {
  /** Character codes, line after line. Codes below 10h are the user glyphs. */
  readonly codes: readonly number[];
  /** Eight rows of five dots for each of eight user glyphs. */
  readonly glyphs: readonly number[];
  /** An index in `codes`. */
  readonly cursor: { readonly cell: number; readonly underline: boolean; readonly blinks: boolean } | null;
}

export class LcdController implements Chip {
  readonly state = {
    text: new Uint8Array(CELLS).fill(SPACE),
    glyphs: new Uint8Array(GLYPH_BYTES),
    /** The address counter, as an index in `text` or in `glyphs`. */
    position: 0,
    isInGlyphs: false,
    step: 1,
    shiftsOnWrite: false,
    /** Columns by which the display has moved to the left. */
    shift: 0,
    isOn: false,
    hasUnderline: false,
    blinks: false,
    busyUntil: 0,
  };

  constructor(private readonly report: TraceSink) {}

  picture(): LcdPicture {
    const { text, glyphs, position, isInGlyphs, isOn, hasUnderline, blinks, shift } = this.state;
    const hasCursor = isOn && !isInGlyphs && (hasUnderline || blinks);
    return {
      codes: Array.from(text, (_, cell) => (isOn ? text[moveInLine(cell, shift)] : SPACE)),
      glyphs: [...glyphs],
      cursor: hasCursor ? { cell: moveInLine(position, -shift), underline: hasUnderline, blinks } : null,
    };
  }

  lines(): string[] {
    const characters = this.picture().codes.map(lcdCharacter);
    return [characters.slice(0, LCD_COLUMNS).join(''), characters.slice(LCD_COLUMNS).join('')];
  }

  read(register: number, t: number): number {
    const { state } = this;
    const isBusy = t < state.busyUntil;
    if (register === CONTROL_REGISTER) {
      const isOnSecondLine = !state.isInGlyphs && state.position >= LCD_COLUMNS;
      return (isBusy ? BUSY_FLAG : 0) | (state.position + (isOnSecondLine ? SECOND_LINE - LCD_COLUMNS : 0));
    }
    const value = this.store[state.position];
    if (!isBusy) {
      state.busyUntil = t + SHORT_BUSY;
      this.moveCursor(state.step);
    }
    return value;
  }

  write(register: number, value: number, t: number): void {
    if (t < this.state.busyUntil) return;
    this.state.busyUntil = t + (register === CONTROL_REGISTER && value < 4 ? LONG_BUSY : SHORT_BUSY);
    const before = this.lines();
    if (register === CONTROL_REGISTER) this.obey(value);
    else this.takeData(value);
    const lines = this.lines();
    if (lines.some((line, index) => line !== before[index])) this.report({ t, type: 'lcd', lines });
  }

  private get store(): Uint8Array {
    return this.state.isInGlyphs ? this.state.glyphs : this.state.text;
  }

  private takeData(value: number): void {
    const { state } = this;
    this.store[state.position] = value;
    this.moveCursor(state.step);
    if (state.shiftsOnWrite && !state.isInGlyphs) this.shiftDisplay(state.step);
  }

  /** The highest bit that is set names the instruction. */
  private obey(instruction: number): void {
    const { state } = this;
    const has = (bit: number): boolean => (instruction & bit) !== 0;
    if (has(0x80)) {
      const column = Math.min(instruction & 0x3f, LCD_COLUMNS - 1);
      Object.assign(state, { isInGlyphs: false, position: column + (has(SECOND_LINE) ? LCD_COLUMNS : 0) });
    } else if (has(0x40)) {
      Object.assign(state, { isInGlyphs: true, position: instruction & 0x3f });
    } else if (has(0x20)) {
      // Function set: the wiring has decided.
    } else if (has(0x10)) {
      if (has(0x08)) this.shiftDisplay(has(0x04) ? -1 : 1);
      else this.moveCursor(has(0x04) ? 1 : -1);
    } else if (has(0x08)) {
      Object.assign(state, { isOn: has(0x04), hasUnderline: has(0x02), blinks: has(0x01) });
    } else if (has(0x04)) {
      Object.assign(state, { step: has(0x02) ? 1 : -1, shiftsOnWrite: has(0x01) });
    } else if (instruction !== 0) {
      Object.assign(state, { isInGlyphs: false, position: 0, shift: 0 });
      if (has(0x02)) return;
      state.text.fill(SPACE);
      state.step = 1;
    }
  }

  private moveCursor(step: number): void {
    const { length } = this.store;
    this.state.position = (this.state.position + step + length) % length;
  }

  private shiftDisplay(columns: number): void {
    this.state.shift = moveInLine(this.state.shift, columns);
  }
}

/** Each line is a ring of its own. */
function moveInLine(cell: number, columns: number): number {
  return cell - (cell % LCD_COLUMNS) + ((cell + columns + LCD_COLUMNS) % LCD_COLUMNS);
}
