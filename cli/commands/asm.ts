import type { Command } from 'commander';
import type { AsmOptions } from '../assemble-file.ts';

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
    .action(async (file: string, options: AsmOptions) => (await import('../assemble-file.ts')).runAsm(file, options));
}

function collect(folder: string, earlier: string[] = []): string[] {
  return [...earlier, folder];
}
