/** What a machine that has been resumed goes on to do. */

import {
  type Action,
  byTime,
  contactName,
  type Performance,
  runLength,
  type TimedAction,
} from '../board/performance.ts';
import type { SaveState } from '../board/save-state.ts';
import { NOTE_OFF, NOTE_ON } from '../formats/midi/wire.ts';

/**
 * A save state holds the rest of the file that was playing. If a performance is given too, its actions after the save
 * point replace those, but whatever the old file was holding is still released. So the same file can be given again.
 */
export function continuation(
  { state: { t }, script, scriptEnd, settings }: SaveState,
  given?: Performance,
): Performance {
  const end = given ? runLength(given) : scriptEnd;
  const later = given?.actions.filter((action) => action.t > t) ?? script;
  const released = firstReleases(later);
  const releases = [...firstReleases(script)].flatMap(([contact, action]) => (released.has(contact) ? [] : action));
  // With nothing left, it runs on for the usual tail.
  return { actions: [...later, ...releases].sort(byTime), end: Math.max(end, t), stopsAtEnd: end > t, settings };
}

/** For each switch, key and MIDI note that the actions let go of before they press it, that release. */
export function firstReleases(actions: readonly TimedAction[]): Map<string, TimedAction> {
  const seen = new Set<string>();
  const releases = new Map<string, TimedAction>();
  for (const action of actions) {
    const touch = touchOf(action);
    if (touch === undefined || seen.has(touch.contact)) continue;
    seen.add(touch.contact);
    if (!touch.isPress) releases.set(touch.contact, action);
  }
  return releases;
}

function touchOf(action: Action): { contact: string; isPress: boolean } | undefined {
  if (action.kind === 'switch') return { contact: action.control, isPress: action.closed };
  if (action.kind === 'key') return { contact: contactName(action), isPress: action.down };
  if (action.kind !== 'midi' || action.bytes.length !== 3) return undefined;
  const [status, key, velocity] = action.bytes;
  const [type, channel] = [status & 0xf0, status & 0x0f];
  if (type !== NOTE_ON && type !== NOTE_OFF) return undefined;
  return { contact: `MIDI ${channel} ${key}`, isPress: type === NOTE_ON && velocity > 0 };
}
