/** Fig. 4, live: which note each key number takes, for each number of keys. */

import { keyName } from '../../../../emulator/base/key-names.ts';
import { clamp, oneTo, sum } from '../../../../emulator/base/numbers.ts';
import type { Colour, LiveView, Rect, ViewMark, ViewState } from '../../common/live-view.ts';
import { centred, filled, text } from '../../common/marks.ts';
import { box, inset } from '../../common/parts.ts';
import { type Arpeggio, arpeggioOf, INKS, inkOf, MAX_KEYS, nameNotes } from '../memory.ts';
import { type Assignment, assignmentBy, droppedFrom, titleOf } from '../rules.ts';

const TITLE_HEIGHT = 22;
const HEADING_HEIGHT = 18;
const LEAST_ROW_HEIGHT = 15;
/** The lit row has a second line, for the pitches. */
const PITCH_HEIGHT = 20;
const COUNT_WIDTH = 34;
/** More pitches than this in a cell are shown as the first and the last. */
const PITCHES_LISTED = 3;

export interface TableRow {
  readonly nn: number;
  readonly assignment: Assignment;
  readonly dropped: readonly number[];
  readonly isLit: boolean;
}

/** The lit row is the machine's own. */
export function tableRows({ rule, kn, keys, assignment: present }: Arpeggio): TableRow[] {
  return oneTo(MAX_KEYS).map((nn) => {
    const isLit = nn === keys.length;
    const assignment = isLit ? present : assignmentBy(rule, kn, nn);
    return { nn, assignment, dropped: droppedFrom(assignment, nn), isLit };
  });
}

function ordinal(rank: number): string {
  return `${rank}${['st', 'nd', 'rd'][rank - 1] ?? 'th'}`;
}

/** "4th, 5th", or for a longer run "4th–9th". */
function spellRanks(notes: readonly number[]): string {
  const isRun = notes.length > 2 && notes[notes.length - 1] - notes[0] === notes.length - 1;
  return isRun ? `${ordinal(notes[0])}–${ordinal(notes[notes.length - 1])}` : notes.map(ordinal).join(', ');
}

function spellPitches(notes: readonly number[], keys: readonly number[]): string {
  const names = notes.map((note) => keyName(keys[note - 1]));
  return names.length > PITCHES_LISTED ? `${names[0]}…${names.at(-1)}` : names.join(' ');
}

/** The count of keys, each key number, and the dropped notes. A key number that others may join gets more room. */
function columnsOf(rows: readonly TableRow[], kn: number, area: Rect): Rect[] {
  const weights = [
    ...oneTo(kn).map((key) => (rows.some(({ assignment }) => assignment[key - 1].length > 1) ? 2.4 : 1)),
    1.5,
  ];
  const unit = (area.width - COUNT_WIDTH) / sum(weights);
  return [
    { ...area, width: COUNT_WIDTH },
    ...weights.map((weight, index) => ({
      ...area,
      x: area.x + COUNT_WIDTH + sum(weights.slice(0, index)) * unit,
      width: weight * unit,
    })),
  ];
}

/** @param keys The pitches, for the lit row. */
function drawNotes(
  notes: readonly number[],
  cell: Rect,
  colour: Colour,
  keys?: readonly number[],
  sign = '',
): ViewMark[] {
  if (notes.length === 0) return [];
  const tile = inset(cell, keys ? 2.5 : 1);
  const line = { ...inset(tile, 2), y: tile.y, height: keys ? tile.height - PITCH_HEIGHT + 3 : tile.height };
  const isDropped = colour === INKS.dropped;
  if (!keys) {
    const ranks = centred(sign + spellRanks(notes), line, 12, { colour, opacity: 0.9 });
    return isDropped ? [ranks] : [filled(tile, colour, 0.13), ranks];
  }
  const pitches = { ...line, y: line.y + line.height - 3, height: PITCH_HEIGHT - 2 };
  return [
    { kind: isDropped ? 'outline' : 'box', box: tile, colour },
    centred(spellRanks(notes), line, 11, isDropped ? colour : 'dark'),
    centred(sign + spellPitches(notes, keys), pitches, 16, isDropped ? colour : 'dark'),
  ];
}

function drawRow(row: TableRow, { kn, keys }: Arpeggio, columns: readonly Rect[], strip: Rect): ViewMark[] {
  const [count, ...cells] = columns.map((column) => ({ ...column, y: strip.y, height: strip.height }));
  const pitches = row.isLit ? keys : undefined;
  const assigned = row.assignment.flatMap(([own, ...joined], index): ViewMark[] => {
    const cell = cells[index];
    if (own === undefined) return [];
    if (joined.length === 0) return drawNotes([own], cell, inkOf(own, kn), pitches);
    const share = cell.width * 0.36;
    return [
      ...drawNotes([own], { ...cell, width: share }, inkOf(own, kn), pitches),
      ...drawNotes(joined, { ...cell, x: cell.x + share, width: cell.width - share }, INKS.extra, pitches, '+ '),
    ];
  });
  const lamp: ViewMark[] = [filled(strip, 'cream', 0.14), { kind: 'outline', box: strip, colour: 'cream' }];
  return [
    ...(row.isLit ? lamp : []),
    centred(`${row.nn}`, count, row.isLit ? 20 : 12, row.isLit ? 'cream' : 'grey'),
    ...assigned,
    ...drawNotes(row.dropped, cells[kn], INKS.dropped, pitches),
  ];
}

function draw(viewState: ViewState, area: Rect): ViewMark[] {
  const arpeggio = arpeggioOf(viewState);
  const { rule, kn, keys } = arpeggio;
  if (rule.name === 'off') return [centred('RULE is off, so no note is assigned.', area, 14, 'grey')];

  const all = tableRows(arpeggio);
  const top = area.y + TITLE_HEIGHT + HEADING_HEIGHT;
  const room = area.y + area.height - top - (keys.length > 0 ? PITCH_HEIGHT : 0);
  const count = Math.min(MAX_KEYS, Math.floor(room / LEAST_ROW_HEIGHT));
  // Where there is no room for all, the rows around the lit one.
  const first = clamp(keys.length - Math.ceil(count / 2), 0, MAX_KEYS - count);
  const columns = columnsOf(all, kn, box(area.x, area.y + TITLE_HEIGHT, area.width, HEADING_HEIGHT));
  const headings = ['HELD', ...oneTo(kn).map((key) => (kn > 8 ? `${key}` : `KEY ${key}`)), 'DROPPED'];
  const title = { ...area, height: TITLE_HEIGHT - 6 };
  return [
    text(`Fig. 4: ${titleOf(rule)}`, title, 15, 'cream'),
    text('which note each key number takes', title, 12, 'grey', 'right'),
    ...headings.map((heading, index) => centred(heading, columns[index], 11.5, 'grey')),
    ...all.slice(first, first + count).flatMap((row, index) => {
      const y = top + (index * room) / count + (keys.length > 0 && row.nn > keys.length ? PITCH_HEIGHT : 0);
      return drawRow(row, arpeggio, columns, box(area.x, y, area.width, room / count + (row.isLit ? PITCH_HEIGHT : 0)));
    }),
  ];
}

function describe(viewState: ViewState): string[] {
  const arpeggio = arpeggioOf(viewState);
  const { rule, kn, keys, assignment, dropped } = arpeggio;
  if (rule.name === 'off') return ['RULE is off, so no note is assigned.'];
  const shares = assignment.map((notes, index) => `key number ${index + 1} plays ${nameNotes(notes, keys)}`);
  const now = `Now, with ${keys.length} held: ${shares.join('; ')}. Dropped: ${nameNotes(dropped, keys) || 'none'}.`;
  return [
    `The ${titleOf(rule)}, with Kn = ${kn}.`,
    keys.length > 0 ? now : 'No key is held.',
    ...tableRows(arpeggio).map((row) => {
      const notes = row.assignment.map((some) => some.map(ordinal).join(' with ')).join(', ');
      return `${row.nn} held: ${notes}. Dropped: ${spellRanks(row.dropped) || 'none'}.`;
    }),
  ];
}

export const tableView: LiveView = { id: 'table', label: 'Fig. 4, which note each key number takes', draw, describe };
