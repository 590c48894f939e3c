import type { Knob } from '../../emulator/board/instrument.ts';

/** A knob whose positions have names. It starts at the first. */
export function selector(name: string, positions: readonly string[], min = 0): Knob {
  return { name, min, max: min + positions.length - 1, initial: min, positions };
}
