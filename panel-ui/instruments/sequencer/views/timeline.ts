/** The last few bars, as JPH07104668B2 Figs. 22 to 25 draw them: each press, with an arrow to where it took effect. */

import { CLOCKS_PER_BAR, CLOCKS_PER_BEAT, Mode } from '../../../../firmware/sequencer/wiring.ts';
import type { LiveView, Rect, ViewMark, ViewState } from '../../common/live-view.ts';
import { centred, filled, text, upright } from '../../common/marks.ts';
import { box, grid, inset } from '../../common/parts.ts';
import { INKS, lateBeats } from '../memory.ts';
import { LANES, type PlayHistory, type Press, playHistoryOf, type TimelineSpan } from './history.ts';
import { arrow, TITLE_HEIGHT } from './marks.ts';

const NAMES_WIDTH = 56;
const RULER_HEIGHT = 15;
const FLAG = { width: 36, height: 14 };
const FLAG_ROWS = 2;
const LETTER_WIDTH = 6.2;
/** Enough for a press in one beat and its effect in the next to be told apart. */
const LEAST_CLOCK_WIDTH = 3.4;
const MOST_CLOCKS = 5 * CLOCKS_PER_BAR;
/** Where the present stands. The rest shows the beats to come, for aiming a press. */
const PRESENT = 0.76;
const PRESSES_TOLD = 4;

/** The paper moves past the present. */
interface Scale {
  readonly paper: Rect;
  readonly first: number;
  readonly last: number;
  xOf(place: number): number;
}

function scaleOf(paper: Rect, now: number): Scale {
  const clocks = Math.min(MOST_CLOCKS, paper.width / LEAST_CLOCK_WIDTH);
  const first = now - clocks * PRESENT;
  return { paper, first, last: first + clocks, xOf: (place) => paper.x + ((place - first) * paper.width) / clocks };
}

/** What is on the paper of the band from one place to another. */
function span(scale: Scale, start: number, end: number, band: Rect): Rect {
  const [left, right] = [scale.xOf(Math.max(start, scale.first)), scale.xOf(Math.min(end, scale.last))];
  return { ...band, x: left, width: Math.max(0, right - left) };
}

/** Clocks that have yet to come count on from the last. */
function clockAt({ clocks }: PlayHistory, place: number): number {
  return clocks[place] ?? ((clocks.at(-1) ?? -1) + 1 + place - clocks.length) % CLOCKS_PER_BAR;
}

function drawBeats(run: PlayHistory, scale: Scale, late: number): ViewMark[] {
  const { paper } = scale;
  const ruler = { ...paper, y: paper.y - RULER_HEIGHT, height: RULER_HEIGHT - 2 };
  const marks: ViewMark[] = [];
  for (let place = Math.max(0, Math.ceil(scale.first) - CLOCKS_PER_BEAT); place < scale.last; place++) {
    const beat = clockAt(run, place) / CLOCKS_PER_BEAT;
    if (!Number.isInteger(beat)) continue;
    // A restart cuts a beat short.
    let end = place + 1;
    while (end < place + CLOCKS_PER_BEAT && clockAt(run, end) % CLOCKS_PER_BEAT !== 0) end++;
    if (beat < late) marks.push(filled(span(scale, place, end, paper), INKS.sequence, 0.13));
    if (place < scale.first) continue;
    const x = scale.xOf(place);
    marks.push(
      upright(x, paper, beat === 0 ? 0.5 : 0.1),
      centred(`${beat + 1}`, { ...ruler, x: x - 8, width: 16 }, 12, beat === 0 ? 'cream' : 'grey'),
    );
  }
  return marks;
}

function drawLane(
  stretches: readonly TimelineSpan[],
  run: PlayHistory,
  scale: Scale,
  band: Rect,
  isRunning: boolean,
): ViewMark[] {
  return stretches.flatMap(({ names, colour, start, end }): ViewMark[] => {
    const tile = inset(span(scale, start, Math.min(end, run.now), band), 0.5);
    const marks: ViewMark[] = [];
    if (isRunning && end === run.clocks.length) {
      marks.push(text(names[0], inset(span(scale, run.now, scale.last, band), 5), 14, colour));
    }
    if (tile.width <= 0) return marks;
    marks.push(filled(tile, colour, 0.9));
    const name = names.find(({ length }) => length * LETTER_WIDTH < tile.width - 2);
    return name === undefined ? marks : [...marks, text(name, inset(tile, 3), 13, 'dark')];
  });
}

/** A flag stands to the left of its press, but not over the names of the lanes. */
function flagLeft(scale: Scale, place: number): number {
  return Math.max(scale.paper.x, scale.xOf(place) - FLAG.width);
}

function drawPress(press: Press, run: PlayHistory, scale: Scale, row: Rect, band: Rect): ViewMark[] {
  const { caption, colour, place, effect } = press;
  const x = scale.xOf(place);
  const flag = box(flagLeft(scale, place), row.y, FLAG.width, FLAG.height);
  const y = flag.y + flag.height / 2;
  const isVoid = effect === 'none';
  const marks: ViewMark[] = [
    { kind: isVoid ? 'outline' : 'box', box: flag, colour: isVoid ? 'grey' : colour },
    centred(caption, flag, 12, isVoid ? 'grey' : 'dark'),
  ];
  if (isVoid) return marks;
  const reached = Math.max(x, scale.xOf(effect === 'waits' ? run.now : effect));
  const level = [x, reached].map((end): [number, number] => [end, y]);
  if (effect === 'waits') return [...marks, { kind: 'line', points: level, colour }];
  return [...marks, ...arrow([...level, [reached, band.y]], colour, 1.8)];
}

function drawPresses(run: PlayHistory, scale: Scale, rows: readonly Rect[], bands: readonly Rect[]): ViewMark[] {
  const takenTo = rows.map(() => Number.NEGATIVE_INFINITY);
  return run.presses.flatMap((press) => {
    const left = flagLeft(scale, press.place);
    const free = takenTo.findIndex((x) => x <= left);
    const row = free < 0 ? takenTo.indexOf(Math.min(...takenTo)) : free;
    takenTo[row] = scale.xOf(typeof press.effect === 'number' ? press.effect : press.place);
    return press.place < scale.first ? [] : drawPress(press, run, scale, rows[row], bands[LANES.indexOf(press.lane)]);
  });
}

function sayWindow(late: number): string {
  if (late === 0) return 'A SEQ switch always waits for the bar line';
  return `A SEQ switch in ${late === 1 ? 'beat 1' : `beats 1 to ${late}`} (shaded) is taken as late`;
}

function draw(viewState: ViewState, area: Rect): ViewMark[] {
  const run = playHistoryOf(viewState);
  const late = lateBeats(viewState);
  const title = { ...area, height: TITLE_HEIGHT };
  const verdict = { ...title, y: area.y + area.height - TITLE_HEIGHT };
  const top = area.y + TITLE_HEIGHT + 3 + RULER_HEIGHT;
  const paper = box(area.x + NAMES_WIDTH, top, area.width - NAMES_WIDTH, verdict.y - 5 - top);
  const flags = { ...paper, y: paper.y + 2, height: FLAG_ROWS * (FLAG.height + 1) };
  const lanes = box(paper.x, flags.y + flags.height + 4, paper.width, paper.height - flags.height - 8);
  const bands = grid(lanes, 1, LANES.length, 4);
  const scale = scaleOf(paper, run.now);
  const isRunning = viewState.memory.MODE[0] >= Mode.Run;
  const name = (words: string, band: Rect): ViewMark =>
    text(words, { ...band, x: area.x, width: NAMES_WIDTH - 4 }, 12.5, 'grey');
  const last = run.presses.at(-1);
  return [
    text('Figs. 22 to 25', title, 15, 'cream'),
    text(sayWindow(late), box(title.x + 96, title.y, title.width - 96, title.height), 12.5, 'grey', 'right'),
    filled(paper, 'blue', 0.07),
    ...drawBeats(run, scale, late),
    name('Beat', { ...paper, y: top - RULER_HEIGHT, height: RULER_HEIGHT - 2 }),
    name('Pressed', flags),
    ...LANES.flatMap((lane, index) => [
      name(lane, bands[index]),
      ...drawLane(run.lanes[lane], run, scale, bands[index], isRunning),
    ]),
    ...drawPresses(run, scale, grid(flags, 1, FLAG_ROWS, 0), bands),
    upright(scale.xOf(run.now), paper, 1),
    text(
      last?.verdict ?? 'Each press will get an arrow to where it took effect.',
      verdict,
      13.5,
      last?.colour ?? 'grey',
    ),
  ];
}

function describe(viewState: ViewState): string[] {
  const { lanes, presses } = playHistoryOf(viewState);
  const told = LANES.map((lane) => `${lane}: ${lanes[lane].map(({ names }) => names[0]).join(', ') || 'none'}.`);
  return [
    `${sayWindow(lateBeats(viewState))}.`,
    ...told,
    ...presses.slice(-PRESSES_TOLD).map(({ verdict }) => verdict),
  ];
}

export const timelineView: LiveView = { id: 'timeline', label: 'The last bars, and your presses', draw, describe };
