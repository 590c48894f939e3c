import { existsSync, statSync } from 'node:fs';
import { sep } from 'node:path';
import type { Command } from 'commander';
import { hasHexExtension, toIntelHex } from '../../emulator/formats/rom/intel-hex.ts';
import { decodeText } from '../../emulator/formats/text.ts';
import type { Assembly } from '../../emulator/z80/assembler/assemble.ts';
import { ADDRESS_SPACE } from '../../emulator/z80/bus.ts';
import { checkOutputs } from '../io/check-outputs.ts';
import { readInput } from '../io/files.ts';
import { writeFiles } from '../io/write-files.ts';
import { collect } from '../machine-options.ts';

/** Twice the disassembly of 64 KiB of one-byte instructions. */
const MAX_SOURCE_BYTES = 8 << 20;

interface AsmOptions {
  readonly output: string;
  readonly listing?: string;
  readonly symbols?: string;
  readonly include?: string[];
}

export function addAsmCommand(program: Command): void {
  program
    .command('asm')
    .description("assemble Z80 source in pasmo's syntax")
    .argument('<file>', 'the source')
    .requiredOption('-o, --output <out>', 'the bytes: Intel HEX if the name ends in .hex, otherwise raw')
    .option('--listing <file>', 'write each line with its address and bytes')
    .option('--symbols <file>', 'write the global symbols as EQU lines')
    .option('-I, --include <dir>', 'also search this folder for INCLUDE and INCBIN; may repeat', collect)
    .addHelpText('after', '\nExample:\n  tokkyo asm main.asm -o main.hex --listing main.lst')
    .action(runAsm);
}

async function runAsm(file: string, { output, listing, symbols, include = [] }: AsmOptions): Promise<void> {
  const { formatListing, formatSymbols } = await import('../../emulator/z80/assembler/listing.ts');
  const { assembly, inputs } = await assembleFile(file, include);
  checkOutputs(inputs, [output, listing, symbols]);
  // The bytes go last, so that a failed command never leaves a fresh OUT behind.
  await writeFiles([
    ...(listing === undefined ? [] : [[listing, formatListing(assembly)] as const]),
    ...(symbols === undefined ? [] : [[symbols, formatSymbols(assembly)] as const]),
    [output, hasHexExtension(output) ? toIntelHex(assembly.bytes, assembly.origin) : assembly.bytes],
  ]);
  for (const warning of assembly.warnings) console.error(`${warning.file}:${warning.line}: warning: ${warning.reason}`);
  if (assembly.bytes.length === 0) console.error(`${file}: warning: the source makes no bytes`);
}

async function assembleFile(file: string, folders: string[]): Promise<{ assembly: Assembly; inputs: string[] }> {
  const { assemble } = await import('../../emulator/z80/assembler/assemble.ts');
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
