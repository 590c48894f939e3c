/** Writes the board's and an instrument's declarations as assembly, so that firmware spells no number twice. */

import { MEMORY_MAP, mapPorts, portAddress, SOCKETS } from '../../emulator/board/address-map.ts';
import type { Wiring } from '../../emulator/board/wiring.ts';
import { CHANNELS } from '../../emulator/chips/fm/state.ts';
import { INTERRUPT_SOURCES } from '../../emulator/chips/interrupt-controller.ts';
import { CARD_SOCKETS } from '../../emulator/chips/organ-card/card.ts';
import { KEYBOARD_ROWS, PANEL_ROWS } from '../../emulator/chips/switch-matrix.ts';
import { hexLiteral } from '../../emulator/z80/assembler/values.ts';

/** board.inc is the same for every instrument, so it also names the ports of the one expansion card. */
export const ALL_SOCKETS = { ...SOCKETS, ...CARD_SOCKETS };

export function boardInclude(): string {
  return sections({
    Memory: Object.entries(MEMORY_MAP).flatMap(([name, { start, size, meaning }]) => [
      equ(name, hexLiteral(start, 4), meaning),
      equ(`${name}_SIZE`, hexLiteral(size, 4)),
    ]),
    ...Object.fromEntries(
      Object.entries(ALL_SOCKETS).map(([socket, { title }]) => [
        title,
        mapPorts(ALL_SOCKETS)
          .filter((port) => port.socket === socket)
          .map(({ name, address, bits, meaning }) => equ(name, hexLiteral(address, 2), `${bits}  ${meaning}`)),
      ]),
    ),
    'Bits of the interrupt controller': INTERRUPT_SOURCES.map((source, bit) => equ(`IRQ_${source}`, 1 << bit)),
    Sizes: [equ('PANEL_ROWS', PANEL_ROWS), equ('KEYBOARD_ROWS', KEYBOARD_ROWS), equ('TONE_CHANNELS', CHANNELS)],
  });
}

export function wiringInclude({ switches, knobs, leds, options }: Wiring): string {
  return sections({
    'Switches, by their place in the matrix': switches.map((name, place) => equ(`SWITCH_${name}`, place)),
    Knobs: knobs.map(({ name }, place) => equ(`KNOB_${name}`, place)),
    'LEDs, by their place in the latches': leds.flatMap((name, place) => (name ? [equ(`LED_${name}`, place)] : [])),
    'Option switches: the port of each, and its positions': options.flatMap(({ name, values, meaning }, place) => [
      equ(`OPTION_${name}`, hexLiteral(portAddress('OPTION_SWITCH') + place, 2), meaning),
      ...values.map((value, position) => equ(`${name}_${value}`, position)),
    ]),
  });
}

function equ(name: string, value: string | number, comment?: string): string {
  const line = `${name.toUpperCase().replaceAll('-', '_').padEnd(19)} equ ${value}`;
  return comment === undefined ? line : `${line.padEnd(31)} ; ${comment}`;
}

function sections(linesByTitle: Record<string, string[]>): string {
  return Object.entries(linesByTitle)
    .map(([title, lines]) => `; ${title}\n${lines.join('\n')}\n`)
    .join('\n');
}
