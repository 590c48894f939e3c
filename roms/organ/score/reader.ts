/** Compiles a chord chart to the bytes that entering it on the panel would leave in memory. */
import { InputError, TextPlace } from '../../../emulator/base/input-error.ts';
import { counted } from '../../../emulator/base/wording.ts';
import { withoutLookAlikes } from '../../../emulator/formats/text.ts';
import { CARD_RHYTHMS } from '../rhythms.ts';
import {
  decodeScore,
  keyByte,
  type Length,
  lengthByte,
  MAX_BARS,
  SCORE_BYTES,
  type Sign,
  signByte,
  totalBeats,
} from './bytes.ts';
import { readHeading, type ScoreHeader } from './heading.ts';
import { missingPartner } from './play-order.ts';
import { type Stroke, type Word, wordsOfLine } from './words.ts';

export interface Score extends ScoreHeader {
  /** Without the blanks that fill the rest of the memory. */
  readonly bytes: readonly number[];
}

type StrokeWord = Extract<Word, Stroke>;
type SignWord = Extract<Word, { kind: 'sign' }>;

/** Throws an `InputError`. */
export function readScore(text: string, file: string): Score {
  const lines = withoutLookAlikes(text)
    .split(/\r\n?|[\n\u2028\u2029]/)
    .map((line, index) => wordsOfLine(line, new TextPlace(file, index + 1, 1)));
  const heading = readHeading(lines.flat());
  const compiler = new Compiler(CARD_RHYTHMS[heading.rhythm].metre);
  for (const words of lines) compiler.addLine(words);
  const bytes = compiler.finish();
  if (bytes.length === 0) throw new InputError(file, null, 'there are no chords in it');
  return { ...heading, bytes };
}

function isSignWord(word: Word | undefined, sign: Sign): boolean {
  return word?.kind === 'sign' && word.sign === sign;
}

class Compiler {
  /** Only as many as fit are kept. */
  private readonly bytes: number[] = [];
  private size = 0;
  private firstPastEnd: TextPlace | undefined;
  private readonly signs = new Map<number, SignWord>();
  private bar: StrokeWord[] = [];
  private lastBar: StrokeWord[] = [];
  private lastKeys: readonly number[] | undefined;
  /** The beats for which `lastKeys` have sounded, not yet stored because they may go on. */
  private open: { beats: number; readonly place: TextPlace } | undefined;

  constructor(private readonly metre: number) {}

  addLine(words: readonly Word[]): void {
    for (const [index, word] of words.entries()) {
      const [before, after] = [words[index - 1], words[index + 1]];
      if (word.kind === 'stroke') this.bar.push(word);
      else this.closeBar();

      if (word.kind === 'bar line' && before?.kind === 'bar line') {
        word.place.refuse('the bar before this is empty; write % to repeat a bar, or N.C. for a rest');
      } else if (word.kind === 'same bar') this.repeatBar(word.place);
      else if (word.kind === 'byte') this.storeAlone(word.byte, word.place);
      else if (word.kind === 'sign') {
        // In print, "Repeat and fade" stands over a repeat bar. The organ has one sign for the two.
        if (word.sign === ':|' && [before, after].some((other) => isSignWord(other, 'Repeat and fade'))) continue;
        this.storeAlone(signByte(word.sign), word.place);
        this.signs.set(this.size - 1, word);
      }
    }
    this.closeBar();
  }

  finish(): number[] {
    this.storeOpen();
    const excess = counted(this.size - SCORE_BYTES, 'byte');
    this.firstPastEnd?.refuse(
      `the memory is full here: the score needs ${counted(this.size, 'byte')}, ${excess} more than the ${SCORE_BYTES} that there are`,
    );
    const entries = decodeScore(this.bytes);
    for (const [address, { sign, needs, place }] of this.signs) {
      const missing = missingPartner(entries, address, sign, needs);
      if (missing !== undefined) place.refuse(missing);
    }
    return this.bytes;
  }

  private repeatBar(place: TextPlace): void {
    if (this.lastBar.length === 0) place.refuse('% repeats the bar before it, and there is none');
    this.bar = this.lastBar.map((stroke) => ({ ...stroke, place }));
    this.closeBar();
  }

  private closeBar(): void {
    if (this.bar.length === 0) return;
    const share = this.shareOfBar();
    this.lastBar = this.bar.map((stroke) => {
      const { keys = this.lastKeys, length = share, place } = stroke;
      this.sound(keys ?? place.refuse('this carries on the chord before it, and there is none'), length, place);
      return { ...stroke, keys };
    });
    this.bar = [];
  }

  /** The beats for each stroke that has no length of its own. */
  private shareOfBar(): number {
    const sharing = this.bar.filter(({ length }) => length === undefined);
    if (sharing.length === 0) return 0;
    const left = this.bar.reduce(
      (beats, { length = 0 }) => beats - (typeof length === 'number' ? length : totalBeats(length, this.metre)),
      this.metre,
    );
    if (left <= 0)
      sharing[0].place.refuse(`no beat is left for this in a bar of ${this.metre}; is a bar line missing?`);
    if (left % sharing.length === 0) return left / sharing.length;
    const advice =
      sharing.length > left
        ? 'is a bar line missing?'
        : `mark each beat, as in ${this.metre === 3 ? 'C / G' : 'C / F G'}`;
    return this.bar[0].place.refuse(`${sharing.length} chords cannot share ${counted(left, 'beat')} evenly; ${advice}`);
  }

  /** A chord that goes on over a bar line is stored once, as in the patent's Table 4. */
  private sound(keys: readonly number[], length: number | Length, place: TextPlace): void {
    if (typeof length !== 'number' || keys.join() !== this.lastKeys?.join()) this.storeOpen();
    this.lastKeys = keys;
    if (typeof length !== 'number') this.storeSound(length, place);
    else if (this.open) this.open.beats += length;
    else this.open = { beats: length, place };
  }

  private storeOpen(): void {
    if (this.open === undefined) return;
    const { beats, place } = this.open;
    let bars = Math.floor(beats / this.metre);
    for (; bars > MAX_BARS; bars -= MAX_BARS) this.storeSound({ bars: MAX_BARS, beats: 0 }, place);
    this.storeSound({ bars, beats: beats % this.metre }, place);
    this.open = undefined;
  }

  private storeSound(length: Length, place: TextPlace): void {
    for (const key of this.lastKeys ?? []) this.store(keyByte(key), place);
    this.store(lengthByte(length), place);
  }

  private storeAlone(byte: number, place: TextPlace): void {
    this.storeOpen();
    this.store(byte, place);
  }

  private store(byte: number, place: TextPlace): void {
    if (++this.size <= SCORE_BYTES) this.bytes.push(byte);
    else this.firstPastEnd ??= place;
  }
}
