import { SAMPLE_RATE } from '../../emulator/chips/clock.ts';

/** From the worklet to the worker: run for this many samples. */
export type SampleRequest = number;

/** The worker's answer to each request. */
export interface SampleBlock {
  readonly requested: SampleRequest;
  readonly samples: Int16Array<ArrayBuffer>;
  /** The machine is stopped or in slow motion. Its worker may then be busy for a while, and no beat can slip. */
  readonly isResting?: boolean;
  /** The workbench is open, and its views take the worker's time in lumps. */
  readonly isWatched?: boolean;
}

export interface QueueHealth {
  /** How often it has run dry. */
  readonly underruns: number;
  /** The silence that those left, by which the machine has fallen behind the audio clock. */
  readonly silentSeconds: number;
  /** How much sound it tries to keep in hand. */
  readonly depthSeconds: number;
}

export const WORKLET_NAME = 'tokkyo-output';

export interface WorkletOptions {
  /** How much the device takes at a time. */
  readonly burstSeconds: number;
}

const CAPACITY = 1 << 14;
const FULL_SCALE = 0x8000;
/** One render quantum, near enough: the unit of requests and of changes in depth. */
const BLOCK = 128;
/** Beyond the device's burst, for the trip to the worker and back. */
const MARGIN = 2 * BLOCK;
const MAX_DEPTH = 48 * BLOCK;
/** With the workbench at work, delay matters less than riding out its views and searches. */
const WORKBENCH_DEPTH = 24 * BLOCK;
/** A deep queue asks less often, since each request costs the worker a message. */
const REQUESTS_IN_SPARE_DEPTH = 8;
const REVIEW_SAMPLES = 2 * SAMPLE_RATE;
/** Interpolation looks this far past the sample that it is at. */
const LOOK_AHEAD = 2;

/**
 * The short queue between the machine and the loudspeaker. It requests what it has played, so the audio clock paces the
 * machine. It deepens when it runs dry, and grows shallow again once it has had samples to spare for a while.
 */
export class SampleQueue {
  private readonly ring = new Float32Array(CAPACITY);
  private written = 0;
  /** Between samples where the device's rate is not the machine's. */
  private position = 0;
  private readonly step: number;
  private pending = 0;
  private readonly leastDepth: number;
  private depth: number;
  private isDry = true;
  private isResting = false;
  private isWatched = false;
  private underruns = 0;
  private silentFrames = 0;
  private lowWater = CAPACITY;
  private reviewedAt = 0;

  constructor(
    private readonly deviceRate: number,
    burstSeconds: number,
  ) {
    this.step = SAMPLE_RATE / deviceRate;
    this.leastDepth = Math.min(Math.ceil((burstSeconds * SAMPLE_RATE) / BLOCK) * BLOCK + MARGIN, MAX_DEPTH);
    this.depth = this.leastDepth;
  }

  get health(): QueueHealth {
    const { underruns } = this;
    return {
      underruns,
      silentSeconds: this.silentFrames / this.deviceRate,
      depthSeconds: this.wantedDepth / SAMPLE_RATE,
    };
  }

  /** How many samples to request now; 0 for none. */
  request(): SampleRequest {
    const depth = this.wantedDepth;
    const short = Math.floor(depth - (this.written - this.position) - this.pending);
    if (short < Math.max(BLOCK / 2, (depth - this.leastDepth) / REQUESTS_IN_SPARE_DEPTH)) return 0;
    this.pending += short;
    return short;
  }

  receive({ requested, samples, isResting = false, isWatched = false }: SampleBlock): void {
    this.isResting = isResting;
    this.isWatched = isWatched;
    this.pending -= requested;
    for (const sample of samples) this.ring[this.written++ % CAPACITY] = sample / FULL_SCALE;
  }

  play(output: Float32Array): void {
    let frame = 0;
    for (; frame < output.length && this.position + LOOK_AHEAD < this.written; frame++) {
      output[frame] = this.interpolate();
      this.position += this.step;
      this.isDry = false;
    }
    if (frame < output.length) this.runDry(output, frame);
    this.lowWater = Math.min(this.lowWater, this.written - this.position);
    // A computer that has once stalled under the workbench will do so again, though it may be minutes later.
    if (!this.isWatched && this.position - this.reviewedAt >= REVIEW_SAMPLES) this.review();
  }

  private get wantedDepth(): number {
    return Math.max(this.depth, this.isResting || this.isWatched ? WORKBENCH_DEPTH : 0);
  }

  private runDry(output: Float32Array, from: number): void {
    output.fill(0, from);
    if (this.isResting) return;
    // The wait for the first samples is no underrun.
    if (this.position > 0) this.silentFrames += output.length - from;
    if (this.isDry) return;
    this.isDry = true;
    this.underruns++;
    this.depth = this.isWatched ? MAX_DEPTH : Math.min(this.depth + MARGIN, MAX_DEPTH);
  }

  private review(): void {
    const spare = Math.floor((this.lowWater - MARGIN) / 2 / BLOCK) * BLOCK;
    if (spare > 0) this.depth = Math.max(this.depth - spare, this.leastDepth);
    this.lowWater = CAPACITY;
    this.reviewedAt = this.position;
  }

  /** A Catmull-Rom cubic through four samples. At the machine's own rate it gives each sample unchanged. */
  private interpolate(): number {
    const { ring } = this;
    const index = Math.floor(this.position);
    const x = this.position - index;
    const a = ring[(index + CAPACITY - 1) % CAPACITY];
    const b = ring[index % CAPACITY];
    const c = ring[(index + 1) % CAPACITY];
    const d = ring[(index + 2) % CAPACITY];
    return b + 0.5 * x * (c - a + x * (2 * a - 5 * b + 4 * c - d + x * (3 * (b - c) + d - a)));
  }
}
