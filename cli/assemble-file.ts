import { existsSync, statSync } from 'node:fs';
import { sep } from 'node:path';
import { hasHexExtension, toIntelHex } from '../emulator/formats/rom/intel-hex.ts';
import { decodeText } from '../emulator/formats/text.ts';
import { type Assembly, assemble } from '../emulator/z80/assembler/assemble.ts';
import { formatListing, formatSymbols } from '../emulator/z80/assembler/listing.ts';
import { ADDRESS_SPACE } from '../emulator/z80/bus.ts';
import { checkOutputs, readInput } from './files.ts';
import { writeOutput } from './output-stream.ts';

/** Twice the disassembly of 64 KiB of one-byte instructions. */
const MAX_SOURCE_BYTES = 8 << 20;

export interface AsmOptions {
  readonly output: string;
  readonly listing?: string;
  readonly symbols?: string;
  readonly include?: string[];
}

export function runAsm(file: string, { output, listing, symbols, include = [] }: AsmOptions): void {
  const { assembly, inputs } = assembleFile(file, include);
  checkOutputs(inputs, [output, listing, symbols]);
  // The bytes go last, so that a failed command never leaves a fresh OUT behind.
  if (listing !== undefined) writeOutput(listing, formatListing(assembly));
  if (symbols !== undefined) writeOutput(symbols, formatSymbols(assembly));
  writeOutput(output, hasHexExtension(output) ? toIntelHex(assembly.bytes, assembly.origin) : assembly.bytes);
  for (const warning of assembly.warnings) console.error(`${warning.file}:${warning.line}: warning: ${warning.reason}`);
  if (assembly.bytes.length === 0) console.error(`${file}: warning: the source makes no bytes`);
}

function assembleFile(file: string, folders: readonly string[]): { assembly: Assembly; inputs: string[] } {
  const entry = withSlashes(file);
  const inputs: string[] = [];
  const read = (path: string, maxBytes: number): Uint8Array | undefined => {
    if (path !== entry && (!existsSync(path) || statSync(path).isDirectory())) return undefined;
    inputs.push(path);
    return readInput(path, maxBytes);
  };
  const readSource = (path: string): string | undefined => {
    const bytes = read(path, MAX_SOURCE_BYTES);
    return bytes && decodeText(bytes, path);
  };
  const assembly = assemble(entry, readSource, {
    // Pasmo looks in the current folder, so sources written for it may rely on that.
    includeFolders: [...folders.map(withSlashes), '.'],
    readBinary: (path) => read(path, ADDRESS_SPACE),
  });
  return { assembly, inputs };
}

function withSlashes(path: string): string {
  return path.replaceAll(sep, '/');
}
