import type { Command } from 'commander';
import { hasHexExtension, toIntelHex } from '../../emulator/formats/rom/intel-hex.ts';
import { loadInstrument } from '../../library/built-instrument.ts';
import { checkOutputs } from '../io/check-outputs.ts';
import { writeFiles } from '../io/write-files.ts';
import { instrumentArgument } from '../machine-options.ts';

export function addRomCommand(program: Command): void {
  program
    .command('rom')
    .description("write an instrument's program ROM")
    .addArgument(instrumentArgument())
    .requiredOption('-o, --output <out>', 'Intel HEX if the name ends in .hex, otherwise raw bytes from address 0')
    .addHelpText('after', '\nExample:\n  tokkyo rom rhythm -o rhythm.hex')
    .action(async (name: string, { output }: { output: string }) => {
      const { program: bytes } = (await loadInstrument(name)).roms;
      checkOutputs([], [output]);
      await writeFiles([[output, hasHexExtension(output) ? toIntelHex(bytes, 0) : bytes]]);
    });
}
