import { hex } from '../../base/hex.ts';
import { InputError } from '../../base/input-error.ts';
import { ADDRESS_SPACE } from '../../z80/bus.ts';

/** Bytes and the address of the first. */
export interface MemoryImage {
  readonly origin: number;
  readonly bytes: Uint8Array;
}

interface HexRecord {
  readonly line: number;
  readonly type: number;
  readonly offset: number;
  readonly data: readonly number[];
}

/** What an EPROM holds where nothing is programmed. */
export const ERASED = 0xff;

const TYPE = { data: 0, end: 1, segment: 2, segmentStart: 3, page: 4, linearStart: 5 } as const;
/** The count, two of address, the type and the checksum. */
const FRAME_BYTES = 5;
const BYTES_PER_RECORD = 16;
const COMMENT = /(;|#|\/\/).*/;

export function hasHexExtension(file: string): boolean {
  return /\.(hex|ihex|ihx)$/i.test(file);
}

/** The bytes must end within 64 KiB. There is no address record, which 8-bit loaders do not know. */
export function toIntelHex(bytes: Uint8Array, origin: number): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += BYTES_PER_RECORD) {
    text += formatRecord(TYPE.data, origin + at, bytes.subarray(at, at + BYTES_PER_RECORD));
  }
  return text + formatRecord(TYPE.end, 0, []);
}

function formatRecord(type: number, offset: number, data: Uint8Array | number[]): string {
  const bytes = [data.length, offset >> 8, offset & 0xff, type, ...data];
  const checksum = bytes.reduce((sum, byte) => sum - byte, 0) & 0xff;
  return `:${[...bytes, checksum].map((byte) => hex(byte, 2)).join('')}\n`;
}

/** Reads the bytes from the lowest address to the highest, with FFh in the gaps. */
export function fromIntelHex(text: string, file: string): MemoryImage {
  const memory = new Uint8Array(ADDRESS_SPACE).fill(ERASED);
  const writtenOn = new Uint32Array(ADDRESS_SPACE);
  let base = 0;
  for (const { line, type, offset, data } of readRecords(text, file)) {
    if (type === TYPE.segment) base = wordAt(data, 0) * 0x10;
    if (type === TYPE.page) base = wordAt(data, 0) * 0x10000;
    if (type !== TYPE.data) continue;
    for (const [index, byte] of data.entries()) {
      const address = base + offset + index;
      if (address >= ADDRESS_SPACE) throw new InputError(file, line, `address ${hex(address, 4)}h is past FFFFh`);
      if (writtenOn[address] !== 0 && memory[address] !== byte) {
        throw new InputError(
          file,
          line,
          `line ${writtenOn[address]} gave another byte for address ${hex(address, 4)}h`,
        );
      }
      memory[address] = byte;
      writtenOn[address] = line;
    }
  }
  const origin = Math.max(0, writtenOn.findIndex(Boolean));
  return { origin, bytes: memory.slice(origin, writtenOn.findLastIndex(Boolean) + 1) };
}

function readRecords(text: string, file: string): HexRecord[] {
  // Whatever follows a Ctrl-Z is CP/M's padding.
  const lines = text.split('\x1a', 1)[0].split(/\r\n?|\n/);
  const records: HexRecord[] = [];
  for (const [index, typed] of lines.entries()) {
    const compact = typed.replace(COMMENT, '').replace(/\s/g, '');
    if (compact === '') continue;
    const record = parseRecord(compact, file, index + 1);
    const previous = records.at(-1);
    if (previous?.type === TYPE.end && record.type !== TYPE.end) {
      throw new InputError(file, record.line, `a record follows the end record on line ${previous.line}`);
    }
    records.push(record);
  }
  const last = records.at(-1);
  if (last === undefined) throw new InputError(file, null, 'the file holds no Intel HEX records');
  // CP/M's assemblers end a file with an empty data record.
  if (last.type !== TYPE.end && (last.type !== TYPE.data || last.data.length > 0)) {
    throw new InputError(file, last.line, 'the file stops without its end record, :00000001FF; it may be cut short');
  }
  return records;
}

function parseRecord(text: string, file: string, line: number): HexRecord {
  const refuse = (reason: string): InputError => new InputError(file, line, reason);
  if (!text.startsWith(':')) throw refuse('an Intel HEX record starts with a colon');
  const digits = text.slice(1);
  const stray = /[^\da-f]/iu.exec(digits);
  if (stray !== null) throw refuse(`${JSON.stringify(stray[0])} is not a hexadecimal digit`);
  const wanted = 2 * (FRAME_BYTES + Number.parseInt(digits.slice(0, 2).padEnd(2, '0'), 16));
  if (digits.length !== wanted)
    throw refuse(`the record has ${digits.length} digits, but its count calls for ${wanted}`);

  const bytes = Array.from(digits.matchAll(/../g), ([pair]) => Number.parseInt(pair, 16));
  const stated = bytes[bytes.length - 1];
  const checksum = bytes.reduce((sum, byte) => sum - byte, stated) & 0xff;
  if (stated !== checksum) throw refuse(`the checksum is ${hex(stated, 2)}h, but the bytes give ${hex(checksum, 2)}h`);

  const type = bytes[3];
  const data = bytes.slice(4, -1);
  if (type > TYPE.linearStart) throw refuse(`there is no record type ${hex(type, 2)}h`);
  if ((type === TYPE.segment || type === TYPE.page) && data.length !== 2) {
    throw refuse(`an address record holds 2 bytes, not ${data.length}`);
  }
  return { line, type, offset: wordAt(bytes, 1), data };
}

function wordAt(bytes: readonly number[], index: number): number {
  return (bytes[index] << 8) | bytes[index + 1];
}
