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
  { name: 'an office document', marks: ['\xD0\xCF\x11\xE0\xA1\xB1'] },
  {
    name: 'a compressed archive',
    marks: ['7z\xBC\xAF\x27\x1C', 'Rar!\x1A\x07', '\xFD7zXZ\0', 'BZh91AY&SY', '\x28\xB5\x2F\xFD'],
  },
  { name: 'a tar archive', marks: ['ustar\0', 'ustar  \0'], offset: 257 },
  { name: 'an ELF file', marks: ['\x7FELF\x01', '\x7FELF\x02'] },
  { name: 'a Windows program', marks: ['MZ\x90\0\x03\0', 'MZx\0\x01\0', 'MZP\0\x02\0'] },
  { name: 'a macOS program', marks: ['\xCF\xFA\xED\xFE', '\xCA\xFE\xBA\xBE\0'] },
  { name: 'a WebAssembly module', marks: ['\0asm\x01\0'] },
  { name: 'a ZX Spectrum tape', marks: ['ZXTape!\x1A'] },
  { name: 'an AIFF sound recording', marks: ['AIFFCOMM', 'AIFCFVER'], offset: 8 },
  { name: 'an MP4 recording', marks: ['ftypisom', 'ftypmp42', 'ftypM4A ', 'ftypqt  '], offset: 4 },
  { name: 'a gzip archive', marks: ['\x1F\x8B'] },
  { name: 'a PDF document', marks: ['%PDF-'] },
  { name: 'a rich text (RTF) document', marks: ['{\\rtf'] },
  { name: 'a web page', marks: ['<!DOCTYPE html', '<!doctype html', '<html'] },
  { name: 'a picture', marks: ['\x89PNG', '\xFF\xD8\xFF', 'GIF87a', 'GIF89a', 'II*\0\x08\0', 'MM\0*\0\0'] },
  { name: 'UTF-32 text', marks: ['\xFF\xFE\0\0', '\0\0\xFE\xFF'] },
];

/** What the file is, in words such as `a PDF document`, where its first bytes say so. */
export function describeFileKind(bytes: Uint8Array): string | undefined {
  return KINDS.find(({ marks, offset = 0 }) => marks.some((mark) => hasMark(bytes, offset, mark)))?.name;
}
