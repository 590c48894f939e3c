/** The memories of JPH0429077B2 Fig. 4, as the workbench draws them. */

import { keyName } from '../../../emulator/base/key-names.ts';
import { oneTo } from '../../../emulator/base/numbers.ts';
import { EDITING_KNOBS } from '../../../firmware/tone-module/wiring.ts';
import { type ByteColumn, byRow, type MemoryTable } from '../common/memory-tables.ts';
import { CHANNELS, runOf, voiceName } from './memory.ts';

function flag(word: string): (value: number) => string {
  return (value) => (value === 0 ? '' : word);
}

function channelsOf(byte: number): string {
  const run = runOf(byte);
  if (run === undefined) return '';
  return run.first === run.last ? `CH${run.first}` : `CH${run.first}–${run.last}`;
}

function inNote(heading: string, field: string, meaning?: ByteColumn['meaning']): ByteColumn {
  return {
    heading,
    address: (memory, row): number => memory.symbol('NOTES') + row * memory.symbol('NOTE_SIZE') + memory.symbol(field),
    meaning,
  };
}

const byChannel = { rowHeading: 'Channel', rows: (): number => CHANNELS };

const setup: MemoryTable = {
  ...byChannel,
  title: 'Channels',
  caption: (): string => 'Fig. 4, what the display shows; and the note that each channel was last given.',
  rowCursor: 'CHNO',
  columns: [
    byRow('TCN', voiceName),
    byRow('GRP', flag('←')),
    byRow('ALT', flag('+')),
    inNote('Key', 'NOTE_KEY', (key) => (key === 0 ? '' : keyName(key))),
    inNote('Held', 'NOTE_HELD'),
    inNote('Pedal', 'NOTE_SUSTAINED'),
    inNote('MIDI', 'NOTE_SOURCE'),
  ],
};

const assignment: MemoryTable = {
  title: 'Assignment table',
  caption: (): string => 'Fig. 4, made by Fig. 12. ALGN counts a group’s ranks, and CALGN took its last note.',
  rowHeading: 'Group',
  rows: (memory): number => Math.min(memory.byte('GN'), CHANNELS),
  rowCursor: 'CGN',
  columns: [
    byRow('ALFLG'),
    byRow('GCH', channelsOf),
    byRow('ALGN'),
    byRow('CALGN'),
    ...oneTo(CHANNELS).map(
      (rank): ByteColumn => ({
        heading: `ACH ${rank}`,
        address: (memory, row): number => memory.symbol('ACH') + row * CHANNELS + rank - 1,
        meaning: channelsOf,
      }),
    ),
  ],
};

const edits: MemoryTable = {
  ...byChannel,
  title: 'Edits',
  caption: (): string => 'The bytes of each channel’s TPBUF that the editing knobs set. They are signed.',
  rowCursor: 'CHNO',
  columns: EDITING_KNOBS.map(({ name }, knob) => ({
    heading: name,
    address: (memory, row): number =>
      memory.symbol('TPBUF') + row * memory.symbol('VOICE_SIZE') + memory.symbol('FIRST_EDITED_PARAMETER') + knob,
    meaning: (value): string => (value < 0x80 ? '' : `−${0x100 - value}`),
  })),
};

export const toneModuleTables: readonly MemoryTable[] = [setup, assignment, edits];
