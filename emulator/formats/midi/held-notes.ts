/** What a stream of MIDI messages has left on: notes, pedals and bends. Every release in the page comes from here. */
import { NOTE_OFF, NOTE_ON, PITCH_BEND } from './wire.ts';

export type MessageBytes = readonly number[];

const CONTROLLER = 0xb0;
/** The middle of a data byte's range: a pedal's threshold, a wheel's rest, and the velocity of a key with none. */
const MIDDLE = 0x40;
/** Sustain, sostenuto and hold 2. */
const PEDALS = [64, 66, 69];

interface Hold<Owner> {
  readonly release: MessageBytes;
  readonly owner: Owner;
}

export function isNoteOn([status, , velocity]: MessageBytes): boolean {
  return (status & 0xf0) === NOTE_ON && velocity > 0;
}

/** The message that undoes this one, and whether that is still needed after it. */
function effectOf(message: MessageBytes): { release: MessageBytes; holds: boolean } | undefined {
  if (message.length !== 3) return undefined;
  const [status, first, second] = message;
  const kind = status & 0xf0;
  if (kind === NOTE_ON || kind === NOTE_OFF) {
    return { release: [NOTE_OFF | (status & 0x0f), first, MIDDLE], holds: isNoteOn(message) };
  }
  // A piano's pedal still holds a little below the threshold.
  if (kind === CONTROLLER && PEDALS.includes(first)) return { release: [status, first, 0], holds: second > 0 };
  if (kind === PITCH_BEND) return { release: [status, 0, MIDDLE], holds: first !== 0 || second !== MIDDLE };
  return undefined;
}

/**
 * Senders share the sixteen channels, so a note, pedal or bend belongs to whoever moved it last.
 * "All notes off" ends nothing here, since a receiver may ignore it.
 */
export class HeldNotes<Owner = void> {
  constructor(private readonly holds = new Map<string, Hold<Owner>>()) {}

  copy(): HeldNotes<Owner> {
    return new HeldNotes(new Map(this.holds));
  }

  hear(message: MessageBytes, owner: Owner): void {
    const effect = effectOf(message);
    if (effect === undefined) return;
    const { release, holds } = effect;
    if (holds) this.holds.set(String(release), { release, owner });
    else this.holds.delete(String(release));
  }

  awaits(release: MessageBytes): boolean {
    return this.holds.has(String(release));
  }

  /** In the order of their status bytes: keys, pedals, then bends, so that no held note is heard to slide. */
  releases(isWanted: (owner: Owner, release: MessageBytes) => boolean = (): boolean => true): MessageBytes[] {
    return [...this.holds.values()]
      .filter(({ owner, release }) => isWanted(owner, release))
      .map(({ release }) => release)
      .sort(([a], [b]) => a - b);
  }
}
