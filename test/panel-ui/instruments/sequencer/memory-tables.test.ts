import { expect, test } from 'vitest';
import { sequencerTables } from '../../../../panel-ui/instruments/sequencer/memory-tables.ts';
import { readTable } from '../../../../panel-ui/workbench/state/read-table.ts';
import { bytesUsed, decodeSequence, meaningOf } from '../../../../roms/sequencer/sequence-bytes.ts';
import { switchOnSequencer } from './rig.ts';

test.each([
  [0x00, 'end mark'],
  [0x80, 'same bar, beat 1'],
  [0x8b, '1 bar on, beat 2&'],
  [0xff, '15 bars on, beat 4&'],
  [0x01, 'chord C'],
  [0x1a, 'chord Am'],
  [0x7c, 'chord Bsus4'],
  [0x10, 'no chord'],
  [0x2d, 'fill 2'],
  [0x5d, 'fill 1'],
  [0x4d, 'no event'],
  [0x0e, 'ending'],
  [0x0f, 'stop'],
  [0x2e, 'style blues'],
  [0x5f, 'style cha-cha'],
  [0x6e, 'no event'],
])('byte %i is "%s" (Fig. 3)', (byte, phrase) => {
  expect(meaningOf(byte).phrase).toBe(phrase);
});

test('timing bytes add up to bar numbers, and the end mark ends the sequence', () => {
  const area = [0x80, 0x21, 0xa0, 0x26, 0x1d, 0x85, 0x0f, 0x00, 0x88];
  expect(decodeSequence(area).map(({ name }) => name)).toEqual('1:1,C7,5:1,F7,Fill 1,5:3&,Stop,End'.split(','));
  expect([bytesUsed(area), bytesUsed([0x80, 0x21])]).toEqual([8, 2]);
});

test("the workbench's table of a sequence points at ADRS only while that sequence is in use", () => {
  const { machine, debug, click, playTo } = switchOnSequencer();
  machine.board.memory.set([0x80, 0x21, 0x88, 0x26, 0x88, 0x0f, 0x00], machine.addressOf('SEQ2'));
  click('SEQ2', 'SS');
  playTo(4);
  const [first, second, ...others] = sequencerTables.map((table) =>
    readTable(table, machine.board.memory, debug.symbols, {}),
  );
  expect(second.rows.map(([{ column, value }]) => column.meaning(value)).slice(1, 4)).toEqual([
    'chord C7',
    '1 bar on, beat 1',
    'chord F7',
  ]);
  expect([first.pointedRow, second.pointedRow, second.rows.length]).toEqual([undefined, 2, 7]);
  expect(others.slice(1).map(({ rows }) => rows.length)).toEqual([8, 16]);
});
