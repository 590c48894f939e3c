import { CARD_RHYTHMS } from '../../../roms/organ/rhythms.ts';
import type { Colour, Rect } from '../common/live-view.ts';
import type { Panel, PanelLayout, PanelPart } from '../common/panel.ts';
import { box, centre, centredBox, grid, inset } from '../common/parts.ts';
import { button, DIGITS_ASPECT, digits, legend, litButton, release, screen, tempoKnob } from '../common/sections.ts';
import { guide } from './guide.ts';
import { sheetView } from './lead-sheet/view.ts';
import { WATCHES } from './memory.ts';
import { bytesView } from './views/bytes.ts';
import { organKeyboard } from './views/keyboards.ts';
import { inputSwitches } from './views/switches.ts';

const LAMPS: readonly (readonly [name: string, label: string, colour: Colour])[] = [
  ['RECORD', 'Recording', 'red'],
  ['PLAY', 'Playing', 'green'],
  ['BARS', 'Waiting for the bars', 'yellow'],
  ['BEATS', 'Waiting for the beats', 'yellow'],
  ['FULL', 'Memory full', 'red'],
  ['FADE', 'Repeat and fade', 'green'],
];

function nameplate(area: Rect): PanelPart[] {
  const [title, subtitle] = grid(box(area.x + 110, area.y, area.width - 110, area.height), 1, 2, 0);
  return [
    legend('brand', 'TOKKYO', area),
    legend('label', 'SCORE-PLAYING ORGAN', title, 'right'),
    legend('label', 'JPS6232793B2', inset(subtitle, 1), 'right'),
  ];
}

function sheet(area: Rect): PanelPart[] {
  return [
    { kind: 'paper', box: area },
    { kind: 'view', view: sheetView, box: box(area.x + 4, area.y + 8, area.width - 8, area.height - 10) },
  ];
}

function modeSwitch(area: Rect): PanelPart {
  const buttons = [{ caption: 'OFF' }, { caption: 'RECORD' }, { caption: 'PLAY' }];
  return { kind: 'choice', name: 'S14', label: 'S14: off, record or play', colour: 'yellow', buttons, box: area };
}

function lamps(area: Rect, columns: number): PanelPart[] {
  return grid(area, columns, LAMPS.length / columns, 0).flatMap((cell, index): PanelPart[] => {
    const [name, label, colour] = LAMPS[index];
    return [
      { kind: 'led', name, label, colour, box: centredBox(cell.x + 8, centre(cell)[1], 8, 6) },
      legend('note', name, box(cell.x + 16, cell.y, cell.width - 17, cell.height)),
    ];
  });
}

function rhythms(area: Rect): PanelPart {
  const buttons = CARD_RHYTHMS.map(({ name }) => ({ caption: name.toUpperCase() }));
  return { kind: 'choice', name: 'RHYTHM', label: 'Rhythm', colour: 'orange', columns: 4, buttons, box: area };
}

function start(area: Rect): PanelPart[] {
  return litButton(button('START', 'Start or stop the rhythm', 'grey', 'Space', area), 'TEMPO', 'Tempo lamp');
}

function tempo(glass: Rect): PanelPart[] {
  const dial = box(glass.x + 4, glass.y + 2, glass.height + 10, glass.height - 4);
  const rest = box(dial.x + dial.width, glass.y, glass.width - dial.width - 12, glass.height - 14);
  const height = Math.min(36, (rest.width - 8) / DIGITS_ASPECT);
  const note = box(rest.x - 6, glass.y + glass.height - 24, rest.width + 10, 14);
  return [
    { kind: 'window', box: glass },
    tempoKnob(dial),
    digits('Tempo, or while recording the bytes left', rest, height),
    legend('note', 'TEMPO · BYTES LEFT', note, 'center'),
  ];
}

function expression(area: Rect): PanelPart[] {
  const treadle = box(area.x, area.y + 14, area.width, area.height - 14);
  return [
    { kind: 'tray', box: area },
    legend('note', 'EXPRESSION', box(area.x + 3, area.y + 3, area.width - 6, 14), 'center'),
    {
      kind: 'knob',
      name: 'EXP',
      label: 'Expression pedal',
      colour: 'orange',
      marks: [],
      isTreadle: true,
      box: treadle,
    },
  ];
}

const SWITCH_HEADING = 'S0, BARS, BEATS: A CHORD’S LENGTH  ·  S1 TO S12 ALONE: A SIGN';

/** The manuals are staggered, as a spinet organ's are. */
const wide: PanelLayout = {
  width: 1320,
  height: 668,
  minWidth: 900,
  parts: [
    { kind: 'cabinet', box: box(0, 0, 1320, 668) },
    ...sheet(box(18, 14, 862, 328)),
    ...nameplate(box(896, 14, 404, 28)),
    ...screen(box(892, 50, 412, 292), bytesView, 8),
    { kind: 'tray', box: box(16, 352, 1288, 92) },
    legend('heading', 'S14', box(26, 357, 210, 14)),
    modeSwitch(box(26, 373, 210, 64)),
    ...lamps(box(246, 372, 134, 64), 2),
    legend('heading', SWITCH_HEADING, box(386, 357, 908, 14)),
    ...inputSwitches(grid(box(386, 373, 908, 63), 14, 1, 4)),
    rhythms(box(16, 453, 260, 98)),
    ...start(box(284, 453, 84, 97)),
    ...tempo(box(376, 453, 214, 97)),
    ...organKeyboard('upper', box(602, 457, 698, 89), 53, 89),
    ...organKeyboard('lower', box(20, 563, 770, 89), 41, 81),
    release(box(802, 559, 74, 97)),
    ...organKeyboard('pedal', box(888, 563, 320, 89), 36, 48),
    ...expression(box(1220, 559, 84, 97)),
  ],
};

/** For a tablet, or a column beside other views. */
const medium: PanelLayout = {
  width: 720,
  height: 1010,
  minWidth: 560,
  parts: [
    { kind: 'cabinet', box: box(0, 0, 720, 1010) },
    ...sheet(box(12, 12, 696, 256)),
    { kind: 'tray', box: box(12, 278, 696, 144) },
    legend('heading', 'S14', box(20, 283, 200, 14)),
    modeSwitch(box(20, 299, 200, 56)),
    ...lamps(box(40, 362, 180, 54), 2),
    legend('heading', SWITCH_HEADING, box(230, 283, 470, 14)),
    ...inputSwitches(grid(box(230, 299, 470, 116), 7, 2, 4)),
    ...organKeyboard('upper', box(16, 435, 688, 89), 53, 84),
    ...organKeyboard('lower', box(16, 539, 688, 89), 41, 72),
    ...start(box(12, 640, 110, 96)),
    release(box(130, 640, 80, 96)),
    ...organKeyboard('pedal', box(222, 644, 390, 88), 36, 48),
    ...expression(box(624, 640, 84, 96)),
    rhythms(box(12, 744, 268, 104)),
    ...tempo(box(12, 856, 268, 100)),
    ...nameplate(box(16, 968, 262, 26)),
    ...screen(box(288, 744, 420, 254), bytesView, 8),
  ],
};

/** For a phone: every switch is 44 pixels or more each way. */
const narrow: PanelLayout = {
  width: 360,
  height: 1330,
  minWidth: 0,
  parts: [
    { kind: 'cabinet', box: box(0, 0, 360, 1330) },
    ...sheet(box(8, 10, 344, 256)),
    { kind: 'tray', box: box(8, 274, 344, 186) },
    legend('label', 'S14', box(14, 297, 26, 14)),
    modeSwitch(box(40, 278, 202, 52)),
    ...start(box(248, 279, 99, 50)),
    ...lamps(box(12, 333, 338, 18), 6),
    ...inputSwitches(grid(box(12, 354, 336, 102), 7, 2, 2)),
    ...organKeyboard('upper', box(12, 472, 336, 100), 60, 76),
    ...organKeyboard('lower', box(12, 588, 336, 100), 48, 64),
    ...organKeyboard('pedal', box(12, 704, 336, 84), 36, 48),
    rhythms(box(8, 800, 266, 96)),
    release(box(280, 800, 72, 95)),
    ...tempo(box(8, 902, 254, 96)),
    ...expression(box(268, 902, 84, 96)),
    ...screen(box(8, 1006, 344, 278), bytesView, 8),
    ...nameplate(box(14, 1293, 332, 26)),
  ],
};

export const organPanel: Panel = {
  layouts: [wide, medium, narrow],
  hints: guide,
  watches: WATCHES,
};
