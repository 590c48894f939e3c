import { hex } from '../../base/hex.ts';
import { InputError } from '../../base/input-error.ts';
import { describeFileKind } from '../file-kind.ts';
import { decodeText } from '../text.ts';
import { describeContents } from '../text-kind.ts';
import { ERASED, fromIntelHex, hasHexExtension, type MemoryImage } from './intel-hex.ts';

/** Room for 64 KiB as Intel HEX in UTF-16, at one byte a record. */
export const MAX_IMAGE_FILE_BYTES = 4 << 20;

const SNIFFED_BYTES = 1024;
/** A record's start, on a line of its own, after any byte-order mark. Zero bytes are dropped first, for UTF-16. */
const RECORD_START = /^[\t \x80-\xff]*:[\da-f]{8}/im;
/** Damaged text may hold a stray control code; machine code is full of them. */
const MOST_CONTROL_CODES = 1 / 32;
const CTRL_Z = 0x1a;

/** The image in an Intel HEX file, or undefined if the file is raw bytes. A damaged HEX file is refused. */
export function readHexImage(bytes: Uint8Array, file: string): MemoryImage | undefined {
  return hasHexExtension(file) || looksLikeHex(bytes) ? fromIntelHex(decodeText(bytes, file), file) : undefined;
}

/** A ROM's contents from address 0, from raw bytes or Intel HEX. Gaps hold FFh. */
export function readRomImage(bytes: Uint8Array, file: string, maxBytes: number): Uint8Array {
  const kind = looksLikeHex(bytes) ? describeFileKind(bytes) : describeContents(bytes, file);
  if (kind !== undefined) {
    throw new InputError(file, null, `this is ${kind}, not a ROM image; a ROM is raw bytes or Intel HEX`);
  }
  const { origin, bytes: contents } = readHexImage(bytes, file) ?? { origin: 0, bytes };
  const size = origin + contents.length;
  if (contents.length === 0) throw new InputError(file, null, 'the image is empty');
  if (size > maxBytes) {
    const reason = `the image runs to ${hex(size - 1, 4)}h, but the ROM's ${maxBytes} bytes end at ${hex(maxBytes - 1, 4)}h`;
    throw new InputError(file, null, reason);
  }
  const image = new Uint8Array(size).fill(ERASED);
  image.set(contents, origin);
  return image;
}

function looksLikeHex(bytes: Uint8Array): boolean {
  const head = bytes.subarray(0, SNIFFED_BYTES).filter((byte) => byte !== 0 && byte !== CTRL_Z);
  const controls = head.filter((byte) => byte < 0x20 && !/\s/.test(String.fromCharCode(byte)));
  return controls.length <= head.length * MOST_CONTROL_CODES && RECORD_START.test(String.fromCharCode(...head));
}
