import type { Command } from 'commander';
import { hex } from '../../emulator/base/hex.ts';
import { InputError } from '../../emulator/base/input-error.ts';
import { counted } from '../../emulator/base/wording.ts';
import { CpmMachine, MAX_CPM_PROGRAM_BYTES } from '../../emulator/z80/cpm.ts';
import { readInput } from '../io/files.ts';
import { print } from '../io/output-stream.ts';
import { parseWholeNumber } from '../machine-options.ts';

export function addZ80Commands(program: Command): void {
  const z80 = program
    .command('z80')
    .description("run outside test suites on the board's CPU")
    .addHelpText('after', '\nExample:\n  tokkyo z80 cpm zexdoc.com');
  z80
    .command('vectors')
    .description('run one instruction for each case, and print what the core did')
    .argument('<file>', 'JSON Lines in the format of SingleStepTests/z80, plain or gzipped')
    .addHelpText('after', '\nExample:\n  tokkyo z80 vectors cases.jsonl > results.jsonl')
    .action(runVectors);
  z80
    .command('cpm')
    .description('run a CP/M program at 0100h, with console calls 2 and 9, until it jumps to 0')
    .argument('<file>', 'the program')
    .option('--t-states <N>', 'stop after N T-states')
    .addHelpText('after', '\nExample:\n  tokkyo z80 cpm zexdoc.com --t-states 1000000000')
    .action(runCpm);
}

async function runVectors(file: string): Promise<void> {
  const [{ readLines }, { parseVectorCase }, { runVector }] = await Promise.all([
    import('../io/line-reader.ts'),
    import('../../emulator/formats/z80-vectors/reader.ts'),
    import('../../emulator/z80/vectors.ts'),
  ]);
  let cases = 0;
  for await (const { text, number } of readLines(file)) {
    if (text.trim() === '') continue;
    print(`${JSON.stringify(runVector(parseVectorCase(text, file, number)))}\n`);
    cases++;
  }
  if (cases === 0) throw new InputError(file, null, 'the file has no cases');
}

function runCpm(file: string, { tStates }: { tStates?: string }): void {
  const limit = tStates === undefined ? Number.POSITIVE_INFINITY : parseWholeNumber(tStates, '--t-states');
  const bytes = readInput(file, MAX_CPM_PROGRAM_BYTES);
  if (bytes.length === 0) throw new InputError(file, null, 'the file is empty');

  const machine = new CpmMachine(bytes, print);
  const startedAt = performance.now();
  const outcome = machine.runUntil(limit);
  const seconds = (performance.now() - startedAt) / 1000;

  if (typeof outcome === 'object') {
    const place = `the call before ${hex(outcome.returnAddress, 4)}h`;
    throw new InputError(file, place, `BDOS function ${outcome.unknownCall} is not provided; 0, 2 and 9 are`);
  }
  console.error(`${file}: ${outcome} after ${counted(machine.cpu.now, 'T-state')}, in ${seconds.toFixed(2)} s`);
}
