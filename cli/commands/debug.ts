import { addAbortSignal } from 'node:stream';
import type { Command } from 'commander';
import { ExitStatus } from '../exit-status.ts';
import { STANDARD_OUTPUT } from '../io/paths.ts';
import { addMachineCommand, type MachineOptions } from '../machine-options.ts';
import { RunOutputs } from '../run/outputs.ts';
import { recordState } from '../run/recorders.ts';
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
  // Its commands and its answers are an input and an output too.
  checkRunOutputs(options, [...files, '/dev/stdin'], [STANDARD_OUTPUT]);
  const { TerminalSession } = await import('../debug/session.ts');
  const { CommandInterpreter } = await import('../debug/interpreter.ts');
  const { runRepl } = await import('../debug/repl.ts');
  const { runScript } = await import('../debug/script.ts');
  const isInteractive = process.stdin.isTTY === true;
  const session = await TerminalSession.open(setup, isInteractive);
  const { saveState, json = false } = options;
  const outputs = new RunOutputs(session, options, saveState === undefined ? [] : [recordState(session, saveState)]);
  const interpret = async (stop: AbortSignal): Promise<boolean> => {
    const interpreter = new CommandInterpreter(session, json, stop);
    try {
      await (isInteractive ? runRepl(interpreter) : runScript(interpreter, addAbortSignal(stop, process.stdin)));
    } finally {
      // One that is due at power-on fails with no command at all.
      interpreter.reportFailures();
      if (session.machine.failures.size > 0) process.exitCode = ExitStatus.CheckFailed;
      // The signal is the cause, and not the broken input that it leaves.
      stop.throwIfAborted();
    }
    return true;
  };
  // At the prompt, Ctrl-C stops only the command that is running.
  await outputs.during(interpret, isInteractive ? 'SIGINT' : undefined);
}
