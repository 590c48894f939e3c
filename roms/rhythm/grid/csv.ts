/** A rhythm as a table: a row for each track, and a column for each step. See docs/guide/own-material.md. */

import { InputError } from '../../../emulator/base/input-error.ts';
import { quote } from '../../../emulator/base/wording.ts';
import { COMMENT, type CsvSheet, findSheet, plainTitle, SAMPLE_LENGTH } from '../../../emulator/formats/csv/sheet.ts';
import { textCell, textInCell, wholeNumbersIn } from '../../../emulator/formats/csv/table.ts';
import { findSound, noSuchSound, SOUND_NAMES } from '../../drums/names.ts';
import { MAX_TRACKS, type RhythmPattern, type RhythmTrack, TRACK_STEPS } from '../tracks.ts';

const MAX_NAME_LENGTH = 100;

/** Each column's own title comes first. The Japanese ones are the patent's words. */
const TITLES = {
  name: ['rhythm', 'pattern', 'title', 'リズム'],
  bars: ['bars', '小節数'],
  sound: ['sound', 'instrument', 'drum', 'pad', '楽器'],
  roll: ['roll', 'ロール'],
};
/** Sound, and the first two steps. */
const TELLING_TITLES = 3;
const BARS = 2;
const MARK = /^([xo*×✕✓✔●○◯■]\uFE0F?|y|yes|true|wahr|vrai|verdadero)$/i;
const BLANK = /^([-._·・—]?|n|no|false|falsch|faux|falso)$/i;
const ROLL_SUFFIX = /[\s_-]*\(?roll\)?$/i;

export interface NamedPattern extends RhythmPattern {
  /** Empty if it has none. */
  readonly name: string;
}

export function isGridCsv(text: string): boolean {
  const sheet = findGridSheet(text.slice(0, SAMPLE_LENGTH));
  return sheet !== undefined && countTitles(sheet.cells[sheet.header]) === TELLING_TITLES;
}

/** The pattern has the 64 steps of rhythm M, however many columns the grid has. */
export function parseGridCsv(text: string, file: string): NamedPattern {
  const sheet = findGridSheet(text);
  if (sheet === undefined) {
    throw new InputError(file, null, 'there is no header; a row must name the column Sound, and the steps 1, 2, 3…');
  }
  return new GridReader(sheet, file).read();
}

export function formatGridCsv({ name, length, tracks }: NamedPattern): string {
  const header = ['Rhythm', 'Bars', 'Sound', 'Roll', ...Array.from({ length }, (_, step) => step + 1)];
  const rows = tracks.map(({ sound, roll, steps }) => [
    textCell(name),
    BARS,
    SOUND_NAMES[sound],
    roll ? 'yes' : 'no',
    ...[...steps].map((cell) => (cell === 'x' ? 'x' : '')),
  ]);
  const text = [header, ...rows].map((row) => `${row.join()}\r\n`).join('');
  // Without a byte-order mark, Excel reads the file in the system's own encoding.
  return /\P{ASCII}/u.test(text) ? `\uFEFF${text}` : text;
}

function findGridSheet(text: string): CsvSheet | undefined {
  return findSheet(text, TELLING_TITLES, countTitles);
}

/** Steps count only beside a column of sounds, or a row that numbers the beats would pass for the header. */
function countTitles(row: readonly string[]): number {
  if (!row.some((cell) => TITLES.sound.includes(plainTitle(cell)))) return 0;
  return 1 + [1, 2].filter((step) => row.some((cell) => stepOf(cell) === step)).length;
}

function stepOf(title: string): number | undefined {
  return wholeNumbersIn(title.replace(/^(step|s)[\s_]*/i, ''), ',').at(0);
}

class GridReader {
  private readonly titles: readonly string[];
  private readonly places: Readonly<Record<keyof typeof TITLES, number>>;
  /** The place of each step's column. */
  private readonly steps: readonly number[];

  constructor(
    private readonly sheet: CsvSheet,
    private readonly file: string,
  ) {
    this.titles = sheet.cells[sheet.header];
    const [name, bars, sound, roll] = Object.values(TITLES).map((titles) => this.placeOf(titles));
    this.places = { name, bars, sound, roll };
    this.steps = this.stepPlaces();
  }

  read(): NamedPattern {
    const { cells, header, typed } = this.sheet;
    const rows = [...cells.keys()].filter((row) => row > header && this.isTrack(row));
    const bars = this.bars(rows);
    const tracks: RhythmTrack[] = [];
    for (const row of rows) {
      const track = this.track(row, bars);
      // A sheet may list every sound, and mark only a few.
      if (track.steps.includes('x') && tracks.push(track) > MAX_TRACKS) {
        this.refuse(row, undefined, `the rhythm is too large for memory: the limit is ${MAX_TRACKS} rows with marks`);
      }
    }
    if (tracks.length === 0) throw new InputError(this.file, null, 'no step is marked; put an x where a sound plays');
    const names = rows.map((row) => textInCell(typed[row][this.places.name] ?? ''));
    const name = [...(names.find((found) => found !== '') ?? '')].slice(0, MAX_NAME_LENGTH).join('');
    return { name, length: TRACK_STEPS, tracks };
  }

  /** −1 where there is none. */
  private placeOf(wanted: readonly string[]): number {
    const names = this.titles.map(plainTitle);
    const title = wanted.find((candidate) => names.includes(candidate));
    if (title === undefined) return -1;
    const place = names.indexOf(title);
    if (place === names.lastIndexOf(title)) return place;
    return this.refuse(this.sheet.header, undefined, `the header has more than one column ${this.titles[place]}`);
  }

  private stepPlaces(): number[] {
    const refuse = (reason: string): never => this.refuse(this.sheet.header, undefined, reason);
    const numbers = this.titles.map(stepOf);
    const count = numbers.filter((step) => step !== undefined).length;
    if (count > TRACK_STEPS) refuse(`the header has ${count} steps, and the limit is ${TRACK_STEPS}`);
    const places = Array.from({ length: count }, (_, step) => numbers.indexOf(step + 1));
    if (places.includes(-1)) refuse(`the header has no step ${places.indexOf(-1) + 1}; number them from 1, each once`);
    if (TRACK_STEPS % count !== 0 || count < 4) {
      refuse(`the header has ${count} steps; rhythm M is in four beats, so a grid has 4, 8, 16, 32 or 64`);
    }
    return places;
  }

  /** Not a comment, a caption, a row that counts the beats, or the header again. */
  private isTrack(row: number): boolean {
    const { cells, misquoted } = this.sheet;
    if (misquoted.includes(row)) this.refuse(row, undefined, 'its quotation marks do not pair');
    const sound = this.cell(row, this.places.sound);
    if (COMMENT.test(cells[row][0]) && (this.places.name !== 0 || sound === '')) return false;
    if (this.soundOf(row) !== undefined) return true;
    const marks = this.steps.map((place) => this.markIn(this.cell(row, place)));
    const isCounting = marks.some((mark, step) => mark === undefined && /^\d/.test(this.cell(row, this.steps[step])));
    return marks.includes(true) && !isCounting;
  }

  /** How many bars the columns span. Unless the grid says, only a full one has two. */
  private bars(rows: readonly number[]): number {
    let bars: number | undefined;
    for (const row of rows) {
      const cell = this.cell(row, this.places.bars);
      if (cell === '') continue;
      const [value] = wholeNumbersIn(cell, this.sheet.delimiter);
      const refuse = (reason: string): never => this.refuse(row, this.places.bars, reason);
      if (value !== 1 && value !== BARS) refuse(`${quote(cell)} is not 1 or ${BARS}`);
      if (value === 1 && this.steps.length === TRACK_STEPS) refuse(`one bar has at most ${TRACK_STEPS / BARS} steps`);
      bars ??= value;
      if (bars !== value) refuse(`it is ${value}, but ${bars} in a row above`);
    }
    return bars ?? (this.steps.length === TRACK_STEPS ? BARS : 1);
  }

  private track(row: number, bars: number): RhythmTrack {
    const named = this.cell(row, this.places.sound);
    const sound =
      this.soundOf(row) ??
      this.refuse(row, this.places.sound, named === '' ? 'the row has marks but no sound' : noSuchSound(named));
    if (this.sheet.cells[row].slice(this.titles.length).some((cell) => this.markIn(cell))) {
      this.refuse(row, undefined, 'it has marks past the last column of the header');
    }
    const roll = this.isMarked(row, this.places.roll) || ROLL_SUFFIX.test(named);
    const width = (TRACK_STEPS * bars) / BARS / this.steps.length;
    // A stroke is at the start of its cell, and a roll lasts through it.
    const marked = 'x'.padEnd(width, roll ? 'x' : '.');
    const steps = this.steps.map((place) => (this.isMarked(row, place) ? marked : '.'.repeat(width))).join('');
    return { sound, roll, steps: steps.repeat(BARS / bars) };
  }

  private soundOf(row: number): RhythmTrack['sound'] | undefined {
    return findSound(this.cell(row, this.places.sound).replace(ROLL_SUFFIX, ''));
  }

  private isMarked(row: number, place: number): boolean {
    const cell = this.cell(row, place);
    return this.markIn(cell) ?? this.refuse(row, place, `${quote(cell)} is not a mark; write x, or leave it empty`);
  }

  private markIn(cell: string): boolean | undefined {
    const numbers = wholeNumbersIn(cell, this.sheet.delimiter);
    if (MARK.test(cell) || numbers.includes(1)) return true;
    return BLANK.test(cell) || numbers.includes(0) ? false : undefined;
  }

  private cell(row: number, place: number): string {
    return this.sheet.cells[row][place] ?? '';
  }

  private refuse(row: number, place: number | undefined, reason: string): never {
    const step = this.steps?.indexOf(place ?? -1) ?? -1;
    const column = place === undefined ? '' : step < 0 ? `, column ${this.titles[place]}` : `, step ${step + 1}`;
    throw new InputError(this.file, `row ${row + 1}${column}`, reason);
  }
}
