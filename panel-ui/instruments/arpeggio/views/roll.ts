/** Two piano rolls of the pattern with the keys that are held: by the machine's assignment, and by the conventional rule. */

import { keyName } from '../../../../emulator/base/key-names.ts';
import { clamp, oneTo } from '../../../../emulator/base/numbers.ts';
import { type ArpeggioPattern, CLOCKS_PER_BAR, CLOCKS_PER_BEAT } from '../../../../roms/arpeggio/pattern/bytes.ts';
import type { Colour, LiveView, Rect, ViewMark, ViewState } from '../../common/live-view.ts';
import { centred, filled, text, upright } from '../../common/marks.ts';
import { box, grid, isBlackKey, MIDDLE_C } from '../../common/parts.ts';
import { type Arpeggio, arpeggioOf, INKS, inkOf, nameFewNotes } from '../memory.ts';
import { type Assignment, conventionalAssignment, droppedFrom, titleOf } from '../rules.ts';

const TITLE_HEIGHT = 38;
const AXIS_WIDTH = 26;
const LABEL_HEIGHT = 11;
/** A longer pattern is shown a page at a time. */
const PAGE_CLOCKS = 2 * CLOCKS_PER_BAR;
/** A small chord is not stretched to fill the roll. */
const LEAST_LANES = 16;
const HIGHEST_KEY = 127;

export interface RollNote {
  readonly timing: number;
  readonly gate: number;
  readonly pitch: number;
  /** The held key that it comes from, by its rank. */
  readonly rank: number;
}

interface Roll {
  readonly title: string;
  readonly notes: readonly RollNote[];
  readonly lost: readonly number[];
  readonly isHeard: boolean;
}

/** The part of the pattern and the pitches that a roll shows. */
interface Frame {
  readonly start: number;
  readonly clocks: number;
  readonly lowest: number;
  readonly lanes: number;
}

function shifted(key: number, octaves: number): number {
  const [down, up] = [Math.floor(key / 12), Math.floor((HIGHEST_KEY - key) / 12)];
  return key + 12 * clamp(octaves, -down, up);
}

export function rollNotes({ rows }: ArpeggioPattern, assignment: Assignment, keys: readonly number[]): RollNote[] {
  return rows.flatMap(({ timing, gate, key, oct }) =>
    (assignment[key - 1] ?? []).map((rank) => ({ timing, gate, rank, pitch: shifted(keys[rank - 1], oct) })),
  );
}

function rollsOf({ rule, kn, keys, assignment }: Arpeggio, pattern: ArpeggioPattern): Roll[] {
  const roll = (title: string, assigned: Assignment, isHeard: boolean): Roll => {
    const notes = rollNotes(pattern, assigned, keys);
    // A pattern need not use every key number, so this can be more than the table drops.
    return { title, notes, lost: droppedFrom([notes.map(({ rank }) => rank)], keys.length), isHeard };
  };
  return [
    roll(`Heard: ${titleOf(rule)}`, assignment, true),
    roll('Compare: conventional rule', conventionalAssignment(kn, keys.length), false),
  ];
}

function frameOf({ length }: ArpeggioPattern, position: number, pitches: readonly number[]): Frame {
  const clocks = Math.min(length, PAGE_CLOCKS);
  const lowest = pitches.reduce((a, b) => Math.min(a, b), HIGHEST_KEY);
  const span = pitches.reduce((a, b) => Math.max(a, b), lowest) - lowest + 1;
  const lanes = Math.max(span + 2, LEAST_LANES);
  const start = Math.floor((position % length) / clocks) * clocks;
  return { start, clocks, lowest: lowest - Math.floor((lanes - span) / 2), lanes };
}

function xOf(clock: number, { start, clocks }: Frame, area: Rect): number {
  return area.x + (clamp(clock - start, 0, clocks) * area.width) / clocks;
}

function laneOf(pitch: number, { lowest, lanes }: Frame, area: Rect, leastHeight = 0): Rect {
  const height = Math.max(area.height / lanes, leastHeight);
  const middle = area.y + area.height * (1 - (pitch - lowest + 0.5) / lanes);
  return box(area.x, middle - height / 2, area.width, height);
}

function drawPaper(frame: Frame, area: Rect): ViewMark[] {
  const pitches = oneTo(frame.lanes).map((lane) => frame.lowest + lane - 1);
  const beats = oneTo(Math.ceil(frame.clocks / CLOCKS_PER_BEAT) - 1).map((beat) => beat * CLOCKS_PER_BEAT);
  return [
    filled(area, 'blue', 0.09),
    ...pitches.filter(isBlackKey).map((pitch) => filled(laneOf(pitch, frame, area), 'dark', 0.55)),
    ...beats.map((clock) =>
      upright(xOf(frame.start + clock, frame, area), area, clock % CLOCKS_PER_BAR === 0 ? 0.25 : 0.08),
    ),
  ];
}

function tileOf({ timing, gate, pitch }: RollNote, frame: Frame, area: Rect): Rect {
  const [left, right] = [xOf(timing, frame, area), xOf(timing + gate, frame, area)];
  const least = area.height / frame.lanes > 6 ? LABEL_HEIGHT + 2 : 4;
  return { ...laneOf(pitch, frame, area, least), x: left + 0.5, width: Math.max(2, right - left - 1) };
}

function onPage(notes: readonly RollNote[], { start, clocks }: Frame): RollNote[] {
  return notes.filter(({ timing, gate }) => timing < start + clocks && timing + gate > start);
}

function label(words: string, tile: Rect): ViewMark[] {
  if (tile.height < LABEL_HEIGHT || tile.width < 5.5 * words.length + 2) return [];
  return [centred(words, tile, 11.5, 'dark')];
}

/** Whether the extra keys are heard is what sets the rules apart, so that comes first. */
function verdictOf({ lost }: Roll, { kn, keys }: Arpeggio): [text: string, ink: Colour] {
  if (lost.length === 0) return ['Every key is played', 'green'];
  const say = (notes: readonly number[], one: string, many: string): string =>
    `${nameFewNotes(notes, keys)} ${notes.length === 1 ? one : many}`;
  const heard = oneTo(keys.length).filter((rank) => rank > kn && !lost.includes(rank));
  if (heard.length === 0) return [say(lost, 'is lost', 'are lost'), INKS.dropped];
  return [`${say(heard, 'is played', 'are played')}; ${say(lost, 'gives way', 'give way')}`, INKS.extra];
}

function titles(title: string, note: string, ink: ViewMark['colour'], area: Rect): ViewMark[] {
  return [
    text(title, { ...area, height: 16 }, 15, 'cream'),
    text(note, { ...area, y: area.y + 18, height: 15 }, 13.5, ink),
  ];
}

function paperOf(pane: Rect): Rect {
  return box(pane.x, pane.y + TITLE_HEIGHT, pane.width, pane.height - TITLE_HEIGHT);
}

function drawRoll(roll: Roll, arpeggio: Arpeggio, viewState: ViewState, frame: Frame, pane: Rect): ViewMark[] {
  const { kn, keys, position } = arpeggio;
  const area = paperOf(pane);
  const sounding = viewState.notes.filter(({ end }) => end === null).map(({ key }) => key);
  const lostLanes = roll.lost.flatMap((rank): ViewMark[] => {
    const lane = laneOf(keys[rank - 1], frame, area);
    const dashes = grid({ ...lane, y: lane.y + lane.height / 2 - 0.75, height: 1.5 }, 20, 1, area.width / 45);
    return dashes.map((dash) => filled(dash, INKS.dropped));
  });
  const notes = onPage(roll.notes, frame).flatMap((note): ViewMark[] => {
    const tile = tileOf(note, frame, area);
    const isDue = note.timing <= position && position < note.timing + note.gate;
    const isLit = roll.isHeard && isDue && sounding.includes(note.pitch);
    return [
      filled(tile, isLit ? 'cream' : inkOf(note.rank, kn), roll.isHeard ? 1 : 0.7),
      ...label(keyName(note.pitch), tile),
    ];
  });
  return [
    ...titles(roll.title, ...verdictOf(roll, arpeggio), pane),
    ...drawPaper(frame, area),
    ...lostLanes,
    upright(xOf(position, frame, area), area, roll.isHeard ? 1 : 0.4),
    ...notes,
  ];
}

/** Names the held keys, and then the other pitches, as far as the names keep clear of each other. */
function drawAxis({ kn, keys }: Arpeggio, pitches: readonly number[], frame: Frame, area: Rect): ViewMark[] {
  const named: number[] = [];
  const apart = (LABEL_HEIGHT * frame.lanes) / area.height;
  for (const pitch of [...keys.toReversed(), ...pitches]) {
    if (named.every((other) => Math.abs(other - pitch) >= apart)) named.push(pitch);
  }
  return named.map((pitch) =>
    text(
      keyName(pitch),
      laneOf(pitch, frame, area),
      11.5,
      keys.includes(pitch) ? inkOf(keys.indexOf(pitch) + 1, kn) : 'grey',
      'right',
    ),
  );
}

/** With no keys there are no pitches, so the key numbers share out an octave. */
function drawBarePattern(pattern: ArpeggioPattern, note: string, pane: Rect): ViewMark[] {
  const steps = oneTo(pattern.kn).map((key) => MIDDLE_C + Math.round(((key - 1) * 12) / pattern.kn));
  const notes = rollNotes(pattern, conventionalAssignment(pattern.kn, pattern.kn), steps);
  const frame = frameOf(
    pattern,
    0,
    notes.map(({ pitch }) => pitch),
  );
  const area = paperOf(pane);
  return [
    ...titles('The pattern, by key number', note, 'grey', pane),
    ...drawPaper(frame, area),
    ...onPage(notes, frame).flatMap((bare): ViewMark[] => {
      const tile = tileOf(bare, frame, area);
      return [filled(tile, 'grey', 0.85), ...label(`${bare.rank}`, tile)];
    }),
  ];
}

function whySilent({ rule }: Arpeggio): string {
  return rule.name === 'off' ? 'It rests while RULE is off.' : 'Hold some keys, and the rule gives each number a note.';
}

function draw(viewState: ViewState, area: Rect): ViewMark[] {
  const arpeggio = arpeggioOf(viewState);
  const { pattern, keys, position } = arpeggio;
  if (pattern === undefined) return [];
  if (keys.length === 0) return drawBarePattern(pattern, whySilent(arpeggio), area);

  const rolls = rollsOf(arpeggio, pattern);
  const pitches = [...new Set([...keys, ...rolls.flatMap(({ notes }) => notes.map(({ pitch }) => pitch))])];
  const frame = frameOf(pattern, position, pitches);
  const panes = grid(box(area.x + AXIS_WIDTH, area.y, area.width - AXIS_WIDTH, area.height), 2, 1, 10);
  return [
    ...drawAxis(arpeggio, pitches, frame, paperOf({ ...area, width: AXIS_WIDTH - 4 })),
    ...rolls.flatMap((roll, index) => drawRoll(roll, arpeggio, viewState, frame, panes[index])),
  ];
}

function describe(viewState: ViewState): string[] {
  const arpeggio = arpeggioOf(viewState);
  const { pattern, keys } = arpeggio;
  if (pattern === undefined || keys.length === 0) return [`The pattern is silent. ${whySilent(arpeggio)}`];
  return rollsOf(arpeggio, pattern).map((roll) => {
    const firstBar = roll.notes.filter(({ timing }) => timing < CLOCKS_PER_BAR);
    const steps = firstBar.map(
      ({ timing, pitch }, index) => `${timing === firstBar[index - 1]?.timing ? '+' : ' '}${keyName(pitch)}`,
    );
    return `${roll.title}. ${verdictOf(roll, arpeggio)[0]}. First bar:${steps.join('') || ' a rest'}.`;
  });
}

export const rollView: LiveView = { id: 'roll', label: 'The chosen rule beside the conventional one', draw, describe };
