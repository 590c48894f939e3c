/** Turns what a user types for a place into addresses. */

import { findName, suggestion } from '../../base/suggestion.ts';
import { alternatives, quote } from '../../base/wording.ts';
import { fittedPorts } from '../../board/address-map.ts';
import type { Machine } from '../../board/machine.ts';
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
