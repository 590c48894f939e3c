/** Runs of the whole machine for another emulator to match. docs/reference/archive-contents.md has the formats. */
import { createHash } from 'node:crypto';
import { MEMORY_MAP } from '../../emulator/board/address-map.ts';
import { Machine } from '../../emulator/board/machine.ts';
import type { Performance, TimedAction } from '../../emulator/board/performance.ts';
import { runLength } from '../../emulator/board/performance.ts';
import { fromSeconds, T_STATES_PER_MS } from '../../emulator/chips/clock.ts';
import { withDefaults } from '../../emulator/chips/option-switches.ts';
import { parseScenario } from '../../emulator/formats/scenario/reader.ts';
import { TraceRecorder } from '../../emulator/runtime/recorders/trace.ts';
import { type BuiltInstrument, readRomFile } from '../../library/built-instrument.ts';
import { COVERAGE_SCENARIO_PREFIX, DEMO_SCENARIO, loadScenarios } from '../../roms/rom-files.ts';
import type { Tree } from './tree.ts';

const CHECK_INTERVAL = fromSeconds(0.1);
const BUS_LENGTH = T_STATES_PER_MS;
const HARDWARE_EVENTS = ['drum', 'note-on', 'note-off', 'irq', 'overrun', 'midi-out', 'led', 'lcd'] as const;

/** @param longest In T-states. */
export async function referenceRuns(instrument: BuiltInstrument, longest: number): Promise<Tree> {
  const { wiring, roms } = instrument;
  const tree: Tree = { 'power-on.bus.jsonl': firstBusCycles(instrument) };
  for (const [file, text] of Object.entries(await loadScenarios(wiring.name, readRomFile))) {
    if (file !== DEMO_SCENARIO && !file.startsWith(COVERAGE_SCENARIO_PREFIX)) continue;
    const performance = parseScenario(text, file, wiring, roms.symbols);
    const run = runOf(instrument, performance, Math.min(longest, runLength(performance)));
    for (const [part, lines] of Object.entries(run)) tree[file.replace(/play$/, `${part}.jsonl`)] = jsonLines(lines);
  }
  return tree;
}

function runOf(
  { wiring, roms }: BuiltInstrument,
  { actions, settings }: Performance,
  end: number,
): Record<string, object[]> {
  const machine = new Machine(wiring, roms, settings);
  machine.schedule(actions);
  const trace = new TraceRecorder(machine, HARDWARE_EVENTS);
  let sound = createHash('sha256');
  machine.hear((samples) => sound.update(samples));

  const checks: object[] = [];
  for (let until = 0; until < end; sound = createHash('sha256')) {
    until = Math.min(end, until + CHECK_INTERVAL);
    machine.runUntil(until);
    const ram = createHash('sha256').update(machine.board.memory.subarray(MEMORY_MAP.WORK_RAM.start));
    checks.push({
      until,
      t: machine.now,
      pc: machine.board.cpu.pc,
      ram: ram.digest('hex'),
      sound: sound.digest('hex'),
    });
  }
  const options = { t: 0, kind: 'options', settings: withDefaults(wiring.options, settings) };
  const inputs = [options, ...actions.slice(0, machine.actionsDone).flatMap(inputOf)];
  return { inputs, trace: trace.drain(), checks };
}

/** Looking at memory is no input. */
function inputOf({ t, ...action }: TimedAction): object[] {
  return ['peek', 'watch', 'expect'].includes(action.kind) ? [] : [{ t, ...action }];
}

function firstBusCycles({ wiring, roms }: BuiltInstrument): string {
  const machine = new Machine(wiring, roms);
  const trace = new TraceRecorder(machine, ['bus']);
  machine.runUntil(BUS_LENGTH);
  return jsonLines(trace.drain());
}

function jsonLines(lines: readonly object[]): string {
  return lines.map((line) => `${JSON.stringify(line)}\n`).join('');
}
