/**
 * MIDI UART at 31,250 baud, with the cable that feeds it.
 *
 * The receiver holds one byte and asks for an interrupt as each arrives. If the byte before has not been read, it is
 * lost. The transmitter holds one byte beside the one it is shifting out, and is polled.
 */

import type { Port, TimedChip, TraceSink } from './chip.ts';
import { CLOCK_HZ, NEVER } from './clock.ts';

/** A start bit, eight data bits and a stop bit. */
export const MIDI_BYTE_T_STATES = (10 * CLOCK_HZ) / 31_250;

export const MIDI_UART_PORTS: readonly Port[] = [
  {
    name: 'MIDI_DATA',
    access: 'read, write',
    bits: 'DDDDDDDD',
    meaning: 'The byte received, or a byte to send. One written while T is 0 replaces the byte that waits',
  },
  {
    name: 'MIDI_STATUS',
    access: 'read',
    bits: '-----OTR',
    meaning: 'R a byte has been received, T there is room to send, O a byte was lost. Reading clears O',
  },
];

const DATA_REGISTER = 0;
const NO_BYTE = -1;

export enum UartStatus {
  Received = 1,
  RoomToSend = 2,
  Overrun = 4,
}

export class MidiUart implements TimedChip {
  readonly state = {
    due: NEVER,
    /** Bytes still to come down the cable, from `cablePosition` on. */
    cable: [] as number[],
    cablePosition: 0,
    arrivesAt: NEVER,
    received: 0,
    isUnread: false,
    hasOverrun: false,
    waitingToSend: NO_BYTE,
    sentAt: NEVER,
  };

  constructor(
    private readonly interrupt: (t: number) => void,
    private readonly report: TraceSink,
  ) {}

  get hasRoomToSend(): boolean {
    return this.state.waitingToSend === NO_BYTE;
  }

  /** Starts bytes down the cable at `t`, or behind those already on their way. */
  feed(bytes: readonly number[], t: number): void {
    const { state } = this;
    if (state.cable.length === 0 && bytes.length > 0) state.arrivesAt = t + MIDI_BYTE_T_STATES;
    for (const byte of bytes) state.cable.push(byte);
    this.reschedule();
  }

  fire(): void {
    if (this.state.arrivesAt <= this.state.sentAt) this.receive(this.state.arrivesAt);
    else this.sendNext(this.state.sentAt);
    this.reschedule();
  }

  read(register: number): number {
    const { state } = this;
    if (register === DATA_REGISTER) {
      state.isUnread = false;
      return state.received;
    }
    const status =
      (state.isUnread ? UartStatus.Received : 0) |
      (this.hasRoomToSend ? UartStatus.RoomToSend : 0) |
      (state.hasOverrun ? UartStatus.Overrun : 0);
    state.hasOverrun = false;
    return status;
  }

  write(_register: number, value: number, t: number): void {
    this.state.waitingToSend = value;
    if (this.state.sentAt === NEVER) this.sendNext(t);
    this.reschedule();
  }

  private receive(t: number): void {
    const { state } = this;
    if (state.isUnread) {
      state.hasOverrun = true;
      this.report({ t, type: 'overrun' });
    }
    state.received = state.cable[state.cablePosition++];
    state.isUnread = true;
    // Dropping what has arrived only now and then keeps a long queue cheap.
    if (state.cablePosition * 2 >= state.cable.length) {
      state.cable.splice(0, state.cablePosition);
      state.cablePosition = 0;
    }
    state.arrivesAt = state.cable.length === 0 ? NEVER : t + MIDI_BYTE_T_STATES;
    this.interrupt(t);
  }

  private sendNext(t: number): void {
    const byte = this.state.waitingToSend;
    this.state.waitingToSend = NO_BYTE;
    this.state.sentAt = byte === NO_BYTE ? NEVER : t + MIDI_BYTE_T_STATES;
    if (byte !== NO_BYTE) this.report({ t, type: 'midi-out', byte });
  }

  private reschedule(): void {
    this.state.due = Math.min(this.state.arrivesAt, this.state.sentAt);
  }
}
