/** The chips between the CPU and the front panel. */

import { hexBytes } from '../../base/hex.ts';
import type { Knob } from '../../board/wiring.ts';
import type { ChipContents } from '../../chips/chip.ts';
import type { KnobConverter } from '../../chips/knob-converter.ts';
import { LCD_COLUMNS, type LcdController } from '../../chips/lcd-controller.ts';
import type { LedLatches } from '../../chips/led-latches.ts';
import type { Option, OptionSwitches } from '../../chips/option-switches.ts';
import { closedContacts, type SwitchMatrix } from '../../chips/switch-matrix.ts';

export function describeMatrix({ state }: SwitchMatrix, nameOf: (contact: number) => string): ChipContents {
  const closed = (rows: Uint8Array): string => listed(closedContacts(rows).map(nameOf));
  return {
    registers: [
      ['Closed now', closed(state.contacts)],
      ['Closed when sampled', closed(state.sampled)],
      ['Rows', hexBytes(state.sampled)],
    ],
    table: [],
  };
}

export function describeKnobs({ state }: KnobConverter, knobs: readonly Knob[]): ChipContents {
  const positions = knobs.map(({ name, min, unit = '', positions: names }, index): [string, string] => {
    const value = state.positions[index];
    return [name, `${value} ${names ? `(${names[value - min]})` : unit}`.trimEnd()];
  });
  return { registers: [...positions, ['Last sampled', `${state.sampled}`]], table: [] };
}

export function describeOptions({ state }: OptionSwitches, options: readonly Option[]): ChipContents {
  return {
    registers: options.map(({ name, values }, index) => {
      const position = state.positions[index];
      return [name, `${position} (${values[position]})`];
    }),
    table: [],
  };
}

export function describeLeds(latches: LedLatches): ChipContents {
  return {
    registers: [
      ['Lit', listed(latches.lit())],
      ['Latches', hexBytes(latches.state.leds)],
      ['Digit segments', hexBytes(latches.state.digits)],
    ],
    table: [],
  };
}

export function describeLcd(lcd: LcdController, now: number): ChipContents {
  const { isOn, isInGlyphs, position, shift, busyUntil } = lcd.state;
  const inText = `line ${Math.floor(position / LCD_COLUMNS) + 1}, column ${(position % LCD_COLUMNS) + 1}`;
  return {
    registers: [
      ['Display', isOn ? 'on' : 'off'],
      ['Address', isInGlyphs ? `glyph ${position >> 3}, row ${position & 7}` : inText],
      ['Shift', `${shift}`],
      ['Busy', now < busyUntil ? `for ${busyUntil - now} T-states` : 'no'],
    ],
    table: isOn ? [['Line', 'Text'], ...lcd.lines().map((text, index) => [`${index + 1}`, text])] : [],
  };
}

function listed(names: readonly string[]): string {
  return names.length === 0 ? 'none' : names.join(' ');
}
