/** Tells the music of a chord chart from the lyrics and other text that are pasted in with it. */
import { TextPlace } from '../../../emulator/base/input-error.ts';
import { keyOfName } from '../../../emulator/base/key-names.ts';
import { suggestion } from '../../../emulator/base/suggestion.ts';
import { counted, quote } from '../../../emulator/base/wording.ts';
import { withoutLookAlikes } from '../../../emulator/formats/text.ts';
import { parseChord } from './chord-symbol.ts';
import { BAR, describeUnknown, KEYWORDS, looksLikeChord, wordsOfLine } from './lexer.ts';
import { isBarLine, isChord, isSetting, isSignWord, type Warn, type Word } from './words.ts';

interface Line {
  readonly words: readonly Word[];
  /** Set if the line is text, or has lyrics between its chords. */
  readonly skipped?: { readonly place: TextPlace; readonly reason: string };
  readonly hasLyrics?: boolean;
}

/** After this many, the skipped lines share one warning. */
const MAX_TEXT_WARNINGS = 5;
const MAX_LISTED_LINES = 40;

const REPLACEMENTS: Readonly<Record<string, string>> = { '♭': 'b', '♯': '#', '¾': '3/4', '\uFE0E': '', '\uFE0F': '' };
const BAR_LINES = new RegExp(`${BAR}+`, 'gu');
/** A guitar's string, or a rule across the page. */
const TABLATURE = /^(?=.*(?:-{5}|--\d+-))(?:[A-Ga-g][#b]?\s?(?=[|:]|--))?[-\d|:hpbrsvx/\\~^()*\s]+$/;
/** A guitar's frets, as in `Am x02210`. */
const FINGERING = /(?<![^\s:=([])(?:[x\d]{6}|[x\d](?:-[x\d]){5})(?![^\s,)\]])/i;
/** Words of a song that are also chords. */
const ENGLISH = /^(?:[Aa]|am|[DdGg][Oo])$/;

/** The words of each line, with no text left among them. Throws an `InputError` at a word that is not known. */
export function readLines(text: string, file: string, warn: Warn): Word[][] {
  const plain = withoutLookAlikes(text).replace(/[♭♯¾]|\uFE0E|\uFE0F/g, (mark) => REPLACEMENTS[mark]);
  const isBracketed = hasBracketedChords(plain);
  const lines = plain.split(/\r\n?|[\n\u2028\u2029]/).map((typed, index) => {
    const start = new TextPlace(file, index + 1, 1);
    return withoutText(typed, wordsOfLine(typed, start, isBracketed), start);
  });
  const music = lines.map(({ words }) =>
    words.filter((word) => {
      if (word.kind === 'fault') word.place.refuse(word.reason);
      if (word.kind === 'unknown') word.place.refuse(describeUnknown(word.typed));
      if (word.kind === 'warning') warn(word.place, word.reason);
      return word.kind !== 'warning';
    }),
  );
  warnOfText(lines, warn);
  warnOfLowerCase(music.flat(), warn);

  const isSung = (index: number): boolean =>
    music[index].some(isChord) && [lines[index], lines[index + 1]].some((line) => line?.hasLyrics);
  const hasBarLines = music.some((words) => words.some(isChord) && words.some(isBarLine));
  for (const [index, words] of music.entries()) if (!isSung(index)) warnOfLoneLetter(words, hasBarLines, warn);

  const sung = music.find((_, index) => isSung(index));
  const hasBeats = music.flat().some((word) => word.kind === 'stroke' && (!word.keys || word.length !== undefined));
  if (sung === undefined || hasBarLines || hasBeats) return music;
  warn(
    sung[0].place,
    'there are lyrics and no bar lines, so each chord is given one bar; add bar lines to change that',
  );
  return music.map((words) =>
    words.flatMap((word): Word[] =>
      word.kind === 'stroke' ? [word, { kind: 'bar line', place: word.place }] : [word],
    ),
  );
}

/** A bracket that could be a note, or a letter that could name a section, proves nothing. */
function hasBracketedChords(text: string): boolean {
  return [
    ...text.replace(/^[^\S\n]{0,40}\[[A-H]\](?!\S)|(?<!\S)#.*|"[^"\n]*"/gm, '').matchAll(/\[([A-G][^[\]\s]*)\]/g),
  ].some(([, inside]) => keyOfName(inside) === undefined && parseChord(inside) !== undefined);
}

function withoutText(typed: string, words: readonly Word[], start: TextPlace): Line {
  const text = typed.trim();
  const place = start.after(typed.length - typed.trimStart().length);
  const skip = (what: string): Line => ({
    words: [],
    skipped: { place, reason: `${quote(text)} is skipped as ${what}` },
  });
  const unknown = words.flatMap((word) => (word.kind === 'unknown' ? word.typed : []));
  const barLines = text.match(BAR_LINES)?.length ?? 0;

  if (TABLATURE.test(text)) return skip(/[\d|]/.test(text) ? 'tablature' : 'a rule');
  if (unknown.length > 0 && barLines === 0 && FINGERING.test(text)) return skip('a fingering');
  if (/^-{3,4}$/.test(text)) {
    const reason = `${quote(text)} is read as more beats of the chord before it, not as a rule`;
    return { words: [{ kind: 'warning', reason, place }, ...words] };
  }
  if (words.some(isInBrackets) && !unknown.some((word) => /\d/.test(word))) return withoutInlineLyrics(words);

  const chords = words.filter((word) => isChord(word) && !ENGLISH.test(word.symbol)).length;
  const music = chords + unknown.filter(looksLikeChord).length;
  const prose = chords + unknown.length - music;
  const isText = barLines === 0 ? prose > music : music === 0 && prose >= Math.max(2, barLines);
  // After `Key: G`, another chord with no bar line is more likely another key.
  const isCaption = words[0]?.kind === 'caption' && barLines === 0 && music + prose > 0;
  if (isCaption || (isText && words.some(isSetting))) return headingsOnly(words);
  if (!isText) return { words };

  const slip = /^\S+(?<=:)|^\S+$/.exec(text)?.[0];
  const advice = slip === undefined ? '' : suggestion(slip, KEYWORDS);
  if (advice !== '' || words.some(({ kind }) => kind === 'section')) return skip(`text${advice}`);
  return { ...skip('lyrics or other text'), hasLyrics: true };
}

function isInBrackets(word: Word | undefined): boolean {
  return word !== undefined && isChord(word) && word.symbol.startsWith('[');
}

/** As ChordPro has them: `[G]Amazing [C]grace`. */
function withoutInlineLyrics(words: readonly Word[]): Line {
  const lyrics = words.find((word) => word.kind === 'unknown' || (isChord(word) && ENGLISH.test(word.symbol)));
  if (lyrics === undefined) return { words };
  const kept = words.filter(
    (word, index) =>
      isInBrackets(word.kind === 'warning' ? words[index + 1] : word) ||
      (isBarLine(word) && !isSignWord(word, '|]')) ||
      word.kind === 'count',
  );
  const skipped = { place: lyrics.place, reason: 'the words between the chords are skipped' };
  return { words: kept, skipped, hasLyrics: true };
}

function headingsOnly(words: readonly Word[]): Line {
  const extra = words.filter((word) => word.kind === 'unknown' || isChord(word));
  const typed = extra.map((word) => (word.kind === 'unknown' ? word.typed : word.symbol)).join(' ');
  const reason = `${quote(typed)} is not part of a heading, and is skipped`;
  const kept = words.filter((word) => isSetting(word) || word.kind === 'warning');
  return { words: [...kept, { kind: 'warning', reason, place: extra[0].place }] };
}

function warnOfText(lines: readonly Line[], warn: Warn): void {
  const skipped = lines.flatMap((line) => line.skipped ?? []);
  for (const { place, reason } of skipped.slice(0, MAX_TEXT_WARNINGS)) warn(place, reason);
  const rest = skipped.slice(MAX_TEXT_WARNINGS).map(({ place }) => place);
  if (rest.length === 0) return;
  const numbers = rest.slice(0, MAX_LISTED_LINES).map(({ line }) => line);
  const list = `${numbers.join(', ')}${rest.length > numbers.length ? ', …' : ''}`;
  warn(rest[0], `text is skipped on ${counted(rest.length, 'more line')}: ${list}`);
}

/** In much of Europe, `a` among capitals is A minor. */
function warnOfLowerCase(words: readonly Word[], warn: Warn): void {
  const chords = words.filter(isChord);
  if (!chords.some(({ symbol }) => /^[A-G]/.test(symbol))) return;
  for (const { symbol, place } of chords) {
    const [, letter, accidental, seventh] = /^([a-g])([#b]?)(7?)$/.exec(symbol) ?? [];
    if (letter === undefined) continue;
    const root = letter.toUpperCase() + accidental;
    warn(
      place,
      `${quote(symbol)} is read as ${root}${seventh}, a major chord; write ${root}m${seventh} if you mean that`,
    );
  }
}

/** Sections are often called A and B, and later letters too in a score whose other lines have bar lines. */
function warnOfLoneLetter(words: readonly Word[], hasBarLines: boolean, warn: Warn): void {
  const [word] = words;
  if (words.length !== 1 || !isChord(word) || word.length !== undefined) return;
  if (!(hasBarLines ? /^\[?[A-G]2?\]?$/ : /^[AB]$/).test(word.symbol)) return;
  const name = word.symbol.replace(/[[\]]/g, '');
  const advice = `write | ${name} | for the chord, or "${name}" in quotes for the name of a section`;
  warn(word.place, `${quote(word.symbol)} alone on a line is read as a bar of the chord ${name}; ${advice}`);
}
