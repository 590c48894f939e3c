/** How a grid gets into rhythm M, and a rhythm out as a grid. */
import { T_STATES_PER_MS } from '../../../emulator/chips/clock.ts';
import type { DataFile, LoadedData, MemoryReader } from '../../../emulator/runtime/data-file.ts';
import { RHYTHM_NAMES } from '../names.ts';
import { encodeTrack, MAX_TRACKS, patternIn, RHYTHM_M, TRACK_BYTES } from '../tracks.ts';
import { formatGridCsv, isGridCsv, parseGridCsv } from './csv.ts';

/** Long enough for firmware that is being switched on, and over before a scenario's first press. */
const PRESS = 50 * T_STATES_PER_MS;

export const gridFile: DataFile = {
  name: 'grid',
  extensions: ['.csv', '.tsv'],
  maxBytes: 256 << 10,
  recognises: isGridCsv,
  read(text, file, symbols): LoadedData {
    const { name, tracks, warnings } = parseGridCsv(text, file);
    const used = tracks.flatMap(encodeTrack);
    // The firmware takes a track past the last to be empty when it writes a new sound there.
    const bytes = Array.from({ length: MAX_TRACKS * TRACK_BYTES }, (_, index) => used[index] ?? 0);
    return {
      title: name,
      warnings,
      actions: [
        { kind: 'poke', symbol: 'RPMEM_M', address: symbols.RPMEM_M, bytes },
        { kind: 'poke', symbol: 'PTNNUM_M', address: symbols.PTNNUM_M, bytes: [tracks.length] },
        { kind: 'switch', control: 'RSSM', closed: true },
        { kind: 'switch', control: 'RSSM', closed: false, t: PRESS },
      ],
      // It stops within the last step, at the tempo of power-on.
      preview: { about: 'the rhythm plays twice through', scenario: '100ms tap SPS\n+7.99s tap SPS' },
    };
  },
  write(probe, title): string {
    const [selected] = probe.read(probe.symbol('RCODE'), 1);
    const isFactory = patternIn(probe, RHYTHM_M).tracks.length === 0 && RHYTHM_NAMES[selected - 1] !== undefined;
    return gridOf(probe, isFactory ? selected : RHYTHM_M, title);
  },
};

/** The rhythm of this code, under its own name unless it is given one. */
export function gridOf(probe: MemoryReader, code: number, name = ''): string {
  return formatGridCsv({ ...patternIn(probe, code), name: name || (RHYTHM_NAMES[code - 1] ?? 'M') });
}
