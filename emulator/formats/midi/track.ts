/** The events inside one track of a Standard MIDI File. */

import { hex } from '../../base/hex.ts';
import { InputError } from '../../base/input-error.ts';
import { hasMark } from '../file-kind.ts';
import type { Warnings } from '../warnings.ts';

const SYSEX = 0xf0;
const END_OF_SYSEX = 0xf7;
/** In a file, F7 starts the next packet of a SysEx message, or bytes to be sent as they are. */
const ESCAPE = 0xf7;
const META = 0xff;
const META_END_OF_TRACK = 0x2f;
const END_OF_TRACK_MARK = '\xFF\x2F\0';
const META_TEMPO = 0x51;
const MAX_QUANTITY_BYTES = 4;
const UNDEFINED_STATUSES = [0xf4, 0xf5, 0xf9, 0xfd];
/** The shortest note event has three bytes and the end-of-track mark four, so fewer than seven hide no note. */
const ROOM_FOR_A_NOTE = 7;

/** Where a track's events lie in the file. `end` falls short of `statedEnd` where the track is cut short. */
export interface TrackSpan {
  readonly number: number;
  readonly start: number;
  readonly end: number;
  readonly statedEnd: number;
}

export type TrackEvent = { readonly tick: number; readonly offset: number } & (
  | { readonly kind: 'message'; readonly bytes: readonly number[] }
  | { readonly kind: 'tempo'; readonly microsecondsPerBeat: number }
  | { readonly kind: 'end' }
);

export function midiError(file: string, offset: number, reason: string): InputError {
  return new InputError(file, `byte ${offset}`, reason);
}

export function followsEndMark(bytes: Uint8Array, at: number): boolean {
  return hasMark(bytes, at - END_OF_TRACK_MARK.length, END_OF_TRACK_MARK);
}

export class TrackReader {
  private at: number;
  private eventStart: number;
  private tick = 0;
  /** The standard lets meta and SysEx events cancel this, but real files rely on players that keep it. */
  private runningStatus: number | undefined;
  /** The message that a further packet would add to. */
  private unfinishedSysex: number[] | undefined;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly span: TrackSpan,
    private readonly file: string,
    private readonly warnings: Warnings,
  ) {
    this.at = span.start;
    this.eventStart = span.start;
  }

  /** The events that matter to a player. The last is always `end`, whether or not the file has its mark. */
  *events(): Generator<TrackEvent> {
    for (;;) {
      this.eventStart = this.at;
      const event = this.readEvent();
      if (event !== undefined) yield event;
      if (event?.kind === 'end') return;
    }
  }

  private readEvent(): TrackEvent | undefined {
    const offset = this.at;
    if (this.endsWithinDelta()) return this.endWithoutMark();
    this.tick += this.readQuantity();
    if (this.at === this.span.end || (this.at + 1 === this.span.end && this.bytes[this.at] === META)) {
      return this.endWithoutMark();
    }
    const status = this.readStatus();
    if (status === META) return this.readMeta();
    const bytes = status === SYSEX || status === ESCAPE ? this.readPacket(status) : this.readMessage(status);
    return bytes && { kind: 'message', tick: this.tick, offset, bytes };
  }

  private endsWithinDelta(): boolean {
    const left = this.span.end - this.at;
    return left < MAX_QUANTITY_BYTES && this.bytes.subarray(this.at, this.span.end).every(hasTopBit);
  }

  private endWithoutMark(): TrackEvent {
    if (this.span.statedEnd - this.eventStart >= ROOM_FOR_A_NOTE) this.refuseCut();
    return { kind: 'end', tick: this.tick, offset: this.eventStart };
  }

  private readStatus(): number {
    const byte = this.bytes[this.at];
    if (!hasTopBit(byte)) {
      return this.runningStatus ?? this.refuse(this.at, `has the data byte ${hex(byte, 2)}h where a status must be`);
    }
    if (UNDEFINED_STATUSES.includes(byte)) this.refuse(this.at, `has the status ${hex(byte, 2)}h, which MIDI lacks`);
    if (byte < SYSEX) this.runningStatus = byte;
    this.at++;
    return byte;
  }

  private readMessage(status: number): number[] {
    const data = this.take(dataLength(status));
    this.checkData(data, status);
    return [status, ...data];
  }

  private readMeta(): TrackEvent | undefined {
    const { tick, eventStart: offset } = this;
    const [type] = this.take(1);
    if (type === META_END_OF_TRACK && !this.hasLaterEndMark()) {
      // Padding has no status byte of a channel message.
      const hasMore = this.bytes.subarray(this.at, this.span.end).some((byte) => hasTopBit(byte) && byte < SYSEX);
      if (hasMore) this.warn('goes on after its end mark, and the rest is skipped');
      return { kind: 'end', tick, offset };
    }
    const data = this.take(this.readQuantity());
    if (type !== META_TEMPO) return undefined;
    if (data.length < 3) this.refuse(offset, 'has a tempo of fewer than three bytes');
    const microsecondsPerBeat = (data[0] << 16) | (data[1] << 8) | data[2];
    if (microsecondsPerBeat === 0) this.refuse(offset, 'has a tempo whose beats take no time');
    return { kind: 'tempo', tick, offset, microsecondsPerBeat };
  }

  /** Tracks that an editor has joined may keep their marks; stopping at the first would lose the notes after it. */
  private hasLaterEndMark(): boolean {
    return this.span.end - this.at > END_OF_TRACK_MARK.length && followsEndMark(this.bytes, this.span.end);
  }

  /** The packets of a SysEx message are joined to the first, so that no other track's notes come between them. */
  private readPacket(status: number): number[] | undefined {
    const data = this.take(this.readQuantity());
    const isLast = data.at(-1) === END_OF_SYSEX;
    const body = isLast ? data.subarray(0, -1) : data;
    const isEscape = status === ESCAPE && (this.unfinishedSysex === undefined || hasTopBit(body[0]));
    // Escaped data bytes with no status would be taken for more of whatever message went before.
    if (isEscape && data.length > 0 && !hasTopBit(data[0]))
      this.warn('has escaped bytes with no status, which are skipped');
    if (isEscape) return hasTopBit(data[0]) ? Array.from(data) : undefined;

    // With no F7 to confirm its length, a status inside a packet means that it has swallowed other events.
    if (!isLast) this.checkData(body, SYSEX);
    const message = (status === ESCAPE && this.unfinishedSysex) || [SYSEX, END_OF_SYSEX];
    message.pop();
    // Some editors write a checksum of 0 as 80h.
    if (body.some((byte) => byte > 0x80)) this.warn('has a SysEx byte above 7Fh, which is sent without its top bit');
    for (const byte of body) message.push(byte & 0x7f);
    message.push(END_OF_SYSEX);
    this.unfinishedSysex = isLast ? undefined : message;
    return status === SYSEX ? message : undefined;
  }

  /** A variable-length quantity: seven bits to a byte, with the top bit set in all but the last. */
  private readQuantity(): number {
    let value = 0;
    for (let count = 0; count < MAX_QUANTITY_BYTES; count++) {
      if (this.at === this.span.end) this.refuseCut();
      const byte = this.bytes[this.at++];
      value = (value << 7) | (byte & 0x7f);
      if (!hasTopBit(byte)) return value;
    }
    return this.refuse(this.at - MAX_QUANTITY_BYTES, `has a time or a length of more than ${MAX_QUANTITY_BYTES} bytes`);
  }

  private take(count: number): Uint8Array {
    if (this.at + count > this.span.end) this.refuseCut();
    this.at += count;
    return this.bytes.subarray(this.at - count, this.at);
  }

  /** Checks the bytes just taken. */
  private checkData(data: Uint8Array, status: number): void {
    const index = data.findIndex(hasTopBit);
    if (index < 0) return;
    const reason = `has ${hex(data[index], 2)}h in a ${hex(status, 2)}h message, where a data byte (00h to 7Fh) must be`;
    this.refuse(this.at - data.length + index, reason);
  }

  private refuseCut(): never {
    const { end, statedEnd } = this.span;
    if (end < statedEnd) this.refuse(end, `is cut short: its last ${statedEnd - end} bytes are missing`);
    return this.refuse(this.eventStart, 'has an event that runs past the end of the track');
  }

  private warn(reason: string): void {
    this.warnings.addOnce(reason, `byte ${this.eventStart}`, `track ${this.span.number} ${reason}`);
  }

  private refuse(offset: number, reason: string): never {
    throw midiError(this.file, offset, `track ${this.span.number} ${reason}`);
  }
}

function hasTopBit(byte: number): boolean {
  return byte >= 0x80;
}

function dataLength(status: number): number {
  const isProgramOrPressure = status >= 0xc0 && status < 0xe0;
  const isQuarterFrameOrSong = status === 0xf1 || status === 0xf3;
  if (isProgramOrPressure || isQuarterFrameOrSong) return 1;
  const isSongPosition = status === 0xf2;
  return status < SYSEX || isSongPosition ? 2 : 0;
}
