import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { INSTRUMENT_NAMES } from '../../../library/built-instrument.ts';
import { COMMAND } from '../../support/built.ts';
import type { Bench, Figure } from './measure.ts';
import { repeat, timeScript } from './measure.ts';

function demoOf(name: string): string {
  return fileURLToPath(new URL(`../../../firmware/${name}/scenarios/demo.play`, import.meta.url));
}

export function* timeComparer({ runs }: Bench): Iterable<Figure> {
  for (const name of INSTRUMENT_NAMES) {
    const samples = repeat(runs, () => {
      const { seconds, stdout } = timeScript(COMMAND, 'compare', name, demoOf(name), '--seconds', '60', '--json');
      return JSON.parse(stdout).seconds / seconds;
    });
    yield { subject: `${name}, a minute of its demo`, samples, unit: '× real time', target: { atLeast: 10 } };
  }
}

export function* timeStarts({ runs, folder }: Bench): Iterable<Figure> {
  const calls = [
    ['--help'],
    ['map', 'sequencer'],
    ['rom', 'organ', '-o', join(folder, 'organ.hex')],
    ['chart', 'rhythm', '11'],
    ['run', 'rhythm', '--seconds', '0.1'],
    ['compare', 'sequencer', demoOf('sequencer'), '--seconds', '0.01'],
    ['debug', 'sequencer'],
  ];
  for (const call of calls) {
    const samples = repeat(runs, () => 1000 * timeScript(COMMAND, ...call).seconds);
    yield { subject: `tokkyo ${call.slice(0, 2).join(' ')}`, samples, unit: 'ms', target: { under: 300 } };
  }
}
