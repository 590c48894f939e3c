/** What a name in the source stands for, and its current value. */

import { hex } from '../../base/hex.ts';
import { fittedPorts } from '../../board/address-map.ts';
import type { Debugger } from '../debugger.ts';
import { CPU_NAMES } from '../symbols/cpu-names.ts';

export interface NameMeaning {
  /** One line: `COUNT at 8022h = 10h (16)`. */
  readonly value: string;
  /** What it is for, where the charts or the board say. */
  readonly about: string;
}

const MOST_BYTES_SHOWN = 16;

/** For a register, a variable, a label, a port or a constant; null for any other word. */
export function describeName({ machine, symbols, sourceMap }: Debugger, name: string): NameMeaning | null {
  const { cpu, memory } = machine.board;
  if (!symbols.names.includes(name)) {
    if (!Object.hasOwn(CPU_NAMES, name.toLowerCase())) return null;
    const register = CPU_NAMES[name.toLowerCase()];
    const value = register.get(cpu);
    const isPointer = register.max > 0xff;
    return {
      value: `${name.toUpperCase()} = ${inBothBases(value, isPointer ? 4 : 2)}`,
      about: isPointer ? `Points at ${symbols.describe(value)}, which holds ${inBothBases(memory[value], 2)}.` : '',
    };
  }

  const value = symbols.valueOf(name);
  const variable = symbols.variable(name);
  if (variable !== undefined) {
    const bytes = [...memory.subarray(value, value + Math.min(variable.length, MOST_BYTES_SHOWN))];
    const rest = variable.length > bytes.length ? ', …' : '';
    const contents = variable.isArray ? `${bytes.join(', ')}${rest}` : inBothBases(bytes[0], 2);
    return { value: `${name} at ${hex(value, 4)}h = ${contents}`, about: variable.about };
  }
  if (sourceMap.sources.labels.includes(name)) return { value: `${name} at ${hex(value, 4)}h`, about: '' };
  const port = fittedPorts(machine.wiring).find((each) => each.name === name);
  if (port !== undefined) return { value: `${name} is port ${hex(value, 2)}h, bits ${port.bits}`, about: port.meaning };
  return { value: `${name} = ${inBothBases(value, 2)}`, about: '' };
}

function inBothBases(value: number, digits: number): string {
  return value < 10 ? `${value}` : `${hex(value, digits)}h (${value})`;
}
