/** Draws one bar of the lead sheet. */

import { keyName } from '../../../../emulator/base/key-names.ts';
import type { Sign, SignEntry } from '../../../../roms/organ/score/bytes.ts';
import { nearestChord } from '../../../../roms/organ/score/chords.ts';
import type { Ink, Rect, ViewMark } from '../../common/live-view.ts';
import { centred, text } from '../../common/marks.ts';
import { box, centre } from '../../common/parts.ts';
import type { Measure } from './measures.ts';
import { ending, type GlyphName, glyph, line, rule } from './notation.ts';

/** A system from the top: brackets and words, chords, the stave, and room for the jumps. */
const SIGN_ROW = 15;
export const STAVE_TOP = 33;
export const STAVE = 20;

export const PRINT: Ink = { colour: 'dark' };
export const PENCIL: Ink = { colour: 'dark', opacity: 0.55 };
export const USED: Ink = { colour: 'red', isOnPaper: true };

const CHORD_SIZE = 16;
const WORD_SIZE = 12.5;
/** Of a letter, as a share of its size: near enough to set one thing after another. */
const LETTER_WIDTH = 0.56;
const BAR_LINES: Partial<Record<Sign, GlyphName>> = {
  '|:': 'repeatStart',
  ':|': 'repeatEnd',
  'Repeat and fade': 'repeatEnd',
  '|]': 'finalBar',
};

interface GlyphLabel {
  readonly name: GlyphName;
  readonly height: number;
}

/** What stands over the stave for each sign, from left to right. */
const LABELS: Partial<Record<Sign, readonly (string | GlyphLabel)[]>> = {
  Segno: [{ name: 'segno', height: 16 }],
  Coda: [{ name: 'coda', height: 16 }, 'Coda'],
  'To Coda': ['To', { name: 'coda', height: 12 }],
  'D.S.': ['D.S.'],
  'D.C.': ['D.C.'],
  Fine: ['Fine'],
  'Repeat and fade': ['Repeat and fade'],
};
const LABEL_GAP = 2;

export function nameOfKeys(keys: readonly number[]): string {
  return keys.length === 0 ? 'N.C.' : (nearestChord(keys) ?? keys.map(keyName).join(' '));
}

function inkOf({ isUsed }: SignEntry): Ink {
  return isUsed ? USED : PRINT;
}

export function chordName(keys: readonly number[], area: Rect, ink: Ink): ViewMark[] {
  const chord = nearestChord(keys);
  if (chord === undefined) return [text(nameOfKeys(keys), area, WORD_SIZE, ink)];
  const size = Math.min(CHORD_SIZE, area.width / (chord.length * LETTER_WIDTH));
  const [, root, accidental, rest] = /^(.)([#b]?)(.*)$/.exec(chord) ?? [];
  if (accidental === '') return [text(chord, area, size, ink)];
  return [
    text(root, area, size, ink),
    ...glyph(
      accidental === '#' ? 'sharp' : 'flat',
      area.x + size * 0.76,
      area.y + area.height * 0.42,
      size * 0.72,
      ink,
    ),
    text(rest, box(area.x + size, area.y, area.width - size, area.height), size, ink),
  ];
}

/** The strip in which a bar's chords are named. */
export function chordRow({ x, y, width }: Rect): Rect {
  return box(x + 7, y + SIGN_ROW, width - 10, STAVE_TOP - SIGN_ROW - 2);
}

/** @param litBeat Of this bar, from 0. */
function beats({ pieces }: Measure, area: Rect, metre: number, litBeat: number | undefined): ViewMark[] {
  const middle = area.y + STAVE_TOP + STAVE / 2;
  const step = (area.width - 20) / metre;
  const marks: ViewMark[] = [];
  let beat = 0;
  for (const { sound, beats: length, offset } of pieces) {
    const left = area.x + 10 + beat * step;
    const row = { ...chordRow(area), x: left - 2, width: length * step + (beat + length < metre ? -2 : 9) };
    // A chord that only goes on is named again, faintly, so that a line can be read by itself.
    marks.push(...chordName(sound.keys, row, offset === 0 ? PRINT : { ...PRINT, opacity: 0.3 }));
    const isRest = sound.keys.length === 0;
    if (isRest && length === metre) marks.push(...glyph('barRest', area.x + area.width / 2, middle, STAVE, PRINT));
    else {
      for (let count = 0; count < length; count++) {
        const [size, ink] = beat + count === litBeat ? [STAVE * 1.5, PRINT] : [STAVE, { ...PRINT, opacity: 0.75 }];
        marks.push(...glyph(isRest ? 'beatRest' : 'slash', left + (count + 0.5) * step, middle, size, ink));
      }
    }
    beat += length;
  }
  return marks;
}

function widthOf(label: string | GlyphLabel): number {
  return typeof label === 'string' ? label.length * WORD_SIZE * LETTER_WIDTH : label.height * 0.9;
}

/** Signs that open a bar are set from its left, and those that close it from its right; smaller, if they would meet. */
function signsAbove({ opening, closing, ending: bracket }: Measure, area: Rect): ViewMark[] {
  const labelsOf = (signs: readonly SignEntry[]): { label: string | GlyphLabel; ink: Ink }[] =>
    signs.flatMap((entry) => (LABELS[entry.sign] ?? []).map((label) => ({ label, ink: inkOf(entry) })));
  const [first, last] = [labelsOf(opening), labelsOf(closing)];
  const [left, right] = [area.x + (bracket && opening.includes(bracket) ? 17 : 1), area.x + area.width - 4];
  const needed = [...first, ...last].reduce((sum, { label }) => sum + widthOf(label) + LABEL_GAP, 0);
  const scale = Math.min(1, (right - left) / needed);
  const top = area.y + (bracket ? 2 : 0);
  let x = left;
  return [...first, ...last].flatMap(({ label, ink }, index): ViewMark[] => {
    if (index === first.length) x += right - left - needed * scale + LABEL_GAP * scale;
    const place = box(x, top, widthOf(label) * scale, SIGN_ROW);
    x += place.width + LABEL_GAP * scale;
    if (typeof label !== 'string') return glyph(label.name, ...centre(place), label.height * scale, ink);
    const align = index < first.length ? 'left' : 'right';
    return [{ kind: 'text', text: label, size: WORD_SIZE, isItalic: true, align, box: place, ...ink }];
  });
}

function bracketOver({ opening, closing, ending: bracket }: Measure, { x, y, width }: Rect): ViewMark[] {
  if (bracket === undefined) return [];
  const isClosed = bracket.sign === '[1' && closing.some(({ sign }) => sign === ':|');
  const right = x + width - (isClosed ? 2 : 0);
  if (opening.includes(bracket))
    return ending(bracket.sign === '[1' ? '[1' : '[2', box(x + 2, y, right - x - 2, 12), PRINT, isClosed);
  return [line([[x, y], [right, y], ...(isClosed ? [[right, y + 12]] : [])], 1.1, PRINT)];
}

/** Repeat bars that stand together, as nested repeats' may, are set side by side. */
function barLines(signs: readonly SignEntry[], x: number, y: number, inwards: number): ViewMark[] {
  const drawn = signs.flatMap((entry) => (BAR_LINES[entry.sign] ? [{ entry, name: BAR_LINES[entry.sign] }] : []));
  return drawn.flatMap(({ entry, name = 'finalBar' }, index) =>
    glyph(name, x + inwards * (1 + 10 * index), y + STAVE / 2, STAVE, inkOf(entry)),
  );
}

export function engraveMeasure(measure: Measure, area: Rect, metre: number, litBeat: number | undefined): ViewMark[] {
  const [right, top] = [area.x + area.width, area.y + STAVE_TOP];
  return [
    rule(right, top, right, top + STAVE, 1, PRINT),
    ...beats(measure, area, metre, litBeat),
    ...barLines(measure.opening, area.x, top, 1),
    ...barLines(measure.closing.toReversed(), right, top, -1),
    ...signsAbove(measure, area),
    ...bracketOver(measure, area),
  ];
}

/** The five lines and the clef, and on the first system the metre. */
export function engraveStave({ x, y, width }: Rect, metre: number | undefined): ViewMark[] {
  const top = y + STAVE_TOP;
  const figure = (count: number, row: number): ViewMark =>
    centred(String(count), box(x + 20, top + (row * STAVE) / 2, 14, STAVE / 2), 14.5, PRINT);
  return [
    ...[0, 1, 2, 3, 4].map((index) => top + (index * STAVE) / 4).map((at) => rule(x, at, x + width, at, 0.7, PENCIL)),
    ...glyph('clef', x + 11, top + STAVE / 2, STAVE, PRINT),
    ...(metre === undefined ? [] : [figure(metre, 0), figure(4, 1)]),
  ];
}
