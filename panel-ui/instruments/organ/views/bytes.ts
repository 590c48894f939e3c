/** The 256 bytes of the performance information memory, each with its meaning. */

import { hex, hexBytes } from '../../../../emulator/base/hex.ts';
import { keyName } from '../../../../emulator/base/key-names.ts';
import { covers, decodeByte, recordedSize, SCORE_BYTES, type ScoreByte } from '../../../../roms/organ/score/bytes.ts';
import type { Colour, Ink, LiveView, Rect, ViewMark, ViewState } from '../../common/live-view.ts';
import { centred, filled, text } from '../../common/marks.ts';
import { box, inset } from '../../common/parts.ts';
import { emblem } from '../lead-sheet/notation.ts';
import { organOf } from '../memory.ts';

const COLUMNS = 16;
const ROWS = SCORE_BYTES / COLUMNS;
const HEADER = 22;
const FOOTER = 20;
const ADDRESS_WIDTH = 17;
/** Rows in use take their room from the blank ones. One this tall shows the byte over its meaning. */
const TWO_LINES = 23;
const TALLEST_ROW = 32;
const THINNEST_ROW = 5;

const KINDS: readonly (readonly [Colour, string])[] = [
  ['blue', 'key'],
  ['yellow', 'bars+beats'],
  ['green', 'sign'],
  ['red', 'used'],
];

/** `stale` is a byte of the old score, which the end of this recording will clear. */
type State = 'playing' | 'stale' | 'stray' | 'plain';

function colourOf(byte: ScoreByte): Colour {
  if (byte.kind === 'sign') return byte.isUsed ? 'red' : 'green';
  return byte.kind === 'key' ? 'blue' : byte.kind === 'length' ? 'yellow' : 'grey';
}

function cell(value: number, area: Rect, state: State): ViewMark[] {
  const byte = decodeByte(value);
  if (byte.kind === 'blank' || state === 'stale') {
    return [filled(area, 'grey', byte.kind === 'blank' ? 0.09 : 0.3)];
  }
  const colour = state === 'stray' ? 'grey' : colourOf(byte);
  const ink: Ink = { colour: state === 'playing' ? 'dark' : colour };
  const digits = area.height >= TWO_LINES - 2 ? area.height * 0.4 : 0;
  const rest = box(area.x + 0.5, area.y + digits, area.width - 1, area.height - digits);
  const meaning = byte.kind === 'key' ? keyName(byte.key) : byte.kind === 'length' ? `${byte.bars}+${byte.beats}` : '?';
  return [
    filled(area, colour, state === 'playing' ? 1 : 0.16),
    ...(digits > 0
      ? [centred(hex(value, 2), { ...area, y: area.y + 1, height: digits }, 9.5, { ...ink, opacity: 0.7 })]
      : []),
    ...(byte.kind === 'sign' ? emblem(byte.sign, rest, ink) : [centred(meaning, rest, 11.5, ink)]),
  ];
}

function footer({ x, y, width, height }: Rect): ViewMark[] {
  const keys = [...KINDS, ['cream', 'PIMC'] as const];
  const letters = keys.reduce((sum, [, name]) => sum + name.length + 4, 0);
  let left = x;
  return keys.flatMap(([colour, name]): ViewMark[] => {
    const at = left;
    left += (width * (name.length + 4)) / letters;
    return [
      { kind: name === 'PIMC' ? 'outline' : 'box', box: box(at, y + height / 2 - 5, 10, 10), colour },
      text(name, box(at + 14, y, left - at - 14, height), 12, 'grey'),
    ];
  });
}

function usage({ memory }: ViewState): string {
  return `${recordedSize(memory.score)} of ${SCORE_BYTES} bytes`;
}

export const bytesView: LiveView = {
  id: 'bytes',
  label: 'The bytes of the score memory',
  draw(viewState, area): ViewMark[] {
    const { PIM, score, PIMC } = viewState.memory;
    const { entries, playing } = organOf(viewState);
    const strays = new Set(entries.flatMap(({ kind, address }) => (kind === 'stray' ? address : [])));
    const stateAt = (address: number): State => {
      if (playing && covers(playing.sound, address)) return 'playing';
      if (PIM[address] !== score[address]) return 'stale';
      return strays.has(address) ? 'stray' : 'plain';
    };
    const room = area.height - HEADER - FOOTER;
    const inUse = Math.min(ROWS, Math.floor(recordedSize(score) / COLUMNS) + 1);
    const tall = Math.min(TALLEST_ROW, (room - (ROWS - inUse) * THINNEST_ROW) / inUse);
    const thin = (room - inUse * tall) / Math.max(1, ROWS - inUse);
    const across = (area.width - ADDRESS_WIDTH) / COLUMNS;
    const boxAt = (address: number): Rect => {
      const row = Math.floor(address / COLUMNS);
      const top = area.y + HEADER + Math.min(row, inUse) * tall + Math.max(0, row - inUse) * thin;
      return box(area.x + ADDRESS_WIDTH + (address % COLUMNS) * across, top, across, row < inUse ? tall : thin);
    };

    const title = { ...area, height: 16 };
    const marks = [
      text('Score memory (PIM)', title, 15, 'cream'),
      text(usage(viewState), title, 12.5, 'grey', 'right'),
      ...footer(box(area.x + ADDRESS_WIDTH, area.y + area.height - 14, area.width - ADDRESS_WIDTH, 14)),
    ];
    for (const [address, value] of PIM.entries()) {
      const place = boxAt(address);
      marks.push(...cell(value, inset(place, 0.75), stateAt(address)));
      if (address % COLUMNS === 0 && place.height >= 10) {
        marks.push(centred(hex(address, 2), { ...place, x: area.x, width: ADDRESS_WIDTH - 3 }, 10.5, 'grey'));
      }
    }
    return [...marks, { kind: 'outline', box: boxAt(PIMC[0]), colour: 'cream' }];
  },
  describe: (viewState) => [
    `${usage(viewState)} are recorded. PIMC is ${hex(viewState.memory.PIMC[0], 2)}h.`,
    hexBytes(viewState.memory.score.slice(0, recordedSize(viewState.memory.score))),
  ],
};
