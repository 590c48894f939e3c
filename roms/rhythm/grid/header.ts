/** The ways in which a grid's header counts time: `1,2,3…`, `1,e,&,a`, `1,,2,`, `1,1.5`, `1.1,1.2` and the like. */
import { quote } from '../../../emulator/base/wording.ts';
import { wholeNumbersIn } from '../../../emulator/formats/csv/cells.ts';

const SIXTEENTHS = new Map([
  ['e', 1 / 4],
  ...['&', '+', 'and', 'an', 'n', 'und', 'et', 'y', 'と'].map((word): [string, number] => [word, 1 / 2]),
  ...['a', 'ah', 'uh'].map((word): [string, number] => [word, 3 / 4]),
]);
const TRIPLETS = new Map([
  ...['trip', 'tri', 'la'].map((word): [string, number] => [word, 1 / 3]),
  ...['let', 'plet', 'li'].map((word): [string, number] => [word, 2 / 3]),
]);
/** Both thirds and eighths of a beat are whole numbers of these. */
const BEAT_PARTS = 24;

/** A column's times are in counts from the start of the grid. A count is a numbered column with those that divide it. */
interface StepColumn {
  readonly place: number;
  readonly start: number;
  readonly end: number;
}

export interface Counting {
  readonly columns: readonly StepColumn[];
  readonly counts: number;
  /** Whether the counts are beats. Otherwise they are equal steps, of a length that the header does not give. */
  readonly areBeats: boolean;
  /** Where the header counts each bar from 1. */
  readonly bars?: number;
  /** How a header with two meanings was read. */
  readonly doubt?: string;
}

interface Column {
  readonly place: number;
  readonly number?: number;
  /** The title without its number: `&`, `.5`, or nothing. */
  readonly syllable: string;
}

/** A numbered column, and those that divide it. */
type Count = readonly Column[];
type Refuse = (reason: string) => never;

/** The whole numbers in a title: one for `Step 3`, `3&` or `3.5`, and several for a position such as `1.3.2`. */
export function numbersIn(title: string): number[] {
  const [whole] = wholeNumbersIn(plainNumber(title), ',');
  if (whole !== undefined) return [whole];
  const [, numbers, syllable] = /^(\d+(?:[.,:]\d+){0,2}) ?(\D*)$/.exec(plainNumber(title)) ?? [];
  return numbers !== undefined && (syllable === '' || isSyllable(syllable)) ? numbers.split(/\D/).map(Number) : [];
}

export function isSyllable(title: string): boolean {
  return SIXTEENTHS.has(title.toLowerCase()) || TRIPLETS.has(title.toLowerCase());
}

/**
 * @param named The places of the columns that are not steps, such as Sound.
 * @param marked The places of the columns that have a hit.
 */
export function readCounting(
  titles: readonly string[],
  named: readonly number[],
  marked: ReadonlySet<number>,
  refuse: Refuse,
): Counting {
  const all = countsOf(columnsOf(titles).filter(({ place }) => !named.includes(place)));
  const counts = withoutSpacers(all, marked, refuse);
  const numbers = counts.map(([{ number = 0 }]) => number);
  const [first] = numbers;
  const isDivided = counts.some((count) => count.length > 1);

  // 1,,,,5,,,, numbers every fourth step.
  if (all.length > 1 && all[0].length > 1 && numbers.every((number, at) => number === first + at * all[0].length)) {
    return timed(
      withLastCount(all).flatMap((count) => count.map((column) => [column])),
      false,
    );
  }
  const period = numbers.indexOf(first, 1);
  if (period > 0) {
    const odd = numbers.findIndex((number, at) => number !== first + (at % period));
    if (odd >= 0 || numbers.length % period !== 0) refuse('the header counts its bars or beats to different lengths');
    const rounds = numbers.length / period;
    if (rounds === 2 || isDivided) return { ...timed(counts, isDivided), bars: rounds };
    const beats = Array.from({ length: rounds }, (_, beat) => counts.slice(beat * period, (beat + 1) * period).flat());
    return { ...timed(beats, true), doubt: `the header is read as ${rounds} beats of ${period} steps each` };
  }
  const start = numbers.includes(0) ? 0 : 1;
  const order = numbers.map((_, at) => numbers.indexOf(start + at));
  if (order.includes(-1)) refuse(`the header has no step ${start + order.indexOf(-1)}; number them from 1, each once`);
  return timed(
    order.map((at) => counts[at]),
    isDivided,
  );
}

/** With no word before it, and a decimal in place of `½` or `1/2`. */
function plainNumber(title: string): string {
  const bare = title.replace(/^(step|beat|count|s|b)[\s_]*(?=\d)/i, '');
  const [, whole, over, under] =
    /^(\d+) ([1-7])[/\u2044]([2-8])$/.exec(bare.replace(/ ?([¼-¾⅐-⅞])$/, ' $1').normalize('NFKC')) ?? [];
  return whole === undefined ? bare : `${Number(whole) + Number(over) / Number(under)}`;
}

function columnsOf(titles: readonly string[]): Column[] {
  const numbers = titles.map(numbersIn);
  // A header that starts at 1.1 gives positions, whose last number counts. One that starts at 1 may go on to 1.5.
  const arePositions = (numbers.find((found) => found.length > 0)?.length ?? 0) > 1;
  return titles.map((title, place) => {
    const number = numbers[place].at(arePositions ? -1 : 0);
    if (number === undefined) return { place, syllable: title.toLowerCase() };
    const isDecimal = !arePositions && numbers[place].length > 1;
    const [, digits = '', word = ''] = /^\D*\d+(?:[.,:](\d+))*[. ]?(\D*)$/.exec(plainNumber(title)) ?? [];
    return { place, number, syllable: isDecimal ? `.${digits}` : word.toLowerCase() };
  });
}

function countsOf(columns: readonly Column[]): Count[] {
  const counts: Column[][] = [];
  for (const column of columns) {
    const last = counts.at(-1);
    if (column.number === undefined || column.number === last?.[0].number) last?.push(column);
    else counts.push([column]);
  }
  return counts;
}

/** The last count runs on into other columns, or its empty titles were trimmed, so it is cut or padded like the rest. */
function withLastCount(counts: readonly Count[]): Count[] {
  const last = counts[counts.length - 1];
  const model = counts.at(-2) ?? [];
  const kept = [last[0]];
  for (let at = 1; ; at++) {
    const column = last[at] ?? { place: kept[at - 1].place + 1, syllable: '' };
    if (!isCounted(column) && column.syllable !== model[at]?.syllable) return [...counts.slice(0, -1), kept];
    kept.push(column);
  }
}

/** Columns with other titles, or none, divide the counts only if every count has as many. */
function withoutSpacers(all: readonly Count[], marked: ReadonlySet<number>, refuse: Refuse): Count[] {
  const counts = withLastCount(all);
  const unnamed = counts.flat().filter((column) => !isCounted(column));
  const used = unnamed.find(({ place }) => marked.has(place));
  if (used === undefined) return counts.map((count) => count.filter(isCounted));
  if (counts.every((count) => count.length === counts[0].length)) return counts;
  const title = used.syllable === '' ? 'no title' : `the title ${quote(used.syllable)}`;
  return refuse(`column ${used.place + 1} has marks and ${title}; number it, or give every beat as many columns`);
}

function isCounted({ number, syllable }: Column): boolean {
  return number !== undefined || isSyllable(syllable);
}

function timed(counts: readonly Count[], areBeats: boolean): Counting {
  const hasSixteenths = counts.flat().some(({ syllable }) => syllable === 'e');
  const columns = counts.flatMap((count, index) => {
    const offsets = namedOffsets(count, hasSixteenths) ?? count.map((_, at) => at / count.length);
    return count.map(({ place }, at) => ({ place, start: index + offsets[at], end: index + (offsets[at + 1] ?? 1) }));
  });
  return { columns, counts: counts.length, areBeats };
}

/** Where the titles themselves place every column of a beat. Without an `e` anywhere, `1 & a` counts a triplet. */
function namedOffsets(count: Count, hasSixteenths: boolean): number[] | undefined {
  const offsets = count.map(({ syllable }, at) => offsetOf(syllable) ?? (at === 0 ? 0 : Number.NaN));
  const isTriplet = !hasSixteenths && count[1]?.syllable[0] !== '.' && offsets.join() === '0,0.5,0.75';
  return !isTriplet && offsets.every((offset, at) => at === 0 || offset > offsets[at - 1]) ? offsets : undefined;
}

/** `.25` and `.33` are parts of a beat, but `.2` only numbers a column. */
function offsetOf(syllable: string): number | undefined {
  if (!/^\.\d/.test(syllable)) return SIXTEENTHS.get(syllable) ?? TRIPLETS.get(syllable);
  const offset = Math.round(Number(syllable) * BEAT_PARTS) / BEAT_PARTS;
  return Math.abs(offset - Number(syllable)) < 0.007 ? offset : undefined;
}
