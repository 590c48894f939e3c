/** The worker's end of MIDI IN: which of the devices' messages a machine gets, and the release of what is left on. */
import { CLOCK_HZ, READY_TIME } from '../../../emulator/chips/clock.ts';
import { MIDI_BYTE_T_STATES } from '../../../emulator/chips/midi-uart.ts';
import type { Debugger } from '../../../emulator/debug/debugger.ts';
import { HeldNotes, isNoteOn, type MessageBytes } from '../../../emulator/formats/midi/held-notes.ts';
import { FILE, type MidiInMonitor, type Source } from './in-monitor.ts';

/** `slow` includes stopped. A search is of the history, and any input would cancel it. */
export type RunMode = 'live' | 'slow' | 'searching';

/** In bytes. USB can outrun the cable, which may fall a second behind. */
export const LIVE_BACKLOG = CLOCK_HZ / MIDI_BYTE_T_STATES;
export const SLOW_BACKLOG = 384;
/** Wheels and pressure send hundreds of messages a second, which must leave room for notes. */
const SHARE_BESIDE_NOTES = 0.25;
/** Releases are no device's, but must not pass for a file's. */
const PAGE: Source = '';

export class MidiIn {
  /** What is really held on each device, whether or not the machine has been told. */
  private readonly heldOnDevice = new Map<Source, HeldNotes>();
  private mayHaveStuck = false;
  private forks = 0;

  constructor(
    private readonly debug: Debugger,
    private readonly cable: MidiInMonitor,
  ) {}

  private get isPast(): boolean {
    return this.debug.machine.now < this.debug.history.present;
  }

  /** Returns whether the machine has been given it. In the past, only a note is worth discarding the later history. */
  receive(source: Source, message: MessageBytes, mode: RunMode): boolean {
    const isBusy = this.isPast || mode === 'searching';
    const isTaken = (isNoteOn(message) || !isBusy) && this.hasRoomFor(message, mode);
    if (isTaken) {
      if (this.isPast) this.debug.input([]);
      this.releaseStuck();
      this.give(source, [message]);
    } else this.mayHaveStuck = true;
    const heldOnDevice = this.heldOnDevice.get(source) ?? new HeldNotes();
    this.heldOnDevice.set(source, heldOnDevice);
    heldOnDevice.hear(message);
    return isTaken;
  }

  unplug(source: Source): void {
    this.heldOnDevice.delete(source);
    this.mayHaveStuck = true;
  }

  /**
   * Releases what the machine holds for a device that no longer does: it has gone, its release was not taken, or that
   * lay in history that has been discarded. This waits for the present, so it never discards any itself.
   */
  releaseStuck(): void {
    const { debug, cable } = this;
    if (this.isPast || (!this.mayHaveStuck && this.forks === debug.history.forks)) return;
    this.mayHaveStuck = false;
    this.forks = debug.history.forks;
    const releases = cable
      .heldAfter(cable.waiting())
      .releases((sender, release) => sender !== FILE && !this.heldOnDevice.get(sender)?.awaits(release));
    if (releases.length > 0) this.give(PAGE, releases);
  }

  /** Like the file's own messages, its releases stay when later history is discarded. */
  releaseFile(): void {
    const { debug, cable } = this;
    const releases = cable.heldAfter([]).releases((sender) => sender === FILE);
    debug.machine.schedule(releases.map((bytes) => ({ t: debug.t, kind: 'midi', bytes })));
  }

  private hasRoomFor(message: MessageBytes, mode: RunMode): boolean {
    const { cable, cablePosition } = this.debug.machine.board.chips.uart.state;
    // What waits in the past is about to be dropped with its future.
    const waiting = this.isPast ? [] : this.cable.waiting();
    const backlog = waiting.reduce((sum, { bytes }) => sum + bytes.length, cable.length - cablePosition);
    const limit = mode === 'live' ? LIVE_BACKLOG : SLOW_BACKLOG;
    return backlog + message.length <= limit * (isNoteOn(message) ? 1 : SHARE_BESIDE_NOTES);
  }

  private give(source: Source, messages: readonly MessageBytes[]): void {
    const { debug, cable } = this;
    debug.input(messages.map((message) => ({ t: READY_TIME, kind: 'midi', bytes: cable.tag(message, source) })));
  }
}
