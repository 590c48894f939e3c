/** The whole machine between two instructions, as plain data. */
import type { ChipState } from '../chips/chip.ts';
import { ADDRESS_SPACE } from '../z80/bus.ts';
import { type RegisterValues, readRegisters, writeRegisters } from '../z80/register-file.ts';
import type { Machine } from './machine.ts';

const PAGE_SIZE = 1024;

export interface MachineState {
  readonly t: number;
  readonly registers: RegisterValues;
  readonly pins: { trail: number; halted: boolean; interruptLine: boolean; nmiPending: boolean };
  /** ROM too, since a debugger may patch it. */
  readonly pages: readonly Uint8Array[];
  readonly chips: Readonly<Record<string, ChipState>>;
  /** How many actions of the machine's log have been done. */
  readonly actionsDone: number;
}

/** @param earlier The new state shares every page and array that has not changed since this one. Change neither. */
export function captureState({ board, now, actionsDone }: Machine, earlier?: MachineState): MachineState {
  const { trail, halted, interruptLine, nmiPending } = board.cpu;
  const pages = pagesOf(board.memory).map((bytes, page) => copyOf(bytes, earlier?.pages[page]));
  const chips = mapValues(board.allChips, ({ state }, chip) =>
    mapValues(state, (value, key) => (typeof value === 'object' ? copyOf(value, earlier?.chips[chip][key]) : value)),
  );
  const pins = { trail, halted, interruptLine, nmiPending };
  return { t: now, registers: readRegisters(board.cpu), pins, pages, chips, actionsDone };
}

export function pagesOf(memory: Uint8Array): Uint8Array[] {
  return Array.from({ length: ADDRESS_SPACE / PAGE_SIZE }, (_, page) =>
    memory.subarray(page * PAGE_SIZE, (page + 1) * PAGE_SIZE),
  );
}

export function restoreState(machine: Machine, saved: MachineState): void {
  const { cpu, memory, allChips } = machine.board;
  cpu.now = saved.t;
  writeRegisters(cpu, saved.registers);
  Object.assign(cpu, saved.pins);
  for (const [page, bytes] of saved.pages.entries()) memory.set(bytes, page * PAGE_SIZE);
  for (const [chip, values] of Object.entries(saved.chips)) {
    const { state } = allChips[chip];
    for (const [key, value] of Object.entries(values)) {
      const target = state[key];
      // Chips keep references to their typed arrays.
      if (ArrayBuffer.isView(target)) target.set(value as ArrayLike<number>);
      else state[key] = Array.isArray(value) ? value.slice() : value;
    }
  }
  machine.actionsDone = saved.actionsDone;
}

type List = Uint8Array | Int32Array | number[];

function copyOf<Values extends List>(values: Values, earlier: ChipState[string] | undefined): Values {
  if (typeof earlier !== 'object' || earlier.length !== values.length) return values.slice() as Values;
  for (let i = 0; i < values.length; i++) {
    if (values[i] !== earlier[i]) return values.slice() as Values;
  }
  return earlier as Values;
}

function mapValues<Key extends string, From, To>(
  record: Readonly<Record<Key, From>>,
  map: (value: From, key: Key) => To,
): Record<Key, To> {
  const keys = Object.keys(record) as Key[];
  return Object.fromEntries(keys.map((key) => [key, map(record[key], key)])) as Record<Key, To>;
}
