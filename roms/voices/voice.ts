/** A voice of the keyboard tone generator, in musical units. Times are in seconds; whatever is left out does nothing. */

/** `decay`, `fade` and `release` are speeds, given as the time that a fall of 60 dB would take. */
export interface VoiceEnvelope {
  /** From silence to the peak. */
  readonly attack: number;
  /** The first fall: its speed, and the level where it ends, in decibels from the peak. */
  readonly decay?: { readonly time: number; readonly to: number };
  /** The fall from there while the key is held. */
  readonly fade?: number;
  readonly release: number;
}

export interface VoiceOperator {
  /** A multiple of the note's frequency, or a frequency that ignores the key. */
  readonly frequency: { readonly ratio: number } | { readonly hertz: number };
  /** In cents. */
  readonly detune?: number;
  /** The peak at velocity 127, in decibels up to 0. See `modulationIndex` for a modulator. */
  readonly level: number;
  readonly envelope: VoiceEnvelope;
  /** The power of the velocity that the amplitude follows: 1 is proportional. */
  readonly touch?: number;
  /** How many times the envelope's times halve in each octave above key 60, and double in each below. */
  readonly rateScaling?: number;
  /** Decibels lost in each octave below and above a key. */
  readonly levelScaling?: { readonly key: number; readonly below?: number; readonly above?: number };
}

interface VoiceLfo {
  readonly hertz: number;
  /** How long it takes to reach full depth. */
  readonly onset?: number;
  /** In cents either way. */
  readonly vibrato?: number;
  /** How far the carriers dip, in decibels. */
  readonly tremolo?: number;
  /** How far the modulators dip, in decibels. */
  readonly wah?: number;
}

export interface Voice {
  readonly name: string;
  /** 1 to 8. */
  readonly algorithm: number;
  /** The share of operator 1's output that modulates it, from 0 to just under 1. */
  readonly feedback?: number;
  /** In semitones. */
  readonly transpose?: number;
  /** In cents. */
  readonly tune?: number;
  /** Decibels added to every carrier. */
  readonly volume?: number;
  /** Decibels added to every modulator. */
  readonly brightness?: number;
  readonly lfo?: VoiceLfo;
  /** Each note starts this many semitones from its pitch, and slides to it. */
  readonly glide?: { readonly from: number; readonly time: number };
  /** Operators 1 to 4; `null` is one that is off. */
  readonly operators: readonly [VoiceOperator | null, VoiceOperator | null, VoiceOperator | null, VoiceOperator | null];
}

/** The level at which a modulator swings its carrier's phase by so many radians. */
export function modulationIndex(radians: number): number {
  return 20 * Math.log10(radians / (4 * Math.PI));
}
