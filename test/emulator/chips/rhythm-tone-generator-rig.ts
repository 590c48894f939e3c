import { FRAME_T_STATES } from '../../../emulator/chips/clock.ts';
import { MIXER_FRAMES, Mixer } from '../../../emulator/chips/mixer.ts';
import { RhythmToneGenerator } from '../../../emulator/chips/rhythm-tone-generator.ts';
import type { TraceEvent } from '../../../emulator/chips/trace.ts';

/** The chip and a mixer, driven as the board drives them, from frame `firstFrame` on. */
export function rig(waveRom: Uint8Array, firstFrame = 0) {
  const mixer = new Mixer();
  mixer.state.firstFrame = firstFrame;
  const events: TraceEvent[] = [];
  const chip = new RhythmToneGenerator(waveRom, mixer, (event) => events.push(event));
  /** Taken before the mixer could clip them. */
  const samples: number[] = [];

  function runTo(t: number) {
    for (let now = -1; now < t; ) {
      now = Math.min(t, (mixer.state.firstFrame + MIXER_FRAMES) * FRAME_T_STATES);
      chip.catchUp(now);
      const frame = Math.floor(now / FRAME_T_STATES);
      samples.push(...mixer.state.sums.subarray(0, frame - mixer.state.firstFrame));
      mixer.close(frame);
    }
  }

  function keyOn(channel: number, instrument: number, volume: number, t: number) {
    for (const [register, value] of [channel, instrument, volume, 1].entries()) chip.write(register, value, t);
  }

  return { chip, mixer, events, samples, runTo, keyOn };
}
