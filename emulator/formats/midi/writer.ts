/**
 * Writes a Standard MIDI File of format 0 from the messages on a cable.
 *
 * The `midi-file` package takes only events that have been parsed, and copies its whole output at each long delta
 * time. So the writer is our own, and the tests use that package as the reader.
 */
import { CLOCK_HZ } from '../../chips/clock.ts';
import { NOTE_OFF, NOTE_ON, SYSEX_START, type WireMessage } from './wire.ts';

const TICKS_PER_BEAT = 480;

const TICKS_PER_BAR = 4 * TICKS_PER_BEAT;
const T_STATES_PER_MINUTE = 60 * CLOCK_HZ;
const MICROSECONDS_PER_MINUTE = 60_000_000;
/** A tempo event's three bytes cannot hold a longer beat. */
const SLOWEST_TEMPO = 4;
const LONGEST_DELTA = 0x0fffffff;
const RELEASE_VELOCITY = 0x40;
const META = { status: 0xff, text: 0x01, trackName: 0x03, endOfTrack: 0x2f, tempo: 0x51 };

/** Times are T-states, and never go back. Tick 0 is T-state 0. */
export class MidiFileWriter {
  private track = new Uint8Array(1 << 12);
  private size = 0;
  private lastTick = 0;
  private hasBegun = false;
  /** The tempo, and the T-state and the unrounded tick at which it was set. */
  private tempo = { beatsPerMinute: 120, t: 0, tick: 0 };
  /** How many note-ons still wait for a note-off, by channel × 256 + key. */
  private readonly open = new Map<number, number>();

  constructor(title: string) {
    this.putMeta(0, META.trackName, [...new TextEncoder().encode(title)]);
  }

  /** The file opens in the tempo of its first message, since many programs read no other. */
  setTempo(beatsPerMinute: number, t: number): void {
    if (beatsPerMinute < SLOWEST_TEMPO || beatsPerMinute === this.tempo.beatsPerMinute) return;
    this.tempo = this.hasBegun ? { beatsPerMinute, t, tick: this.tickAt(t) } : { ...this.tempo, beatsPerMinute };
    if (this.hasBegun) this.putTempo();
  }

  /**
   * Puts `t` on a bar line. The rest since the last event is given a tempo of its own, so that the file keeps real
   * time; a program that reads only the first tempo still finds the bars in place.
   */
  beginBar(t: number): void {
    this.begin();
    const { beatsPerMinute } = this.tempo;
    const rest = Math.max(1, this.tickAt(t) - this.lastTick);
    const line = TICKS_PER_BAR * Math.ceil((this.lastTick + rest / 2) / TICKS_PER_BAR);
    const nearestLine = TICKS_PER_BAR * Math.round((this.lastTick + rest) / TICKS_PER_BAR);
    const tick = Math.max(line, nearestLine);
    this.putTempo(this.lastTick, (beatsPerMinute * (tick - this.lastTick)) / rest);
    this.tempo = { beatsPerMinute, t, tick };
    this.putTempo();
  }

  /** A file has no place for real-time and system common messages, so they are left out. */
  add({ t, bytes }: WireMessage): void {
    const [status, key, velocity] = bytes;
    if (status > SYSEX_START) return;
    this.begin();
    this.put(this.tickAt(t), status === SYSEX_START ? [status, ...withLength(bytes.slice(1))] : bytes);

    const kind = status & 0xf0;
    if (kind !== NOTE_ON && kind !== NOTE_OFF) return;
    const note = ((status & 0x0f) << 8) | key;
    const change = kind === NOTE_ON && velocity > 0 ? 1 : -1;
    this.open.set(note, Math.max(0, (this.open.get(note) ?? 0) + change));
  }

  /** Ends the notes that still sound, and the file, at `t`. */
  finish(t: number): Uint8Array {
    this.begin();
    for (const [note, count] of this.open) {
      for (let left = count; left > 0; left--)
        this.add({ t, bytes: [NOTE_OFF | (note >> 8), note & 0xff, RELEASE_VELOCITY] });
    }
    this.putMeta(this.tickAt(t), META.endOfTrack, []);

    const [format, tracks] = [0, 1];
    const fields = [format, tracks, TICKS_PER_BEAT].flatMap((field) => bigEndian(field, 2));
    const head = [...chunkHead('MThd', fields.length), ...fields, ...chunkHead('MTrk', this.size)];
    const file = new Uint8Array(head.length + this.size);
    file.set(head);
    file.set(this.track.subarray(0, this.size), head.length);
    return file;
  }

  private begin(): void {
    if (!this.hasBegun) this.putTempo();
    this.hasBegun = true;
  }

  private tickAt(t: number): number {
    const { tempo } = this;
    return tempo.tick + ((t - tempo.t) * tempo.beatsPerMinute * TICKS_PER_BEAT) / T_STATES_PER_MINUTE;
  }

  private putTempo(tick: number = this.tempo.tick, beatsPerMinute: number = this.tempo.beatsPerMinute): void {
    this.putMeta(tick, META.tempo, bigEndian(Math.round(MICROSECONDS_PER_MINUTE / beatsPerMinute), 3));
  }

  private putMeta(tick: number, type: number, data: readonly number[]): void {
    this.put(tick, [META.status, type, ...withLength(data)]);
  }

  private put(exactTick: number, event: readonly number[]): void {
    // A message that was on the wire while the tempo changed is heard of only after the change.
    const tick = Math.max(this.lastTick, Math.round(exactTick));
    while (tick - this.lastTick > LONGEST_DELTA) this.putMeta(this.lastTick + LONGEST_DELTA, META.text, []);
    const bytes = [...variableLength(tick - this.lastTick), ...event];
    this.lastTick = tick;
    if (this.size + bytes.length > this.track.length) {
      const larger = new Uint8Array(2 * (this.size + bytes.length));
      larger.set(this.track);
      this.track = larger;
    }
    this.track.set(bytes, this.size);
    this.size += bytes.length;
  }
}

function chunkHead(type: string, size: number): number[] {
  return [...new TextEncoder().encode(type), ...bigEndian(size, 4)];
}

function bigEndian(value: number, size: number): number[] {
  return Array.from({ length: size }, (_, index) => (value >>> (8 * (size - 1 - index))) & 0xff);
}

/** Seven bits to a byte, highest first; the top bit says that more follow. */
function variableLength(value: number): number[] {
  const bytes = [value & 0x7f];
  for (let rest = value >>> 7; rest > 0; rest >>>= 7) bytes.unshift(0x80 | (rest & 0x7f));
  return bytes;
}

function withLength(data: readonly number[]): number[] {
  return [...variableLength(data.length), ...data];
}
