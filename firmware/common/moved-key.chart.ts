/** Key events, one at a time: the lowest key that has moved is taken first. */

import { ask, assign, type BoxBuilder, type ChartIo, RETURN } from '../../emulator/flowchart/chart.ts';

const NO_KEY = 0xff;

export interface MovedKeyScratch {
  /** The keys that were down when they were last taken. */
  keysTakenDown: readonly number[];
}

type MovedKeyState = MovedKeyScratch & { MOVED_KEY: number };

export function movedKeyScratch(): MovedKeyScratch {
  return { keysTakenDown: [] };
}

/** @returns the lowest key that is not as it was last taken, or `NO_KEY`. That key is then taken. */
function takeMovedKey(r: MovedKeyScratch, io: ChartIo): number {
  const down = io.keysDown();
  if (down === r.keysTakenDown) return NO_KEY;
  const taken = r.keysTakenDown;
  const moved = [...down, ...taken].filter((key) => down.includes(key) !== taken.includes(key));
  if (moved.length === 0) {
    // Keeping the keyboard's own list lets the scans that follow end at the first line.
    r.keysTakenDown = down;
    return NO_KEY;
  }
  const lowest = Math.min(...moved);
  r.keysTakenDown = down.includes(lowest) ? [...taken, lowest] : taken.filter((key) => key !== lowest);
  return lowest;
}

export function wasTakenDown(r: MovedKeyScratch, key: number): boolean {
  return r.keysTakenDown.includes(key);
}

/** The boxes with which Fig. K1 begins. */
export function scanForMovedKey(): BoxBuilder<MovedKeyState>[] {
  return [
    assign<MovedKeyState>('key_scan', 'MOVED_KEY ← lowest key that has moved', 'MOVED_KEY', takeMovedKey, {
      about:
        'Compares the keys with how each was last taken. Keys that move together count as pressed from the lowest up.',
    }),
    ask('key_moved', 'Has any moved?', (r) => r.MOVED_KEY !== NO_KEY, {
      no: RETURN,
      about: 'The loop goes on until every key is as it was last taken.',
    }),
  ];
}
