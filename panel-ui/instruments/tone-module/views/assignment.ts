/** The invention at a glance: groups and ranks over the eight channels, and under each the notes that it took. */

import { keyName } from '../../../../emulator/base/key-names.ts';
import type { Colour, LiveView, PlayedNote, Rect, ViewMark, ViewState } from '../../common/live-view.ts';
import { centred, filled } from '../../common/marks.ts';
import { box, centre, centredBox, grid, inset, spokenKey } from '../../common/parts.ts';
import {
  CHANNELS,
  type ChannelRun,
  currentSetup,
  type Group,
  groupsOf,
  includes,
  nameRun,
  type VoiceRun,
  voicesOf,
} from '../memory.ts';

const BRACKET_HEIGHT = 26;
const VOICE_HEIGHT = 42;
const HEADING_HEIGHT = 18;
const ROW_HEIGHT = 16;
/** Fig. 11 gives a key to all its groups well within this many seconds. */
const ONE_KEY_ON = 0.005;
const ROWS_DESCRIBED = 8;
/** Where to break the names that one channel's width on a phone cannot hold. */
const LONG_WORDS = /^(Glocken|Harpsi|Vibra|Xylo|Saxo|Harmo)/;

/** The part of a strip that lies over some channels. */
function over({ first, last }: ChannelRun, strip: Rect, margin: number): Rect {
  const width = strip.width / CHANNELS;
  return box(strip.x + (first - 1) * width + margin, strip.y, (last - first + 1) * width - 2 * margin, strip.height);
}

/** The notes of each key-on, one for each group; the newest first. */
function keyOns(notes: readonly PlayedNote[]): PlayedNote[][] {
  const rows: PlayedNote[][] = [];
  for (const [index, note] of notes.entries()) {
    const before: PlayedNote | undefined = notes[index - 1];
    const isLayer = before?.key === note.key && before.channel < note.channel && note.start - before.start < ONE_KEY_ON;
    if (isLayer) rows[0].push(note);
    else rows.unshift([note]);
  }
  return rows;
}

function assignmentModeOf({ ranks }: Group): string {
  return ranks.length > 1 ? `${ranks.length} ranks take turns` : 'plays every note';
}

function drawGroup(group: Group, index: number, strip: Rect): ViewMark[] {
  const { x, y, width, height } = over(group, strip, 3);
  const [top, bottom] = [y + height - 9, y + height - 3];
  const words = `GROUP ${index + 1}${width > 150 ? ` · ${assignmentModeOf(group)}` : ''}`;
  return [
    centred(words, box(x, y, width, 14), 12, 'cream'),
    {
      kind: 'line',
      colour: 'cream',
      opacity: 0.6,
      points: [
        [x, bottom],
        [x, top],
        [x + width, top],
        [x + width, bottom],
      ],
    },
  ];
}

function drawVoice(voice: VoiceRun, groups: readonly Group[], strip: Rect): ViewMark[] {
  const { colour } = voice;
  const isRoomy = strip.width > 500;
  const tile = over(voice, strip, isRoomy ? 5 : 2);
  const group = groups.find((candidate) => includes(candidate, voice.first));
  const rank = group && group.ranks.length > 1 ? group.ranks.findIndex((run) => includes(run, voice.first)) : -1;
  const isNext = rank === group?.next;
  const ink = isNext ? 'dark' : colour;
  const inside = inset(tile, 3);
  const isTight = inside.width < 60;
  const turn = isNext ? (isTight ? 'NEXT' : `RANK ${rank + 1} · NEXT`) : `RANK ${rank + 1}`;
  const names = isTight ? voice.name.replace(LONG_WORDS, '$&-').split(/ |(?<=-)/) : [voice.name];
  const lines = [rank < 0 ? `No. ${voice.tone}` : turn, ...names];
  const marks: ViewMark[] = [
    filled(tile, colour, isNext ? 1 : 0.12),
    { kind: 'outline', box: tile, colour, opacity: 0.7 },
    ...grid(inside, 1, lines.length, 0).map((line, index): ViewMark => {
      const size = index === 0 ? 10.5 : isTight ? 12 : 15;
      return centred(lines[index], line, size, ink);
    }),
  ];
  if (rank > 0 && isRoomy) {
    const gap = centredBox(tile.x - 5, centre(tile)[1], 10, 14);
    marks.push(centred('+', gap, 17, 'cream'));
  }
  return marks;
}

function drawLanes(colours: readonly Colour[], notes: readonly PlayedNote[], area: Rect): ViewMark[] {
  return colours.flatMap((colour, index): ViewMark[] => {
    const channel = index + 1;
    const lane = over({ first: channel, last: channel }, area, 2);
    const isHeld = notes.some((note) => note.channel === channel && note.end === null);
    const heading = { ...lane, height: HEADING_HEIGHT };
    return [filled(lane, colour, isHeld ? 0.16 : 0.05), centred(`CH${channel}`, heading, 12, isHeld ? colour : 'grey')];
  });
}

/** A row for each key-on, not for each moment, so that the pattern stays to be looked at when the playing stops. */
function drawTrail(
  colours: readonly Colour[],
  groups: readonly Group[],
  notes: readonly PlayedNote[],
  area: Rect,
): ViewMark[] {
  if (notes.length === 0) {
    return [centred('Each note you play appears under the channel that takes it.', inset(area, 8), 14, 'grey')];
  }
  const cells = grid(area, CHANNELS, Math.floor(area.height / ROW_HEIGHT), 0);
  const rows = keyOns(notes.filter(({ channel }) => channel <= CHANNELS)).slice(0, cells.length / CHANNELS);
  const placed = rows.flatMap((row, age) =>
    row.map((note) => ({ note, at: centre(cells[age * CHANNELS + note.channel - 1]), age })),
  );
  const threads = groups
    .filter(({ ranks }) => ranks.length > 1)
    .map((group): ViewMark => {
      const points = placed.filter(({ note }) => includes(group, note.channel)).map(({ at }) => at);
      return { kind: 'line', points, colour: 'cream', opacity: 0.25 };
    });
  const tags = placed.flatMap(({ note, at, age }): ViewMark[] => {
    const tag = centredBox(...at, Math.min(44, cells[0].width - 8), ROW_HEIGHT - 2);
    const colour = colours[note.channel - 1];
    const isHeld = note.end === null;
    return [
      filled(tag, 'dark'),
      filled(tag, colour, isHeld ? 1 : age === 0 ? 0.35 : 0.2),
      centred(keyName(note.key), tag, 12, isHeld ? 'dark' : colour),
    ];
  });
  return [...threads, ...tags];
}

function draw(viewState: ViewState, area: Rect): ViewMark[] {
  const voices = voicesOf(currentSetup(viewState));
  const groups = groupsOf(viewState);
  const colours = voices.flatMap(({ first, last, colour }) => Array<Colour>(last - first + 1).fill(colour));
  const from = (top: number, height = area.height - top): Rect => box(area.x, area.y + top, area.width, height);
  const lanesTop = BRACKET_HEIGHT + VOICE_HEIGHT + 4;
  return [
    ...groups.flatMap((group, index) => drawGroup(group, index, from(0, BRACKET_HEIGHT))),
    ...voices.flatMap((voice) => drawVoice(voice, groups, from(BRACKET_HEIGHT, VOICE_HEIGHT))),
    ...drawLanes(colours, viewState.notes, from(lanesTop)),
    ...drawTrail(colours, groups, viewState.notes, from(lanesTop + HEADING_HEIGHT)),
  ];
}

function describe(viewState: ViewState): string[] {
  const voices = voicesOf(currentSetup(viewState));
  const nameVoice = (run: ChannelRun): string =>
    `${voices.find((voice) => includes(voice, run.first))?.name} on ${nameRun(run)}`;
  const groups = groupsOf(viewState).map((group, index) => {
    const { ranks, next } = group;
    if (ranks.length <= 1) return `Group ${index + 1} plays every note: ${nameVoice(group)}.`;
    return `Group ${index + 1} takes turns: ${ranks.map(nameVoice).join(', then ')}. Rank ${next + 1} is next.`;
  });
  const latest = keyOns(viewState.notes)
    .slice(0, ROWS_DESCRIBED)
    .toReversed()
    .map((row) => `${spokenKey(row[0].key)} on ${row.map(({ channel }) => `CH${channel}`).join(' and ')}`);
  return [...groups, latest.length > 0 ? `Latest notes: ${latest.join(', ')}.` : 'No note has been played.'];
}

export const assignmentView: LiveView = { id: 'assignment', label: 'Groups, ranks and notes', draw, describe };
