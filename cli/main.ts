#!/usr/bin/env node
import { Command } from 'commander';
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
import { reportFailure } from './exit-status.ts';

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

// A closed terminal or pipe must not end the command before it has saved its files.
process.stderr.on('error', () => {});
process.stdout.on('error', reportFailure);
await program.parseAsync().catch((error: unknown) => {
  const signal = reportFailure(error);
  // Only by dying of the signal does a command make the shell stop a loop or a script.
  if (signal !== undefined) process.kill(process.pid, signal);
});
