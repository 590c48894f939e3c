import { DIRECTIVE_ACTIONS } from './directives.ts';
import type { LineSpan } from './output.ts';
import { Pass } from './pass.ts';
import type { Problem, SourceLocation } from './problems.ts';
import { type FileOptions, type ReadSource, SourceFiles } from './source-files.ts';
import { hexLiteral } from './values.ts';

export type { LineSpan } from './output.ts';
export { AssemblyError, type Problem } from './problems.ts';

interface SourceLabel extends SourceLocation {
  readonly name: string;
  readonly address: number;
}

export interface ListedLine extends SourceLocation {
  readonly text: string;
  /** The bytes that the line made. Those of a REPT or IRP block come with its ENDM. */
  readonly spans: readonly LineSpan[];
  /** The value of the global label or EQU that it defines. */
  readonly value?: number;
}

export interface Assembly {
  /** The address of the first byte. */
  readonly origin: number;
  /** From the lowest address written to the highest, with zero in the gaps. */
  readonly bytes: Uint8Array;
  /** The global labels and EQUs, as spelled. */
  readonly symbols: Record<string, number>;
  /** Those symbols that label an address, in the order of the source. */
  readonly labels: readonly SourceLabel[];
  /** Each line that makes bytes, in the order of the source. A macro's bytes belong to the line that calls it. */
  readonly lines: readonly LineSpan[];
  /** Every line of every file, in the order read. */
  readonly listing: readonly ListedLine[];
  readonly warnings: readonly Problem[];
}

/**
 * Assembles Z80 source in pasmo's syntax, or throws `AssemblyError`.
 * @param readSource Gives a file's text, or undefined if there is none. Paths use `/`.
 */
export function assemble(entry: string, readSource: ReadSource, options: FileOptions = {}): Assembly {
  const pass = new Pass(new SourceFiles(entry, readSource, options), DIRECTIVE_ACTIONS);
  pass.run();
  pass.symbols.settle();
  const { origin, bytes } = pass.output.fill(pass.problems);
  checkEntry(pass, origin);
  pass.problems.throwIfAny();

  const globals = pass.symbols.globals;
  return {
    origin,
    bytes,
    symbols: Object.fromEntries(globals.map(({ name, value }) => [name, Number(value)])),
    labels: globals
      .filter(({ kind }) => kind === 'label')
      .map(({ name, value, site }) => {
        const { file, line } = site.call ?? site;
        return { name, address: Number(value), file, line };
      }),
    lines: pass.output.spans,
    listing: listLines(pass),
    warnings: pass.problems.warnings,
  };
}

/** No output format here has a place for the entry point. */
function checkEntry({ entry, problems }: Pass, origin: number): void {
  if (entry === undefined || (problems.attempt(entry.site, entry.value) ?? origin) === origin) return;
  problems.warn(entry.site, `the output does not record this entry point; it starts at ${hexLiteral(origin, 4)}`);
}

function listLines({ read, output, symbols }: Pass): ListedLine[] {
  const values = new Map(
    symbols.globals.map(({ site, value }) => [`${site.line} ${site.file}`, site.call ? undefined : Number(value)]),
  );
  return read.map(({ line: { file, line, text }, spansBefore }, index) => ({
    file,
    line,
    text,
    spans: output.spans.slice(spansBefore, read[index + 1]?.spansBefore),
    value: values.get(`${line} ${file}`),
  }));
}
