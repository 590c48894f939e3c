/** The sound of the mix and of each channel of both tone generators, over any short stretch of the history. */

import type { Machine } from '../../board/machine.ts';
import type { ToneGenerator } from '../../chips/chip.ts';
import { FRAME_T_STATES } from '../../chips/clock.ts';
import { CHANNELS } from '../../chips/fm/state.ts';
import { MIXER_FRAMES } from '../../chips/mixer.ts';
import { RHYTHM_CHANNELS } from '../../chips/rhythm-tone-generator.ts';
import type { Debugger } from '../debugger.ts';
import { replayTo } from '../history/replay.ts';
import { ReplayCache, type ReplayRecording } from '../history/replay-cache.ts';
import { LONGEST_INSTRUCTION } from '../history/searches.ts';
import type { Task } from '../stop.ts';

/** Frames that a ring holds: 1.4 s, for a time base of up to a second. */
const RING_FRAMES = 1 << 16;
/** The channels write this far past the last closed frame, at the most. */
const OPEN_FRAMES = 2 * MIXER_FRAMES;

export type Traces<Trace> = { readonly mix: Trace } & Readonly<Record<ToneGenerator, readonly Trace[]>>;

export function mapTraces<From, To>({ mix, rhythm, keyboard }: Traces<From>, map: (trace: From) => To): Traces<To> {
  return { mix: map(mix), rhythm: rhythm.map(map), keyboard: keyboard.map(map) };
}

class Rings implements ReplayRecording {
  private readonly rings: Traces<Int16Array>;
  private readonly firstWholeFrame: number;
  private closed: number;

  constructor(readonly copy: Machine) {
    const ring = (): Int16Array => new Int16Array(RING_FRAMES);
    const rings = (length: number): Int16Array[] => Array.from({ length }, ring);
    this.rings = { mix: ring(), rhythm: rings(RHYTHM_CHANNELS), keyboard: rings(CHANNELS) };
    this.closed = copy.board.chips.mixer.state.firstFrame;
    this.firstWholeFrame = Math.ceil(copy.now / FRAME_T_STATES);
    copy.board.probes.attach({
      channel: (generator, channel, frame, samples): void => write(this.rings[generator][channel - 1], frame, samples),
      samples: (samples): void => this.close(samples),
    });
  }

  get start(): number {
    return Math.max(this.firstWholeFrame, this.closed + OPEN_FRAMES - RING_FRAMES) * FRAME_T_STATES;
  }

  read(firstFrame: number, frames: number): Traces<Int16Array> {
    const missing = Math.min(frames, Math.max(0, this.start / FRAME_T_STATES - firstFrame));
    const at = (firstFrame + missing) % RING_FRAMES;
    return mapTraces(this.rings, (ring) => {
      const samples = new Int16Array(frames);
      const head = ring.subarray(at, at + frames - missing);
      samples.set(head, missing);
      samples.set(ring.subarray(0, frames - missing - head.length), missing + head.length);
      return samples;
    });
  }

  private close(samples: Int16Array): void {
    write(this.rings.mix, this.closed, samples);
    // A silent channel reports nothing, so its ring is cleared ahead of the write position.
    const silence = new Int16Array(samples.length);
    for (const ring of [...this.rings.rhythm, ...this.rings.keyboard]) write(ring, this.closed + OPEN_FRAMES, silence);
    this.closed += samples.length;
  }
}

function write(ring: Int16Array, frame: number, samples: Int16Array | Int32Array): void {
  const at = frame % RING_FRAMES;
  const head = samples.subarray(0, RING_FRAMES - at);
  ring.set(head, at);
  ring.set(samples.subarray(head.length));
}

export class Oscilloscope {
  private readonly follower: ReplayCache<Rings>;

  constructor(debug: Debugger) {
    this.follower = new ReplayCache(debug, function* (t) {
      return new Rings((yield* replayTo(debug, t - LONGEST_INSTRUCTION)).copy);
    });
  }

  /** The last `frames` samples that were complete at `t`. Before the history's start they are 0. */
  *samples(t: number, frames: number): Task<Traces<Int16Array>> {
    const firstFrame = Math.floor(t / FRAME_T_STATES) - frames;
    const rings = yield* this.follower.cover(firstFrame * FRAME_T_STATES, t);
    return rings.read(firstFrame, frames);
  }
}

/** A trace as a screen shows it: the least and the greatest sample in each column. */
export interface MinMax {
  readonly low: Int16Array;
  readonly high: Int16Array;
  readonly peak: number;
}

/** With fewer samples than `mostColumns`, each is a column. */
export function minMaxColumns(samples: Int16Array, mostColumns: number): MinMax {
  const columns = Math.min(samples.length, mostColumns);
  const [low, high] = [new Int16Array(columns), new Int16Array(columns)];
  let peak = 0;
  for (let column = 0, index = 0; column < columns; column++) {
    let least = samples[index];
    let most = least;
    for (const end = Math.floor(((column + 1) * samples.length) / columns); index < end; index++) {
      if (samples[index] < least) least = samples[index];
      else if (samples[index] > most) most = samples[index];
    }
    low[column] = least;
    high[column] = most;
    peak = Math.max(peak, -least, most);
  }
  return { low, high, peak };
}
