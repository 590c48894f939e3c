/** What the source, registers, memory and chips views ask of the debugger. */
import type { Action } from '../../../emulator/board/performance.ts';
import type { Debugger } from '../../../emulator/debug/debugger.ts';
import { type ChipTable, describeChips } from '../../../emulator/debug/inspect/chips.ts';
import { addressBefore, type DisassembledLine, disassembly } from '../../../emulator/debug/inspect/disassembly.ts';
import { describeFrames, type FrameView } from '../../../emulator/debug/inspect/frames.ts';
import { describeName } from '../../../emulator/debug/inspect/names.ts';
import { patchedLines } from '../../../emulator/debug/inspect/source-line.ts';
import { type Pins, pinsAt } from '../../../emulator/debug/signals/pins.ts';
import { CPU_NAMES } from '../../../emulator/debug/symbols/cpu-names.ts';

/** When something was read: at the T-state `t`, in the instruction that began at `now`. */
export interface Reading {
  readonly t: number;
  readonly now: number;
}

interface CpuReading extends Reading {
  /** By the names of `CPU_NAMES`. */
  readonly values: Readonly<Record<string, number>>;
  readonly frames: readonly FrameView[];
  readonly pins: Pins;
}

function when({ t, machine }: Debugger): Reading {
  return { t, now: machine.now };
}

export const stateInspectors = {
  cpu: (debug: Debugger): CpuReading => ({
    ...when(debug),
    values: Object.fromEntries(
      Object.entries(CPU_NAMES).map(([name, { get }]) => [name, get(debug.machine.board.cpu)]),
    ),
    frames: describeFrames(debug),
    pins: pinsAt(debug),
  }),
  registerEdits: ({ machine }: Debugger, { name, value }: { name: string; value: number }): Action[] =>
    CPU_NAMES[name].edits(machine.board.cpu, value),
  memory: (debug: Debugger): Reading & { bytes: Uint8Array } => ({
    ...when(debug),
    bytes: debug.machine.board.memory.slice(),
  }),
  chips: (debug: Debugger, soundNames: readonly string[]): Reading & { chips: ChipTable[] } => ({
    ...when(debug),
    chips: describeChips(debug.machine, soundNames),
  }),
  addressOf: ({ places }: Debugger, typed: string): number => places.code(typed),
  disassembly: (debug: Debugger, { around, reach }: { around: number; reach: number }): DisassembledLine[] =>
    disassembly(debug, addressBefore(debug, around, reach), 2 * reach),
  patchedLines,
  describeName,
};
