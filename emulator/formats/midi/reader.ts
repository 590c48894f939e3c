/**
 * Standard MIDI Files, as messages on the MIDI IN cable.
 *
 * The reader is our own because the `midi-file` package names no byte offset, throws at an unknown chunk, and reads
 * on past the end of a cut file. The tests use that package as a second opinion.
 */

import { InputError } from '../../base/input-error.ts';
import type { Performance, TimedAction } from '../../board/performance.ts';
import { CLOCK_HZ, READY_TIME } from '../../chips/clock.ts';
import { MAX_ACTIONS, MAX_PERFORMANCE_FILE_BYTES, MAX_RUN_T_STATES, PAST_LIMIT } from '../limits.ts';
import { Warnings } from '../warnings.ts';
import { type MidiOutline, readOutline } from './chunks.ts';
import { midiError, type TrackEvent, TrackReader } from './track.ts';

export { isMidiFile } from './chunks.ts';

const MICROSECONDS_PER_SECOND = 1_000_000;
const T_STATES_PER_MICROSECOND = CLOCK_HZ / MICROSECONDS_PER_SECOND;
/** 120 beats a minute. */
const DEFAULT_MICROSECONDS_PER_BEAT = 500_000;
const SMPTE_FLAG = 0x8000;
const SMPTE_RATES = [24, 25, 29, 30];
/** "29" stands for 30 frames in 1.001 seconds. */
const DROP_FRAME = { rate: 29, frames: 30, microseconds: 1_001_000 };

/** `ticks` ticks last `microseconds`. Both are whole, so that a long song gathers no error. */
interface TimeBase {
  readonly ticks: number;
  readonly microseconds: number;
  readonly followsTempo: boolean;
}

export function readMidiFile(bytes: Uint8Array, file: string): Performance {
  if (bytes.length > MAX_PERFORMANCE_FILE_BYTES) throw new InputError(file, null, PAST_LIMIT.size);
  const warnings = new Warnings(file);
  const outline = readOutline(bytes, file, warnings);
  const timeBase = readTimeBase(outline, file);
  const tracks = readTracks(bytes, outline, file, warnings);
  const sequences = outline.inSequence ? tracks : [tracks.flat().sort((a, b) => a.tick - b.tick)];

  const actions: TimedAction[] = [];
  let t = READY_TIME;
  for (const events of sequences) {
    const start = t;
    let { microseconds } = timeBase;
    let tick = 0;
    let elapsed = 0;
    for (const event of events) {
      elapsed += (event.tick - tick) * microseconds;
      tick = event.tick;
      t = start + Math.round((elapsed / timeBase.ticks) * T_STATES_PER_MICROSECOND);
      if (t > MAX_RUN_T_STATES) throw midiError(file, event.offset, PAST_LIMIT.time);
      if (event.kind === 'message') actions.push({ t, kind: 'midi', bytes: event.bytes });
      if (event.kind === 'tempo' && timeBase.followsTempo) microseconds = event.microsecondsPerBeat;
    }
  }
  return { actions, end: t, stopsAtEnd: false, settings: {}, ...warnings.ifAny };
}

function readTracks(bytes: Uint8Array, outline: MidiOutline, file: string, warnings: Warnings): TrackEvent[][] {
  let count = 0;
  return outline.tracks.map((span) =>
    Array.from(new TrackReader(bytes, span, file, warnings).events(), (event) => {
      if (event.kind !== 'end' && ++count > MAX_ACTIONS) throw midiError(file, event.offset, PAST_LIMIT.actions);
      return event;
    }),
  );
}

function readTimeBase({ division, divisionOffset }: MidiOutline, file: string): TimeBase {
  if (division === 0) throw midiError(file, divisionOffset, 'the header gives a beat no ticks');
  if (division < SMPTE_FLAG)
    return { ticks: division, microseconds: DEFAULT_MICROSECONDS_PER_BEAT, followsTempo: true };

  const rate = 0x100 - (division >> 8);
  const ticksPerFrame = division & 0xff;
  if (!SMPTE_RATES.includes(rate) || ticksPerFrame === 0) {
    const reason = `the header gives ${rate} frames a second and ${ticksPerFrame} ticks a frame, which is no SMPTE time`;
    throw midiError(file, divisionOffset, reason);
  }
  const { frames, microseconds } =
    rate === DROP_FRAME.rate ? DROP_FRAME : { frames: rate, microseconds: MICROSECONDS_PER_SECOND };
  return { ticks: frames * ticksPerFrame, microseconds, followsTempo: false };
}
