/**
 * Reads a WAV file as recorders and editors write them.
 *
 * The `wavefile` package takes floating-point samples under an extensible header, which most editors write, for
 * integers. So the reader is our own, and the tests give it files from sox.
 */

import { hex } from '../../base/hex.ts';
import { InputError } from '../../base/input-error.ts';
import { counted, describeSize, grouped } from '../../base/wording.ts';
import { describeFileKind, hasMark } from '../file-kind.ts';

export const MAX_WAV_FILE_BYTES = 32 << 20;
const WAV_TOO_LARGE = `the file is larger than the limit of ${describeSize(MAX_WAV_FILE_BYTES)} for a sound`;
const RATES = { min: 1000, max: 768_000 };
const MAX_CHANNELS = 64;

const FIRST_CHUNK = 12;
const CHUNK_HEADER_BYTES = 8;
/** Offsets in the `fmt ` chunk. */
const FORMAT = { tag: 0, channels: 2, rate: 4, frameBytes: 12, end: 16, subFormat: 24, extensibleEnd: 40 };
const TAG = { pcm: 1, float: 3, aLaw: 6, muLaw: 7, extensible: 0xfffe };
/** A program that writes to a pipe cannot go back to its header, and leaves a length of 0, or of this or more. */
const UNKNOWN_LENGTH = 0x7fff_0000;
const SAVE_AS_PCM = 'save it as a WAV file of PCM or floating-point samples';

export interface SoundFile {
  /** Samples a second. */
  readonly rate: number;
  /** Full scale is ±1. */
  readonly channels: readonly Float32Array[];
}

interface Chunk {
  readonly start: number;
  readonly size: number;
}

type ReadSample = (view: DataView, at: number, isLittle: boolean) => number;

/** By format tag, then by the bytes of a sample. Fewer bits than that are the high ones, so they need no care. */
const SAMPLE_READERS: Readonly<Record<number, Record<number, ReadSample | undefined> | undefined>> = {
  [TAG.pcm]: {
    1: (view, at) => (view.getUint8(at) - 0x80) / 0x80,
    2: (view, at, isLittle) => view.getInt16(at, isLittle) / 0x8000,
    3: (view, at, isLittle) =>
      (view.getInt8(at + (isLittle ? 2 : 0)) * 0x1_0000 + view.getUint16(at + (isLittle ? 0 : 1), isLittle)) /
      0x80_0000,
    4: (view, at, isLittle) => view.getInt32(at, isLittle) / 0x8000_0000,
  },
  [TAG.float]: {
    4: (view, at, isLittle) => view.getFloat32(at, isLittle),
    8: (view, at, isLittle) => view.getFloat64(at, isLittle),
  },
  [TAG.aLaw]: { 1: (view, at) => fromALaw(view.getUint8(at)) / 0x8000 },
  [TAG.muLaw]: { 1: (view, at) => fromMuLaw(view.getUint8(at)) / 0x8000 },
};

export function readWav(bytes: Uint8Array, file: string): SoundFile {
  const refuse = (at: number | null, reason: string): never => {
    throw new InputError(file, at === null ? null : `byte ${at}`, reason);
  };
  if (bytes.length > MAX_WAV_FILE_BYTES) refuse(null, WAV_TOO_LARGE);
  if (!['RIFF', 'RIFX', 'RF64'].some((mark) => hasMark(bytes, 0, mark)) || !hasMark(bytes, 8, 'WAVE')) {
    const kind = hasMark(bytes, 0, 'FORM') ? 'an AIFF sound recording' : describeFileKind(bytes);
    refuse(null, bytes.length === 0 ? 'the file is empty' : `this is ${kind ?? 'not a WAV file'}; ${SAVE_AS_PCM}`);
  }
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const isLittle = !hasMark(bytes, 0, 'RIFX');
  const [format, data] = ['fmt ', 'data'].map(
    (name) =>
      findChunk(bytes, view, isLittle, name) ?? refuse(null, `it is cut short or damaged: it has no "${name}" chunk`),
  );

  const formatBytes = Math.min(format.size, bytes.length - format.start);
  const word = (offset: number): number => view.getUint16(format.start + offset, isLittle);
  const isExtensible = formatBytes >= FORMAT.end && word(FORMAT.tag) === TAG.extensible;
  if (formatBytes < (isExtensible ? FORMAT.extensibleEnd : FORMAT.end)) refuse(format.start, 'its format is cut short');
  const tag = word(isExtensible ? FORMAT.subFormat : FORMAT.tag);
  const readers =
    SAMPLE_READERS[tag] ?? refuse(format.start, `its sound is compressed (format ${hex(tag, 4)}h); ${SAVE_AS_PCM}`);
  const [count, frameBytes] = [word(FORMAT.channels), word(FORMAT.frameBytes)];
  if (count < 1 || count > MAX_CHANNELS) {
    refuse(format.start + FORMAT.channels, `it has ${grouped(count)} channels, not 1 to ${MAX_CHANNELS}`);
  }
  const rate = view.getUint32(format.start + FORMAT.rate, isLittle);
  if (rate < RATES.min || rate > RATES.max) {
    const range = `${grouped(RATES.min)} to ${grouped(RATES.max)}`;
    refuse(format.start + FORMAT.rate, `it has ${grouped(rate)} samples a second, not ${range}`);
  }
  const sampleBytes = frameBytes / count;
  const read =
    readers[sampleBytes] ??
    refuse(format.start + FORMAT.frameBytes, `it has samples of ${8 * sampleBytes} bits; ${SAVE_AS_PCM}`);

  const present = bytes.length - data.start;
  const size = data.size === 0 || data.size >= UNKNOWN_LENGTH ? present : data.size;
  // Some programs count a padding byte that they do not write.
  if (size > present + 1)
    refuse(bytes.length, `it is cut short: ${counted(size - present, 'byte')} of sound are missing`);
  const channels = Array.from({ length: count }, (_, channel) => {
    const samples = new Float32Array(Math.floor(Math.min(size, present) / frameBytes));
    for (let n = 0, at = data.start + channel * sampleBytes; n < samples.length; n++, at += frameBytes) {
      samples[n] = read(view, at, isLittle);
      if (!Number.isFinite(samples[n])) refuse(at, 'a sample is not a finite number');
    }
    return samples;
  });
  return { rate, channels };
}

function findChunk(bytes: Uint8Array, view: DataView, isLittle: boolean, name: string): Chunk | undefined {
  for (let at = FIRST_CHUNK; at + CHUNK_HEADER_BYTES <= bytes.length; ) {
    const [start, size] = [at + CHUNK_HEADER_BYTES, view.getUint32(at + 4, isLittle)];
    if (hasMark(bytes, at, name)) return { start, size };
    at = start + size;
    // A chunk of odd length is padded with a zero, which some programs leave out.
    if (size % 2 === 1 && bytes[at] === 0) at++;
  }
  return undefined;
}

/** ITU-T G.711: a sign, three bits of exponent and four of mantissa, with every other bit inverted. */
function fromALaw(byte: number): number {
  const code = byte ^ 0x55;
  const [exponent, mantissa] = [(code >> 4) & 7, ((code & 15) << 4) + 8];
  const size = exponent === 0 ? mantissa : (mantissa + 0x100) << (exponent - 1);
  return code & 0x80 ? size : -size;
}

/** Likewise, with every bit inverted, and a bias that makes the segments meet. */
function fromMuLaw(byte: number): number {
  const bias = 0x84;
  const size = ((((~byte & 15) << 3) + bias) << ((~byte >> 4) & 7)) - bias;
  return byte & 0x80 ? size : -size;
}
