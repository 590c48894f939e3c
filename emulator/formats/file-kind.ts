import { MEMORY_FILE, STATE_FILE } from './storage/kinds.ts';

/** Whether `text`, one byte to a character, stands in the file at `offset`. */
export function hasMark(bytes: Uint8Array, offset: number, text: string): boolean {
  for (let index = 0; index < text.length; index++) {
    if (bytes[offset + index] !== text.charCodeAt(index)) return false;
  }
  return true;
}

/** Files that people hand over by mistake, and the marks that tell them apart. */
const KINDS: readonly { readonly name: string; readonly marks: readonly string[]; readonly offset?: number }[] = [
  ...[MEMORY_FILE, STATE_FILE].map(({ name, signature }) => ({ name: `a ${name}`, marks: [signature] })),
  { name: 'a MIDI file', marks: ['MThd\0'] },
  { name: 'a WAV sound recording', marks: ['WAVEfmt ', 'WAVEJUNK', 'WAVEbext', 'WAVELIST'], offset: 8 },
  { name: 'an MP3 sound recording', marks: ['ID3\x02', 'ID3\x03', 'ID3\x04', '\xFF\xFB', '\xFF\xF3', '\xFF\xF2'] },
  { name: 'an Ogg sound recording', marks: ['OggS\0'] },
  { name: 'a FLAC sound recording', marks: ['fLaC\0'] },
  { name: 'a ZIP archive or an office document', marks: ['PK\x03\x04', 'PK\x05\x06'] },
  { name: 'a gzip archive', marks: ['\x1F\x8B'] },
  { name: 'a PDF document', marks: ['%PDF-'] },
  { name: 'a rich text (RTF) document', marks: ['{\\rtf'] },
  { name: 'a web page', marks: ['<!DOCTYPE html', '<!doctype html', '<html'] },
  { name: 'a picture', marks: ['\x89PNG', '\xFF\xD8\xFF'] },
  { name: 'UTF-32 text', marks: ['\xFF\xFE\0\0', '\0\0\xFE\xFF'] },
];

/** What the file is, in words such as `a PDF document`, where its first bytes say so. */
export function describeFileKind(bytes: Uint8Array): string | undefined {
  return KINDS.find(({ marks, offset = 0 }) => marks.some((mark) => hasMark(bytes, offset, mark)))?.name;
}
