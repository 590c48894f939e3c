/** The LCD. All that a field shows follows from one byte, which SHOWN remembers. */
import { LCD_COLUMNS } from '../../../emulator/chips/lcd-controller.ts';
import type { ChartIo } from '../../../emulator/flowchart/chart.ts';
import { chordName } from '../../../roms/sequencer/sequence-bytes.ts';
import { Sequencer, type SequencerState } from '../memory.chart.ts';
import { MODE_NAMES } from '../wiring.ts';
import { chordByte } from './bytes.chart.ts';
import { styleName } from './patterns.chart.ts';

/** No field has this value. */
export const NOT_SHOWN = 0xff;
const MEMORY_FULL = 0xfe;

interface Field {
  readonly place: readonly [line: number, column: number];
  readonly width: number;
  value(r: SequencerState): number;
  text(r: SequencerState, io: ChartIo): string;
}

const FIELDS: readonly Field[] = [
  {
    place: [0, 0],
    width: 8,
    value: (r) => (r.ROOT === 0 ? 0 : chordByte(r)),
    text: (r) => chordName(r.ROOT, r.TYPE) || '--',
  },
  { place: [0, 10], width: 12, value: (r) => r.STYLE, text: styleName },
  { place: [0, 25], width: 15, value: (r) => r.MODE, text: (r) => MODE_NAMES[r.MODE] },
  { place: [1, 0], width: LCD_COLUMNS, value: sequencerValue, text: sequencerText },
];

/** The sequence that the player has asked for, or 0. A repeat is not news. */
function chosen(r: SequencerState): number {
  return r.REPEAT === 1 ? 0 : r.TSEQ;
}

function sequencerValue(r: SequencerState): number {
  if (r.FULL === 1) return MEMORY_FULL;
  return r.SEQMOD === Sequencer.Off ? 0 : 16 * r.SEQMOD + 4 * r.N + chosen(r);
}

function sequencerText(r: SequencerState): string {
  if (r.FULL === 1) return 'Memory full: the recording has ended';
  if (r.SEQMOD === Sequencer.Off) return 'Sequencer off';
  const numbers = [r.N, chosen(r)].filter((number) => number !== 0);
  return `${r.SEQMOD === Sequencer.Play ? 'Play' : 'Record'} SEQ ${numbers.join(', next SEQ ')}`;
}

function firstStaleField(r: SequencerState): number {
  return FIELDS.findIndex((field, index) => field.value(r) !== r.SHOWN[index]);
}

export function isAnyFieldStale(r: SequencerState): boolean {
  return firstStaleField(r) >= 0;
}

export function showStaleField(r: SequencerState, io: ChartIo): void {
  const index = firstStaleField(r);
  const { place, width, value, text } = FIELDS[index];
  r.SHOWN[index] = value(r);
  io.writeLcd(...place, text(r, io).padEnd(width));
}
