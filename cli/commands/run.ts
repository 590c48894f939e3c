import type { Command } from 'commander';
import { InputError } from '../../emulator/base/input-error.ts';
import { fromSeconds, T_STATES_PER_MS, toSeconds } from '../../emulator/chips/clock.ts';
import { everySignal } from '../../emulator/debug/signals/signal.ts';
import { VCD_MEGABYTES_A_SECOND } from '../../emulator/formats/limits.ts';
import { Session } from '../../emulator/runtime/session.ts';
import { ExitStatus } from '../exit-status.ts';
import { STANDARD_OUTPUT } from '../io/paths.ts';
import { ProgressBar } from '../io/progress.ts';
import { checkForSignal } from '../io/signals.ts';
import { addMachineCommand, type MachineOptions, parseSeconds } from '../machine-options.ts';
import { type OutputRecorder, RunOutputs } from '../run/outputs.ts';
import {
  checkWavLength,
  parseEventTypes,
  recordData,
  recordMidiOut,
  recordState,
  recordTrace,
  recordVcd,
  recordWav,
} from '../run/recorders.ts';
import { RunSummary, warnOfUncheckedExpects } from '../run/summary.ts';
import { checkRunOutputs, setUpRun } from '../setup.ts';

/** Short enough that a trace of the bus stays small between two writes. */
const SLICE = 50 * T_STATES_PER_MS;
/** A slice's bus cycles are held until it ends. */
const VCD_SLICE = T_STATES_PER_MS / 2;

interface RunOptions extends MachineOptions {
  readonly wav?: string;
  readonly midiOut?: string;
  readonly dataOut?: string;
  readonly trace?: string;
  readonly events?: string;
  readonly vcd?: string;
  readonly vcdFrom?: string;
}

export function addRunCommand(program: Command): void {
  addMachineCommand(program, 'run')
    .description('run an instrument with no panel; with no file, play its demo')
    .option('--wav <file>', 'write the sound as 16-bit PCM')
    .option('--midi-out <file>', 'write what the MIDI OUT port sent as a standard MIDI file')
    .option('--data-out <file>', "write the memory at the end as the instrument's data file, a .csv or a .score")
    .option('--trace <file>', 'write what the hardware saw as JSON Lines; - is standard output')
    .option('--events <a,b>', 'the types of event to trace (default: all but step and bus)')
    .option('--vcd <file>', `write the bus and signals for GTKWave: about ${VCD_MEGABYTES_A_SECOND} MB a second`)
    .option('--vcd-from <N>', 'start that file N emulated seconds after power-on (default: 0)')
    .addHelpText('after', '\nExample:\n  tokkyo run rhythm song.mid --wav song.wav --trace - --events drum')
    .action(run);
}

async function run(name: string, files: string[], options: RunOptions): Promise<void> {
  const setup = await setUpRun(name, files, options);
  const session = new Session(setup);
  const { machine, instrument } = session;
  const { performance, stopAt: length = session.end } = setup;
  const { wav, midiOut, dataOut, vcd, events, trace = events === undefined ? undefined : STANDARD_OUTPUT } = options;
  checkRunOutputs(options, files, [wav, midiOut, dataOut, trace, vcd]);
  const summary = new RunSummary(machine);
  const recorders = await makeRecorders(session, length, { ...options, trace }, performance.title);
  const outputs = new RunOutputs(session, options, recorders);
  const progress = new ProgressBar(!([trace, vcd].includes(STANDARD_OUTPUT) && process.stdout.isTTY));
  const slice = vcd === undefined ? SLICE : VCD_SLICE;
  const play = async (stop: AbortSignal): Promise<boolean> => {
    for (;;) {
      machine.runUntil(Math.min(machine.now + slice, length));
      const isWritten = await outputs.flush(stop);
      if (!isWritten || machine.now >= length) return machine.now >= length;
      const detail = `${toSeconds(machine.now).toFixed(0)} of ${toSeconds(length).toFixed(0)} s`;
      progress.update(machine.now / length, detail);
      await checkForSignal(stop);
    }
  };
  try {
    await outputs.during((stop) => play(stop).finally(() => progress.clear()));
  } finally {
    for (const failure of machine.failures) console.error(failure);
    warnOfUncheckedExpects(performance.actions, machine.now);
    if (machine.failures.size > 0) process.exitCode = ExitStatus.CheckFailed;
  }

  console.error(`${summary}`);
  if (summary.isSilent && performance.actions.some(({ kind }) => kind === 'midi'))
    console.error(instrument.midi.advice);
}

async function makeRecorders(
  session: Session,
  length: number,
  options: RunOptions,
  title: string | undefined,
): Promise<OutputRecorder[]> {
  const { machine, config, instrument } = session;
  const { wav, midiOut, dataOut, vcd, events, trace, saveState } = options;
  const types = parseEventTypes(events);
  if (wav !== undefined) checkWavLength(wav, length - machine.now);
  const vcdFrom = Math.max(machine.now, vcdStart(options, length));
  const writeData = instrument.dataFiles?.find(({ write }) => write)?.write;
  if (dataOut !== undefined && writeData === undefined) {
    throw new InputError('--data-out', null, `${machine.wiring.name} cannot write its memory as a data file`);
  }
  if (vcd !== undefined) warnOfLargeVcd(length - vcdFrom);
  return [
    ...(saveState === undefined ? [] : [recordState(session, saveState, length)]),
    ...(wav === undefined ? [] : [recordWav(machine, wav, length, config.state?.unheard)]),
    ...(midiOut === undefined ? [] : [recordMidiOut(machine, midiOut)]),
    ...(dataOut === undefined || writeData === undefined
      ? []
      : [recordData(machine, dataOut, (probe) => writeData(probe, title))]),
    ...(trace === undefined ? [] : [recordTrace(machine, trace, types)]),
    ...(vcd === undefined ? [] : [await recordVcd(machine, vcd, everySignal(instrument.analyserPresets), vcdFrom)]),
  ];
}

function vcdStart({ vcd, vcdFrom }: RunOptions, length: number): number {
  if (vcdFrom === undefined) return 0;
  if (vcd === undefined) throw new InputError('--vcd-from', null, 'it needs --vcd and a file');
  const from = fromSeconds(parseSeconds(vcdFrom, '--vcd-from'));
  if (from >= length) throw new InputError('--vcd-from', null, `the run ends at ${toSeconds(length)} s`);
  return from;
}

function warnOfLargeVcd(tStates: number): void {
  const gigabytes = (toSeconds(tStates) * VCD_MEGABYTES_A_SECOND) / 1000;
  if (gigabytes < 1) return;
  console.error(`The VCD file will take about ${gigabytes.toFixed(1)} GB; --vcd-from and --seconds choose a part.`);
}
