/** Shares each bar's beats among its chords. */
import type { TextPlace } from '../../../emulator/base/input-error.ts';
import { counted } from '../../../emulator/base/wording.ts';
import { type Length, totalBeats } from './bytes.ts';
import { isBarLine, isSetting, isSignWord, type Warn, type Word, type WordOf } from './words.ts';

interface Sound {
  readonly keys: readonly number[];
  /** Beats, or a length to store just as it is. */
  readonly length: number | Length;
  readonly place: TextPlace;
}

interface Bar {
  readonly kind: 'bar';
  readonly sounds: readonly Sound[];
  /** Of the `%` or the count that repeats it here. */
  readonly repeatedAt?: TextPlace;
}

/** What goes into the memory. */
export type Item = Bar | WordOf<'sign' | 'byte'>;

/** `isInBar` if it stands between a chord and a bar line. */
export type Count = WordOf<'count'> & { readonly isInBar: boolean };

/** The items, and what tells how far a count reaches. */
export type LaidOutItem = Item | Count | WordOf<'section'> | { readonly kind: 'line end' };

export function timeLines(lines: readonly (readonly Word[])[], metre: number, warn: Warn): LaidOutItem[] {
  const items: LaidOutItem[] = [];
  let strokes: WordOf<'stroke'>[] = [];
  let lastBar: Bar | undefined;
  let lastKeys: readonly number[] | undefined;

  const closeBar = (): void => {
    if (strokes.length === 0) return;
    const share = shareOfBar(strokes, metre);
    const sounds = strokes.map(({ keys, length = share, place }) => {
      lastKeys = keys ?? lastKeys ?? place.refuse('this carries on the chord before it, and there is none');
      return { keys: lastKeys, length, place };
    });
    lastBar = { kind: 'bar', sounds };
    items.push(lastBar);
    strokes = [];
  };

  for (const words of lines.map(withCountsLast)) {
    const hasBarLines = words.some(isBarLine);
    for (const [index, word] of words.entries()) {
      const [before, after] = [words[index - 1], words[index + 1]];
      if (word.kind === 'stroke') strokes.push(word);
      else if (word.kind !== 'section' && word.kind !== 'caption') closeBar();

      if (word.kind === 'bar line' && before?.kind === 'bar line') {
        word.place.refuse('the bar before this is empty; write % to repeat a bar, or N.C. for a rest');
      } else if (word.kind === 'same bar') {
        const bar = lastBar ?? word.place.refuse('% repeats the bar before it, and there is none');
        items.push({ ...bar, repeatedAt: word.place });
        if (hasBarLines && [before, after].some((other) => other?.kind === 'stroke')) {
          warn(word.place, '% is read as a whole bar of its own; for one more beat, write /');
        }
      } else if (word.kind === 'count') items.push({ ...word, isInBar: before?.kind === 'stroke' && isBarLine(after) });
      else if (word.kind === 'byte' || word.kind === 'section') items.push(word);
      else if (word.kind === 'sign') {
        // In print, "Repeat and fade" stands over a repeat bar. The organ has one sign for the two.
        if (word.sign !== ':|' || ![before, after].some((other) => isSignWord(other, 'Repeat and fade')))
          items.push(word);
      }
    }
    closeBar();
    items.push({ kind: 'line end' });
  }
  return items;
}

/** `2x | C | G |` means `| C | G | x2`, and `|: C x3 :|` means `|: C :| x3`. */
function withCountsLast(line: readonly Word[]): Word[] {
  const words = line[0]?.kind === 'count' && !line.some(isSetting) ? [...line.slice(1), line[0]] : [...line];
  for (let index = words.length - 1; index > 0; index--) {
    const [word, next] = [words[index - 1], words[index]];
    if (word.kind === 'count' && isSignWord(next, ':|')) [words[index - 1], words[index]] = [next, word];
  }
  return words;
}

/** The beats for each stroke that has no length of its own. */
function shareOfBar(strokes: readonly WordOf<'stroke'>[], metre: number): number {
  const sharing = strokes.filter(({ length }) => length === undefined);
  if (sharing.length === 0) return 0;
  const left = strokes.reduce(
    (beats, { length = 0 }) => beats - (typeof length === 'number' ? length : totalBeats(length, metre)),
    metre,
  );
  if (left <= 0) sharing[0].place.refuse(`no beat is left for this in a bar of ${metre}; is a bar line missing?`);
  if (left % sharing.length === 0) return left / sharing.length;
  const advice =
    sharing.length > left ? 'is a bar line missing?' : `mark each beat, as in ${metre === 3 ? 'C / G' : 'C / F G'}`;
  return strokes[0].place.refuse(`${sharing.length} chords cannot share ${counted(left, 'beat')} evenly; ${advice}`);
}
