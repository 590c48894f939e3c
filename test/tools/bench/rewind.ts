/** Steps back with the built command, which is timed from a line's being sent to its answer. */
import { spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fromSeconds } from '../../../emulator/chips/clock.ts';
import { SNAPSHOT_INTERVAL } from '../../../emulator/debug/history/history.ts';
import { INSTRUMENT_NAMES, loadInstrument } from '../../../library/built-instrument.ts';
import { COMMAND } from '../../support/built.ts';
import { routineAsScenario } from '../soak/scheduling.ts';
import type { Bench, Figure } from './measure.ts';

const HISTORY_SECONDS = 600;
const TARGET_MS = 50;
const PLACES_A_RUN = 20;
/** Over half of the time between two snapshots. */
const INSTRUCTIONS_ONWARD = 100_000;
/** Spreads the places evenly over the history, and over the time between two snapshots. */
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

export async function* timeStepsBack({ runs, folder }: Bench): AsyncIterable<Figure> {
  for (const name of INSTRUMENT_NAMES) {
    const play = join(folder, 'routine.play');
    writeFileSync(play, routineAsScenario(await loadInstrument(name), HISTORY_SECONDS + 1));
    const child = spawn(process.execPath, [COMMAND, 'debug', name, play, '--json'], {
      stdio: ['pipe', 'pipe', 'inherit'],
    });
    const answers = createInterface(child.stdout)[Symbol.asyncIterator]();
    const time = async (line: string): Promise<number> => {
      const start = performance.now();
      child.stdin.write(`${line}\n`);
      const { value } = await answers.next();
      if (value === undefined || 'error' in JSON.parse(value)) throw new Error(`${line} failed: ${value}`);
      return performance.now() - start;
    };

    await time(`tick ${fromSeconds(HISTORY_SECONDS)}`);
    const samples: number[] = [];
    for (let place = 1; place <= runs * PLACES_A_RUN; place++) {
      const t = SNAPSHOT_INTERVAL + Math.floor(((place * GOLDEN_RATIO) % 1) * fromSeconds(HISTORY_SECONDS - 1));
      for (const line of [`seek ${t}`, 'back', 'back-box']) samples.push(await time(line));
      // Going forward leaves no foothold, as when a run has come to a breakpoint.
      await time(`step ${INSTRUCTIONS_ONWARD}`);
      samples.push(await time('back-box'));
    }
    child.stdin.end();
    const slow = samples.flatMap((ms, index) => (ms < TARGET_MS ? [] : index + 1));
    yield {
      subject: `${name}, seek and back`,
      samples,
      unit: 'ms',
      target: { under: TARGET_MS },
      isForEach: true,
      remark: slow.length > 0 ? `at steps ${slow.join(', ')} of ${samples.length}` : undefined,
    };
  }
}
