import fc from 'fast-check';
import { writeMidi } from 'midi-file';
import { describe, expect, test } from 'vitest';
import { wavHeader } from '../../../emulator/formats/wav/writer.ts';
import { readPerformanceFile } from '../../../emulator/runtime/files.ts';
import { mergePerformances } from '../../../emulator/runtime/performances.ts';
import { damaged, expectPlayableOrRefused, MS, parse, refusal, SEED, symbols, wiring } from '../formats/support.ts';

const read = (bytes: Uint8Array, file: string) => readPerformanceFile(bytes, file, wiring, symbols);
const raw = (text: string) => Buffer.from(text, 'latin1');

test.each(['SONG.MID', 'song.play', 'song'])('a MIDI file is known by its content, as %s', (file) => {
  const note = { deltaTime: 0, type: 'noteOn', channel: 9, noteNumber: 36, velocity: 100 } as const;
  const bytes = Uint8Array.from(writeMidi({ header: { format: 0, numTracks: 1, ticksPerBeat: 96 }, tracks: [[note]] }));
  expect(read(bytes, file).actions).toEqual([{ t: 100 * MS, kind: 'midi', bytes: [0x99, 36, 100] }]);
});

test('a scenario in Shift_JIS, with a full-width space and sharp, reads as a clean one', () => {
  expect(read(raw('1s\x81\x40down C\x81\xF23\r\n'), 'a.txt')).toEqual(parse('1s down C#3'));
});

test.each([
  ['a.KAR', raw('1s end'), 'byte 0: this is not a MIDI file: it does not start with MThd'],
  ['a.mid', raw('<!DOCTYPE html>'), 'this is a web page, not a MIDI file'],
  ['a.wav', wavHeader(0), 'this is a WAV sound recording, not a MIDI file'],
  ['a.mid', raw('ID3\x04\0'), 'this is an MP3 sound recording'],
  ['a.zip', raw('PK\x03\x04'), 'this is a ZIP archive'],
  ['a.pdf', raw('%PDF-1.7\n'), 'this is a PDF document'],
  ['a.mid', raw(''), 'the file is empty'],
  ['a.play', raw('\xEF\xBB\xBF \r\n'), 'the file is empty'],
  ['a.play', new Uint8Array(2 ** 24 + 1), 'the file is larger than the limit of 16 MiB'],
])('refusal %#, of %s', (file, bytes, reason) => {
  expect(refusal(() => read(bytes, file))).toContain(`${file}: ${reason}`);
});

test('a damaged scenario is refused, or gives actions in order', () => {
  const sample = Buffer.from(`0 option reading=printed
100ms tap PMS,RLS # é
+10ms tap PMS
1,5s set TMN 120
2s down C♯3 67
2s midi 90 3Ch
3s poke TCTR+2 05
3s peek 8000h 8
4s expect START 01
5s end`);
  const property = fc.property(damaged(sample), (bytes) => {
    expectPlayableOrRefused(() => read(bytes, 'a.play'));
  });
  fc.assert(property, { seed: SEED, numRuns: 3000 });
});

describe('files played together', () => {
  const merge = (...texts: string[]) => mergePerformances(texts.map(parse));

  test('interleave by time, the earlier file first', () => {
    expect(merge('1s up 1\n3s up 4', '1s up 2\n2s up 3')).toEqual(parse('1s up 1 2\n2s up 3\n3s up 4'));
  });

  test('take each option from the last file that sets it', () => {
    const { settings } = merge('0s option reading=printed priority=first', '0s option reading=mended');
    expect(settings).toEqual({ reading: 'mended', priority: 'first' });
  });

  test('stop at the last end that a scenario asks for', () => {
    expect(merge('2s up 1\n9s up 2', '1s end', '3s end')).toEqual(parse('2s up 1\n3s end'));
  });

  test('never lose an expect to the end of another', () => {
    expect(refusal(() => merge('1s end', '2s expect START 01'))).toContain('a.play:1: this expect comes after "end"');
  });

  test('are silence where there are none', () => {
    expect(merge()).toEqual({ actions: [], end: 0, stopsAtEnd: false, settings: {} });
  });
});
