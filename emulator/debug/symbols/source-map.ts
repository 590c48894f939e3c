import type { LineSpan } from '../../z80/assembler/assemble.ts';
import { shortPath } from './source-paths.ts';

/** What a program ROM was assembled from. */
export interface FirmwareSources {
  readonly entry: string;
  readonly files: Readonly<Record<string, string>>;
  readonly lines: readonly LineSpan[];
  /** The symbols that label a place in the ROM. */
  readonly labels: readonly string[];
  /** The ROM that runs was not made from these, so they do not show where its instructions lie. */
  readonly isOfAnotherRom?: boolean;
}

/** Goes between addresses and source lines. */
export class SourceMap {
  constructor(readonly sources: FirmwareSources) {}

  /** The line that made the byte at `address`. */
  placeOf(address: number): LineSpan | undefined {
    return this.sources.lines.find((span) => address >= span.address && address < span.address + span.size);
  }

  /** The files that `typed` may mean: the one with that path or name, else all whose names begin so, as `fig13`. */
  filesNamed(typed: string): string[] {
    const wanted = typed.toLowerCase().replace(/^firmware\//, '');
    const paths = Object.keys(this.sources.files);
    const matching = (test: (path: string) => boolean): string[] =>
      paths.filter((path) => test(`/${path}`) || test(`/${shortPath(path)}`));
    const exact = matching((path) => path.endsWith(`/${wanted}`));
    return exact.length > 0 ? exact : matching((path) => path.includes(`/${wanted}`));
  }

  /** The first instruction on or after a line. */
  codeAt(file: string, line: number): LineSpan | undefined {
    return this.sources.lines.find((span) => span.file === file && span.line >= line && span.isCode);
  }
}
