import { SAMPLE_RATE } from '../../chips/clock.ts';

const HEADER_BYTES = 44;
/** A chunk's name and length, which its length does not count. */
const CHUNK_HEADER_BYTES = 8;
const FORMAT_CHUNK_BYTES = 16;
const PCM = 1;
const CHANNELS = 1;
const SAMPLE_BYTES = 2;

/** RIFF counts a file's bytes in 32 bits. */
export const MAX_WAV_SAMPLES = Math.floor((2 ** 32 - 1 - (HEADER_BYTES - CHUNK_HEADER_BYTES)) / SAMPLE_BYTES);

/**
 * The start of a mono WAV file. The samples follow it, each 16 bits, signed, low byte first. It is written here
 * because libraries want every sample in memory first.
 */
export function wavHeader(sampleCount: number): Uint8Array {
  if (!Number.isInteger(sampleCount) || sampleCount < 0 || sampleCount > MAX_WAV_SAMPLES) {
    throw new RangeError(`A WAV file cannot hold ${sampleCount} samples`);
  }
  const dataBytes = sampleCount * SAMPLE_BYTES;
  return Uint8Array.from([
    ...ascii('RIFF'),
    ...littleEndian(HEADER_BYTES - CHUNK_HEADER_BYTES + dataBytes, 4),
    ...ascii('WAVE'),
    ...ascii('fmt '),
    ...littleEndian(FORMAT_CHUNK_BYTES, 4),
    ...littleEndian(PCM, 2),
    ...littleEndian(CHANNELS, 2),
    ...littleEndian(SAMPLE_RATE, 4),
    ...littleEndian(SAMPLE_RATE * SAMPLE_BYTES, 4),
    ...littleEndian(SAMPLE_BYTES, 2),
    ...littleEndian(SAMPLE_BYTES * 8, 2),
    ...ascii('data'),
    ...littleEndian(dataBytes, 4),
  ]);
}

function ascii(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

function littleEndian(value: number, length: number): number[] {
  return Array.from({ length }, (_, index) => (value >>> (8 * index)) & 0xff);
}
