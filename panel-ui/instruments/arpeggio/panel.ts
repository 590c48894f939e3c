import { VOICE_NAMES } from '../../../roms/voices/names.ts';
import type { LiveView, Rect } from '../common/live-view.ts';
import type { ChoicePart, KeyPart, Panel, PanelLayout, PanelPart } from '../common/panel.ts';
import {
  box,
  centre,
  centredBox,
  grid,
  HOME_ROW_KEYS,
  headed,
  inset,
  keyboard,
  litButton,
  printedKey,
} from '../common/parts.ts';
import { guide } from './guide.ts';
import { arpeggiates, INKS, PATTERN_TITLES, WATCHES } from './memory.ts';
import { rangeView, STRIP_HEIGHT } from './views/range.ts';
import { rollView } from './views/roll.ts';
import { tableView } from './views/table.ts';

const KEY_NAMES = Array.from({ length: 128 }, (_, key) => printedKey(key));

/** A heading on the aluminium, and what goes under it. */
function titled(area: Rect, text: string, fill: (rest: Rect) => PanelPart[]): PanelPart[] {
  const [heading] = headed(area, text);
  return [{ ...heading, isDark: true }, ...fill(box(area.x, area.y + 16, area.width, area.height - 16))];
}

function nameplate(area: Rect): PanelPart[] {
  const [title, subtitle] = grid(box(area.x + 110, area.y, area.width - 110, area.height), 1, 2, 0);
  return [
    { kind: 'legend', style: 'brand', text: 'TOKKYO', isDark: true, box: area },
    { kind: 'legend', style: 'label', align: 'right', text: 'ARPEGGIATOR', isDark: true, box: title },
    { kind: 'legend', style: 'note', align: 'right', text: 'JP5141012B2', isDark: true, box: subtitle },
  ];
}

function stripes(area: Rect): PanelPart {
  return { kind: 'stripes', colours: [INKS.ordinary, INKS.extra], box: area };
}

function choice(area: Rect, heading: string, part: Omit<ChoicePart, 'kind' | 'box'>): PanelPart[] {
  return titled(area, heading, (rest) => [{ kind: 'choice', box: rest, ...part }]);
}

function rule(area: Rect, columns = 4): PanelPart[] {
  return choice(area, 'RULE FOR MORE KEYS THAN THE PATTERN HAS ROOM FOR', {
    name: 'RULE',
    label: 'Rule',
    colour: 'yellow',
    columns,
    buttons: [
      { caption: 'FIRST', note: 'they replace others' },
      { caption: 'SECOND', note: 'they join in' },
      { caption: 'CONVENTIONAL', note: 'they are lost' },
      { caption: 'OFF', note: 'no arpeggio' },
    ],
  });
}

function type(area: Rect): PanelPart[] {
  const buttons = [{ caption: 'A · SHIFT' }, { caption: 'B · SWAP' }];
  return choice(area, 'TYPE OF FIRST RULE', { name: 'TYPE', label: 'Type of the first rule', colour: 'blue', buttons });
}

function order(area: Rect): PanelPart[] {
  const buttons = [{ caption: 'LOW' }, { caption: 'HIGH' }, { caption: 'PRESSED' }];
  return choice(area, 'ORDER: WHICH KEY IS 1ST', {
    name: 'ORDER',
    label: 'Order of the keys',
    colour: 'blue',
    buttons,
  });
}

function list(area: Rect, name: string, label: string, names: readonly string[], heading = name): PanelPart[] {
  return titled(area, heading, (rest) => [{ kind: 'selector', name, label, names, backlight: 'blue', box: rest }]);
}

function numbered(names: readonly string[]): string[] {
  return names.map((name, index) => `${index + 1} · ${name}`);
}

function patternAndVoice([pattern, voice]: readonly Rect[]): PanelPart[] {
  return [
    ...list(pattern, 'PATTERN', 'Pattern', numbered(PATTERN_TITLES)),
    ...list(voice, 'VOICE', 'Voice', numbered(VOICE_NAMES)),
  ];
}

function keyRange([lowest, highest]: readonly Rect[]): PanelPart[] {
  return [
    ...list(lowest, 'LOWEST', 'Lowest key of the arpeggio range', KEY_NAMES, 'LOWEST KEY'),
    ...list(highest, 'HIGHEST', 'Highest key of the arpeggio range', KEY_NAMES, 'HIGHEST KEY'),
  ];
}

function tempo(area: Rect): PanelPart[] {
  return titled(area, 'TEMPO', (glass) => {
    const dial = box(glass.x + 4, glass.y + 2, glass.height + 8, glass.height - 4);
    const rest = box(dial.x + dial.width, glass.y, glass.width - dial.width - 14, glass.height);
    const height = Math.min(44, (rest.width - 8) / 2.1);
    return [
      { kind: 'window', box: glass },
      { kind: 'knob', name: 'TMN', label: 'Tempo', colour: 'cream', marks: [30, 120, 210, 300], box: dial },
      { kind: 'digits', label: 'Tempo', box: centredBox(...centre(rest), height * 2.1, height) },
    ];
  });
}

function holdAndRelease([hold, release]: readonly Rect[]): PanelPart[] {
  const shortcut = { code: 'KeyZ' };
  return [
    ...litButton(
      { kind: 'button', name: 'HOLD', label: 'Hold', caption: 'HOLD', colour: 'grey', shortcut, box: hold },
      'HOLD',
    ),
    { kind: 'release', label: 'Lift the clicked keys', caption: 'LIFT KEYS', colour: 'grey', box: release },
  ];
}

function screen(area: Rect, view: LiveView): PanelPart[] {
  return [
    { kind: 'tray', box: area },
    { kind: 'view', view, box: inset(area, 9) },
  ];
}

function keys(area: Rect, lowest: number, highest: number): PanelPart[] {
  const bed = box(area.x, area.y + STRIP_HEIGHT + 2, area.width, area.height - STRIP_HEIGHT - 2);
  const parts = keyboard(bed, lowest, highest, HOME_ROW_KEYS)
    .filter((part) => part.kind === 'key')
    .map((part): KeyPart => ({ ...part, latchesWith: (knobs) => arpeggiates(part.key, knobs) }));
  return [{ kind: 'tray', box: inset(area, -4) }, ...parts, { kind: 'view', view: rangeView(parts), box: area }];
}

const wide: PanelLayout = {
  width: 1320,
  height: 620,
  minWidth: 900,
  parts: [
    { kind: 'shell', box: box(0, 0, 1320, 620) },
    ...nameplate(box(20, 14, 560, 28)),
    stripes(box(140, 22, 330, 13)),
    ...rule(box(20, 50, 560, 78)),
    ...type(box(600, 14, 210, 53)),
    ...order(box(600, 75, 210, 53)),
    ...patternAndVoice(grid(box(830, 14, 220, 114), 1, 2, 8)),
    ...tempo(box(1070, 14, 230, 114)),
    ...screen(box(20, 140, 440, 332), tableView),
    ...screen(box(468, 140, 832, 332), rollView),
    ...keyRange(grid(box(20, 482, 196, 53), 2, 1, 8)),
    ...holdAndRelease(grid(box(20, 545, 196, 61), 2, 1, 8)),
    ...keys(box(234, 486, 1062, 116), 36, 84),
  ],
};

/** For a tablet, or a column beside other views. */
const medium: PanelLayout = {
  width: 720,
  height: 800,
  minWidth: 560,
  parts: [
    { kind: 'shell', box: box(0, 0, 720, 800) },
    ...nameplate(box(14, 12, 464, 26)),
    stripes(box(126, 19, 250, 12)),
    ...rule(box(14, 44, 480, 72)),
    ...tempo(box(506, 12, 200, 104)),
    ...type(box(14, 124, 150, 52)),
    ...order(box(174, 124, 180, 52)),
    ...patternAndVoice(grid(box(364, 124, 342, 52), 2, 1, 10)),
    ...screen(box(14, 186, 692, 200), tableView),
    ...screen(box(14, 392, 692, 226), rollView),
    ...keys(box(18, 630, 684, 96), 48, 84),
    ...keyRange(grid(box(14, 736, 250, 52), 2, 1, 10)),
    ...holdAndRelease(grid(box(476, 738, 230, 50), 2, 1, 10)),
  ],
};

/** For a phone: the rule, the rolls and the keys share one screen, and every switch is 44 pixels or more each way. */
const narrow: PanelLayout = {
  width: 360,
  height: 1070,
  minWidth: 0,
  parts: [
    { kind: 'shell', box: box(0, 0, 360, 1070) },
    ...nameplate(box(14, 12, 332, 26)),
    stripes(box(124, 19, 124, 12)),
    ...rule(box(10, 44, 340, 118), 2),
    ...keys(box(14, 174, 332, 112), 60, 76),
    ...screen(box(10, 298, 340, 216), rollView),
    ...holdAndRelease(grid(box(10, 522, 340, 48), 2, 1, 8)),
    ...screen(box(10, 578, 340, 222), tableView),
    ...type(box(10, 808, 146, 64)),
    ...order(box(164, 808, 186, 64)),
    ...patternAndVoice(grid(box(10, 878, 340, 60), 2, 1, 8)),
    ...tempo(box(10, 944, 222, 114)),
    ...keyRange(grid(box(240, 944, 110, 114), 1, 2, 2)),
  ],
};

export const arpeggioPanel: Panel = {
  layouts: [wide, medium, narrow],
  hints: guide,
  watches: WATCHES,
};
