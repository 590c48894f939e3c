/** Turns what a user types for a place into addresses. */

import { hex } from '../../base/hex.ts';
import { findName, suggestion } from '../../base/suggestion.ts';
import { alternatives, quote } from '../../base/wording.ts';
import { fittedPorts, MEMORY_MAP } from '../../board/address-map.ts';
import type { Machine } from '../../board/machine.ts';
import { disassembleAt } from '../../z80/disassembler.ts';
import { DebugError } from '../debug-error.ts';
import { parseAddress } from './expression.ts';
import type { SourceMap } from './source-map.ts';
import type { Symbols } from './symbols.ts';

export interface AddressRange {
  readonly address: number;
  readonly length: number;
}

export class Places {
  constructor(
    private readonly machine: Machine,
    private readonly symbols: Symbols,
    private readonly sourceMap: SourceMap,
  ) {}

  /** An address in code: an expression, `FILE:LINE`, or `box STEP`. */
  code(text: string): number {
    const [, file, line] = /^(.+):(\d+)$/.exec(text.trim()) ?? [];
    if (file !== undefined) return this.sourceLine(file, Number(line));
    const [, step] = /^(?:box|step)\s+(\S+)$/i.exec(text.trim()) ?? [];
    return step === undefined ? this.address(text, 0xffff) : this.box(step);
  }

  /**
   * Why the CPU may never come to this place in code, and what to write instead. It is no error, since ROM can be
   * patched and RAM can hold a program.
   */
  doubtAbout(text: string): string | undefined {
    const { machine, symbols, sourceMap } = this;
    const [typed, address] = [text.trim(), this.code(text)];
    if (machine.roms.steps.some((box) => box.step === typed && box.address !== address)) {
      return `${typed} was taken as the address ${hex(address, 4)}h; for the flowchart's box, write box ${typed}`;
    }
    if (address === machine.board.cpu.pc) return undefined;
    const name = symbols.describe(address);
    if (address >= MEMORY_MAP.ROM.size) return `${name} is in RAM, not in the code; to stop when it changes, use watch`;
    if (sourceMap.sources.isOfAnotherRom) return undefined;
    const span = sourceMap.placeOf(address);
    if (!span?.isCode) return `the firmware has no code at ${name}; to stop when data is read, use watch read`;
    const start = this.instructionStart(span.address, address);
    if (start === address) return undefined;
    return `${name} is inside the instruction at ${symbols.describe(start)}; stop there, or use watch read for the byte`;
  }

  /** An expression for an address. A bare variable means all its bytes. */
  memory(text: string): AddressRange {
    const variable = this.symbols.variable(this.symbols.spelling(text.trim()) ?? '');
    const address = this.address(text, 0xffff);
    return { address, length: variable?.address === address ? variable.length : 1 };
  }

  /** A port's name, or an expression for its number. A bare name means its whole run of ports. */
  port(text: string): AddressRange {
    const ports = fittedPorts(this.machine.wiring);
    const names = ports.map(({ name }) => name);
    const port = ports.find(({ name }) => name === findName(text.trim(), names));
    return port ? { address: port.address, length: port.count } : { address: this.address(text, 0xff), length: 1 };
  }

  private address(text: string, max: number): number {
    const address = parseAddress(text, this.symbols)(this.machine);
    if (address < 0 || address > max) throw new DebugError(`${quote(text)} is ${address}, outside 0 to ${max}`);
    return address;
  }

  /** One line may make several instructions, as a macro does. */
  private instructionStart(lineStart: number, address: number): number {
    for (let start = lineStart; ; ) {
      const end = start + disassembleAt((at) => this.machine.board.memory[at], start).size;
      if (end > address) return start;
      start = end;
    }
  }

  private box(typed: string): number {
    const { steps } = this.machine.roms;
    const names = steps.map(({ step }) => step);
    const found = steps.find(({ step }) => step === findName(typed, names));
    if (found === undefined) throw new DebugError(`there is no box ${quote(typed)}${suggestion(typed, names)}`);
    return found.address;
  }

  private sourceLine(typed: string, line: number): number {
    const files = this.sourceMap.filesNamed(typed);
    if (files.length === 0) {
      const names = Object.keys(this.sourceMap.sources.files).map((path) => path.replace(/.*\//, ''));
      throw new DebugError(`there is no source file ${quote(typed)}${suggestion(typed, names)}`);
    }
    if (files.length > 1) throw new DebugError(`${quote(typed)} may be ${alternatives(files)}`);
    const span = this.sourceMap.codeAt(files[0], line);
    if (span === undefined) throw new DebugError(`${files[0]} has no instruction on or after line ${line}`);
    return span.address;
  }
}
