import { captureState, restoreState } from '../../emulator/board/machine-state.ts';
import { runLength } from '../../emulator/board/performance.ts';
import { coveringSettings } from '../../emulator/flowchart/catalogue.ts';
import { HANG_TIMEOUT } from '../../emulator/flowchart/lockstep/lockstep.ts';
import { LockstepRun } from '../../emulator/flowchart/lockstep/run.ts';
import { parseScenario } from '../../emulator/formats/scenario/reader.ts';
import { buildFirmware } from '../../emulator/runtime/firmware.ts';
import { COVERAGE_SCENARIO_PREFIX } from '../../emulator/runtime/instrument.ts';
import { findInstrument } from '../../firmware/instruments.ts';
import { loadScenarios, loadSources } from '../../roms/rom-files.ts';
import { ROMS, readRomFile } from './player.ts';

export async function subjectOf(name: string) {
  const { wiring, loadCharts } = findInstrument(name);
  const [charts, sources, scenarios] = await Promise.all([
    loadCharts(),
    loadSources(name, readRomFile),
    loadScenarios(name, readRomFile),
  ]);
  return { wiring, roms: ROMS[name], charts, sources, scenarios };
}

export function compareOn(subject, scenario: string, settings = {}) {
  const performance = parseScenario(scenario, 'test.play', subject.wiring, subject.roms.symbols);
  const comparison = new LockstepRun(subject, { ...performance.settings, ...settings });
  comparison.play(performance.actions, runLength(performance));
  return comparison;
}

/** The runs of `tokkyo compare`: each of the instrument's own scenarios in each setting. */
function ownRuns({ scenarios, wiring, roms }, mostSettings?: number) {
  return Object.entries<string>(scenarios)
    .filter(([file]) => file.startsWith(COVERAGE_SCENARIO_PREFIX))
    .flatMap(([file, text]) => {
      const performance = parseScenario(text, file, wiring, roms.symbols);
      return coveringSettings(wiring.options)
        .slice(0, mostSettings)
        .map((settings) => ({ performance, settings }));
    });
}

/** What `tokkyo compare --rom` finds, without starting a process. */
export function firstMismatch(subject, program: Uint8Array, mostSettings?: number) {
  for (const { performance, settings } of ownRuns(subject, mostSettings)) {
    const comparison = new LockstepRun({ ...subject, roms: { ...subject.roms, program } }, settings);
    comparison.play(performance.actions, runLength(performance));
    if (comparison.lockstep.mismatch) return comparison.lockstep.mismatch;
  }
  return null;
}

/** Both sides, as `tokkyo compare` has them when it first reaches each of these addresses. */
export function firstArrivals(subject, addresses: number[]) {
  const arrivals = new Map();
  for (const { performance, settings } of ownRuns(subject)) {
    if (arrivals.size === addresses.length) break;
    const comparison = new LockstepRun(subject, settings);
    const { machine, lockstep } = comparison;
    const reach = (address: number) => {
      if (!arrivals.has(address))
        arrivals.set(address, { settings, machine: captureState(machine), chart: lockstep.save() });
    };
    machine.board.probes.attach({ addresses, reach });
    comparison.play(performance.actions, runLength(performance));
  }
  return arrivals;
}

/** What another program does from one of those arrivals on. Until a changed byte runs, it would have done the same. */
export function mismatchAfter(subject, arrival, program: Uint8Array) {
  const comparison = new LockstepRun(subject, arrival.settings);
  const { machine, lockstep } = comparison;
  restoreState(machine, arrival.machine);
  lockstep.restore(arrival.chart);
  machine.board.memory.set(program);
  comparison.play([], machine.now + 2 * HANG_TIMEOUT);
  return lockstep.mismatch;
}

/** The subject with one piece of its source replaced. */
export function edited(subject, file: string, from: string | RegExp, to: string) {
  const { entry, files } = subject.sources;
  const text = files[file].replace(from, to);
  if (text === files[file]) throw new Error(`${file} has no ${from}`);
  const firmware = buildFirmware(
    entry,
    (path) => (path === file ? text : files[path]),
    subject.charts,
    subject.wiring.options,
  );
  return { ...subject, roms: { ...subject.roms, ...firmware } };
}
