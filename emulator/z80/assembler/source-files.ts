import { InputError } from '../../base/input-error.ts';
import { FatalLineError, type SourceLocation } from './problems.ts';
import { type Token, tokenise } from './tokens.ts';

export interface TokenisedLine extends SourceLocation {
  readonly text: string;
  readonly tokens: readonly Token[];
}

export type ReadSource = (path: string) => string | undefined;

export interface FileOptions {
  /** Searched after the including file's folder and the entry's. */
  readonly includeFolders?: readonly string[];
  /** Reads a file for INCBIN. */
  readonly readBinary?: (path: string) => Uint8Array | undefined;
}

const ABSOLUTE = /^([a-z]:)?\//i;

/** Finds the files of one assembly, and reads each once. */
export class SourceFiles {
  private readonly sources = new Map<string, readonly TokenisedLine[] | undefined>();
  private readonly binaries = new Map<string, Uint8Array | undefined>();
  private readonly knownTokens = new Map<string, Token>();

  constructor(
    private readonly entry: string,
    private readonly readSource: ReadSource,
    private readonly options: FileOptions,
  ) {}

  entryLines(): readonly TokenisedLine[] {
    const lines = this.linesOf(this.entry);
    if (lines === undefined) throw new InputError(this.entry, null, 'there is no such file');
    return lines;
  }

  include(name: string, from: string): readonly TokenisedLine[] {
    return this.search(name, from, (path) => this.linesOf(path));
  }

  binary(name: string, from: string): Uint8Array {
    const { readBinary } = this.options;
    if (readBinary === undefined) throw new FatalLineError('INCBIN has no binary files to read here');
    return this.search(name, from, (path) => remembered(this.binaries, path, () => readBinary(path)));
  }

  private linesOf(file: string): readonly TokenisedLine[] | undefined {
    return remembered(this.sources, file, () => {
      const source = this.readSource(file);
      return source === undefined ? undefined : splitLines(source, file, this.knownTokens);
    });
  }

  private search<Found>(name: string, from: string, read: (path: string) => Found | undefined): Found {
    const wanted = name.replaceAll('\\', '/');
    const folders = [`${from}/..`, `${this.entry}/..`, ...(this.options.includeFolders ?? [])];
    const paths = new Set((ABSOLUTE.test(wanted) ? [wanted] : folders.map((at) => `${at}/${wanted}`)).map(normalise));
    for (const path of paths) {
      const found = read(path);
      if (found !== undefined) return found;
    }
    throw new FatalLineError(`cannot find "${name}"; looked for ${[...paths].join(' and ')}`);
  }
}

function remembered<Value>(cache: Map<string, Value>, key: string, make: () => Value): Value {
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key) as Value;
}

function splitLines(source: string, file: string, known: Map<string, Token>): TokenisedLine[] {
  // CP/M and DOS editors end a file with Ctrl-Z.
  const texts = source
    .split('\x1a', 1)[0]
    .replace(/^\ufeff/, '')
    .split(/\r\n?|\n/);
  if (texts.at(-1) === '') texts.pop();
  return texts.map((text, index) => ({ file, line: index + 1, text, tokens: tokenise(text, known) }));
}

function normalise(path: string): string {
  const kept: string[] = [];
  for (const part of path.split('/')) {
    if (part === '..' && kept.length > 0 && kept.at(-1) !== '..') kept.pop();
    else if (part !== '' && part !== '.') kept.push(part);
  }
  return (path.startsWith('/') ? '/' : '') + kept.join('/');
}
