import { FRAME_T_STATES, fromSeconds, SAMPLE_RATE } from '../../../emulator/chips/clock.ts';
import {
  KEYBOARD_TONE_GENERATOR_PORTS,
  KeyboardToneGenerator,
} from '../../../emulator/chips/keyboard-tone-generator.ts';
import { MIXER_FRAMES, Mixer } from '../../../emulator/chips/mixer.ts';
import type { TraceEvent } from '../../../emulator/chips/trace.ts';
import { encodeVoice } from '../../../roms/voices/encode-voice.ts';
import type { Voice, VoiceOperator } from '../../../roms/voices/voice.ts';

// The keyboard tone generator on a bench, driven as the board drives it, and instruments to measure its sound.

export const KEY_OFF = 0;
const KEY_ON = 1;
export const DAMP = 2;

/** The peak of one carrier at full level. */
export const FULL = 4096;

export class Rig {
  readonly mixer = new Mixer();
  readonly events: TraceEvent[] = [];
  readonly chip = new KeyboardToneGenerator(this.mixer, (event) => this.events.push(event));
  readonly samples: number[] = [];
  t = 0;

  constructor(firstFrame = 0) {
    this.t = firstFrame * FRAME_T_STATES;
    this.mixer.state.firstFrame = firstFrame;
    this.chip.state.nextSlot = firstFrame * 16;
  }

  out(port: string, ...values: number[]) {
    const register = KEYBOARD_TONE_GENERATOR_PORTS.findIndex(({ name }) => name === `TONE_${port}`);
    if (register < 0) throw new Error(`no port TONE_${port}`);
    for (const value of values) this.chip.write(register, value & 0xff, this.t);
    return this;
  }

  load(voice: Voice, channel = 1) {
    return this.out('CHANNEL', channel).out('DATA', ...encodeVoice(voice));
  }

  keyOn(key: number, velocity = 127) {
    return this.out('KEY', key).out('VELOCITY', velocity).out('COMMAND', KEY_ON);
  }

  /** Returns the samples of the frames that end meanwhile. */
  wait(tStates: number) {
    const first = this.samples.length;
    const end = this.t + tStates;
    while (this.t < end) {
      this.t = Math.min(end, (this.mixer.state.firstFrame + MIXER_FRAMES) * FRAME_T_STATES);
      this.chip.catchUp(this.t);
      for (const sample of this.mixer.close(Math.floor(this.t / FRAME_T_STATES))) this.samples.push(sample);
    }
    return this.samples.slice(first);
  }

  listen(seconds: number) {
    return this.wait(fromSeconds(seconds));
  }
}

export function play(voice: Voice, key: number, velocity = 127) {
  return new Rig().load(voice).keyOn(key, velocity);
}

/** An operator that holds its level for as long as the key is down. */
export function steady(changes: Partial<VoiceOperator> = {}): VoiceOperator {
  return { frequency: { ratio: 1 }, level: 0, envelope: { attack: 0.001, release: 0.1 }, ...changes };
}

export function sineVoice(operator: Partial<VoiceOperator> = {}, voice: Partial<Voice> = {}): Voice {
  return { name: 'Sine', algorithm: 8, operators: [steady(operator), null, null, null], ...voice };
}

export const hertzOf = (key: number) => 440 * 2 ** ((key - 69) / 12);
export const decibels = (ratio: number) => 20 * Math.log10(ratio);
export const cents = (ratio: number) => 1200 * Math.log2(ratio);
export const peak = (samples: number[]) => samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
export const differences = (samples: number[]) => samples.slice(1).map((sample, i) => sample - samples[i]);

export function during(samples: number[], from: number, to: number) {
  return samples.slice(Math.round(from * SAMPLE_RATE), Math.round(to * SAMPLE_RATE));
}

/** From the first and last rising zero crossings. */
export function frequency(samples: number[]) {
  const crossings = samples.flatMap((sample, i) =>
    sample < 0 && samples[i + 1] >= 0 ? [i + sample / (sample - samples[i + 1])] : [],
  );
  return ((crossings.length - 1) * SAMPLE_RATE) / (crossings[crossings.length - 1] - crossings[0]);
}

/** The amplitude of one partial, by a Fourier sum under a Hann window. */
export function amplitude(samples: number[], hertz: number) {
  let real = 0;
  let imaginary = 0;
  samples.forEach((sample, i) => {
    const windowed = sample * (1 - Math.cos((2 * Math.PI * i) / samples.length));
    real += windowed * Math.cos((2 * Math.PI * hertz * i) / SAMPLE_RATE);
    imaginary += windowed * Math.sin((2 * Math.PI * hertz * i) / SAMPLE_RATE);
  });
  return (2 * Math.hypot(real, imaginary)) / samples.length;
}
