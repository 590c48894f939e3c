/** The sequence memory of JPH07104668B2 Figs. 2 and 3: how full each area is, and the bytes around ADRS. */

import { hex } from '../../../../emulator/base/hex.ts';
import { Sequencer } from '../../../../firmware/sequencer/wiring.ts';
import {
  bytesUsed,
  decodeSequence,
  SEQUENCE_NUMBERS,
  SEQUENCE_SIZE,
  type SequenceByte,
} from '../../../../roms/sequencer/sequence-bytes.ts';
import type { Colour, LiveView, Rect, ViewMark, ViewState } from '../../common/live-view.ts';
import { centred, filled, text } from '../../common/marks.ts';
import { box, grid, inset } from '../../common/parts.ts';
import { areaOf, INKS } from '../memory.ts';
import { TITLE_HEIGHT } from './marks.ts';

const CELL = { width: 42, height: 34, gap: 3 };
const GAUGES_WIDTH = 480;
/** Under this width the gauges get a line of their own. */
const ONE_LINE_WIDTH = 660;
const BYTES_TOLD = 16;

const KIND_INKS: Readonly<Record<SequenceByte['kind'], Colour>> = {
  timing: 'grey',
  chord: INKS.chord,
  fill: INKS.fill,
  ending: INKS.ending,
  stop: INKS.stop,
  style: INKS.sequence,
  end: 'cream',
  unused: 'red',
};

interface Shown {
  readonly number: number;
  readonly bytes: readonly SequenceByte[];
  /** ADRS, while it points into this sequence. */
  readonly pointer: number | undefined;
  readonly isRecording: boolean;
}

/** The sequence in use, or else the one that is chosen, or else the one that was last in use. */
function shownOf(viewState: ViewState): Shown {
  const { N, TSEQ, SEQMOD, ADRS } = viewState.memory;
  const candidates = [N[0], TSEQ[0], viewState.visits.findLast(({ values }) => values.N !== 0)?.values.N];
  const number = candidates.find((candidate) => SEQUENCE_NUMBERS.includes(candidate ?? 0)) ?? 1;
  const pointer = number === N[0] && SEQMOD[0] !== Sequencer.Off ? ADRS[0] + (ADRS[1] << 8) : undefined;
  const isRecording = pointer !== undefined && SEQMOD[0] === Sequencer.Record;
  // Past ADRS lies what is being recorded over.
  const bytes = decodeSequence(areaOf(viewState, number)).slice(0, isRecording ? pointer : undefined);
  return { number, bytes, pointer, isRecording };
}

function usedBy(number: number, shown: Shown, viewState: ViewState): number {
  return number === shown.number ? shown.bytes.length : bytesUsed(areaOf(viewState, number));
}

function sayPointer({ number, bytes, pointer, isRecording }: Shown): string {
  if (pointer === undefined) return `SEQ ${number} is not running`;
  if (isRecording) return `Writing SEQ ${number} at ADRS ${pointer}`;
  const byte = bytes.at(pointer);
  return `Reading SEQ ${number} at ADRS ${pointer}: ${byte ? `${hex(byte.value, 2)}h, ${byte.phrase}` : 'past its end'}`;
}

function drawGauge(number: number, shown: Shown, viewState: ViewState, area: Rect): ViewMark[] {
  const used = usedBy(number, shown, viewState);
  const colour = number !== shown.number ? 'grey' : shown.isRecording ? INKS.record : INKS.sequence;
  const tube = { ...area, y: area.y + area.height - 1, height: 3 };
  const line = { ...area, height: area.height - 3 };
  return [
    text(`SEQ ${number}`, line, 12.5, colour),
    text(`${used} of ${SEQUENCE_SIZE}`, line, 12.5, colour, 'right'),
    filled(tube, 'grey', 0.25),
    filled({ ...tube, width: Math.max(1, (tube.width * used) / SEQUENCE_SIZE) }, colour),
  ];
}

function drawByte({ kind, name, value }: SequenceByte, cell: Rect, isPointedAt: boolean): ViewMark[] {
  const colour = KIND_INKS[kind];
  const [upper, lower] = grid(inset(cell, 2), 1, 2, 0);
  return [
    filled(cell, isPointedAt ? 'cream' : colour, isPointedAt ? 1 : 0.14),
    centred(hex(value, 2), upper, 11.5, isPointedAt ? 'dark' : 'grey'),
    centred(name, lower, 13.5, isPointedAt ? 'dark' : kind === 'timing' ? 'cream' : colour),
  ];
}

/** A page of bytes at a time, so that it is ADRS that moves. */
function drawBytes({ bytes, pointer, isRecording }: Shown, area: Rect): ViewMark[] {
  const columns = Math.floor((area.width + CELL.gap) / (CELL.width + CELL.gap));
  const rows = Math.max(1, Math.floor((area.height + CELL.gap) / (CELL.height + CELL.gap)));
  const cells = grid(area, columns, rows, CELL.gap);
  const first = Math.floor(Math.min(pointer ?? 0, bytes.length - Number(!isRecording)) / cells.length) * cells.length;
  return cells.flatMap((cell, index): ViewMark[] => {
    const address = first + index;
    if (address in bytes) return drawByte(bytes[address], cell, address === pointer);
    if (address !== pointer) return [filled(cell, 'grey', 0.05)];
    return [{ kind: 'outline', box: cell, colour: INKS.record }, centred('ADRS', cell, 12, INKS.record)];
  });
}

function draw(viewState: ViewState, area: Rect): ViewMark[] {
  const shown = shownOf(viewState);
  const title = { ...area, height: TITLE_HEIGHT };
  const gauges =
    area.width < ONE_LINE_WIDTH
      ? { ...title, y: title.y + TITLE_HEIGHT + 5 }
      : { ...title, x: area.x + area.width - GAUGES_WIDTH, width: GAUGES_WIDTH };
  const footer = { ...title, y: area.y + area.height - TITLE_HEIGHT + 1 };
  const top = gauges.y + gauges.height + 8;
  return [
    text('Fig. 3: the sequence memory', title, 15, 'cream'),
    ...grid(gauges, SEQUENCE_NUMBERS.length, 1, 14).flatMap((gauge, index) =>
      drawGauge(index + 1, shown, viewState, gauge),
    ),
    ...drawBytes(shown, box(area.x, top, area.width, footer.y - 4 - top)),
    text(`${sayPointer(shown)}.`, footer, 13.5, shown.pointer === undefined ? 'grey' : 'cream'),
  ];
}

function describe(viewState: ViewState): string[] {
  const shown = shownOf(viewState);
  const first = Math.max(0, Math.min(shown.pointer ?? 0, shown.bytes.length - BYTES_TOLD));
  const near = shown.bytes
    .slice(first, first + BYTES_TOLD)
    .map(({ kind, name, phrase }) => (kind === 'timing' ? `bar ${name.replace(':', ' beat ')}` : phrase));
  return [
    `${sayPointer(shown)}.`,
    `From address ${first}: ${near.join(', ') || 'nothing yet'}.`,
    ...SEQUENCE_NUMBERS.map(
      (number) => `SEQ ${number} uses ${usedBy(number, shown, viewState)} of ${SEQUENCE_SIZE} bytes.`,
    ),
  ];
}

export const sequenceView: LiveView = { id: 'sequence', label: 'Sequence memory', draw, describe };
