/** Writes any 256 bytes as a score that reads back as the same bytes, but for the use bits, which playing sets. */
import { hex } from '../../../emulator/base/hex.ts';
import { keyName } from '../../../emulator/base/key-names.ts';
import { CARD_RHYTHMS } from '../rhythms.ts';
import { inBars, type ScoreBar } from './bars.ts';
import {
  decodeScore,
  isOpening,
  isPlayable,
  type ScoreEntry,
  type Sign,
  type SignEntry,
  type SoundEntry,
  signByte,
  withoutUseBit,
} from './bytes.ts';
import { exactChord, nearestChord } from './chords.ts';
import { sortKeys } from './key-order.ts';
import { missingPartner } from './play-order.ts';
import type { Score } from './reader.ts';

const BARS_A_LINE = 4;
const BYTES_A_BAR = 4;
const ORDERS_A_LINE = 12;
/** From here up, `[C5]` and `[C7]` look like chords, and the reader would warn of them. */
const C5 = 84;
const BAR_LINES: readonly string[] = ['|:', ':|', '|]'];

export function writeScore({ bytes: memory, rhythm, tempo }: Score): string {
  const { bytes, orders } = sortKeys(memory.map(withoutUseBit));
  const { name, metre } = CARD_RHYTHMS[rhythm];
  const entries = decodeScore(bytes);
  // A sound that the reader would store in another way keeps its bars and beats.
  const isUnusual = (sound: SoundEntry, index: number): boolean => {
    const before = entries[index - 1];
    return !isPlayable(sound) || sound.beats >= metre || (before?.kind === 'sound' && nameOf(before) === nameOf(sound));
  };

  const lines = new Lines();
  for (const item of inBars(entries, metre, isUnusual)) {
    if (item.kind === 'bar') lines.addBar(writeBar(item, metre));
    else if (item.kind === 'sign' && !needsItsByte(entries, item, bytes[item.address])) lines.addSign(item.sign);
    else if (item.kind === 'sound' && isPlayable(item)) lines.addBar(`${nameOf(item)}:${item.bars}+${item.beats}`);
    else lines.addBytes(bytes.slice(item.address, item.address + item.size));
  }
  const heading = [`metre: ${metre}/4`, `rhythm: ${name}`, ...(tempo === undefined ? [] : [`tempo: ${tempo}`])];
  const music = entries.length > 0 ? lines.finish() : ['0x00  # nothing is recorded'];
  return [...heading, '', ...music, ...writeOrders(orders), ''].join('\n');
}

function writeOrders(orders: readonly string[]): string[] {
  if (orders.length === 0) return [];
  const lines = ['', '# How the panel stored the keys of each chord. The notes are the same without it.'];
  for (let at = 0; at < orders.length; at += ORDERS_A_LINE) {
    lines.push(`key order: ${orders.slice(at, at + ORDERS_A_LINE).join(' ')}`);
  }
  return lines;
}

/** By its name, the reader would refuse it, give another byte, or take it as one with the "Repeat and fade" beside it. */
function needsItsByte(entries: readonly ScoreEntry[], { address, sign }: SignEntry, byte: number): boolean {
  const isByFade = entries.some(
    (entry) => entry.kind === 'sign' && entry.sign === 'Repeat and fade' && Math.abs(entry.address - address) === 1,
  );
  return byte !== signByte(sign) || (sign === ':|' && isByFade) || missingPartner(entries, address, sign) !== undefined;
}

function nameOf({ keys }: SoundEntry): string {
  if (keys.length === 0) return 'N.C.';
  if (keys.length === 1 && keys[0] >= C5) return `[${keys[0]}]`;
  const name = nearestChord(keys);
  // The name in quotes is for the eye: only the notes keep the octave and the inversion.
  return exactChord(keys) ?? `${name === undefined ? '' : `"${name}" `}[${keys.map(keyName).join(' ')}]`;
}

function writeBar({ pieces, beats }: ScoreBar, metre: number): string {
  if (beats < metre) return pieces.map((piece) => `${nameOf(piece.sound)}:${piece.beats}`).join(' ');
  if (pieces.length === 1 && pieces[0].offset >= metre) return '%';
  const isEven = pieces.every((piece) => piece.beats === pieces[0].beats);
  return pieces.map((piece) => nameOf(piece.sound) + (isEven ? '' : ' /'.repeat(piece.beats - 1))).join(' ');
}

/** Four bars to a line, with a bar line wherever no sign makes one. */
class Lines {
  private readonly done: string[] = [];
  private words: string[] = [];
  private bars = 0;
  private needsBarLine = true;

  addBar(text: string): void {
    this.startBar();
    this.words.push(text);
    this.bars++;
    this.needsBarLine = true;
  }

  addBytes(bytes: readonly number[]): void {
    for (const byte of bytes) {
      if (this.bars >= BARS_A_LINE || !this.words.at(-1)?.startsWith('0x')) this.startBar();
      this.words.push(`0x${hex(byte, 2)}`);
      this.bars += 1 / BYTES_A_BAR;
      this.needsBarLine = true;
    }
  }

  addSign(sign: Sign): void {
    if (sign === 'Coda' || (isOpening(sign) && this.bars >= BARS_A_LINE)) this.endLine();
    if (isOpening(sign) && !BAR_LINES.includes(sign)) this.startBar();
    this.words.push(sign);
    this.needsBarLine = !isOpening(sign) && !BAR_LINES.includes(sign);
  }

  finish(): string[] {
    this.endLine();
    return this.done;
  }

  private startBar(): void {
    if (this.bars >= BARS_A_LINE) this.endLine();
    if (this.needsBarLine) this.words.push('|');
    this.needsBarLine = false;
  }

  private endLine(): void {
    if (this.words.length === 0) return;
    this.done.push([...this.words, ...(this.needsBarLine ? ['|'] : [])].join(' '));
    this.words = [];
    this.bars = 0;
    this.needsBarLine = true;
  }
}
