/** The memories of JPH0646355B2 Figs. 3(A) and 5, as the workbench draws them. */

import { SOUND_NAMES } from '../../../roms/drums/names.ts';
import { RHYTHM_NAMES } from '../../../roms/rhythm/names.ts';
import { type ByteColumn, byRow, type MemoryTable, type TableMemory } from '../common/memory-tables.ts';

const soundNames = Object.values(SOUND_NAMES);
const soundName = (code: number): string => soundNames[code - 1] ?? '';
const rollName = (flag: number): string => (flag === 0 ? '' : 'roll');

function countsUp(memory: TableMemory): boolean {
  return memory.settings.truncate === 'count-up';
}

function longestSound(memory: TableMemory): number {
  return Math.max(...soundNames.map((_, index) => memory.byte('TRUNCATE_VALUES', index)));
}

const channels: MemoryTable = {
  title: 'Channels',
  caption: (memory): string =>
    `Fig. 5(B), the channel assignment memory. TCTR ${countsUp(memory) ? 'rises' : 'falls'} as each sound fades.`,
  rowHeading: 'Channel',
  rows: (memory): number => memory.symbol('CHANNELS'),
  rowCursor: 'ACH',
  columns: [
    byRow('ICODE', soundName),
    { ...byRow('TCTR'), fullBar: (memory): number => (countsUp(memory) ? 0xff : longestSound(memory)) },
    byRow('RLFLG', rollName),
    { ...byRow('VLM'), fullBar: (): number => 0xff },
  ],
};

function isPlayersOwn(memory: TableMemory): boolean {
  return memory.byte('RCODE') === memory.symbol('RHYTHM_M');
}

/** The selected rhythm's place in the factory's tables; undefined for M, and before power-on has chosen one. */
function factoryIndex(memory: TableMemory): number | undefined {
  const index = memory.byte('RCODE') - 1;
  return index in RHYTHM_NAMES ? index : undefined;
}

function inTrack(field: string): ByteColumn {
  return {
    heading: field,
    address(memory, row): number {
      const index = factoryIndex(memory);
      const first = index === undefined ? memory.symbol('RPMEM_M') : memory.word('RPMEM', 2 * index);
      return first + row * memory.symbol('TRACK_SIZE') + memory.symbol(field);
    },
  };
}

const pattern: MemoryTable = {
  title: 'Pattern',
  caption(memory): string {
    if (isPlayersOwn(memory)) return `Fig. 5(A), rhythm M in RAM. Tracks in use: ${memory.byte('PTNNUM_M')}.`;
    const index = factoryIndex(memory);
    return index === undefined
      ? 'No rhythm is selected.'
      : `Fig. 3(A), rhythm ${index + 1} in ROM: ${RHYTHM_NAMES[index]}.`;
  },
  rowHeading: 'Track',
  rows(memory): number {
    const index = factoryIndex(memory);
    if (index !== undefined) return memory.byte('PTNNUM', index);
    return isPlayersOwn(memory) ? memory.symbol('MAX_TRACKS') : 0;
  },
  rowCursor: 'TRN',
  columns: [
    { ...inTrack('PICODE'), meaning: soundName },
    inTrack('PRLFLG'),
    {
      ...inTrack('PTN'),
      cells(memory): number {
        const index = factoryIndex(memory);
        const hasLength = index !== undefined && memory.settings.reading !== 'printed';
        return hasLength ? memory.byte('PTNLEN', index) : memory.symbol('STEPS');
      },
      group: 8,
      cursor: 'TPCTR',
    },
  ],
};

export const rhythmTables: readonly MemoryTable[] = [channels, pattern];
