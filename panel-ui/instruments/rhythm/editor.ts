/** Rhythm M, for the page's editor. */
import { SOUND_NAMES, SOUNDS } from '../../../roms/drums/names.ts';
import { formatGridCsv, parseGridCsv } from '../../../roms/rhythm/grid/csv.ts';
import { BARS } from '../../../roms/rhythm/grid/metre.ts';
import { EMPTY_NAME } from '../../../roms/rhythm/grid/reader.ts';
import { RHYTHM_NAMES, type RhythmName } from '../../../roms/rhythm/names.ts';
import { parseGrid } from '../../../roms/rhythm/pattern.ts';
import { RHYTHMS } from '../../../roms/rhythm/rhythms.ts';
import {
  decodeTracks,
  MAX_TRACKS,
  RHYTHM_M,
  type RhythmTrack,
  STEPS_A_BEAT,
  TRACK_STEPS,
} from '../../../roms/rhythm/tracks.ts';
import type { GridEditor, GridRow, GridStart } from '../common/editors.ts';
import type { ViewState } from '../common/live-view.ts';

const FILE_NAME = 'rhythm.csv';
const BEATS_A_BAR = TRACK_STEPS / STEPS_A_BEAT / BARS;
const NAMES: readonly string[] = SOUNDS.map((sound) => SOUND_NAMES[sound]);

function rowsOf(tracks: readonly RhythmTrack[]): GridRow[] {
  return tracks
    .filter(({ steps }) => steps.includes('x'))
    .map(({ sound, roll, steps }) => ({ sound: SOUND_NAMES[sound], roll, steps: steps.padEnd(TRACK_STEPS, '.') }));
}

function format(rows: readonly GridRow[]): string {
  const tracks = rows.map((row) => ({ ...row, sound: SOUNDS[NAMES.indexOf(row.sound)] }));
  if (tracks.length > 0) return formatGridCsv({ name: 'M', length: TRACK_STEPS, tracks });
  const rest = { sound: SOUNDS[0], roll: false, steps: '.'.repeat(TRACK_STEPS) };
  return formatGridCsv({ name: EMPTY_NAME, length: TRACK_STEPS, tracks: [rest] });
}

/** Rhythm M cannot be shortened, so a rhythm in three time is offered in both of the ways that a grid can hold it. */
function startsFrom(name: RhythmName): GridStart[] {
  const pattern = parseGrid(name, RHYTHMS[name]);
  const rows = rowsOf(pattern.tracks);
  if (pattern.length === TRACK_STEPS) return [{ name, rows }];
  const lines = formatGridCsv({ ...pattern, name })
    .trimEnd()
    .split('\r\n');
  const inFour = lines.map((line, index) => `${index === 0 ? 'Beats' : BEATS_A_BAR},${line}`).join('\n');
  const stretched = `${name}, stretched`;
  return [
    {
      name,
      rows,
      note: `Rhythm M always has eight beats, so two beats of rest follow these two bars of three. “${stretched}” loops with no gap.`,
    },
    {
      name: stretched,
      rows: rowsOf(parseGridCsv(inFour, FILE_NAME).tracks),
      note: 'Each bar of three is spread over four beats, to the nearest step, so it loops with no gap but plays slower. Turn TEMPO up by a third: 160 sounds like 120.',
    },
  ];
}

function isPlaying({ memory }: ViewState): boolean {
  return memory.RCODE[0] === RHYTHM_M && memory.START[0] === 1;
}

function origin({ memory }: ViewState): string {
  const other = RHYTHM_NAMES[memory.RCODE[0] - 1];
  if (other !== undefined) return `This is the Memory rhythm, but ${other} is selected. A change selects Memory.`;
  if (memory.PRGFLG[0] === 1) return 'This is the Memory rhythm. In program mode the pads add to it too.';
  return 'This is the Memory rhythm. Choose a step to add or remove a hit.';
}

export const rhythmEditor: GridEditor = {
  title: 'Rhythm M',
  fileName: FILE_NAME,
  bars: BARS,
  beatsABar: BEATS_A_BAR,
  stepsABeat: STEPS_A_BEAT,
  maxRows: MAX_TRACKS,
  sounds: NAMES,
  firstSounds: [SOUND_NAMES.bassDrum, SOUND_NAMES.snare, SOUND_NAMES.closedHat],
  starts: RHYTHM_NAMES.flatMap(startsFrom),
  rowsIn({ memory }): GridRow[] {
    const read = (address: number, length: number): number[] => memory.RPMEM_M.slice(address, address + length);
    return rowsOf(decodeTracks(read, 0, memory.PTNNUM_M[0], TRACK_STEPS).tracks);
  },
  stepIn(viewState): number | undefined {
    const { FIRST, TPCTR } = viewState.memory;
    // TPCTR is the step that comes next.
    return isPlaying(viewState) && FIRST[0] === 0 ? (TPCTR[0] + TRACK_STEPS - 1) % TRACK_STEPS : undefined;
  },
  isPlaying,
  playSwitches: ({ memory }) =>
    memory.RCODE[0] === RHYTHM_M ? ['SPS'] : memory.START[0] === 1 ? ['RSSM'] : ['RSSM', 'SPS'],
  origin,
  // Rows count from 1, and the first is the header.
  warningsIn: (rows) =>
    parseGridCsv(format(rows), FILE_NAME).warnings.map(({ place, reason }) => {
      const row: GridRow | undefined = rows[Number(/^row (\d+)/.exec(String(place))?.[1]) - 2];
      return row === undefined || reason.startsWith(row.sound) ? reason : `${row.sound}: ${reason}`;
    }),
  format,
};
