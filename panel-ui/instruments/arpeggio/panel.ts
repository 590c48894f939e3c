import { keyName } from '../../../emulator/base/key-names.ts';
import { VOICE_NAMES } from '../../../roms/voices/names.ts';
import type { Rect } from '../common/live-view.ts';
import type { ChoicePart, KeyPart, Panel, PanelLayout, PanelPart } from '../common/panel.ts';
import { box, grid, inset, keyParts } from '../common/parts.ts';
import {
  button,
  DIGITS_ASPECT,
  digits,
  headed,
  litButton,
  nameplate,
  release,
  screen,
  tempoKnob,
} from '../common/sections.ts';
import { guide } from './guide.ts';
import { arpeggiates, INKS, PATTERN_TITLES, WATCHES } from './memory.ts';
import { rangeView, STRIP_HEIGHT } from './views/range.ts';
import { rollView } from './views/roll.ts';
import { tableView } from './views/table.ts';

const KEY_NAMES = Array.from({ length: 128 }, (_, key) => keyName(key));

/** Legends are printed in dark ink on the aluminium. */
function inDarkInk(parts: readonly PanelPart[]): PanelPart[] {
  return parts.map((part) => (part.kind === 'legend' ? { ...part, isDark: true } : part));
}

function titled(area: Rect, text: string, fill: (rest: Rect) => PanelPart[]): PanelPart[] {
  return inDarkInk(headed(area, text, fill, 16));
}

function brand(area: Rect): PanelPart[] {
  return inDarkInk(nameplate(area, 110, 'ARPEGGIATOR', 'JP5141012B2'));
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
    const height = Math.min(44, (rest.width - 8) / DIGITS_ASPECT);
    return [{ kind: 'window', box: glass }, tempoKnob(dial), digits('Tempo', rest, height)];
  });
}

function holdAndRelease([hold, lift]: readonly Rect[]): PanelPart[] {
  return [...litButton(button('HOLD', 'Hold', 'grey', 'KeyZ', hold)), release(lift)];
}

function keys(area: Rect, lowest: number, highest: number): PanelPart[] {
  const bed = box(area.x, area.y + STRIP_HEIGHT + 2, area.width, area.height - STRIP_HEIGHT - 2);
  const parts = keyParts(bed, lowest, highest).map(
    (part): KeyPart => ({ ...part, latchesWith: (knobs) => arpeggiates(part.key, knobs) }),
  );
  return [{ kind: 'tray', box: inset(area, -4) }, ...parts, { kind: 'view', view: rangeView(parts), box: area }];
}

const wide: PanelLayout = {
  width: 1320,
  height: 620,
  minWidth: 900,
  parts: [
    { kind: 'shell', box: box(0, 0, 1320, 620) },
    ...brand(box(20, 14, 560, 28)),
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
    ...brand(box(14, 12, 464, 26)),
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
    ...brand(box(14, 12, 332, 26)),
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
