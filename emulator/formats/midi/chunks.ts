/** The outline of a Standard MIDI File: its wrapper, its header and where its tracks lie. */
import { hasMark } from '../file-kind.ts';
import type { Warnings } from '../warnings.ts';
import { followsEndMark, midiError, type TrackSpan } from './track.ts';

const HEADER = 'MThd';
const TRACK = 'MTrk';
/** A chunk starts with a name of four bytes and a length of four. */
const NAME_BYTES = 4;
const PREFIX_BYTES = 8;
const HEADER_BYTES = 6;
const RIFF_PREFIX_BYTES = 12;
const MACBINARY_BYTES = 128;
const FORMAT_IN_SEQUENCE = 2;

export interface MidiOutline {
  /** Format 2: the tracks play one after another, not together. */
  readonly inSequence: boolean;
  /** The header's word that says how long a tick is, and where it lies. */
  readonly division: number;
  readonly divisionOffset: number;
  readonly tracks: readonly TrackSpan[];
}

/** Whether the bytes begin as a MIDI file, bare or wrapped. It may still be damaged further on. */
export function isMidiFile(bytes: Uint8Array): boolean {
  return hasMark(bytes, 0, HEADER) || isRiffMidi(bytes) || isMacBinaryMidi(bytes);
}

function isRiffMidi(bytes: Uint8Array): boolean {
  return hasMark(bytes, 0, 'RIFF') && hasMark(bytes, PREFIX_BYTES, 'RMID');
}

function isMacBinaryMidi(bytes: Uint8Array): boolean {
  return bytes[0] === 0 && hasMark(bytes, MACBINARY_BYTES, HEADER);
}

export function readOutline(bytes: Uint8Array, file: string, warnings: Warnings): MidiOutline {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const header = findHeader(bytes, view);
  if (!hasMark(bytes, header, HEADER)) throw midiError(file, header, `the MIDI header, ${HEADER}, is missing`);
  const fields = header + PREFIX_BYTES;
  if (fields + HEADER_BYTES > bytes.length) throw midiError(file, bytes.length, 'the file is cut short in its header');
  const [format, statedTracks, division] = [0, 2, 4].map((offset) => view.getUint16(fields + offset));
  if (format > FORMAT_IN_SEQUENCE)
    throw midiError(file, fields, `the format is ${format}, but MIDI has only 0, 1 and 2`);

  const tracks: TrackSpan[] = [];
  let at = fields + HEADER_BYTES;
  // Whatever follows the last track is junk, unless it is a track that the header forgot to count.
  while (tracks.length < Math.max(1, statedTracks) || startsTrack(bytes, at)) {
    const start = findTrack(bytes, view, at);
    if (start === undefined) {
      const reason = `track ${tracks.length + 1} of ${Math.max(1, statedTracks)} is missing`;
      throw midiError(file, at, `${reason}: the file is cut short or damaged`);
    }
    const statedEnd = start + view.getUint32(start - NAME_BYTES);
    const track = { number: tracks.length + 1, start, ...findTrackEnd(bytes, start, statedEnd) };
    tracks.push(track);
    at = track.end;
  }
  const extra = findExtraChunk(bytes, at);
  if (extra !== undefined) {
    const what = hasMark(bytes, extra, HEADER) ? 'a second MIDI file' : 'a track that the header does not count';
    warnings.add(`byte ${extra}`, `${what} starts here, and is skipped`);
  }
  return { inSequence: format === FORMAT_IN_SEQUENCE, division, divisionOffset: fields + 4, tracks };
}

function findHeader(bytes: Uint8Array, view: DataView): number {
  if (isMacBinaryMidi(bytes)) return MACBINARY_BYTES;
  if (!isRiffMidi(bytes)) return 0;
  for (let at = RIFF_PREFIX_BYTES; at + PREFIX_BYTES <= bytes.length; ) {
    if (hasMark(bytes, at, 'data')) return at + PREFIX_BYTES;
    const length = view.getUint32(at + NAME_BYTES, true);
    at += PREFIX_BYTES + length + (length % 2);
  }
  return RIFF_PREFIX_BYTES;
}

/** A chunk's length starts with a zero byte, which tells it from the same name in text. */
function findExtraChunk(bytes: Uint8Array, from: number): number | undefined {
  for (let at = from; at + PREFIX_BYTES <= bytes.length; at++) {
    if (hasMark(bytes, at, `${TRACK}\0`) || hasMark(bytes, at, `${HEADER}\0`)) return at;
  }
  return undefined;
}

function startsTrack(bytes: Uint8Array, at: number): boolean {
  return hasMark(bytes, at, TRACK) && at + PREFIX_BYTES <= bytes.length;
}

/** Where the next track's events start, past any chunks of other kinds and any padding. */
function findTrack(bytes: Uint8Array, view: DataView, from: number): number | undefined {
  for (let at = from; at + PREFIX_BYTES <= bytes.length; ) {
    if (startsTrack(bytes, at)) return at + PREFIX_BYTES;
    const chunkEnd = at + PREFIX_BYTES + view.getUint32(at + NAME_BYTES);
    const isChunk = chunkEnd <= bytes.length && bytes.subarray(at, at + NAME_BYTES).every(isPrintable);
    at = isChunk ? chunkEnd : at + 1;
  }
  return undefined;
}

/** Editors miscount a track's length. If nothing confirms it, the end-of-track event decides. */
function findTrackEnd(bytes: Uint8Array, start: number, statedEnd: number): { end: number; statedEnd: number } {
  if (followsEndMark(bytes, statedEnd) || statedEnd === bytes.length || startsTrack(bytes, statedEnd)) {
    return { end: statedEnd, statedEnd };
  }
  let end = start;
  let lastMark: number | undefined;
  while (end < bytes.length && !startsTrack(bytes, end)) {
    if (followsEndMark(bytes, ++end)) lastMark = end;
  }
  return lastMark === undefined ? { end: Math.min(end, statedEnd), statedEnd } : { end: lastMark, statedEnd: lastMark };
}

function isPrintable(byte: number): boolean {
  return byte >= 0x20 && byte < 0x7f;
}
