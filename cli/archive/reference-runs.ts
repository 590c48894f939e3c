/** Runs of the whole machine for another emulator to match. docs/guide/archive.md has the files' formats. */

import { createHash } from 'node:crypto';
import { MEMORY_MAP } from '../../emulator/board/address-map.ts';
import type { TimedAction } from '../../emulator/board/performance.ts';
import { runLength } from '../../emulator/board/performance.ts';
import { fromSeconds, T_STATES_PER_MS } from '../../emulator/chips/clock.ts';
import { withDefaults } from '../../emulator/chips/option-switches.ts';
import { parseScenario } from '../../emulator/formats/scenario/reader.ts';
import { boot, type NamedPerformance } from '../../emulator/runtime/boot.ts';
import { COVERAGE_SCENARIO_PREFIX, DEMO_SCENARIO } from '../../emulator/runtime/instrument.ts';
import { TraceRecorder } from '../../emulator/runtime/recorders/trace.ts';
import type { ListedInstrument } from '../../library/built-instrument.ts';
import { checkForSignal } from '../io/signals.ts';
import type { Tree } from './tree.ts';

const CHECK_INTERVAL = fromSeconds(0.1);
const BUS_LENGTH = T_STATES_PER_MS;
const HARDWARE_EVENTS = ['drum', 'note-on', 'note-off', 'irq', 'overrun', 'midi-out', 'led', 'lcd'] as const;

/** @param longest In T-states. */
export async function referenceRuns(instrument: ListedInstrument, longest: number, stop: AbortSignal): Promise<Tree> {
  const { wiring, roms } = instrument;
  const tree: Tree = { 'power-on.bus.jsonl': firstBusCycles(instrument) };
  for (const [file, text] of Object.entries(await instrument.loadScenarios())) {
    if (file !== DEMO_SCENARIO && !file.startsWith(COVERAGE_SCENARIO_PREFIX)) continue;
    const performance = parseScenario(text, file, wiring, roms.symbols);
    const end = Math.min(longest, runLength(performance));
    const run = await runOf(instrument, { name: file, ...performance }, end, stop);
    for (const [part, lines] of Object.entries(run)) tree[file.replace(/play$/, `${part}.jsonl`)] = jsonLines(lines);
  }
  return tree;
}

async function runOf(
  instrument: ListedInstrument,
  performance: NamedPerformance,
  end: number,
  stop: AbortSignal,
): Promise<Record<string, object[]>> {
  const { actions, settings } = performance;
  const machine = boot({ instrument, performance });
  const trace = new TraceRecorder(machine, HARDWARE_EVENTS);
  let sound = createHash('sha256');
  machine.listenToSamples((samples) => sound.update(samples));

  const checks: object[] = [];
  for (let until = 0; until < end; sound = createHash('sha256')) {
    until = Math.min(end, until + CHECK_INTERVAL);
    machine.runUntil(until);
    await checkForSignal(stop);
    const ram = createHash('sha256').update(machine.board.memory.subarray(MEMORY_MAP.WORK_RAM.start));
    checks.push({
      until,
      t: machine.now,
      pc: machine.board.cpu.pc,
      ram: ram.digest('hex'),
      sound: sound.digest('hex'),
    });
  }
  const options = { t: 0, kind: 'options', settings: withDefaults(machine.wiring.options, settings) };
  const inputs = [options, ...actions.slice(0, machine.actionsDone).flatMap(inputOf)];
  return { inputs, trace: trace.drain(), checks };
}

/** Looking at memory is no input. */
function inputOf({ t, ...action }: TimedAction): object[] {
  return ['peek', 'watch', 'expect'].includes(action.kind) ? [] : [{ t, ...action }];
}

function firstBusCycles(instrument: ListedInstrument): string {
  const machine = boot({ instrument });
  const trace = new TraceRecorder(machine, ['bus']);
  machine.runUntil(BUS_LENGTH);
  return jsonLines(trace.drain());
}

function jsonLines(lines: readonly object[]): string {
  return lines.map((line) => `${JSON.stringify(line)}\n`).join('');
}
