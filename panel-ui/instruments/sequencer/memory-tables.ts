/** The sequences of JPH07104668B2 Figs. 2 and 3, and the firmware's own tables, as the workbench draws them. */

import { keyName } from '../../../emulator/base/key-names.ts';
import { bytesUsed, meaningOf, SEQUENCE_NUMBERS, SEQUENCE_SIZE } from '../../../roms/sequencer/sequence-bytes.ts';
import { byRow, type MemoryTable, type TableMemory } from '../common/memory-tables.ts';

function soundingKey(key: number): string {
  return key === 0 ? '' : keyName(key);
}

function pointerInto(memory: TableMemory, number: number): number | undefined {
  return memory.byte('N') === number ? memory.word('ADRS') : undefined;
}

function sequence(number: number): MemoryTable {
  const name = `SEQ${number}`;
  const used = (memory: TableMemory): number =>
    bytesUsed(Array.from({ length: SEQUENCE_SIZE }, (_, address) => memory.byte(name, address)));
  return {
    title: `Sequence ${number}`,
    caption: (memory): string =>
      `Fig. 3: ${used(memory)} of ${SEQUENCE_SIZE} bytes. ADRS counts from 0, and the rows from 1.`,
    rowHeading: 'Byte',
    rows: used,
    rowCursor: 'ADRS',
    pointedRow: (memory): number | undefined => pointerInto(memory, number),
    columns: [byRow(name, (byte) => meaningOf(byte).phrase)],
  };
}

const parts: MemoryTable = {
  title: 'Accompaniment',
  caption: (): string => 'Channel 1 is the bass, 2 to 5 the chord and 6 to 8 the riff. GATE counts the clocks left.',
  rowHeading: 'Channel',
  rows: (memory): number => memory.symbol('PART_CHANNELS'),
  columns: [byRow('NOTE_KEY', soundingKey), byRow('GATE'), byRow('DEGREE'), byRow('VELOCITY')],
};

const notes: MemoryTable = {
  title: 'Notes',
  caption: (): string => 'The key of each tone channel, and the status that MIDI OUT got. 9 to 16 play the melody.',
  rowHeading: 'Channel',
  rows: (memory): number => memory.symbol('TONE_CHANNELS'),
  columns: [
    byRow('NOTE_KEY', soundingKey),
    byRow('NOTE_SENT', (sent) => (sent === 0 ? '' : `channel ${(sent % 16) + 1}`)),
  ],
};

export const sequencerTables: readonly MemoryTable[] = [...SEQUENCE_NUMBERS.map(sequence), parts, notes];
