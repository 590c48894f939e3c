import type { Command } from 'commander';
import { fromSeconds, NEVER } from '../../emulator/chips/clock.ts';
import { ProgressBar } from '../io/progress.ts';
import { catchingSignals, Interrupted } from '../io/signals.ts';
import { notWritten, Unfinished } from '../io/unfinished.ts';
import { parseSeconds } from '../machine-options.ts';

export function addArchiveCommand(program: Command): void {
  program
    .command('archive')
    .description('write the ROMs, sources, charts, manual and reference runs, for preservers')
    .option(
      '-o, --output <out>',
      'a ZIP file if the name ends in .zip, otherwise a new folder (default: tokkyo-VERSION.zip)',
    )
    .option('--seconds <N>', 'cut each reference run at N emulated seconds (default: whole)')
    .addHelpText('after', '\nExample:\n  tokkyo archive -o tokkyo.zip --seconds 0.2')
    .action(async (options: { output?: string; seconds?: string }) => {
      const longest = options.seconds === undefined ? NEVER : fromSeconds(parseSeconds(options.seconds));
      const { ARCHIVE_NAME, buildArchive } = await import('../archive/archive.ts');
      const { checkTreeOutput, writeTree } = await import('../archive/tree.ts');
      const { output = `${ARCHIVE_NAME}.zip` } = options;
      checkTreeOutput(output);
      const progress = new ProgressBar(true);
      const tree = await catchingSignals((stop) => buildArchive(longest, progress, stop))
        .finally(() => progress.clear())
        .catch((error: unknown) => {
          throw error instanceof Interrupted ? new Unfinished([error], [notWritten(output)]) : error;
        });
      await writeTree(output, tree, ARCHIVE_NAME);
      console.error(`${output}: ${Object.keys(tree).length} files. Begin with START.txt.`);
    });
}
