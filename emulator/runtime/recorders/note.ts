/**
 * Writes down what the two tone generators sound, as a General MIDI file. Unlike MIDI OUT, it needs no help from the
 * firmware, and so serves every instrument.
 */
import type { Machine } from '../../board/machine.ts';
import { TONE_SIZE } from '../../chips/fm/tone-parameters.ts';
import type { TraceEvent } from '../../chips/trace.ts';
import { NOTE_OFF, NOTE_ON, PITCH_BEND } from '../../formats/midi/wire.ts';
import { MidiFileWriter } from '../../formats/midi/writer.ts';

const CONTROL_CHANGE = 0xb0;
const PROGRAM_CHANGE = 0xc0;
const CONTROL = { data: 6, volume: 7, expression: 11, parameterLow: 100, parameterHigh: 101 };
const DRUM_CHANNEL = 9;
const MIDI_CHANNELS = 16;
const RELEASE_VELOCITY = 0x40;
/** 10 ms. A drum has no end of its own, and editors hide a note of no length. */
const STROKE_T_STATES = 60_000;

/** What General MIDI has for the board's sounds. */
export interface GeneralMidi {
  drum(instrument: number, volume: number): { key: number; velocity: number };
  /** The program counts from 0. `voice` tells voices apart that share one, and `shift` is in semitones. */
  tone(parameters: Uint8Array): { voice: number; program: number; shift: number };
}

/** A MIDI channel, which serves one voice at a time. */
interface Part {
  readonly channel: number;
  voice?: number;
  /** The channel of the tone generator whose level and bend it follows. */
  source?: number;
  usedAt: number;
  /** The last value of each setting. */
  readonly sent: Map<string, number>;
}

export class NoteRecorder {
  isEmpty = true;
  private readonly writer: MidiFileWriter;
  private readonly detach: () => void;
  private readonly parts: Part[] = Array.from({ length: MIDI_CHANNELS }, (_, channel) => ({
    channel,
    usedAt: -1,
    sent: new Map(),
  })).filter(({ channel }) => channel !== DRUM_CHANNEL);
  /** By the tone generator's channel, from 0. */
  private readonly notes = new Map<number, { part: Part; key: number }>();
  /** When each drum key is to be let go, the earliest first. */
  private readonly strokes = new Map<number, number>();
  private lastOutputAt: number;

  constructor(
    private readonly machine: Machine,
    private readonly generalMidi: GeneralMidi,
  ) {
    this.writer = new MidiFileWriter(machine.wiring.name);
    this.lastOutputAt = machine.now;
    this.detach = machine.board.probes.attach({
      output: (_port, _value, t): void => {
        this.follow();
        this.lastOutputAt = t;
      },
      event: (event) => this.take(event),
    });
  }

  finish(): Uint8Array {
    this.detach();
    this.follow();
    return this.writer.finish(this.machine.now);
  }

  private take(event: TraceEvent): void {
    if (event.type === 'drum') this.strike(event.instrument, event.volume, event.t);
    if (event.type === 'note-on') this.keyOn(event.channel - 1, event.key, event.velocity, event.t);
    if (event.type === 'note-off') this.keyOff(event.channel - 1, event.t);
  }

  private strike(instrument: number, volume: number, t: number): void {
    if (volume === 0) return;
    const { key, velocity } = this.generalMidi.drum(instrument, volume);
    this.endStrokes(t);
    if (this.strokes.delete(key)) this.send(t, NOTE_OFF | DRUM_CHANNEL, key, RELEASE_VELOCITY);
    this.send(t, NOTE_ON | DRUM_CHANNEL, key, velocity);
    this.strokes.set(key, t + STROKE_T_STATES);
  }

  private keyOn(source: number, key: number, velocity: number, t: number): void {
    const { parameters } = this.machine.board.chips.keyboardTones.state;
    const { voice, program, shift } = this.generalMidi.tone(
      parameters.subarray(source * TONE_SIZE, (source + 1) * TONE_SIZE),
    );
    const part =
      this.parts.find((candidate) => candidate.voice === voice) ??
      this.parts.reduce((oldest, candidate) => (candidate.usedAt < oldest.usedAt ? candidate : oldest));
    Object.assign(part, { voice, source, usedAt: t });
    if (isNews(part, 'program', program)) this.send(t, PROGRAM_CHANGE | part.channel, program);
    this.followPart(part, source, t);
    const sounded = Math.max(0, Math.min(0x7f, key + shift));
    this.notes.set(source, { part, key: sounded });
    this.send(t, NOTE_ON | part.channel, sounded, Math.max(1, velocity));
  }

  private keyOff(source: number, t: number): void {
    const note = this.notes.get(source);
    this.notes.delete(source);
    if (note) this.send(t, NOTE_OFF | note.part.channel, note.key, RELEASE_VELOCITY);
  }

  /** A probe hears of an output before the chip does, so a change dates from the output before. */
  private follow(): void {
    const { board } = this.machine;
    const timer = (board.expansion ?? board.chips).tempoTimer;
    this.endStrokes(this.lastOutputAt);
    this.writer.setTempo(timer.state.beatsPerMinute, this.lastOutputAt);
    for (const [source, { part }] of this.notes) {
      if (part.source === source) this.followPart(part, source, this.lastOutputAt);
    }
  }

  /** The chip's two levels have General MIDI's square law. */
  private followPart(part: Part, source: number, t: number): void {
    const { level, masterVolume, bend, bendRange } = this.machine.board.chips.keyboardTones.state;
    const control = (number: number, value: number): void => this.send(t, CONTROL_CHANGE | part.channel, number, value);
    if (isNews(part, 'level', level[source])) control(CONTROL.volume, level[source]);
    if (isNews(part, 'volume', masterVolume)) control(CONTROL.expression, masterVolume);
    if (isNews(part, 'range', bendRange[source])) {
      // Registered parameter 0 is the range of a bend.
      control(CONTROL.parameterHigh, 0);
      control(CONTROL.parameterLow, 0);
      control(CONTROL.data, bendRange[source]);
    }
    if (isNews(part, 'bend', bend[source]))
      this.send(t, PITCH_BEND | part.channel, bend[source] & 0x7f, bend[source] >> 7);
  }

  private endStrokes(until: number): void {
    for (const [key, t] of this.strokes) {
      if (t > until) return;
      this.strokes.delete(key);
      this.writer.add({ t, bytes: [NOTE_OFF | DRUM_CHANNEL, key, RELEASE_VELOCITY] });
    }
  }

  private send(t: number, ...bytes: number[]): void {
    this.isEmpty = false;
    this.endStrokes(t);
    this.writer.add({ t, bytes });
  }
}

function isNews({ sent }: Part, setting: string, value: number): boolean {
  if (sent.get(setting) === value) return false;
  sent.set(setting, value);
  return true;
}
