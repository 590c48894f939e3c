/** The state diagram of JPH07104668B2 Fig. 4, with the present mode and the last transition lit. */

import { MODE_NAMES, Mode } from '../../../../firmware/sequencer/wiring.ts';
import type { LiveView, Rect, ViewMark, ViewState, Visit } from '../../common/live-view.ts';
import { centred, filled, text } from '../../common/marks.ts';
import { box, centre, centredBox, grid } from '../../common/parts.ts';
import { captionOf, MODE_SET_BY, switchOf } from '../memory.ts';
import { arrow, TITLE_HEIGHT } from './marks.ts';

interface Transition {
  readonly from: number;
  readonly to: number;
  readonly label: string;
  /** Normal and Run stand at the sides, so every arrow is level, in one of four rows. */
  readonly row: number;
  /** For an arrow that shares its row with one the other way: above it, or below. */
  readonly side?: -1 | 1;
}

const TRANSITIONS: readonly Transition[] = [
  { from: Mode.Normal, to: Mode.Standby, label: 'S/E or SEQ', row: 0, side: -1 },
  { from: Mode.Standby, to: Mode.Normal, label: 'S/E', row: 0, side: 1 },
  { from: Mode.Standby, to: Mode.Run, label: 'key, S/S or I/F', row: 0 },
  { from: Mode.Normal, to: Mode.Run, label: 'S/S or I/F', row: 1, side: -1 },
  { from: Mode.Run, to: Mode.Normal, label: 'end mark (not in Fig. 4)', row: 1, side: 1 },
  { from: Mode.Run, to: Mode.Break, label: 'S/S', row: 2, side: -1 },
  { from: Mode.Break, to: Mode.Run, label: 'I/F or S/S', row: 2, side: 1 },
  { from: Mode.Break, to: Mode.Normal, label: 'end of bar', row: 2 },
  { from: Mode.Run, to: Mode.Ending, label: 'S/E', row: 3 },
  { from: Mode.Ending, to: Mode.Normal, label: '2 bars, or S/S', row: 3 },
];

/** Why the clock interrupt changes the mode. At the other steps it is a switch or a key. */
const CAUSES: Readonly<Record<string, string>> = {
  512: 'at the end mark',
  683: 'at the end of the bar',
  693: 'after two bars',
  '695b': 'for the sequence chosen',
  '657c': 'with the new sequence',
  '667b': 'with the fill',
  812: 'at a recorded stop',
  912: 'at a recorded stop',
  677: 'for the ending',
};

const LIT = 'green';
const LABEL_HEIGHT = 13;

function lastChange({ visits }: ViewState): Visit | undefined {
  return visits.findLast(({ step }) => step in MODE_SET_BY);
}

function modeName(mode: number): string {
  return MODE_NAMES[mode] ?? `MODE ${mode}`;
}

function sayChange(change: Visit | undefined): string {
  if (change === undefined) return 'No transition yet.';
  const { step, values } = change;
  const control = switchOf(values.EVENT);
  const cause = CAUSES[step] ?? `by ${control === undefined ? 'a key' : captionOf(control)}`;
  return `${modeName(values.MODE)} to ${modeName(MODE_SET_BY[step]).toLowerCase()}, ${cause} (step ${step}).`;
}

/** By mode. */
function placeModes(area: Rect, rows: readonly Rect[]): Rect[] {
  const side = area.width * 0.145;
  const between = ({ height, ...row }: Rect): Rect =>
    centredBox(...centre({ ...row, height }), area.width * 0.19, Math.min(40, height - 4));
  return [
    { ...area, width: side },
    between(rows[0]),
    { ...area, x: area.x + area.width - side, width: side },
    between(rows[2]),
    between(rows[3]),
  ];
}

function drawMode(name: string, place: Rect, isPresent: boolean): ViewMark[] {
  const words = name.split(' ');
  const lines = grid(centredBox(...centre(place), place.width - 6, 15 * words.length), 1, words.length, 0);
  return [
    filled(place, isPresent ? LIT : 'grey', isPresent ? 1 : 0.13),
    { kind: 'outline', box: place, colour: isPresent ? LIT : 'grey', opacity: 0.5 },
    ...words.map((word, line) => centred(word, lines[line], 14.5, isPresent ? 'dark' : 'cream')),
  ];
}

function drawTransition({ from, to, label, side }: Transition, places: Rect[], row: Rect, isLast: boolean): ViewMark[] {
  const [start, end] = [places[from], places[to]];
  const [tail, tip] = start.x < end.x ? [start.x + start.width, end.x - 1] : [start.x, end.x + end.width + 1];
  const y = centre(row)[1] + 5 * (side ?? 0);
  const colour = isLast ? LIT : 'grey';
  const words = centredBox((tail + tip) / 2, y + 10 * (side ?? -1), Math.abs(tip - tail) - 8, LABEL_HEIGHT);
  const ends = [tail, tip].map((x): [number, number] => [x, y]);
  return [...arrow(ends, colour, isLast ? 2.5 : 1), centred(label, words, 12.5, colour)];
}

function draw(viewState: ViewState, area: Rect): ViewMark[] {
  const title = { ...area, height: TITLE_HEIGHT };
  const paper = box(area.x, area.y + TITLE_HEIGHT + 8, area.width, area.height - 2 * (TITLE_HEIGHT + 8));
  const rows = grid(paper, 1, 4, 0);
  const places = placeModes(paper, rows);
  const change = lastChange(viewState);
  const isLast = ({ from, to }: Transition): boolean => from === change?.values.MODE && to === MODE_SET_BY[change.step];
  return [
    text('Fig. 4: the five modes', title, 15, 'cream'),
    ...TRANSITIONS.flatMap((transition) =>
      drawTransition(transition, places, rows[transition.row], isLast(transition)),
    ),
    ...places.flatMap((place, mode) => drawMode(MODE_NAMES[mode], place, mode === viewState.memory.MODE[0])),
    text(sayChange(change), { ...title, y: area.y + area.height - TITLE_HEIGHT }, 13.5, change ? LIT : 'grey'),
  ];
}

function describe(viewState: ViewState): string[] {
  const [mode] = viewState.memory.MODE;
  const ways = TRANSITIONS.filter(({ from }) => from === mode).map(({ to, label }) => `To ${modeName(to)}: ${label}.`);
  return [`Mode: ${modeName(mode)}.`, sayChange(lastChange(viewState)), ...ways];
}

export const modesView: LiveView = { id: 'modes', label: 'State diagram', draw, describe };
