#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { InputError } from '../emulator/base/input-error.ts';
import packageJson from '../package.json' with { type: 'json' };
import { addArchiveCommand } from './commands/archive.ts';
import { addAsmCommand } from './commands/asm.ts';
import { addChartCommand } from './commands/chart.ts';
import { addCompareCommand } from './commands/compare.ts';
import { addDebugCommand } from './commands/debug.ts';
import { addDisasmCommand } from './commands/disasm.ts';
import { addMapCommand } from './commands/map.ts';
import { addRomCommand } from './commands/rom.ts';
import { addRunCommand } from './commands/run.ts';
import { addServeCommand } from './commands/serve.ts';
import { addSiteCommand } from './commands/site.ts';
import { addZ80Commands } from './commands/z80.ts';
import { ExitStatus } from './exit-status.ts';
import { ClosedPipe } from './io/output-stream.ts';

const EXAMPLES = `
Each command has --help of its own.

Examples:
  tokkyo serve --port 0
  tokkyo run rhythm --seconds 3 --wav out.wav`;

const program = new Command('tokkyo')
  .description(packageJson.description)
  .version(packageJson.version)
  .addHelpText('after', EXAMPLES)
  .exitOverride()
  // Commander puts its suggestion on a second line.
  .configureOutput({ outputError: (text: string): void => console.error(text.trim().replaceAll('\n', ' ')) });

for (const addCommand of [
  addServeCommand,
  addRunCommand,
  addCompareCommand,
  addDebugCommand,
  addMapCommand,
  addChartCommand,
  addRomCommand,
  addArchiveCommand,
  addSiteCommand,
  addAsmCommand,
  addDisasmCommand,
  addZ80Commands,
]) {
  addCommand(program);
}

function statusAfter(error: unknown): ExitStatus {
  if (error instanceof ClosedPipe || (error as NodeJS.ErrnoException).code === 'EPIPE') return ExitStatus.Success;
  if (error instanceof CommanderError) return error.exitCode === 0 ? ExitStatus.Success : ExitStatus.BadInput;
  console.error(error instanceof InputError ? error.message : `tokkyo: internal error: ${error}`);
  return ExitStatus.BadInput;
}

process.stdout.on('error', (error) => process.exit(statusAfter(error)));
await program.parseAsync().catch((error: unknown) => {
  process.exitCode = statusAfter(error);
});
