import type { KeyboardName } from '../../chips/expansion.ts';

/** What a player of one instrument tends to do, so that random performances spend their time where it matters. */
export interface RandomProfile {
  /** Each presses one switch from each of `groups`, all together. */
  readonly presses: readonly WeightedPresses[];
  /** Each presses one switch from each of `groups`, one after another, as when a number is typed. */
  readonly sequences?: readonly WeightedPresses[];
  /** Positions to which a knob keeps coming back. Every knob is also turned anywhere, with weight 1. */
  readonly knobs?: readonly { readonly weight: number; readonly name: string; readonly values: readonly number[] }[];
  readonly playing?: NoteProfile;
  /** Chords that mean something to the instrument, which keys chosen at random would seldom make. */
  readonly chords?: { readonly weight: number; readonly choices: readonly (readonly number[])[] };
  /** The MIDI channel that the instrument listens to, from 1. It is sent notes among stray bytes. */
  readonly midiChannel: number;
  /** Pokes that skip ahead to states which take long to reach by hand. */
  readonly pokes: readonly { readonly symbol: string; readonly length: number; readonly max: number }[];
  /** Pokes of bytes that must make sense together. */
  readonly preparedPokes?: readonly PreparedPoke[];
  /** Pokes of a list, such as a score, that is strung together from pieces. Every performance begins with each. */
  readonly piecedPokes?: readonly PiecedPoke[];
  /** One of these comes next, so that a short performance starts in a mode which takes several moves to reach. */
  readonly openings?: readonly Opening[];
}

export interface PiecedPoke {
  readonly weight: number;
  readonly symbol: string;
  /** The list is cut to this many bytes, or filled with zeros. */
  readonly length: number;
  /** One that is listed twice comes twice as often. */
  readonly pieces: readonly (readonly number[])[];
  readonly mostPieces: number;
}

/** The knobs are turned, and then the switches are pressed one after another; those of an inner list together. */
export interface Opening {
  readonly knobs: Readonly<Record<string, number>>;
  readonly presses?: readonly (string | readonly string[])[];
}

interface PreparedPoke {
  readonly weight: number;
  readonly symbol: string;
  readonly choices: readonly (readonly number[])[];
}

interface WeightedPresses {
  readonly weight: number;
  readonly groups: readonly (readonly string[])[];
}

/** Small chords on the keyboard, and whole MIDI messages. Keys and channels should be few, so that notes meet again. */
export interface NoteProfile {
  readonly keyboardWeight: number;
  readonly midiWeight: number;
  /** Where an instrument has several. One that is listed twice is played twice as often. */
  readonly keyboards?: readonly KeyboardName[];
  readonly lowestKey: number;
  readonly highestKey: number;
  /** From 1. As with `controllers`, one that is listed twice comes twice as often. */
  readonly midiChannels: readonly number[];
  readonly controllers: readonly number[];
  readonly highestProgram: number;
}
