/** The memories of JPS6232793B2 Fig. 1, as the workbench draws them. */

import { keyName } from '../../../emulator/base/key-names.ts';
import { counted } from '../../../emulator/base/wording.ts';
import { KEYBOARDS } from '../../../emulator/chips/expansion.ts';
import { decodeByte } from '../../../roms/organ/score/bytes.ts';
import { type ByteColumn, byRow, type MemoryTable } from '../common/memory-tables.ts';
import { ON_BIT } from './memory.ts';

const NOTES = Array.from({ length: 12 }, (_, note) => keyName(60 + note).slice(0, -1));

/** Table 3. */
function meaningOf(byte: number): string {
  const decoded = decodeByte(byte);
  switch (decoded.kind) {
    case 'key':
      return keyName(decoded.key);
    case 'length':
      return `${counted(decoded.bars, 'bar')}, ${counted(decoded.beats, 'beat')}`;
    case 'sign':
      return `${decoded.sign}${decoded.isUsed ? ', used' : ''}`;
    default:
      return '';
  }
}

function keyOf(byte: number): string {
  return meaningOf(byte % ON_BIT);
}

const assignment: MemoryTable = {
  title: 'Assignment memory',
  caption: (): string => 'Upper keyboard 1 to 6, lower 7 to 12, pedals 13 to 16. A new key takes priority number 1.',
  rowHeading: 'Channel',
  rows: (memory): number => memory.symbol('TONE_CHANNELS'),
  rowCursor: 'CH',
  columns: [
    byRow('AM', (byte) => (byte === 0 ? '' : `${keyOf(byte)} ${byte >= ON_BIT ? 'on' : 'off'}`)),
    byRow('PN', (number) => (number === 0 ? 'held' : '')),
    byRow('SOUNDING', keyOf),
  ],
};

const performance: MemoryTable = {
  title: 'Performance information memory',
  caption: (memory): string =>
    `Row 1 is address 0. PIMC is ${memory.byte('PIMC')}, a chord ahead of the sound while playing.`,
  rowHeading: 'Byte',
  rows: (memory): number => memory.symbol('PIM_SIZE'),
  columns: [byRow('PIM', meaningOf)],
};

function eventByte(heading: string, half: number): ByteColumn {
  return {
    heading,
    address: (memory, row): number => memory.symbol('EM') + 2 * row + half,
    meaning: (bits): string => NOTES.filter((_, note) => ((bits << (8 * half)) >> note) & 1).join(' '),
  };
}

const events: MemoryTable = {
  title: 'Event memory',
  caption: (): string => `The keys that the last scan found: eight octaves each of ${KEYBOARDS.join(', ')}.`,
  rowHeading: 'Octave',
  rows: (memory): number => KEYBOARDS.length * memory.symbol('OCTAVES'),
  columns: [eventByte('C to G', 0), eventByte('G sharp to B', 1)],
};

export const organTables: readonly MemoryTable[] = [assignment, performance, events];
