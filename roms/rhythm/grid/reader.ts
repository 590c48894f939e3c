/** Reads the rows of a grid as the tracks of a rhythm. */
import { InputError, type InputWarning } from '../../../emulator/base/input-error.ts';
import { alternatives, quote } from '../../../emulator/base/wording.ts';
import { textInCell, wholeNumbersIn } from '../../../emulator/formats/csv/cells.ts';
import { COMMENT, type CsvSheet, plainTitle } from '../../../emulator/formats/csv/sheet.ts';
import { warnOfColumns, warnOfPreamble, warnOfRow } from '../../../emulator/formats/csv/skipped.ts';
import { Warnings } from '../../../emulator/formats/warnings.ts';
import { findSound, noSuchSound, SOUND_NAMES } from '../../drums/names.ts';
import { MAX_TRACKS, type RhythmPattern, type RhythmTrack, STEPS_A_BEAT, TRACK_STEPS } from '../tracks.ts';
import { type Counting, isSyllable, numbersIn, readCounting } from './header.ts';
import { type Mark, markIn, restsIn } from './marks.ts';
import { BARS, metreOf, WALTZ_STEPS } from './metre.ts';

const MAX_NAME_LENGTH = 100;
/** A grid with no marks is a mistake, unless it has this name. Then it clears rhythm M. */
export const EMPTY_NAME = 'Empty';

/** Each column's own title comes first. The Japanese ones are the patent's words. */
export const TITLES = {
  name: ['rhythm', 'pattern', 'title', 'リズム'],
  bars: ['bars', '小節数'],
  beats: ['beats'],
  sound: ['sound', 'instrument', 'drum', 'pad', '楽器', 'drums', 'voice', 'part', 'track', 'name'],
  roll: ['roll', 'ロール'],
};
/** What may stand before a row that counts time. */
export const COUNT_TITLES = ['', 'beat', 'beats', 'count', 'step', 'steps', 'bar', 'measure', 'time'];
/** Rows that have numbers, but are plainly no sound. */
const SETTING = /^(tempo|bpm|swing|total|sum)\b/i;
const ROLL_SUFFIX = /\(?roll\)?$/i;

export interface NamedPattern extends RhythmPattern {
  /** Empty if it has none. */
  readonly name: string;
}

export interface Grid extends NamedPattern {
  readonly warnings: readonly InputWarning[];
}

export class GridReader {
  private readonly warnings: Warnings;
  private readonly titles: readonly string[];
  private readonly places: Readonly<Record<keyof typeof TITLES, number>>;
  /** Those that name a sound. */
  private readonly rows: readonly number[];
  private readonly counting: Counting;
  /** For each of `rows`, the marks that do not sound. */
  private readonly rests: ReadonlyMap<number, readonly Mark[]>;

  constructor(
    private readonly sheet: CsvSheet,
    private readonly file: string,
  ) {
    const { cells, header } = sheet;
    this.warnings = new Warnings(file);
    this.titles = cells[header];
    const sound = this.soundPlace();
    const [name, bars, beats, roll] = [TITLES.name, TITLES.bars, TITLES.beats, TITLES.roll].map((titles) =>
      this.placeOf(titles),
    );
    this.places = { name, bars, beats: beats === sound ? -1 : beats, sound, roll };
    warnOfPreamble(sheet, this.warnings, isCountingRow);
    this.rows = [...cells.keys()].filter((row) => row > header && this.isTrack(row));
    this.counting = this.readHeader();
    const marks = this.rows.map((row) => this.stepCells(row).map((cell) => this.markIn(cell)));
    const used = new Set(marks.flat());
    this.rests = new Map(this.rows.map((row, at) => [row, restsIn(new Set(marks[at]), used)]));
  }

  read(): Grid {
    const beats = this.beats();
    const length = beats % 3 === 0 ? WALTZ_STEPS : TRACK_STEPS;
    const tracks: RhythmTrack[] = [];
    for (const row of this.rows) {
      const track = this.track(row, beats * STEPS_A_BEAT, length);
      // A sheet may list every sound, and mark only a few.
      if (!track.steps.includes('x')) continue;
      if (tracks.some(({ sound, roll }) => sound === track.sound && roll === track.roll)) {
        this.warn(row, undefined, `${SOUND_NAMES[track.sound]} has a row above too, and the two play together`);
      }
      if (tracks.push(track) > MAX_TRACKS) {
        this.refuse(row, undefined, `the rhythm is too large for memory: the limit is ${MAX_TRACKS} rows with marks`);
      }
    }
    if (tracks.length === 0) {
      if (this.name() === EMPTY_NAME) return { name: '', length, tracks, warnings: this.warnings.all };
      throw new InputError(this.file, null, 'no step is marked; put an x where a sound plays');
    }
    if (length === WALTZ_STEPS) {
      this.warnings.add(null, 'rhythm M always has eight beats, so two beats of rest follow these two bars of three');
    }
    const used = [...Object.values(this.places), ...this.counting.columns.map(({ place }) => place)];
    warnOfColumns(this.sheet, this.rows, used, this.warnings);
    return { name: this.name(), length, tracks, warnings: this.warnings.all };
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

  /** With no title of their own, the sounds are just before the first step. */
  private soundPlace(): number {
    const place = this.placeOf(TITLES.sound);
    return place >= 0 ? place : this.titles.findIndex((title) => numbersIn(title).length > 0) - 1;
  }

  private readHeader(): Counting {
    const { cells, header } = this.sheet;
    const refuse = (reason: string): never => this.refuse(header, undefined, reason);
    const limit = (count: number): void => {
      if (count > TRACK_STEPS) refuse(`the header has ${count} steps, and the limit is ${TRACK_STEPS}`);
    };
    limit(this.titles.filter((title) => numbersIn(title).length > 0).length);
    const marked = this.rows.flatMap((row) => cells[row].flatMap((cell, place) => (this.isHit(cell) ? [place] : [])));
    const counting = readCounting(this.titles, Object.values(this.places), new Set(marked), refuse);
    limit(counting.columns.length);
    if (counting.doubt !== undefined) this.warn(header, undefined, counting.doubt);
    return counting;
  }

  /** Not a comment, a caption, a row that counts the beats, or the header again. */
  private isTrack(row: number): boolean {
    const { cells, misquoted } = this.sheet;
    if (misquoted.has(row)) this.refuse(row, undefined, 'its quotation marks do not pair');
    const named = this.cell(row, this.places.sound);
    if (COMMENT.test(cells[row][0]) && (this.places.name !== 0 || named === '')) return false;
    if (this.soundOf(row) !== undefined) return true;
    if (cells[row].every((cell, place) => cell === '' || cell === this.titles[place])) return false;
    if (isCountingRow(cells[row])) return false;
    // One or two characters in a cell are a mark of some kind, and no caption.
    const isMark = (cell: string): boolean =>
      this.markIn(cell) !== 'rest' && (this.isHit(cell) || /^(\d+|.{1,2})$/u.test(cell));
    const hasMarks = cells[row].some(
      (cell, place) => isMark(cell) && (place !== this.places.sound || /^\d+$/.test(cell)),
    );
    if (hasMarks && !SETTING.test(named || cells[row][0])) {
      this.refuse(row, this.places.sound, named === '' ? 'the row has marks but no sound' : noSuchSound(named));
    }
    warnOfRow(this.sheet, row, 'it names no sound', this.warnings);
    return false;
  }

  private name(): string {
    let name = '';
    for (const row of this.rows) {
      const typed = textInCell(this.sheet.typed[row][this.places.name] ?? '');
      name ||= typed;
      if (typed === '' || typed === name) continue;
      const reason = `a grid holds one rhythm, so the rows of ${quote(typed)} play as part of ${quote(name)}`;
      this.warnings.addOnce('name', this.describe(row, this.places.name), reason);
    }
    const kept = [...name].slice(0, MAX_NAME_LENGTH).join('');
    if (kept !== name) this.warnings.add(null, `the name is cut to ${MAX_NAME_LENGTH} characters`);
    return kept;
  }

  /** How many beats the columns span. */
  private beats(): number {
    const { header } = this.sheet;
    const given = { bars: this.setting(this.places.bars, [1, BARS]), beats: this.setting(this.places.beats, [3, 4]) };
    if (given.bars === 1 && !this.counting.areBeats && this.counting.counts > TRACK_STEPS / BARS) {
      const row = this.rows.find((found) => this.cell(found, this.places.bars) !== '') ?? header;
      this.refuse(row, this.places.bars, `one bar has at most ${TRACK_STEPS / BARS} steps`);
    }
    const { beats, doubt } = metreOf(this.counting, given, (reason) => this.refuse(header, undefined, reason));
    if (doubt !== undefined) this.warn(header, undefined, doubt);
    return beats;
  }

  /** The value of a column that is the same in every row that fills it. */
  private setting(place: number, allowed: readonly number[]): number | undefined {
    let found: number | undefined;
    for (const row of this.rows) {
      const cell = this.cell(row, place);
      if (cell === '') continue;
      const [value] = wholeNumbersIn(cell, this.sheet.delimiter);
      if (!allowed.includes(value))
        this.refuse(row, place, `${quote(cell)} is not ${alternatives(allowed.map(String))}`);
      found ??= value;
      if (found !== value) this.refuse(row, place, `it is ${value}, but ${found} in a row above`);
    }
    return found;
  }

  /** The row covers `span` pattern steps, and is repeated to fill `length`. */
  private track(row: number, span: number, length: number): RhythmTrack {
    const { columns, counts } = this.counting;
    const named = this.cell(row, this.places.sound);
    const sound = this.soundOf(row) ?? this.refuse(row, this.places.sound, noSuchSound(named));
    const end = Math.max(
      ...columns.map(({ place }) => place + 1),
      this.titles.findLastIndex((title) => title !== '') + 1,
    );
    if (this.sheet.cells[row].slice(end).some((cell) => this.isHit(cell))) {
      this.refuse(row, undefined, 'it has marks past the last column of the header');
    }
    const roll = this.isMarked(row, this.places.roll) || ROLL_SUFFIX.test(named);
    const steps: string[] = Array(span).fill('.');
    for (const { place, start, end } of columns.filter((column) => this.isMarked(row, column.place))) {
      const [from, to] = [start, end].map((time) => (time * span) / counts);
      const first = Math.round(from);
      if (first === Math.round(to))
        this.refuse(row, place, `it falls between steps; a beat has at most ${STEPS_A_BEAT}`);
      if (Math.abs(first - from) > 0.01) {
        const reason = `a beat has ${STEPS_A_BEAT} steps, so this mark and others between them move to the nearest step`;
        this.warnings.addOnce('rounding', this.describe(row, place), reason);
      }
      // A stroke is at the start of its cell, and a roll lasts through it.
      steps.fill('x', first, roll ? Math.round(to) : first + 1);
    }
    this.warnOfMarks(row);
    return { sound, roll, steps: steps.join('').repeat(length / span) };
  }

  /** Of marks that say more than hit or rest, or that people use in more than one way. */
  private warnOfMarks(row: number): void {
    const cells = this.stepCells(row);
    const marks = cells.map((cell) => this.markIn(cell));
    const warn = (mark: Mark, reading: string): void => {
      const at = marks.indexOf(mark);
      if (at >= 0)
        this.warnings.addOnce(
          mark,
          this.describe(row, this.counting.columns[at].place),
          `${quote(cells[at])} is read as ${reading}`,
        );
    };
    warn('velocity', 'a plain hit, as are the other numbers, because rhythm M stores no velocity');
    if (!this.rests.get(row)?.includes('hollow')) {
      if (cells.some((cell) => /^x$/i.test(cell))) warn('hollow', 'a hit, the same as x; leave a rest empty');
    } else if (marks.includes('rest')) warn('hollow', 'a rest, because the grid has filled marks too');
    if (this.rests.get(row)?.includes('cross')) warn('cross', 'a rest, because the grid has ticks or circles too');
  }

  private soundOf(row: number): RhythmTrack['sound'] | undefined {
    return findSound(this.cell(row, this.places.sound).replace(ROLL_SUFFIX, ''));
  }

  private isMarked(row: number, place: number): boolean {
    const cell = this.cell(row, place);
    const mark = this.markIn(cell);
    if (mark === undefined || (mark === 'velocity' && place === this.places.roll)) {
      this.refuse(row, place, `${quote(cell)} is not a mark; write x, or leave it empty`);
    }
    return !this.rests.get(row)?.includes(mark);
  }

  private isHit(cell: string): boolean {
    return (this.markIn(cell) ?? 'rest') !== 'rest';
  }

  private markIn(cell: string): Mark | undefined {
    return cell === '' ? 'rest' : markIn(cell, this.sheet.delimiter);
  }

  private stepCells(row: number): string[] {
    return this.counting.columns.map(({ place }) => this.cell(row, place));
  }

  private cell(row: number, place: number): string {
    return this.sheet.cells[row][place] ?? '';
  }

  private describe(row: number, place: number | undefined): string {
    if (place === undefined) return `row ${row + 1}`;
    const step = this.counting?.columns.findIndex((column) => column.place === place) ?? -1;
    return `row ${row + 1}, ${step < 0 ? `column ${this.titles[place] || place + 1}` : `step ${step + 1}`}`;
  }

  private warn(row: number, place: number | undefined, reason: string): void {
    this.warnings.add(this.describe(row, place), reason);
  }

  private refuse(row: number, place: number | undefined, reason: string): never {
    throw new InputError(this.file, this.describe(row, place), reason);
  }
}

/** A second line of the header, such as `Beat,1,,2,` or `,,e,&,a`. A row of ones is marks, and counts nothing. */
function isCountingRow(row: readonly string[]): boolean {
  const filled = row.filter((cell) => cell !== '');
  const counts = COUNT_TITLES.includes(plainTitle(filled[0] ?? '')) ? filled.slice(1) : filled;
  const numbers = counts.flatMap((cell) => numbersIn(cell).slice(0, 1));
  const isCount = (cell: string): boolean => isSyllable(cell) || numbersIn(cell).length > 0;
  return (
    counts.every(isCount) &&
    (numbers.length === 0 ? counts.some((cell) => /^[&+e]$/.test(cell)) : numbers[0] === 1 && numbers.includes(2))
  );
}
