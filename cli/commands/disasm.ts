import type { Command } from 'commander';
import { hex } from '../../emulator/base/hex.ts';
import { InputError, InputWarning } from '../../emulator/base/input-error.ts';
import { MAX_IMAGE_FILE_BYTES, readHexImage } from '../../emulator/formats/rom/image.ts';
import { describeContents } from '../../emulator/formats/text-kind.ts';
import { ADDRESS_SPACE } from '../../emulator/z80/bus.ts';
import { readInput } from '../io/files.ts';
import { print } from '../io/output-stream.ts';

export function addDisasmCommand(program: Command): void {
  program
    .command('disasm')
    .description('print Z80 source that assembles to the bytes of a file')
    .argument('<file>', 'raw bytes or Intel HEX')
    .option('--origin <address>', "the first byte's address, as 256, 100h or 0x100 (default: 0, or the HEX file's own)")
    .addHelpText('after', '\nExample:\n  tokkyo disasm hello.com --origin 100h > hello.asm')
    .action(runDisasm);
}

async function runDisasm(file: string, options: { origin?: string }): Promise<void> {
  const { disassembleToSource } = await import('../../emulator/z80/disassembler.ts');
  const chosenOrigin = options.origin === undefined ? undefined : await parseOrigin(options.origin);
  const contents = readInput(file, MAX_IMAGE_FILE_BYTES);
  const hexImage = readHexImage(contents, file);
  const image = hexImage ?? { origin: 0, bytes: contents };
  const { bytes } = image;
  const origin = chosenOrigin ?? image.origin;
  if (bytes.length === 0) throw new InputError(file, null, 'the image is empty');
  if (origin + bytes.length > ADDRESS_SPACE) {
    throw new InputError(file, null, `its ${bytes.length} bytes, from ${hex(origin, 4)}h, run past FFFFh`);
  }
  const kind = hexImage ? undefined : describeContents(contents, file);
  if (kind !== undefined)
    console.error(new InputWarning(file, null, `this seems to be ${kind}, not machine code`).message);
  print(disassembleToSource(bytes, origin));
}

/** Takes any number that the assembler does. */
async function parseOrigin(text: string): Promise<number> {
  const { tokenise } = await import('../../emulator/z80/assembler/tokens.ts');
  const tokens = tokenise(` ${text.trim().replace(/^[a-f][\da-f]*h$/i, '0$&')}`);
  if (tokens.length === 1 && tokens[0].kind === 'number') return tokens[0].value;
  throw new InputError('--origin', null, `"${text}" is not an address from 0 to FFFFh, such as 256, 100h or 0x100`);
}
