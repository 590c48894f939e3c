/** Everything that it takes to build, study or emulate the instruments without this program. */
import { createHash } from 'node:crypto';
import { INSTRUMENT_NAMES, loadInstrument, readRomFile } from '../../library/built-instrument.ts';
import packageJson from '../../package.json' with { type: 'json' };
import { WAVE_ROM_FILE } from '../../roms/rom-files.ts';
import type { ProgressBar } from '../io/progress.ts';
import { chipTests, toneTables } from './chip-tests.ts';
import { instrumentFiles } from './instrument-files.ts';
import { referenceRuns } from './reference-runs.ts';
import { readBuiltTree, sortedFiles, type Tree, under } from './tree.ts';

export const ARCHIVE_NAME = `tokkyo-${packageJson.version}`;

const NOTE = `The archive of Tokkyo ${packageJson.version}

README.md says what these instruments are. docs/guide/archive.md says what is here, and how to write and check another
emulator. To check the files: sha256sum -c SHA256SUMS
`;

/** @param longest The T-state at which a reference run is cut. */
export async function buildArchive(longest: number, progress: ProgressBar, stop: AbortSignal): Promise<Tree> {
  const waves = await readRomFile(WAVE_ROM_FILE);
  const tree: Tree = {
    ...readBuiltTree('manual'),
    ...under('docs/images', readBuiltTree('site/manual/images')),
    'START.txt': NOTE,
    [`roms/${WAVE_ROM_FILE}`]: waves,
    ...under('tables', toneTables()),
    ...under('reference', chipTests(waves)),
  };
  for (const [index, name] of INSTRUMENT_NAMES.entries()) {
    progress.update(index / INSTRUMENT_NAMES.length, name);
    const instrument = await loadInstrument(name);
    const runs = await referenceRuns(instrument, longest, stop);
    Object.assign(tree, await instrumentFiles(instrument), under(`reference/${name}`, runs));
  }
  const sums = sortedFiles(tree).map(
    ([path, bytes]) => `${createHash('sha256').update(bytes).digest('hex')}  ${path}\n`,
  );
  return { ...tree, SHA256SUMS: sums.join('') };
}
