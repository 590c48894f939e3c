/**
 * The layout of the rhythm waveform memory (62) of JPH0646355B2 Fig. 2. The patent says only that it holds 32 PCM
 * waves, so all of this is our choice. Words are little-endian. docs/reference/sounds.md has the whole description.
 *
 *   000h  directory      32 entries of 8 bytes
 *           +0  3 bytes  address of the wave's first block
 *           +3  word     number of blocks
 *           +5  BBBBRRRR bits in a sample, less 1; sixteenths of a sample played in each frame, less 1
 *           +6  word     decay rate of the envelope
 *   100h  interpolator   16 phases of 8 signed words; 4000h is a gain of 1
 *   200h  waves          blocks: a scale byte, then 16 signed samples packed from the lowest bit up
 */

export const INSTRUMENTS = 32;
/** The factory's sounds take an eighth of this; the rest is for a player's own. */
export const MAX_WAVE_ROM_BYTES = 2 << 20;

const ENTRY_BYTES = 8;
const INTERPOLATOR_ADDRESS = INSTRUMENTS * ENTRY_BYTES;

export const PHASE_BITS = 4;
export const PHASES = 1 << PHASE_BITS;
export const TAPS = 8;
/** How many of the taps fall on samples before the addressed one. */
export const TAPS_BEFORE = 3;
export const TAP_FRACTION_BITS = 14;

const WAVES_ADDRESS = INTERPOLATOR_ADDRESS + PHASES * TAPS * 2;

export const BLOCK_SAMPLES = 16;
export const MAX_SCALE = 255;

export interface Block {
  readonly scale: number;
  readonly codes: readonly number[];
}

/** A sound as the ROM stores it. */
export interface StoredWave {
  /** Bits in each code, 1 to 16. */
  readonly bits: number;
  /** What the address gains in each frame, in sixteenths of a sample: 1 to 16. */
  readonly rate: number;
  /** What the envelope loses in each frame, in parts of 2²⁰. */
  readonly decay: number;
  readonly blocks: readonly Block[];
}

/** The 16-bit sample that a code stands for. */
export function expand(code: number, scale: number, bits: number): number {
  return (code * scale * 256) >> bits;
}

export function blockBytes(bits: number): number {
  return 1 + (BLOCK_SAMPLES * bits) / 8;
}

/** A field of up to 24 bits, `bit` bits on from `address`. Past the ROM's end, bits read as 0. */
function readBits(rom: Uint8Array, address: number, bit: number, width: number): number {
  let window = 0;
  for (let i = 0; i < 3; i++) window |= (rom[address + (bit >> 3) + i] ?? 0) << (8 * i);
  return (window >> (bit & 7)) & ((1 << width) - 1);
}

function writeBits(rom: Uint8Array, address: number, bit: number, width: number, value: number): void {
  const window = (value & ((1 << width) - 1)) << (bit & 7);
  for (let i = 0; 8 * i < (bit & 7) + width; i++) rom[address + (bit >> 3) + i] |= window >> (8 * i);
}

/** Each field of a directory entry: its first bit and its width. */
const ENTRY = { address: [0, 24], blocks: [24, 16], rate: [40, 4], bits: [44, 4], decay: [48, 16] } as const;

/** A sound as the generator reads it. */
export interface Wave {
  readonly rate: number;
  readonly decay: number;
  /** The address, in sixteenths of a sample, at which it is over. */
  readonly end: number;
  /** Sample n is at n + TAPS_BEFORE, with silence either side for the interpolator's outer taps. */
  readonly samples: Int16Array;
}

export function readWave(rom: Uint8Array, instrument: number): Wave {
  const { first, blocks, bits, rate, decay } = readEntry(rom, instrument);
  const length = blocks * BLOCK_SAMPLES;
  const samples = new Int16Array(length + TAPS);
  for (let n = 0; n < length; n++) {
    const block = first + Math.floor(n / BLOCK_SAMPLES) * blockBytes(bits);
    const code = (readBits(rom, block + 1, (n % BLOCK_SAMPLES) * bits, bits) << (32 - bits)) >> (32 - bits);
    samples[TAPS_BEFORE + n] = expand(code, rom[block] ?? 0, bits);
  }
  return { rate, decay, end: length * PHASES, samples };
}

/** A sound with its blocks as the ROM's own bytes. */
export interface PackedWave extends Omit<StoredWave, 'blocks'> {
  readonly bytes: Uint8Array;
}

export function readPackedWave(rom: Uint8Array, instrument: number): PackedWave {
  const { first, blocks, bits, rate, decay } = readEntry(rom, instrument);
  return { bits, rate, decay, bytes: rom.subarray(first, first + blocks * blockBytes(bits)) };
}

function readEntry(
  rom: Uint8Array,
  instrument: number,
): Record<'first' | 'blocks' | 'bits' | 'rate' | 'decay', number> {
  const field = ([bit, width]: readonly [number, number]): number =>
    readBits(rom, (instrument - 1) * ENTRY_BYTES, bit, width);
  const [first, blocks, decay] = [ENTRY.address, ENTRY.blocks, ENTRY.decay].map(field);
  return { first, blocks, bits: field(ENTRY.bits) + 1, rate: field(ENTRY.rate) + 1, decay };
}

/** Tap k of phase p is at p × TAPS + k. */
export function readInterpolator(rom: Uint8Array): Int16Array {
  return Int16Array.from({ length: PHASES * TAPS }, (_, i) => readBits(rom, INTERPOLATOR_ADDRESS, 16 * i, 16));
}

export function packWave({ blocks, bits, rate, decay }: StoredWave): PackedWave {
  const bytes = new Uint8Array(blocks.length * blockBytes(bits));
  for (const [index, { scale, codes }] of blocks.entries()) {
    const address = index * blockBytes(bits);
    bytes[address] = scale;
    for (const [n, code] of codes.entries()) writeBits(bytes, address + 1, n * bits, bits, code);
  }
  return { bits, rate, decay, bytes };
}

export function writeWaveRom(interpolator: readonly number[], waves: readonly (StoredWave | PackedWave)[]): Uint8Array {
  const packed = waves.map((wave) => ('blocks' in wave ? packWave(wave) : wave));
  const rom = new Uint8Array(packed.reduce((sum, { bytes }) => sum + bytes.length, WAVES_ADDRESS));
  for (const [i, tap] of interpolator.entries()) writeBits(rom, INTERPOLATOR_ADDRESS, 16 * i, 16, tap);

  let address = WAVES_ADDRESS;
  for (const [index, { bits, rate, decay, bytes }] of packed.entries()) {
    const field = ([bit, width]: readonly [number, number], value: number): void =>
      writeBits(rom, index * ENTRY_BYTES, bit, width, value);
    field(ENTRY.address, address);
    field(ENTRY.blocks, Math.floor(bytes.length / blockBytes(bits)));
    field(ENTRY.rate, rate - 1);
    field(ENTRY.bits, bits - 1);
    field(ENTRY.decay, decay);
    rom.set(bytes, address);
    address += bytes.length;
  }
  return rom;
}
