/** Each chip's state in words, for the workbench and the terminal. It reads no port, so it disturbs nothing. */

import { keyName } from '../../base/key-names.ts';
import { fittedSockets, type SocketName } from '../../board/address-map.ts';
import type { Machine } from '../../board/machine.ts';
import { addressRange } from '../../board/map-tables.ts';
import { fittedSources } from '../../board/wiring.ts';
import type { ChipContents } from '../../chips/chip.ts';
import { describeKnobs, describeLcd, describeLeds, describeMatrix, describeOptions } from './panel-chips.ts';
import { describeInterrupts, describeIntervalTimer, describeTempoTimer, describeUart } from './timing-chips.ts';
import { describeKeyboardTones, describeRhythmTones } from './tone-chips.ts';

export interface ChipTable extends ChipContents {
  readonly name: string;
  readonly title: string;
  /** In hexadecimal: `50–53`. */
  readonly ports: string;
}

/** @param soundNames By instrument code from 1. */
type Describer = (machine: Machine, soundNames: readonly string[]) => ChipContents;

const DESCRIBERS: Record<SocketName, Describer> = {
  interrupts: ({ board, wiring }) => describeInterrupts(board.chips.interrupts, fittedSources(wiring)),
  tempoTimer: ({ board, now }) => describeTempoTimer(board.chips.tempoTimer, now),
  rollTimer: ({ board, now }) => describeIntervalTimer(board.chips.rollTimer, now),
  truncateTimer: ({ board, now }) => describeIntervalTimer(board.chips.truncateTimer, now),
  uart: ({ board, now }) => describeUart(board.chips.uart, now),
  switches: ({ board, wiring }) => describeMatrix(board.chips.switches, (contact) => wiring.switches[contact]),
  knobs: ({ board, wiring }) => describeKnobs(board.chips.knobs, wiring.knobs),
  keyboard: ({ board }) => describeMatrix(board.chips.keyboard, keyName),
  options: ({ board, wiring }) => describeOptions(board.chips.options, wiring.options),
  leds: ({ board }) => describeLeds(board.chips.leds),
  lcd: ({ board, now }) => describeLcd(board.chips.lcd, now),
  rhythmTones: ({ board }, soundNames) => describeRhythmTones(board.chips.rhythmTones, soundNames),
  keyboardTones: ({ board }) => describeKeyboardTones(board.chips.keyboardTones),
};

/**
 * In the order of their ports.
 * @param soundNames What the instrument calls the rhythm tone generator's sounds, by code from 1.
 */
export function describeChips(machine: Machine, soundNames: readonly string[] = []): ChipTable[] {
  return Object.entries(fittedSockets(machine.wiring)).map(([name, { title, firstPort, ports }]) => {
    const count = ports.reduce((sum, port) => sum + (port.count ?? 1), 0);
    const contents =
      DESCRIBERS[name as SocketName]?.(machine, soundNames) ?? machine.board.expansion?.describe(name, machine.now);
    return { name, title, ports: addressRange(firstPort, count, 2), ...contents };
  });
}
