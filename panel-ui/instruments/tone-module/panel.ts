import { EDITING_KNOBS, TEN_KEYS } from '../../../firmware/tone-module/wiring.ts';
import type { Colour, LiveView, Rect } from '../common/live-view.ts';
import type { ButtonPart, Panel, PanelLayout, PanelPart } from '../common/panel.ts';
import { box, centre, centredBox, grid, HOME_ROW_KEYS, headed, inset, keyboard, litButton } from '../common/parts.ts';
import { guide } from './guide.ts';
import { WATCHES } from './memory.ts';
import { assignmentView } from './views/assignment.ts';
import { cardView } from './views/card.ts';

function button(name: string, label: string, colour: Colour, code: string, place: Rect, caption = name): ButtonPart {
  return { kind: 'button', name, label, caption, colour, shortcut: { code }, box: place };
}

function nameplate(area: Rect, brandWidth: number): PanelPart[] {
  const [title, subtitle] = grid(box(area.x + brandWidth, area.y, area.width - brandWidth, area.height), 1, 2, 0);
  return [
    { kind: 'legend', style: 'brand', text: 'TOKKYO', box: area },
    { kind: 'legend', style: 'label', align: 'right', text: 'FM TONE GENERATOR', box: title },
    {
      kind: 'legend',
      style: 'note',
      align: 'right',
      text: '64 VOICES · ALTERNATE ASSIGN · JPH0429077B2',
      box: subtitle,
    },
  ];
}

function stripes(area: Rect): PanelPart {
  return { kind: 'stripes', colours: ['green', 'blue', 'violet'], box: area };
}

/** @param margin From the edge of the window to the first dot. */
function lcd(area: Rect, margin: number): PanelPart[] {
  return [
    { kind: 'window', box: area },
    { kind: 'lcd', label: 'Display', box: inset(area, margin) },
  ];
}

function presetNumber(area: Rect): PanelPart[] {
  const [heading, glass] = headed(area, 'PRESET');
  const height = Math.min(glass.height - 20, (glass.width - 20) / 2.1);
  return [
    heading,
    { kind: 'window', box: glass },
    { kind: 'digits', label: 'Preset number', box: centredBox(...centre(glass), height * 2.1, height) },
  ];
}

function modes(area: Rect): PanelPart[] {
  const [toneSetting, read, write] = grid(area, 3, 1, 6).map((cell, index) =>
    headed(cell, ['TONE MODE', 'PRESET MODE', 'WRITE'][index]),
  );
  return [
    toneSetting[0],
    ...litButton(button('TCSET', 'TCSET, tone setting mode', 'green', 'KeyZ', toneSetting[1]), 'TCSET'),
    read[0],
    ...litButton(button('PSR', 'PSR, preset mode', 'green', 'KeyX', read[1]), 'PSR'),
    write[0],
    { ...button('PSW', 'PSW, write a preset', 'red', 'KeyC', write[1]), latches: true, freedBy: TEN_KEYS },
  ];
}

function cursorAndMarks(area: Rect, columns: number): PanelPart[] {
  const [heading, rest] = headed(area, 'CURSOR, GROUP, ALTERNATE');
  const [left, right, group, alternate] = grid(rest, columns, 4 / columns, 5);
  return [
    heading,
    button('LEFT', 'Cursor left', 'grey', 'ArrowLeft', left, '←'),
    button('RIGHT', 'Cursor right', 'grey', 'ArrowRight', right, '→'),
    button('GRP', 'GRP, group with the channel on the left', 'blue', 'KeyV', group),
    button('ALT', 'ALT, alternate assign', 'violet', 'KeyB', alternate),
  ];
}

function tenKeys(area: Rect, columns: number): PanelPart[] {
  const [heading, rest] = headed(area, 'VOICE OR PRESET NUMBER');
  const keys = grid(rest, columns, TEN_KEYS.length / columns, 5).map((cell, index) => {
    // As on the computer's keyboard, 0 comes last.
    const digit = (index + 1) % TEN_KEYS.length;
    return button(TEN_KEYS[digit], `Digit ${digit}`, 'cream', `Digit${digit}`, cell, `${digit}`);
  });
  return [heading, ...keys];
}

function trimmer(name: string, colour: Colour, place: Rect): PanelPart {
  return { kind: 'trimmer', name, label: name[0] + name.slice(1).toLowerCase(), caption: name, colour, box: place };
}

function editing(area: Rect): PanelPart[] {
  const [heading, rest] = headed(area, 'EDIT THE VOICE AT THE CURSOR');
  const colours: Colour[] = ['blue', 'blue', 'green', 'green', 'violet', 'violet', 'violet'];
  const cells = grid(rest, EDITING_KNOBS.length, 1, 1);
  return [heading, ...EDITING_KNOBS.map(({ name }, index) => trimmer(name, colours[index], cells[index]))];
}

function volume(area: Rect): PanelPart[] {
  const [heading, rest] = headed(area, 'MASTER');
  return [heading, trimmer('VOLUME', 'red', rest)];
}

function midi(area: Rect): PanelPart[] {
  const [heading, rest] = headed(area, 'MIDI');
  const selectors = [
    { name: 'RECEIVE', label: 'MIDI receive channel' },
    { name: 'PROGRAM', label: 'Program change picks a preset' },
  ];
  return [
    heading,
    ...grid(rest, 2, 1, 8).flatMap(({ x, y, width, height }, index): PanelPart[] => [
      { kind: 'selector', ...selectors[index], box: centredBox(x + width / 2, y + (height - 14) / 2, width, 34) },
      {
        kind: 'legend',
        style: 'label',
        align: 'center',
        text: selectors[index].name,
        box: box(x, y + height - 12, width, 11.5),
      },
    ]),
  ];
}

function screen(area: Rect, text: string, view: LiveView, margin: number): PanelPart[] {
  const [heading, glass] = headed(area, text);
  const inside = box(glass.x + margin, glass.y + 8, glass.width - 2 * margin, glass.height - 16);
  return [heading, { kind: 'tray', box: glass }, { kind: 'view', view, box: inside }];
}

/** With the display's width and margin, each channel lies straight under its place there. */
function assignment(area: Rect, margin: number): PanelPart[] {
  return screen(area, 'WHICH CHANNEL TAKES EACH NOTE, NEWEST AT THE TOP', assignmentView, margin);
}

function card(area: Rect): PanelPart[] {
  return screen(area, 'VOICES (TCSET) AND PRESETS (PSR)', cardView, 8);
}

const wide: PanelLayout = {
  width: 1320,
  height: 620,
  minWidth: 940,
  parts: [
    { kind: 'rack', box: box(0, 0, 1320, 230) },
    ...nameplate(box(46, 12, 756, 30), 130),
    stripes(box(172, 18, 370, 19)),
    ...lcd(box(46, 50, 756, 84), 18),
    ...presetNumber(box(822, 16, 126, 74)),
    ...modes(box(964, 16, 310, 74)),
    ...cursorAndMarks(box(822, 102, 150, 116), 2),
    ...tenKeys(box(988, 102, 286, 116), 5),
    ...editing(box(46, 142, 490, 80)),
    ...volume(box(550, 142, 70, 80)),
    ...midi(box(634, 142, 168, 80)),
    { kind: 'case', box: box(30, 236, 1260, 290) },
    ...assignment(box(46, 246, 756, 268), 18),
    ...card(box(822, 246, 452, 268)),
    { kind: 'case', box: box(0, 532, 1320, 88) },
    ...keyboard(box(34, 542, 1252, 68), 36, 96, HOME_ROW_KEYS),
  ],
};

/** For a tablet, or a column beside other views. */
const medium: PanelLayout = {
  width: 720,
  height: 808,
  minWidth: 560,
  parts: [
    { kind: 'rack', box: box(0, 0, 720, 364) },
    ...nameplate(box(20, 10, 680, 28), 124),
    stripes(box(140, 15, 300, 18)),
    ...lcd(box(20, 44, 680, 76), 16),
    ...modes(box(20, 128, 270, 68)),
    ...presetNumber(box(304, 128, 96, 68)),
    ...cursorAndMarks(box(414, 128, 286, 68), 4),
    ...tenKeys(box(20, 204, 680, 64), 10),
    ...editing(box(20, 276, 440, 80)),
    ...volume(box(472, 276, 66, 80)),
    ...midi(box(550, 276, 150, 80)),
    { kind: 'case', box: box(0, 368, 720, 440) },
    ...assignment(box(12, 378, 696, 206), 24),
    ...card(box(12, 589, 696, 145)),
    ...keyboard(box(16, 742, 688, 56), 48, 84, HOME_ROW_KEYS),
  ],
};

/** For a phone: every switch is 44 pixels or more each way on a screen 360 pixels wide. */
const narrow: PanelLayout = {
  width: 360,
  height: 1190,
  minWidth: 0,
  parts: [
    { kind: 'rack', box: box(0, 0, 360, 1190) },
    ...nameplate(box(12, 12, 336, 26), 106),
    ...presetNumber(box(12, 48, 80, 68)),
    ...modes(box(102, 48, 246, 68)),
    ...lcd(box(4, 126, 352, 52), 11),
    ...cursorAndMarks(box(12, 186, 336, 66), 4),
    ...tenKeys(box(12, 260, 336, 115), 5),
    ...card(box(8, 384, 344, 292)),
    ...assignment(box(8, 684, 344, 224), 7),
    ...keyboard(box(12, 918, 336, 92), 60, 72, HOME_ROW_KEYS),
    ...editing(box(12, 1022, 336, 76)),
    ...volume(box(12, 1104, 76, 78)),
    ...midi(box(102, 1104, 246, 78)),
  ],
};

export const toneModulePanel: Panel = {
  layouts: [wide, medium, narrow],
  hints: guide,
  watches: WATCHES,
};
