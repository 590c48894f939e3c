import type { Command } from 'commander';
import { runLength } from '../../emulator/board/performance.ts';
import { ExitStatus } from '../exit-status.ts';
import { addMachineCommand, type MachineOptions, setUp } from '../machine-options.ts';
import { performanceOrDemo } from '../performances.ts';
import { linkOption, loadStateOption, memoryOption, saveStateOption } from '../storage/options.ts';
import { prepareOutputs } from '../storage/start.ts';

interface DebugOptions extends MachineOptions {
  readonly json?: boolean;
}

const EXAMPLES = `
Type help in the debugger for its commands.

Examples:
  tokkyo debug rhythm song.play
  printf 'break step_220\\ncontinue\\nregs\\n' | tokkyo debug rhythm --json`;

export function addDebugCommand(program: Command): void {
  addMachineCommand(program, 'debug')
    .description('step through the firmware, forwards and back; from a pipe, run a script of commands')
    .addOption(memoryOption())
    .addOption(linkOption())
    .addOption(loadStateOption())
    .addOption(saveStateOption())
    .option('--json', 'answer each command with one line of JSON')
    .addHelpText('after', EXAMPLES)
    .action(debug);
}

async function debug(name: string, files: string[], options: DebugOptions): Promise<void> {
  const instrument = await setUp(name, options);
  const performance = await performanceOrDemo(files, instrument);

  const { Session } = await import('../debug/session.ts');
  const { CommandInterpreter } = await import('../debug/interpreter.ts');
  const { runRepl } = await import('../debug/repl.ts');
  const { runScript } = await import('../debug/script.ts');
  const isInteractive = process.stdin.isTTY === true;
  const session = await Session.open(instrument, performance, {
    isInteractive,
    hasOwnRom: options.rom !== undefined || instrument.sources !== undefined,
  });
  const saver = await prepareOutputs(session.machine, instrument, options, files, []);
  const interpreter = new CommandInterpreter(session, options.json === true);
  await (isInteractive ? runRepl(interpreter) : runScript(interpreter, process.stdin));

  saver?.save(runLength(performance));

  // One that is due at power-on fails with no command at all.
  interpreter.reportFailures();
  if (session.machine.failures.size > 0) process.exitCode = ExitStatus.CheckFailed;
}
