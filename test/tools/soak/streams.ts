/** Renders the routine with the built command at two lengths, and compares the memory and the time that each took. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { devNull, tmpdir } from 'node:os';
import { join } from 'node:path';
import { grouped } from '../../../emulator/base/wording.ts';
import type { BuiltInstrument } from '../../../emulator/runtime/instrument.ts';
import { COMMAND } from '../../support/built.ts';
import type { Finding } from './finding.ts';
import { MEGABYTE } from './memory-watch.ts';
import { routineAsScenario } from './scheduling.ts';

const TIMES_LONGER = 10;
/** The longer scenario is read whole, and the collector's timing moves the peak about. */
const MOST_GROWTH = 12 * MEGABYTE;
const MOST_TIME_RATIO = 13;
/** A second of the bus is as many bytes as about an hour of sound. */
const VCD_SHARE = 1 / 1000;

const REPORT_DESCRIPTOR = 3;
const REPORTER = `import { writeSync } from 'node:fs';
  process.on('exit', () => writeSync(${REPORT_DESCRIPTOR}, JSON.stringify(process.resourceUsage())));`;

interface Cost {
  readonly peakBytes: number;
  /** Processor time, which other work on the computer disturbs less than it does the wall clock. */
  readonly seconds: number;
}

/** Left to itself, the collector enlarges its spaces at a moment of its choice in the first minutes of any run. */
const STEADY_COLLECTOR = ['--max-semi-space-size=2', '--no-allocation-site-pretenuring'];

/** Runs a script under Node. */
function costOf(args: readonly string[], script = COMMAND): Cost {
  const flags = [...STEADY_COLLECTOR, `--import=data:text/javascript,${encodeURIComponent(REPORTER)}`];
  const { status, output } = spawnSync(process.execPath, [...flags, script, ...args], {
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(`the render failed: ${output[2]}`);
  const { maxRSS, userCPUTime, systemCPUTime }: NodeJS.ResourceUsage = JSON.parse(output[REPORT_DESCRIPTOR] ?? '');
  return { peakBytes: maxRSS * 1024, seconds: (userCPUTime + systemCPUTime) / 1e6 };
}

function compareCosts(outputs: string, short: Cost, long: Cost): Finding[] {
  const [less, more] = [short, long].map(({ peakBytes }) => (peakBytes / MEGABYTE).toFixed(0));
  const ratio = long.seconds / short.seconds;
  return [
    {
      subject: `${outputs}, memory`,
      holds: long.peakBytes - short.peakBytes <= MOST_GROWTH,
      measured: `${less} MB for a tenth, ${more} MB for the whole`,
    },
    {
      subject: `${outputs}, time`,
      holds: ratio <= MOST_TIME_RATIO,
      measured: `${short.seconds.toFixed(1)} s for a tenth, ${long.seconds.toFixed(1)} s for the whole (${ratio.toFixed(1)} times)`,
    },
  ];
}

export function renderTwoLengths(instrument: BuiltInstrument, seconds: number): Finding[] {
  const folder = mkdtempSync(join(tmpdir(), 'tokkyo-'));
  const [scenario, wav, trace, midi] = ['in.play', 'out.wav', 'out.jsonl', 'out.mid'].map((name) => join(folder, name));
  const costs = (longest: number, outputs: readonly string[]): [Cost, Cost] => {
    const render = (length: number): Cost => {
      writeFileSync(scenario, routineAsScenario(instrument, length));
      return costOf(['run', instrument.wiring.name, scenario, ...outputs]);
    };
    return [render(longest / TIMES_LONGER), render(longest)];
  };
  try {
    const files = costs(seconds, ['--wav', wav, '--trace', trace, '--midi-out', midi]);
    const [wavSize, traceSize, midiSize] = [wav, trace, midi].map((path) => grouped(statSync(path).size / 1000));
    return [
      ...compareCosts(`WAV (${wavSize} kB), trace (${traceSize} kB) and MIDI (${midiSize} kB)`, ...files),
      ...compareCosts(`VCD of ${seconds * VCD_SHARE} s`, ...costs(seconds * VCD_SHARE, ['--vcd', devNull])),
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
