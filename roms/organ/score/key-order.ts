/**
 * The panel stores a chord's keys in the order of their channels, so C major may be E G C. An exported score names
 * the chord, and keeps that order apart from the music: `231` is the second lowest key, the third, and then the lowest.
 */
import { decodeScore, isPlayable, type SoundEntry } from './bytes.ts';

function chordsIn(bytes: readonly number[]): SoundEntry[] {
  return decodeScore(bytes).filter(
    (entry): entry is SoundEntry => entry.kind === 'sound' && isPlayable(entry) && entry.keys.length > 1,
  );
}

/** With each chord's keys rising. `orders` has a word for each chord, or none if nothing was moved. */
export function sortKeys(stored: readonly number[]): { bytes: number[]; orders: string[] } {
  const bytes = [...stored];
  const orders = chordsIn(stored).map(({ address, keys }) => {
    const rising = [...keys.keys()].sort((a, b) => keys[a] - keys[b]);
    for (const [rank, channel] of rising.entries()) bytes[address + rank] = stored[address + channel];
    return keys.map((_, channel) => rising.indexOf(channel) + 1).join('');
  });
  return { bytes, orders: bytes.join() === stored.join() ? [] : orders };
}

/** Undoes `sortKeys`. `undefined` if the orders do not fit the chords. */
export function restoreKeys(sorted: readonly number[], orders: readonly string[]): number[] | undefined {
  const chords = chordsIn(sorted);
  if (chords.length !== orders.length) return undefined;
  const bytes = [...sorted];
  for (const [index, { address, keys }] of chords.entries()) {
    const ranks = [...orders[index]].map((digit) => Number(digit) - 1);
    if (ranks.length !== keys.length || !keys.every((_, rank) => ranks.includes(rank))) return undefined;
    for (const [channel, rank] of ranks.entries()) bytes[address + channel] = sorted[address + rank];
  }
  return bytes;
}
