/** The tables of JP5141012B2 Fig. 3, and the firmware's own, as the workbench draws them. */

import { keyName } from '../../../emulator/base/key-names.ts';
import { type ByteColumn, byRow, type MemoryTable, type TableMemory } from '../common/memory-tables.ts';
import { MAX_KEYS } from './memory.ts';

/** Bit 7 of a byte of HELD or NOTE_KEY. */
const FLAG = 0x80;
const NOTE_KINDS = ['', 'plain', 'arpeggio', 'arpeggio, sent'];

function countedBy(name: string): MemoryTable['rows'] {
  return (memory) => Math.min(memory.byte(name), MAX_KEYS);
}

function inRow(heading: string, field: string, offset = 0, meaning?: ByteColumn['meaning']): ByteColumn {
  const address = (memory: TableMemory, row: number): number =>
    (firstRow(memory) + row * memory.symbol('ROW_SIZE') + memory.symbol(field) + offset) & 0xffff;
  return { heading, address, meaning };
}

function firstRow(memory: TableMemory): number {
  return memory.word('PT') + memory.symbol('PT_HEADER_SIZE');
}

const keyOnBuffer: MemoryTable = {
  title: 'Key-on buffer',
  caption: (): string => 'Steps A6 and B6 put the notes in order. Step B10 gives an extra note a key number to join.',
  rowHeading: 'Note',
  rows: countedBy('NN'),
  columns: [byRow('KEYBUF', keyName), byRow('EXTRA', (key) => (key === 0 ? '' : `joins key number ${key}`))],
};

const assignment: MemoryTable = {
  title: 'Assignment',
  caption: (): string => 'The present row of Fig. 4: the pitch that each key number has.',
  rowHeading: 'Key number',
  rows: countedBy('KN'),
  columns: [byRow('ASSIGNED', (key) => (key === 0 ? '' : keyName(key)))],
};

const held: MemoryTable = {
  title: 'Held keys',
  caption: (): string => 'The keys in the arpeggio range, in the order of pressing.',
  rowHeading: 'Key',
  rows: countedBy('HELD_COUNT'),
  columns: [byRow('HELD', (byte) => `${keyName(byte % FLAG)}${byte >= FLAG ? ', kept by HOLD' : ''}`)],
};

const pattern: MemoryTable = {
  title: 'Pattern',
  caption: (): string => 'Fig. 3(1): the rows at PT. Timing and Gate are words.',
  rowHeading: 'Row',
  rows(memory): number {
    const count = Math.floor((memory.word('ROWS_END') - firstRow(memory)) / memory.symbol('ROW_SIZE'));
    return Math.max(0, Math.min(count, memory.symbol('MAX_ROWS')));
  },
  columns: [
    inRow('Timing, low', 'ROW_TIMING'),
    inRow('Timing, high', 'ROW_TIMING', 1),
    inRow('Gate, low', 'ROW_GATE'),
    inRow('Gate, high', 'ROW_GATE', 1),
    inRow('Key', 'ROW_KEY'),
    inRow('Oct', 'ROW_OCT', 0, (octaves) => (octaves < FLAG ? '' : `−${0x100 - octaves}`)),
    inRow('Vel', 'ROW_VEL'),
  ],
};

const channels: MemoryTable = {
  title: 'Notes',
  caption: (): string => 'What each channel of the tone generator plays, and the clock at which its gate is over.',
  rowHeading: 'Channel',
  rows: (memory): number => memory.symbol('TONE_CHANNELS'),
  columns: [
    byRow('NOTE_KEY', (byte) => (byte < FLAG ? '' : keyName(byte - FLAG))),
    byRow('NOTE_KIND', (kind) => NOTE_KINDS[kind] ?? ''),
    byRow('OFF_LOW'),
    byRow('OFF_HIGH'),
  ],
};

export const arpeggioTables: readonly MemoryTable[] = [keyOnBuffer, assignment, held, pattern, channels];
