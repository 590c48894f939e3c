import type { Command } from 'commander';
import { ExitStatus } from '../exit-status.ts';
import { addMachineCommand, type MachineOptions } from '../machine-options.ts';
import { checkRunOutputs, setUpRun } from '../setup.ts';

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
    .option('--json', 'answer each command with one line of JSON')
    .addHelpText('after', EXAMPLES)
    .action(debug);
}

async function debug(name: string, files: string[], options: DebugOptions): Promise<void> {
  const setup = await setUpRun(name, files, options);
  checkRunOutputs(options, files);
  const { TerminalSession } = await import('../debug/session.ts');
  const { Saver } = await import('../saver.ts');
  const { CommandInterpreter } = await import('../debug/interpreter.ts');
  const { runRepl } = await import('../debug/repl.ts');
  const { runScript } = await import('../debug/script.ts');
  const isInteractive = process.stdin.isTTY === true;
  const session = await TerminalSession.open(setup, isInteractive);
  const saver = new Saver(session, options);
  const interpreter = new CommandInterpreter(session, options.json === true);
  await (isInteractive ? runRepl(interpreter) : runScript(interpreter, process.stdin));

  await saver.save();

  // One that is due at power-on fails with no command at all.
  interpreter.reportFailures();
  if (session.machine.failures.size > 0) process.exitCode = ExitStatus.CheckFailed;
}
