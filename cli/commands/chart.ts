import type { Command } from 'commander';
import { InputError } from '../../emulator/base/input-error.ts';
import { alternatives, quote } from '../../emulator/base/wording.ts';
import { withDefaults } from '../../emulator/chips/option-switches.ts';
import type { Figure } from '../../emulator/flowchart/chart.ts';
import { chartsOf } from '../../emulator/runtime/instrument.ts';
import { checkOutputs } from '../io/check-outputs.ts';
import { STANDARD_OUTPUT } from '../io/paths.ts';
import { writeFiles } from '../io/write-files.ts';
import { instrumentArgument, type MachineOptions, setOption } from '../machine-options.ts';
import { setUp } from '../setup.ts';

interface ChartOptions extends Pick<MachineOptions, 'set'> {
  readonly output?: string;
}

export function addChartCommand(program: Command): void {
  program
    .command('chart')
    .description("draw one of an instrument's flowcharts as SVG")
    .addArgument(instrumentArgument())
    .argument('<figure...>', "the patent's figure number, such as 11 or fig11, or an added figure, such as M2")
    .addOption(setOption())
    .option('-o, --output <file>', 'write to this file (default: standard output)')
    .addHelpText('after', '\nExample:\n  tokkyo chart rhythm 13 --set reading=printed -o fig13.svg')
    .action(async (name: string, words: string[], { set, output = STANDARD_OUTPUT }: ChartOptions) => {
      const { instrument, settings = {} } = await setUp(name, { set });
      const figures = (await chartsOf(instrument)).figures(withDefaults(instrument.wiring.options, settings));
      // `Fig. 11` arrives as two words when it is typed without quotes.
      const figure = findFigure(words.join(' '), figures);
      const { drawFigure } = await import('../../emulator/flowchart/drawing/draw-figure.ts');
      checkOutputs([], [output]);
      await writeFiles([[output, drawFigure(figure, figures)]]);
    });
}

function findFigure(typed: string, figures: readonly Figure[]): Figure {
  const wanted = typed
    .trim()
    .toLowerCase()
    .replace(/^(fig(ure)?[.\s-]*)?0*/, '');
  const figure = figures.find(({ id }) => id.toLowerCase() === wanted);
  if (figure !== undefined) return figure;
  const known = alternatives(figures.map(({ id }) => id));
  throw new InputError('tokkyo', null, `there is no flowchart ${quote(typed)}; choose ${known}`);
}
