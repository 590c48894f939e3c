/**
 * Where a score's signs lead, as a reader of the page would follow them. It serves to draw the jumps and to time a
 * score; the playing is the firmware's.
 */
import { beforeFirstBlank, isSign, type ScoreEntry, type Sign, type SoundEntry, stopsPlaying } from './bytes.ts';

/** From one sign's address to another's; `to` is `null` for the start of the score. */
export interface Jump {
  readonly sign: Sign;
  readonly from: number;
  readonly to: number | null;
}

export interface PlayOrder {
  /** In the order of playing, as far as the first "Repeat and fade". */
  readonly sounds: readonly SoundEntry[];
  readonly jumps: readonly Jump[];
  /** The sounds that then go round for ever. */
  readonly fade: readonly SoundEntry[];
  /** The address of a stray byte that ends it early. */
  readonly stop?: number;
}

/** Why a sign at this address has nowhere to go, if it has not. `needs` is the goal of its "al …". */
export function missingPartner(
  entries: readonly ScoreEntry[],
  address: number,
  sign: Sign,
  needs?: Sign,
): string | undefined {
  const before = (wanted: Sign): boolean => entries.some((entry) => entry.address < address && isSign(entry, wanted));
  const after = (wanted: Sign): boolean => entries.some((entry) => entry.address > address && isSign(entry, wanted));
  if (sign === 'D.S.' && !before('Segno')) return 'D.S. goes back to a Segno, and there is none before it';
  if (sign === 'To Coda' && !after('Coda')) return 'To Coda needs a Coda after it';
  if (sign === '[1' && !after(':|')) return 'a first ending must end with :|';
  if (sign === '[2' && !before('[1')) return 'a second ending needs a first, [1, before it';
  if (needs === undefined || before(needs)) return undefined;
  return `${sign} al ${needs === 'Fine' ? 'Fine' : 'Coda'} needs "${needs}" before it, where the music is to ${needs === 'Fine' ? 'end' : 'leave'}`;
}

/** The first bar that is never played, and the signs that look as if they did something but do not. */
export function idleEntries(entries: readonly ScoreEntry[]): { address: number; reason: string }[] {
  const { sounds, fade, jumps } = playOrderOf(entries);
  const played = new Set<ScoreEntry>([...sounds, ...fade]);
  const unplayed = entries.find((entry) => entry.kind === 'sound' && !played.has(entry));
  const lastSound = entries.findLastIndex((entry) => entry.kind === 'sound');
  const goesBack = jumps.some(({ sign }) => sign === 'D.S.' || sign === 'D.C.');
  const idle = entries.slice(0, Math.max(0, lastSound)).flatMap((entry) => {
    if (entry.kind !== 'sign') return [];
    const { address, sign } = entry;
    if (!goesBack && (sign === 'Fine' || sign === 'To Coda')) {
      return { address, reason: `${sign} does nothing, since no D.C. or D.S. leads back to it` };
    }
    const isOpen = sign === '|:' && unplayed === undefined && !jumps.some(({ to }) => to === address);
    return isOpen ? { address, reason: 'no :| leads back to this |:, so nothing is repeated' } : [];
  });
  if (unplayed === undefined) return idle;
  return [
    ...idle,
    { address: unplayed.address, reason: 'this is never played: the signs before it end the score or jump over it' },
  ];
}

export function playOrderOf(recorded: readonly ScoreEntry[]): PlayOrder {
  const entries = beforeFirstBlank(recorded);
  const sounds: SoundEntry[] = [];
  const jumps: Jump[] = [];
  const used = new Set<number>();
  let hasGoneBack = false;
  let fadeStart: number | undefined;

  const next = (from: number, sign: Sign): number => entries.findIndex((entry, at) => at > from && isSign(entry, sign));
  const last = (from: number, sign: Sign): number =>
    entries.findLastIndex((entry, at) => at < from && isSign(entry, sign) && !used.has(at));

  /** The index to go on after: -1 is the start, and `undefined` is no jump. */
  const targetOf = (at: number, sign: Sign): number | undefined => {
    if (sign === 'To Coda') return hasGoneBack && next(at, 'Coda') >= 0 ? next(at, 'Coda') : undefined;
    if (sign === '[1') {
      const close = next(at, ':|');
      const [first, second] = [next(at, '[1'), next(at, '[2')];
      const end = second >= 0 && (first < 0 || second < first) ? second : close;
      const hasExit = entries.slice(at, end).some((entry) => isSign(entry, 'To Coda') || isSign(entry, 'Fine'));
      return used.has(close) && !(hasGoneBack && hasExit) ? end : undefined;
    }
    if (sign === 'Repeat and fade') return last(at, '|:');
    if (used.has(at) || ![':|', 'D.S.', 'D.C.'].includes(sign)) return undefined;
    used.add(at);
    if (sign === ':|') {
      const start = last(at, '|:');
      if (start >= 0) used.add(start);
      return start;
    }
    hasGoneBack = true;
    return sign === 'D.S.' ? last(at, 'Segno') : -1;
  };

  // Signs before the first chord are passed over at the start (Fig. 8).
  const first = recorded.findIndex((entry) => entry.kind === 'sound' || stopsPlaying(entry));
  for (let at = first; at >= 0 && at < recorded.length; at++) {
    const entry = recorded[at];
    if (entry.kind === 'sound') sounds.push(entry);
    if (stopsPlaying(entry)) return { sounds, jumps, fade: [], stop: entry.address };
    if (entry.kind !== 'sign') continue;
    if (entry.sign === '|]' || (entry.sign === 'Fine' && hasGoneBack)) break;
    const target = targetOf(at, entry.sign);
    if (target === undefined) continue;
    jumps.push({ sign: entry.sign, from: entry.address, to: target < 0 ? null : entries[target].address });
    if (entry.sign === 'Repeat and fade') {
      if (fadeStart !== undefined) return { sounds: sounds.slice(0, fadeStart), jumps, fade: sounds.slice(fadeStart) };
      fadeStart = sounds.length;
    }
    at = target;
  }
  return { sounds, jumps, fade: [] };
}
