import type { Machine } from '../../../emulator/board/machine.ts';
import type { TimedAction } from '../../../emulator/board/performance.ts';
import { READY_TIME } from '../../../emulator/chips/clock.ts';
import type { Rewindable } from '../../../emulator/debug/history/history.ts';
import { LONGEST_INSTRUCTION } from '../../../emulator/debug/history/searches.ts';
import { HeldNotes, type MessageBytes } from '../../../emulator/formats/midi/held-notes.ts';

/** The id of an outside device. */
export type Source = string;
export const FILE = null;
export type Sender = Source | typeof FILE;

type MidiAction = Extract<TimedAction, { kind: 'midi' }>;

/** Watches what goes down a machine's MIDI IN cable, and who sent it. It goes back in time with the machine. */
export class MidiInMonitor implements Rewindable<HeldNotes<Sender>> {
  private held = new HeldNotes<Sender>();
  /** The log may copy an action, but never its bytes. */
  private readonly sources = new WeakMap<MessageBytes, Source>();

  constructor(private readonly machine: Machine) {
    machine.board.probes.attach({
      action: (action): void => {
        if (action.kind === 'midi') this.held.hear(action.bytes, this.senderOf(action.bytes));
      },
    });
  }

  save(): HeldNotes<Sender> {
    return this.held.copy();
  }

  restore(held: HeldNotes<Sender>): void {
    this.held = held.copy();
  }

  /** Returns the bytes to put in the log. Any others are a file's. */
  tag(message: MessageBytes, source: Source): MessageBytes {
    const bytes = [...message];
    this.sources.set(bytes, source);
    return bytes;
  }

  /** From devices, and not yet on the cable. They are due at once, so a long file's actions need not be searched. */
  waiting(): MidiAction[] {
    const { log, actionsDone, now } = this.machine;
    const due = log.from(actionsDone, Math.max(READY_TIME, now + LONGEST_INSTRUCTION));
    return due.filter((action) => action.kind === 'midi').filter(({ bytes }) => this.senderOf(bytes) !== FILE);
  }

  /** What will be held once these have gone down the cable too. */
  heldAfter(actions: readonly MidiAction[]): HeldNotes<Sender> {
    const held = this.held.copy();
    for (const { bytes } of actions) held.hear(bytes, this.senderOf(bytes));
    return held;
  }

  private senderOf(bytes: MessageBytes): Sender {
    return this.sources.get(bytes) ?? FILE;
  }
}
