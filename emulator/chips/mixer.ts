/**
 * The sound system (32) of JPH0646355B2 Fig. 1: sums both tone generators into 16-bit samples, one for each frame.
 *
 * The generators run behind the CPU and catch up in bursts. Each adds its time slots into the frames that are still
 * open here; the board closes a frame once both have passed its end.
 */
import { NO_TEST_POINTS, type TestPoints, type ToneGenerator } from './chip.ts';

/** The board closes frames at least this often. */
export const MIXER_FRAMES = 1024;

/** An instruction may run past the end of a burst, into frames that stay open. */
const SPARE_FRAMES = 2;

export class Mixer {
  readonly state = {
    /** The frame that `sums[0]` belongs to. Frame n covers T-states 128n to 128n + 127. */
    firstFrame: 0,
    sums: new Int32Array(MIXER_FRAMES + SPARE_FRAMES),
  };
  private readonly samples = new Int16Array(MIXER_FRAMES + SPARE_FRAMES);
  private readonly solo = new Int32Array(MIXER_FRAMES + SPARE_FRAMES);

  constructor(private readonly testPoints: TestPoints = NO_TEST_POINTS) {}

  /** Where a channel adds its slots: the sums themselves, unless the channels are being watched one by one. */
  get input(): Int32Array {
    return this.testPoints.hooks.channel === null ? this.state.sums : this.solo;
  }

  /** A channel has added its slots to `input`, from `first` up to `end`. */
  take(generator: ToneGenerator, channel: number, first: number, end: number): void {
    const observer = this.testPoints.hooks.channel;
    if (observer === null) return;
    const { solo, state } = this;
    observer(generator, channel, state.firstFrame + first, solo.subarray(first, end));
    for (let frame = first; frame < end; frame++) state.sums[frame] += solo[frame];
    solo.fill(0, first, end);
  }

  /** Closes every frame before `endFrame`. The samples are valid until the next call. */
  close(endFrame: number): Int16Array {
    const { sums } = this.state;
    const count = endFrame - this.state.firstFrame;
    for (let i = 0; i < count; i++) {
      this.samples[i] = Math.max(-0x8000, Math.min(0x7fff, sums[i]));
    }
    sums[0] = sums[count];
    sums.fill(0, 1, count + 1);
    this.state.firstFrame = endFrame;
    return this.samples.subarray(0, count);
  }
}
