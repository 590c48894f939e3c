/**
 * A rough sign of each instrument's data file, so that another instrument can say what it has been given without
 * loading the reader. They only word a refusal, and never decide how a file is read.
 */
import type { DataKind } from '../emulator/runtime/data-file.ts';

const CELL_BOUNDARY = /[,;\t|，]/;
const SOUND_TITLE = /^(sound|instrument|drums?|pad|voice|part|track|name|楽器)$/;
const FIRST_STEP = /^(step|beat|count|s|b)?[ _]*1([.:]1)*$/;
const PATTERN_TITLES = [
  /^(tim[ei]|tick|clock|start)|タイミング/,
  /^(gate|length|duration|ゲート)/,
  /^(key|キー)/,
  /^(oct|オクターブ)/,
  /^(vel|ベロシティ)/,
];
const CHORD_AT_BAR_LINE = /[|‖∥｜][: ]*[A-G][#b♯♭]?(m|maj|min|dim|aug|sus)?\d*(?![a-z])/;

/** A table may have bar lines between its cells, so the tables come first. */
export const DATA_KINDS: readonly DataKind[] = [
  { name: 'grid', about: 'a drum grid', opener: 'the rhythm machine', extension: '.csv', isSign: isGridLine },
  {
    name: 'pattern',
    about: 'an arpeggio pattern',
    opener: 'the arpeggiator',
    extension: '.csv',
    isSign: isPatternHeader,
  },
  {
    name: 'score',
    about: 'a score',
    opener: 'the organ',
    extension: '.score',
    isSign: (line) => CHORD_AT_BAR_LINE.test(line),
  },
];

/** The header, or a row of hits. */
function isGridLine(line: string): boolean {
  const cells = cellsOf(line);
  const isHeader = [SOUND_TITLE, FIRST_STEP].every((title) => cells.some((cell) => title.test(cell)));
  return isHeader || cells.filter((cell) => cell === 'x').length > 1;
}

function isPatternHeader(line: string): boolean {
  const cells = cellsOf(line);
  return PATTERN_TITLES.filter((title) => cells.some((cell) => title.test(cell))).length > PATTERN_TITLES.length / 2;
}

function cellsOf(line: string): string[] {
  return line.split(CELL_BOUNDARY).map((cell) => cell.replaceAll('"', '').trim().toLowerCase());
}
