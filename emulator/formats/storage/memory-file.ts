/** An instrument's battery-backed data, as a file. */
import * as v from 'valibot';
import type { BatteryLayout, Blocks } from '../../board/battery.ts';
import { checked, hexOf, readContainer, trimmedHex, writeContainer } from './container.ts';
import { MEMORY_FILE } from './kinds.ts';
import type { PackedKnobs } from './knobs.ts';

export function packBlocks(blocks: Blocks): Record<string, string> {
  return Object.fromEntries(Object.entries(blocks).map(([name, bytes]) => [name, trimmedHex(bytes)]));
}

/** A block that is short or left out is filled with zeros, so a later firmware may lengthen one or add another. */
export function blocksSchema(layout: BatteryLayout): v.GenericSchema<unknown, Blocks> {
  const block = (length: number): v.GenericSchema<unknown, Uint8Array> =>
    v.pipe(
      v.optional(hexOf(length), ''),
      v.transform((bytes) => Uint8Array.from({ length }, (_, index) => bytes[index] ?? 0)),
    );
  return v.strictObject(Object.fromEntries(Object.entries(layout).map(([name, length]) => [name, block(length)])));
}

export function writeMemoryFile(instrument: string, blocks: Blocks, knobs?: PackedKnobs): Uint8Array<ArrayBuffer> {
  const contents = { instrument, blocks: packBlocks(blocks), knobs };
  return writeContainer(MEMORY_FILE, contents, instrument);
}

export function readMemoryFile(
  bytes: Uint8Array,
  file: string,
  instrument: string,
  layout: BatteryLayout,
): { blocks: Blocks; knobs?: PackedKnobs } {
  const knobs = v.optional(v.record(v.string(), v.union([v.string(), v.number()])));
  const contents = readContainer(MEMORY_FILE, bytes, file, instrument);
  return checked(v.object({ blocks: blocksSchema(layout), knobs }), contents, file);
}
