/**
 * Compiles a chord chart to the bytes that entering it on the panel would leave in memory. The text becomes words
 * (lexer.ts), loses its lyrics (lines.ts), is timed in bars (timing.ts), has its counts turned into signs (counts.ts),
 * and is stored here.
 */
import { InputError, InputWarning, type TextPlace } from '../../../emulator/base/input-error.ts';
import { counted } from '../../../emulator/base/wording.ts';
import { CARD_RHYTHMS } from '../rhythms.ts';
import { decodeScore, keyByte, type Length, lengthByte, MAX_BARS, MAX_BEATS, SCORE_BYTES, signByte } from './bytes.ts';
import { withoutCounts } from './counts.ts';
import { readHeading, type ScoreHeader } from './heading.ts';
import { restoreKeys } from './key-order.ts';
import { readLines } from './lines.ts';
import { idleEntries, missingPartner } from './play-order.ts';
import { type Item, timeLines } from './timing.ts';
import { isSetting, type Warn, type Word, type WordOf } from './words.ts';

export interface Score extends ScoreHeader {
  /** Without the blanks that fill the rest of the memory. */
  readonly bytes: readonly number[];
}

export interface ScoreReading extends Score {
  /** What was skipped or had to be guessed, in the order of the text. A repeated one is given once. */
  readonly warnings: readonly InputWarning[];
}

const MAX_WARNINGS = 50;
/** Each lasts a beat or more, so more than this cannot fit, however they are joined. */
const MAX_SOUNDS = SCORE_BYTES * (4 * MAX_BARS + MAX_BEATS);

/** Throws an `InputError`. */
export function readScore(text: string, file: string): ScoreReading {
  const remarks = new Map<string, TextPlace>();
  const warn: Warn = (place, reason) => remarks.set(reason, remarks.get(reason) ?? place);

  const lines = readLines(text, file, warn);
  if (!lines.flat().some(({ kind }) => ['stroke', 'sign', 'byte', 'same bar'].includes(kind))) {
    for (const [reason, place] of remarks) place.refuse(`there are no chords in it: ${reason}`);
    throw new InputError(file, null, 'there are no chords in it');
  }
  const heading = readHeading(lines.flat(), warn);
  const { metre } = CARD_RHYTHMS[heading.rhythm];
  const compiler = new Compiler(metre);
  for (const item of withoutCounts(timeLines(lines, metre, warn), warn)) compiler.add(item);
  const bytes = inKeyOrder(compiler.finish(warn), lines.flat(), warn);
  return { ...heading, bytes, warnings: listWarnings(remarks, file) };
}

function inKeyOrder(bytes: number[], words: readonly Word[], warn: Warn): number[] {
  const lines = words.filter(isSetting).filter(({ kind }) => kind === 'key order');
  if (lines.length === 0) return bytes;
  const restored = restoreKeys(
    bytes,
    lines.flatMap(({ value }) => value.match(/\d+/g) ?? []),
  );
  if (restored === undefined) warn(lines[0].place, 'the key order no longer fits the chords, and can be deleted');
  return restored ?? bytes;
}

function listWarnings(remarks: ReadonlyMap<string, TextPlace>, file: string): InputWarning[] {
  const all = [...remarks].sort(([, a], [, b]) => a.line - b.line || a.column - b.column);
  const listed = all.slice(0, MAX_WARNINGS).map(([reason, place]) => new InputWarning(file, place, reason));
  if (all.length === listed.length) return listed;
  const rest = `${counted(all.length - MAX_WARNINGS, 'more warning')} from here on`;
  return [...listed, new InputWarning(file, all[MAX_WARNINGS][1], rest)];
}

class Compiler {
  /** Only as many as fit are kept. */
  private readonly bytes: number[] = [];
  /** Where each byte came from. */
  private readonly places: TextPlace[] = [];
  private size = 0;
  private sounds = 0;
  private firstPastEnd: TextPlace | undefined;
  private readonly signs = new Map<number, WordOf<'sign'>>();
  private lastKeys: readonly number[] = [];
  /** The beats for which `lastKeys` have sounded, not yet stored because they may go on. */
  private open: { beats: number; readonly place: TextPlace } | undefined;

  constructor(private readonly metre: number) {}

  add(item: Item): void {
    if (item.kind === 'bar') {
      for (const { keys, length, place } of item.sounds) this.sound(keys, length, item.repeatedAt ?? place);
      return;
    }
    this.storeOpen();
    if (item.kind === 'sign') this.signs.set(this.size, item);
    this.store(item.kind === 'sign' ? signByte(item.sign) : item.byte, item.place);
  }

  finish(warn: Warn): number[] {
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
    for (const { address, reason } of idleEntries(entries)) warn(this.places[address], reason);
    return this.bytes;
  }

  /** A chord that goes on over a bar line is stored once, as in the patent's Table 4. */
  private sound(keys: readonly number[], length: number | Length, place: TextPlace): void {
    if (++this.sounds > MAX_SOUNDS) {
      (this.firstPastEnd ?? place).refuse(
        `the memory is full here: the score needs far more than ${SCORE_BYTES} bytes`,
      );
    }
    if (typeof length !== 'number' || keys.join() !== this.lastKeys.join()) this.storeOpen();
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
    for (const key of this.lastKeys) this.store(keyByte(key), place);
    this.store(lengthByte(length), place);
  }

  private store(byte: number, place: TextPlace): void {
    if (++this.size > SCORE_BYTES) this.firstPastEnd ??= place;
    else {
      this.bytes.push(byte);
      this.places.push(place);
    }
  }
}
