/**
 * The container of memory files, state files and links. It is the same in every version of each, so that any release
 * can tell a damaged file from a newer one.
 *
 *    0  8 bytes  signature
 *    8  2        version of the contents, little-endian
 *   10  4        length of the body, little-endian
 *   14  16       the first half of the SHA-256 of the 14 bytes above and the body
 *   30           body: JSON in UTF-8, packed by gzip
 */
import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex, concatBytes, hexToBytes, utf8ToBytes } from '@noble/hashes/utils';
import { Gunzip, gzipSync } from 'fflate/browser';
import * as v from 'valibot';
import { InputError } from '../../base/input-error.ts';
import { counted, describeSize, quote } from '../../base/wording.ts';
import { hasMark } from '../file-kind.ts';
import { describeContents } from '../text-kind.ts';
import type { ContainerKind } from './kinds.ts';

const VERSION_AT = 8;
const LENGTH_AT = 10;
const CHECKSUM_AT = 14;
const BODY_AT = 30;
/** A byte unpacks to at most about a thousand, so unpacking passes its limit by little before it is stopped. */
const UNPACKING_STEP = 4096;

export function whole(min: number, max: number): v.GenericSchema<number> {
  return v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(max));
}

/** It may be shown in a terminal, so it has no control characters. */
export const PLAIN_TEXT = v.pipe(v.string(), v.maxLength(4096), v.regex(/^\P{Cc}*$/u));

/** Bytes in hexadecimal. */
export function hexOf(maxBytes: number): v.GenericSchema<string, Uint8Array> {
  const isHex = (text: string): boolean => text.length % 2 === 0 && !/[^\da-f]/i.test(text);
  return v.pipe(v.string(), v.maxLength(2 * maxBytes), v.check(isHex), v.transform(hexToBytes));
}

/** The reader fills the rest with `filler`. */
export function trimmedHex(bytes: Uint8Array, filler = 0): string {
  return bytesToHex(bytes.subarray(0, bytes.findLastIndex((byte) => byte !== filler) + 1));
}

/** Refuses contents too large for `readContainer`. `source` is the name that the error gives. */
export function writeContainer(
  kind: ContainerKind,
  contents: { readonly instrument: string },
  source: string,
): Uint8Array<ArrayBuffer> {
  const text = utf8ToBytes(JSON.stringify(contents));
  if (text.length > kind.maxUnpackedBytes) throw new InputError(source, null, pastUnpackedLimit(kind));
  const body = gzipSync(text, { mtime: 0 });
  if (BODY_AT + body.length > kind.maxBytes) throw new InputError(source, null, pastLimit(kind));

  const bytes = new Uint8Array(BODY_AT + body.length);
  const header = new DataView(bytes.buffer);
  bytes.set(utf8ToBytes(kind.signature));
  header.setUint16(VERSION_AT, kind.version, true);
  header.setUint32(LENGTH_AT, body.length, true);
  bytes.set(body, BODY_AT);
  bytes.set(checksumOf(bytes), CHECKSUM_AT);
  return bytes;
}

/** Checks the container's checksum, version and instrument, and returns its contents. */
export function readContainer(kind: ContainerKind, bytes: Uint8Array, source: string, instrument: string): unknown {
  checkEnvelope(kind, bytes, source);
  const contents = unpack(kind, bytes.subarray(BODY_AT), source);
  const owner = checked(v.object({ instrument: v.string() }), contents, source).instrument;
  if (owner === instrument) return contents;
  throw new InputError(source, null, `this ${kind.name} belongs to ${quote(owner)}, not to ${instrument}`);
}

/** The contents as the schema reads them, or a refusal that names the first field which it cannot. */
export function checked<Output>(schema: v.GenericSchema<unknown, Output>, contents: unknown, source: string): Output {
  const result = v.safeParse(schema, contents, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const fault = issue.input === undefined ? 'it is missing' : 'the format does not allow this value';
  throw new InputError(source, `field ${quote(v.getDotPath(issue) ?? '')}`, fault);
}

function checkEnvelope(kind: ContainerKind, bytes: Uint8Array, source: string): void {
  const refuse = (reason: string, place: string | null = null): never => {
    throw new InputError(source, place, reason);
  };
  if (bytes.length === 0) refuse(`it is empty, so it is no ${kind.name}`);
  if (!hasMark(bytes, 0, kind.signature.slice(0, bytes.length))) {
    const other = describeContents(bytes, source);
    refuse(other ? `this is ${other}, not a ${kind.name}` : `this is not a ${kind.name}, or its start is damaged`);
  }
  if (bytes.length > kind.maxBytes) refuse(pastLimit(kind));
  const cut = `the ${kind.name} is cut short`;
  if (bytes.length < BODY_AT) refuse(`${cut}, within its header`, `byte ${bytes.length}`);

  const header = new DataView(bytes.buffer, bytes.byteOffset);
  const length = BODY_AT + header.getUint32(LENGTH_AT, true);
  const promised = `its header promises ${counted(length, 'byte')}`;
  if (bytes.length < length) refuse(`${cut}: ${promised}`, `byte ${bytes.length}`);
  if (bytes.length > length) refuse(`the ${kind.name} is damaged: ${promised}, and more follow`, `byte ${length}`);
  if (checksumOf(bytes).some((byte, index) => byte !== bytes[CHECKSUM_AT + index])) {
    refuse(`the ${kind.name} is damaged: its checksum is wrong`);
  }
  const version = header.getUint16(VERSION_AT, true);
  if (version > kind.version) {
    refuse(
      `a newer release made this ${kind.name}: it is version ${version}, and this release reads up to ${kind.version}`,
    );
  }
}

function unpack(kind: ContainerKind, body: Uint8Array, source: string): unknown {
  const pieces: Uint8Array[] = [];
  let size = 0;
  const unpacker = new Gunzip((piece) => {
    size += piece.length;
    if (size > kind.maxUnpackedBytes) throw new InputError(source, null, pastUnpackedLimit(kind));
    pieces.push(piece);
  });
  try {
    for (let at = 0; at < body.length; at += UNPACKING_STEP) {
      unpacker.push(body.subarray(at, at + UNPACKING_STEP), at + UNPACKING_STEP >= body.length);
    }
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(concatBytes(...pieces)));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(source, `byte ${BODY_AT}`, `the ${kind.name} is damaged: its body is not packed JSON`);
  }
}

function checksumOf(bytes: Uint8Array): Uint8Array {
  const digest = sha256.create().update(bytes.subarray(0, CHECKSUM_AT)).update(bytes.subarray(BODY_AT)).digest();
  return digest.subarray(0, BODY_AT - CHECKSUM_AT);
}

function pastLimit({ name, maxBytes }: ContainerKind): string {
  return `it is larger than the limit of ${describeSize(maxBytes)} for a ${name}`;
}

function pastUnpackedLimit({ name, maxUnpackedBytes }: ContainerKind): string {
  return `unpacked, it is larger than the limit of ${describeSize(maxUnpackedBytes)} for a ${name}`;
}
