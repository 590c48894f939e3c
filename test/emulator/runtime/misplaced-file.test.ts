import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readInstrumentFile } from '../../../emulator/runtime/files.ts';
import { findInstrument, INSTRUMENTS } from '../../../firmware/instruments.ts';
import { DATA_KINDS } from '../../../roms/data-kinds.ts';
import { ROMS } from '../../support/player.ts';

const GRID = 'Sound,Roll,1,2,3,4\nBass drum,,x,,,\nSnare,,,,x,\n';
const PATTERN = 'Timing,Gate,Key,Oct,Vel\n0,100,2,1,99\n120,100,1,-1,77\n';
const SCORE = readFileSync('firmware/organ/examples/twinkle.score', 'utf8');
const FILES = [
  ['rhythm', 'a.csv', GRID, 'a drum grid, which the rhythm machine opens'],
  ['arpeggio', 'a.csv', PATTERN, 'an arpeggio pattern, which the arpeggiator opens'],
  ['organ', 'a.score', SCORE, 'a score, which the organ opens'],
];
const OPENS = {
  rhythm: 'a MIDI file, a scenario (.play) or a grid (.csv)',
  sequencer: 'a MIDI file or a scenario (.play)',
  'tone-module': 'a MIDI file or a scenario (.play)',
  organ: 'a MIDI file, a scenario (.play) or a score (.score)',
  arpeggio: 'a MIDI file, a scenario (.play) or a pattern (.csv)',
};

const open = (instrument: string, name: string, contents: string | Buffer) =>
  readInstrumentFile(Buffer.from(contents), name, findInstrument(instrument), ROMS[instrument].symbols);

test.each(FILES)(
  "the %s's file is named by every other instrument, however it was saved",
  (owner, name, text, seeming) => {
    const forms = [
      text,
      ...[';', '\t', '|'].map((delimiter) => text.replaceAll(',', delimiter)),
      text.replaceAll('\n', '\r'),
      Buffer.from(`\uFEFF${text}`, 'utf16le'),
    ];
    for (const form of forms) {
      expect(open(owner, name, form).kind).toBe('data');
      for (const other of Object.keys(OPENS).filter((each) => each !== owner)) {
        for (const file of [name, 'a.txt', 'play']) {
          expect(() => open(other, file, form)).toThrow(
            `${file}: this seems to be ${seeming}; this instrument opens ${OPENS[other]}`,
          );
        }
      }
    }
  },
);

test('where the text does not tell, the name does', () => {
  expect(() => open('rhythm', 'a.SCORE', 'title: Nothing yet')).toThrow('a score, which the organ opens');
  expect(() => open('sequencer', 'a.csv', 'a,b\n1,2')).toThrow(/rhythm machine opens, or an arpeggio pattern/);
});

test.each(['a.csv', 'a.score', 'a'])('a scenario called %s plays, or has its fault named', (name) => {
  const comments = '# Sound,1,2,3,4\n100ms tap SS # | C | F |\n';
  expect(open('sequencer', name, comments).kind).toBe('scenario');
  expect(() => open('sequencer', name, `${comments}1s tip SS`)).toThrow(`${name}:3: there is no action "tip"`);
});

test.each([
  ['rhythm', 'a.csv', GRID.replace('Snare', 'Snore'), 'row 3'],
  ['rhythm', 'a.csv', 'a,b\n1,2', 'there is no header'],
  ['arpeggio', 'a.csv', `${PATTERN}0,x,x,0,1`, 'row 4'],
  ['organ', 'a.score', '| C | x | x |', 'line 1'],
  ['sequencer', 'a.csv', '\n', 'the file is empty'],
])("a fault in the %s's own file keeps its message (%#)", (instrument, name, text, message) => {
  expect(() => open(instrument, name, text)).toThrow(`${name}: ${message}`);
});

test('every kind of data file is known to the others by its name and extension', () => {
  const kinds = INSTRUMENTS.flatMap(({ dataFiles = [] }) => dataFiles.map((kind) => kind.name + kind.extensions[0]));
  expect(DATA_KINDS.map((kind) => kind.name + kind.extension).sort()).toEqual(kinds.sort());
});
