/** Turns a voice into the bytes that emulator/chips/fm/tone-parameters.ts maps. */

import { hex } from '../../emulator/base/hex.ts';
import { InputError } from '../../emulator/base/input-error.ts';
import { ALGORITHMS } from '../../emulator/chips/fm/algorithms.ts';
import { CODES_PER_DOUBLING, HALVING, LONGEST_TIME, SEMITONE } from '../../emulator/chips/fm/tables.ts';
import {
  COMMON_OFFSETS,
  COMMON_SIZE,
  FIXED_FLAG,
  FULL_LEVEL,
  HOLD,
  LEVEL_STEP,
  OPERATOR_OFFSETS,
  OPERATOR_SIZE,
  TONE_SIZE,
} from '../../emulator/chips/fm/tone-parameters.ts';
import type { Voice, VoiceOperator } from './voice.ts';

/** How a musical unit maps to a field's codes. */
interface Scale {
  readonly lowest: number;
  readonly highest: number;
  toCode(value: number): number;
  toValue(code: number): number;
}

function linear(step: number, lowest: number, highest: number): Scale {
  return { lowest, highest, toCode: (value) => Math.round(value / step), toValue: (code) => code * step };
}

function whole(lowest: number, highest: number): Scale {
  return { ...linear(1, lowest, highest), toCode: (value) => value };
}

const STEP_DECIBELS = (20 * Math.log10(2) * LEVEL_STEP) / HALVING;
const FIXED_HERTZ = 110;
const HIGHEST_RATIO = 64 * 256 - 1;

const ALGORITHM = whole(1, ALGORITHMS.length);
const FEEDBACK = linear(1 / 256, 0, 255);
const SEMITONES = whole(-128, 127);
const CENTS = linear(100 / SEMITONE, -128, 127);
const BOOST = linear(STEP_DECIBELS, -128, 127);
const LFO_SPEED = linear(1 / 16, 0, 255);
const VIBRATO = linear(100 / SEMITONE, 0, 255);
const DIP = linear(STEP_DECIBELS / 4, 0, 255);
const GLIDE = linear(1 / 8, -128, 127);
const RATIO = linear(1 / 256, 1, HIGHEST_RATIO);
const HERTZ = linear(FIXED_HERTZ / 256, 1, HIGHEST_RATIO);
const LEVEL = linear(STEP_DECIBELS, 1 - FULL_LEVEL, 0);
const SUSTAIN = linear(STEP_DECIBELS, -255, 0);
const TOUCH = linear(1 / 4, 0, 15);
const RATE_SCALING = linear(1 / 8, 0, 15);
const KEY = whole(0, 127);
const KEY_CUT = linear(2 * STEP_DECIBELS, 0, 15);
const SHORTEST_TIME = 0.001;
const TIME: Scale = {
  lowest: 0,
  highest: LONGEST_TIME,
  toCode: (seconds) => Math.round(CODES_PER_DOUBLING * Math.log2(seconds / SHORTEST_TIME)),
  toValue: (code) => SHORTEST_TIME * 2 ** (code / CODES_PER_DOUBLING),
};

/** Gives a field's code, which is 0 where the voice leaves the field out. */
type Encode = (field: string, value: number | undefined, scale: Scale) => number;

function encoder(voice: Voice, place: string | null): Encode {
  return (field, value, scale) => {
    if (value === undefined) return 0;
    const code = scale.toCode(value);
    if (Number.isInteger(code) && code >= scale.lowest && code <= scale.highest) return code;
    const [lowest, highest] = [scale.lowest, scale.highest].map((end) => Number(scale.toValue(end).toPrecision(4)));
    const kind = Number.isFinite(code) && !Number.isInteger(code) ? 'a whole number ' : '';
    throw new InputError(voice.name, place, `${field} is ${value}, but must be ${kind}from ${lowest} to ${highest}`);
  };
}

function commonCodes(voice: Voice): Record<keyof typeof COMMON_OFFSETS, number> {
  const encode = encoder(voice, null);
  const { lfo, glide } = voice;
  return {
    algorithm: encode('algorithm', voice.algorithm, ALGORITHM) - 1,
    feedback: encode('feedback', voice.feedback, FEEDBACK),
    transpose: encode('transpose', voice.transpose, SEMITONES),
    tune: encode('tune', voice.tune, CENTS),
    volume: encode('volume', voice.volume, BOOST),
    brightness: encode('brightness', voice.brightness, BOOST),
    // These three are for editing controls: a voice gives its own times.
    attackShift: 0,
    decayShift: 0,
    releaseShift: 0,
    lfoSpeed: encode('lfo.hertz', lfo?.hertz, LFO_SPEED),
    lfoOnset: encode('lfo.onset', lfo?.onset, TIME),
    vibrato: encode('lfo.vibrato', lfo?.vibrato, VIBRATO),
    tremolo: encode('lfo.tremolo', lfo?.tremolo, DIP),
    wah: encode('lfo.wah', lfo?.wah, DIP),
    glide: encode('glide.from', glide?.from, GLIDE),
    glideTime: encode('glide.time', glide?.time, TIME),
  };
}

function operatorCodes(operator: VoiceOperator, encode: Encode): Record<keyof typeof OPERATOR_OFFSETS, number> {
  const { frequency, envelope, levelScaling } = operator;
  const fixed = 'hertz' in frequency;
  const ratio = fixed ? encode('hertz', frequency.hertz, HERTZ) : encode('ratio', frequency.ratio, RATIO);
  const cutBelow = encode('levelScaling.below', levelScaling?.below, KEY_CUT);
  const cutAbove = encode('levelScaling.above', levelScaling?.above, KEY_CUT);
  const touch = encode('touch', operator.touch, TOUCH);
  return {
    ratio: (fixed ? FIXED_FLAG : 0) | (ratio >> 8),
    ratioFraction: ratio & 0xff,
    detune: encode('detune', operator.detune, CENTS),
    level: FULL_LEVEL + encode('level', operator.level, LEVEL),
    attack: encode('attack', envelope.attack, TIME),
    decay: encode('decay.time', envelope.decay?.time, TIME),
    sustain: -encode('decay.to', envelope.decay?.to, SUSTAIN),
    fade: envelope.fade === undefined ? HOLD : encode('fade', envelope.fade, TIME),
    release: encode('release', envelope.release, TIME),
    sensitivity: (touch << 4) | encode('rateScaling', operator.rateScaling, RATE_SCALING),
    breakKey: encode('levelScaling.key', levelScaling?.key, KEY),
    keyCuts: (cutBelow << 4) | cutAbove,
  };
}

function store<Field extends string>(
  bytes: Uint8Array,
  offsets: Record<Field, number>,
  codes: Record<Field, number>,
): void {
  for (const field in offsets) bytes[offsets[field]] = codes[field];
}

/** Throws an InputError that names the first parameter which the chip cannot hold. */
export function encodeVoice(voice: Voice): Uint8Array {
  const bytes = new Uint8Array(TONE_SIZE);
  store(bytes, COMMON_OFFSETS, commonCodes(voice));
  voice.operators.forEach((operator, index) => {
    if (operator === null) return;
    const codes = operatorCodes(operator, encoder(voice, `operator ${index + 1}`));
    store(bytes.subarray(COMMON_SIZE + index * OPERATOR_SIZE), OPERATOR_OFFSETS, codes);
  });
  return bytes;
}

function dataLine(bytes: Uint8Array, comment: string): string {
  return `        db      ${Array.from(bytes, (byte) => `$${hex(byte, 2)}`).join(',')} ; ${comment}`;
}

/** A voice's tone parameters, as commented lines of assembly. */
export function voiceSource(voice: Voice): string[] {
  const bytes = encodeVoice(voice);
  return [
    dataLine(bytes.subarray(0, COMMON_SIZE), 'the whole voice'),
    ...voice.operators.map((_, index) => {
      const start = COMMON_SIZE + index * OPERATOR_SIZE;
      return dataLine(bytes.subarray(start, start + OPERATOR_SIZE), `operator ${index + 1}`);
    }),
  ];
}
