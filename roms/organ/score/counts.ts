/**
 * Turns a count such as `x3` into the organ's signs. Its `:|` goes back only once, so `|: |: C :| :|` plays C three
 * times. For the same reason, a passage that another sign may lead through again is written out instead.
 */
import { counted, quote } from '../../../emulator/base/wording.ts';
import { SCORE_BYTES, type Sign } from './bytes.ts';
import type { Count, Item, LaidOutItem } from './timing.ts';
import { isSignWord, type Warn, type WordOf } from './words.ts';

const MAX_TIMES = 16;
/** Four times the bars that the memory can hold, at twelve to a byte. */
const MAX_ITEMS = 4 * 12 * SCORE_BYTES;
const REPEAT_SIGNS: readonly Sign[] = ['|:', ':|', '[1', '[2'];

export function withoutCounts(items: readonly LaidOutItem[], warn: Warn): Item[] {
  const hasSigns = items.some((item) => item.kind === 'sign' && item.sign !== '|]');
  const expander = new Expander(hasSigns, warn);
  for (const item of items) expander.add(item);
  return expander.finish();
}

class Expander {
  private readonly items: Item[] = [];
  /** These are indexes into `items`. A passage begins with its line, or after a sign or a count. */
  private lineStart = 0;
  private passageStart = 0;
  private lastPassageStart = 0;
  private readonly openRepeats: number[] = [];
  /** Where the repeat that has just ended began; `undefined` once it has had a count. */
  private repeatStart: number | undefined;
  private section: { readonly word: WordOf<'section'>; readonly start: number; count?: Count } | undefined;

  constructor(
    private readonly hasSigns: boolean,
    private readonly warn: Warn,
  ) {}

  add(item: LaidOutItem): void {
    if (item.kind === 'count') this.addCount(item);
    else if (item.kind === 'line end') this.endLine();
    else if (item.kind === 'section') {
      this.endSection();
      this.endLine();
      this.section = { word: item, start: this.items.length };
    } else if (item.kind === 'sign' && item.sign !== '|]') this.addSign(item);
    else this.items.push(item);
  }

  finish(): Item[] {
    this.endSection();
    return this.items;
  }

  private endLine(): void {
    if (this.items.length > this.passageStart) this.lastPassageStart = this.passageStart;
    this.lineStart = this.passageStart = this.items.length;
  }

  private addSign(word: WordOf<'sign'>): void {
    if (word.sign === '|:') this.openRepeats.push(this.items.length);
    if (word.sign === ':|') this.repeatStart = this.openRepeats.pop() ?? 0;
    this.lastPassageStart = this.passageStart = this.items.push(word);
  }

  private addCount(count: Count): void {
    const { items, section, repeatStart, passageStart } = this;
    if (count.times < 1 || count.times > MAX_TIMES) {
      count.place.refuse(`a passage can be played from 1 to ${MAX_TIMES} times, not ${count.times}`);
    }
    if (section?.start === items.length && section.count === undefined) {
      section.count = count;
      return;
    }
    if (repeatStart !== undefined && isSignWord(items.at(-1), ':|')) this.extendRepeat(repeatStart, count);
    else if (count.isInBar) this.repeat(items.length - 1, count, 'its own bar');
    else if (passageStart === items.length) this.repeat(this.lastPassageStart, count, 'the line above');
    else {
      const isWholeLine = items.slice(this.lineStart, passageStart).every(({ kind }) => kind === 'sign');
      const bars = counted(items.length - passageStart, 'bar');
      this.repeat(passageStart, count, isWholeLine ? undefined : `the ${bars} before it`);
    }
    this.repeatStart = undefined;
    this.lastPassageStart = this.passageStart = items.length;
  }

  private endSection(): void {
    if (this.section === undefined) return;
    const { word, start, count } = this.section;
    if (start === this.items.length) {
      this.warn(word.place, `${quote(word.name)} has no bars, so nothing is played for it; copy its bars here`);
    } else if (count !== undefined) this.repeat(start, count, 'every bar up to the next section');
    this.repeatStart = undefined;
  }

  /** A count after `:|`. */
  private extendRepeat(start: number, count: Count): void {
    const { times, place } = count;
    if (times === 2) return;
    if (times === 1) place.refuse('a repeat is played at least twice; write x2, or take out its signs');
    if (this.items.slice(start + 1, -1).some(({ kind }) => kind === 'sign')) {
      place.refuse(`the organ plays a repeat with signs inside it twice, not ${times} times; write the passage out`);
    }
    this.enclose(this.items.splice(start), times - 2, count);
  }

  /** @param reach What to say that the count applies to, where that is in doubt. */
  private repeat(start: number, count: Count, reach?: string): void {
    const { items } = this;
    const { times, place } = count;
    const finalBar = isSignWord(items.at(-1), '|]') ? items.splice(-1) : [];
    const passage = items.splice(start);
    if (passage.length === 0) place.refuse(`x${times} has no bars to repeat; write it after them, or after their :|`);
    const signs = passage.flatMap((item) => (item.kind === 'sign' ? item.sign : []));
    const isClosed = signs.filter((sign) => sign === '|:').length === signs.filter((sign) => sign === ':|').length;
    if (!isClosed || signs.some((sign) => !REPEAT_SIGNS.includes(sign))) {
      place.refuse(`x${times} cannot repeat the signs in its passage; write the passage out`);
    }
    if (reach !== undefined) this.warn(place, `x${times} is read as repeating ${reach}`);

    if (!this.hasSigns && signs.length === 0) this.enclose(passage, times - 1, count);
    else {
      if (start + passage.length * times > MAX_ITEMS) place.refuse('the memory is full here');
      const copy = passage.map((item) => (item.kind === 'bar' ? { ...item, repeatedAt: place } : item));
      for (let time = 0; time < times; time++) items.push(...(time === 0 ? passage : copy));
    }
    items.push(...finalBar);
  }

  private enclose(passage: readonly Item[], repeats: number, { place }: Count): void {
    const signs = (sign: Sign): Item[] => Array.from({ length: repeats }, () => ({ kind: 'sign', sign, place }));
    for (const item of [...signs('|:'), ...passage, ...signs(':|')]) this.items.push(item);
  }
}
