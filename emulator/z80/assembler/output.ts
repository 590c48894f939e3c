import { ADDRESS_SPACE } from '../bus.ts';
import type { Encoding } from './instruction.ts';
import {
  describePlace,
  FatalLineError,
  LineError,
  type LineVisit,
  type Problems,
  type SourceLocation,
} from './problems.ts';
import { hexLiteral } from './values.ts';

/** A run of bytes and the source line that made it. */
export interface LineSpan extends SourceLocation {
  readonly address: number;
  readonly size: number;
  /** Instructions, as opposed to data. */
  readonly isCode: boolean;
}

/** Lays bytes out as the source is read, and fills them in afterwards. */
export class Output {
  /** Where the next byte goes. */
  address = 0;
  readonly spans: LineSpan[] = [];
  private readonly pieces: { site: LineVisit; address: number; encoding: Encoding }[] = [];
  private readonly isTaken = new Uint8Array(ADDRESS_SPACE);
  /** The ORG in force has been blamed for an overlap; its later lines need not be. */
  private isOverlapping = false;

  moveTo(address: number): void {
    this.address = address;
    this.isOverlapping = false;
  }

  place(encoding: Encoding, site: LineVisit, isCode: boolean): void {
    const { address } = this;
    const end = address + encoding.size;
    if (end === address) return;
    if (end > ADDRESS_SPACE) throw new FatalLineError(`the output runs past 0FFFFh, to ${hexLiteral(end - 1, 4)}`);
    this.address = end;
    if (this.isOverlapping) return;
    for (let at = address; at < end; at++) if (this.isTaken[at]) throw this.overlapAt(at);
    this.isTaken.fill(1, address, end);
    this.pieces.push({ site, address, encoding });
    this.addSpan(site, address, encoding.size, isCode);
  }

  fill(problems: Problems): { origin: number; bytes: Uint8Array } {
    const memory = new Uint8Array(ADDRESS_SPACE);
    for (const { site, address, encoding } of this.pieces) {
      problems.attempt(site, () => memory.set(encoding.bytes(), address));
    }
    const origin = Math.max(0, this.isTaken.indexOf(1));
    return { origin, bytes: memory.slice(origin, this.isTaken.lastIndexOf(1) + 1) };
  }

  private addSpan(site: LineVisit, address: number, size: number, isCode: boolean): void {
    const { file, line } = site.call ?? site;
    const last = this.spans.at(-1);
    const continues =
      last?.line === line && last.file === file && last.isCode === isCode && last.address + last.size === address;
    if (continues) this.spans[this.spans.length - 1] = { ...last, size: last.size + size };
    else this.spans.push({ file, line, address, size, isCode });
  }

  private overlapAt(address: number): LineError {
    this.isOverlapping = true;
    const [owner] = this.spans.filter((span) => span.address <= address && address < span.address + span.size);
    return new LineError(`this overlaps the byte at ${hexLiteral(address, 4)}, written by ${describePlace(owner)}`);
  }
}
