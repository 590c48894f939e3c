/**
 * Where everything is. The address decoder, the firmware's include file, `tokkyo map` and the tables in the docs all
 * come from here.
 */
import type { Port, Socket } from '../chips/chip.ts';
import { INTERRUPT_CONTROLLER_PORTS } from '../chips/interrupt-controller.ts';
import { intervalTimerPorts, ROLL_POWER_ON_MS, TRUNCATE_POWER_ON_MS } from '../chips/interval-timer.ts';
import { KEYBOARD_TONE_GENERATOR_PORTS } from '../chips/keyboard-tone-generator.ts';
import { KNOB_CONVERTER_PORTS } from '../chips/knob-converter.ts';
import { LCD_PORTS } from '../chips/lcd-controller.ts';
import { LED_LATCH_PORTS } from '../chips/led-latches.ts';
import { MIDI_UART_PORTS } from '../chips/midi-uart.ts';
import { OPTION_SWITCH_PORTS } from '../chips/option-switches.ts';
import { RHYTHM_TONE_GENERATOR_PORTS } from '../chips/rhythm-tone-generator.ts';
import { KEYBOARD_ROWS, PANEL_ROWS, switchMatrixPorts } from '../chips/switch-matrix.ts';
import { TEMPO_TIMER_PORTS } from '../chips/tempo-timer.ts';
import type { Wiring } from './wiring.ts';

export interface MemoryRegion {
  readonly start: number;
  readonly size: number;
  readonly meaning: string;
}

export const MEMORY_MAP = {
  ROM: { start: 0x0000, size: 0x8000, meaning: 'Program and data ROM (18). A write changes nothing' },
  WORK_RAM: { start: 0x8000, size: 0x5f00, meaning: 'Working RAM (20)' },
  STACK: { start: 0xdf00, size: 0x0100, meaning: 'The part of working RAM that firmware keeps for its stack' },
  BATTERY_RAM: { start: 0xe000, size: 0x2000, meaning: 'Battery-backed RAM, for what the player has programmed' },
} as const satisfies Record<string, MemoryRegion>;

/** Only address lines A0 to A7 are decoded. The ports from 70h up are free for an expansion. */
export const SOCKETS = {
  interrupts: { title: 'Interrupt controller', firstPort: 0x00, ports: INTERRUPT_CONTROLLER_PORTS },
  tempoTimer: { title: 'Tempo timer', firstPort: 0x04, ports: TEMPO_TIMER_PORTS },
  rollTimer: { title: 'Roll timer', firstPort: 0x08, ports: intervalTimerPorts('ROLL_PERIOD', ROLL_POWER_ON_MS) },
  truncateTimer: {
    title: 'Truncate timer',
    firstPort: 0x09,
    ports: intervalTimerPorts('TRUNCATE_PERIOD', TRUNCATE_POWER_ON_MS),
  },
  uart: { title: 'MIDI UART', firstPort: 0x0c, ports: MIDI_UART_PORTS },
  switches: { title: 'Switch matrix', firstPort: 0x10, ports: switchMatrixPorts('SWITCH', PANEL_ROWS) },
  knobs: { title: 'Knobs', firstPort: 0x1a, ports: KNOB_CONVERTER_PORTS },
  keyboard: { title: 'Keyboard', firstPort: 0x20, ports: switchMatrixPorts('KEYBOARD', KEYBOARD_ROWS) },
  options: { title: 'Option switches', firstPort: 0x38, ports: OPTION_SWITCH_PORTS },
  leds: { title: 'LED latches', firstPort: 0x40, ports: LED_LATCH_PORTS },
  lcd: { title: 'LCD controller', firstPort: 0x4c, ports: LCD_PORTS },
  rhythmTones: { title: 'Rhythm tone generator', firstPort: 0x50, ports: RHYTHM_TONE_GENERATOR_PORTS },
  keyboardTones: { title: 'Keyboard tone generator', firstPort: 0x60, ports: KEYBOARD_TONE_GENERATOR_PORTS },
} as const satisfies Record<string, Socket>;

export type SocketName = keyof typeof SOCKETS;

export interface MappedPort extends Port {
  readonly socket: string;
  readonly address: number;
  readonly count: number;
}

export function mapPorts(sockets: Readonly<Record<string, Socket>>): MappedPort[] {
  return Object.entries(sockets).flatMap(([socket, { firstPort, ports }]) => {
    let next = firstPort;
    return ports.map((port) => {
      const mapped = { ...port, socket, address: next, count: port.count ?? 1 };
      next += mapped.count;
      return mapped;
    });
  });
}

/** The board's own ports. */
export const PORT_MAP: readonly MappedPort[] = mapPorts(SOCKETS);

/** The board's sockets and then the expansion's. */
export function fittedSockets({ expansion }: Wiring): Record<string, Socket> {
  return { ...SOCKETS, ...expansion?.sockets };
}

export function fittedPorts(wiring: Wiring): MappedPort[] {
  return mapPorts(fittedSockets(wiring));
}

export function portAddress(name: string): number {
  const port = PORT_MAP.find((candidate) => candidate.name === name);
  if (port === undefined) throw new RangeError(`there is no port ${name}`);
  return port.address;
}
