import { EDITING_KNOBS, TEN_KEYS } from '../../../firmware/tone-module/wiring.ts';
import type { Colour, LiveView, Rect } from '../common/live-view.ts';
import type { Panel, PanelLayout, PanelPart } from '../common/panel.ts';
import { box, centredBox, grid } from '../common/parts.ts';
import {
  button,
  DIGITS_ASPECT,
  digits,
  headed,
  keyboard,
  lcd,
  legend,
  litButton,
  nameplate,
} from '../common/sections.ts';
import { guide } from './guide.ts';
import { editedValues, WATCHES } from './memory.ts';
import { assignmentView } from './views/assignment.ts';
import { cardView } from './views/card.ts';

function brand(area: Rect, width: number): PanelPart[] {
  return nameplate(area, width, 'FM TONE GENERATOR', '64 VOICES · ALTERNATE ASSIGN · JPH0429077B2');
}

function stripes(area: Rect): PanelPart {
  return { kind: 'stripes', colours: ['green', 'blue', 'violet'], box: area };
}

function presetNumber(area: Rect): PanelPart[] {
  return headed(area, 'PRESET', (glass) => [
    { kind: 'window', box: glass },
    digits('Preset number', glass, Math.min(glass.height - 20, (glass.width - 20) / DIGITS_ASPECT)),
  ]);
}

function modes(area: Rect): PanelPart[] {
  const [tone, read, write] = grid(area, 3, 1, 6);
  return [
    ...headed(tone, 'TONE MODE', (cap) => litButton(button('TCSET', 'TCSET, tone setting mode', 'green', 'KeyZ', cap))),
    ...headed(read, 'PRESET MODE', (cap) => litButton(button('PSR', 'PSR, preset mode', 'green', 'KeyX', cap))),
    ...headed(write, 'WRITE', (cap) => [
      { ...button('PSW', 'PSW, write a preset', 'red', 'KeyC', cap), latches: true, freedBy: TEN_KEYS },
    ]),
  ];
}

function cursorAndMarks(area: Rect, columns: number): PanelPart[] {
  return headed(area, 'CURSOR, GROUP, ALTERNATE', (rest) => {
    const [left, right, group, alternate] = grid(rest, columns, 4 / columns, 5);
    return [
      button('LEFT', 'Cursor left', 'grey', 'ArrowLeft', left, '←'),
      button('RIGHT', 'Cursor right', 'grey', 'ArrowRight', right, '→'),
      button('GRP', 'GRP, group with the channel on the left', 'blue', 'KeyV', group),
      button('ALT', 'ALT, alternate assign', 'violet', 'KeyB', alternate),
    ];
  });
}

function tenKeys(area: Rect, columns: number): PanelPart[] {
  return headed(area, 'VOICE OR PRESET NUMBER', (rest) =>
    grid(rest, columns, TEN_KEYS.length / columns, 5).map((cell, index) => {
      // As on the computer's keyboard, 0 comes last.
      const digit = (index + 1) % TEN_KEYS.length;
      return button(TEN_KEYS[digit], `Digit ${digit}`, 'cream', `Digit${digit}`, cell, `${digit}`);
    }),
  );
}

function trimmer(name: string, colour: Colour, place: Rect): PanelPart {
  return { kind: 'trimmer', name, label: name[0] + name.slice(1).toLowerCase(), caption: name, colour, box: place };
}

function editing(area: Rect): PanelPart[] {
  const colours: Colour[] = ['blue', 'blue', 'green', 'green', 'violet', 'violet', 'violet'];
  return headed(area, 'EDIT THE VOICE AT THE CURSOR', (rest) =>
    grid(rest, EDITING_KNOBS.length, 1, 1).map((cell, index) =>
      trimmer(EDITING_KNOBS[index].name, colours[index], cell),
    ),
  );
}

function volume(area: Rect): PanelPart[] {
  return headed(area, 'MASTER', (rest) => [trimmer('VOLUME', 'red', rest)]);
}

function midi(area: Rect): PanelPart[] {
  const selectors = [
    { name: 'RECEIVE', label: 'MIDI receive channel' },
    { name: 'PROGRAM', label: 'Program change picks a preset' },
  ];
  return headed(area, 'MIDI', (rest) =>
    grid(rest, 2, 1, 8).flatMap(({ x, y, width, height }, index): PanelPart[] => [
      { kind: 'selector', ...selectors[index], box: centredBox(x + width / 2, y + (height - 14) / 2, width, 34) },
      legend('label', selectors[index].name, box(x, y + height - 12, width, 11.5), 'center'),
    ]),
  );
}

function headedScreen(area: Rect, text: string, view: LiveView, margin: number): PanelPart[] {
  return headed(area, text, (glass) => [
    { kind: 'tray', box: glass },
    { kind: 'view', view, box: box(glass.x + margin, glass.y + 8, glass.width - 2 * margin, glass.height - 16) },
  ]);
}

/** With the display's width and margin, each channel lies straight under its place there. */
function assignment(area: Rect, margin: number): PanelPart[] {
  return headedScreen(area, 'WHICH CHANNEL TAKES EACH NOTE, NEWEST AT THE TOP', assignmentView, margin);
}

function card(area: Rect): PanelPart[] {
  return headedScreen(area, 'VOICES (TCSET) AND PRESETS (PSR)', cardView, 8);
}

const wide: PanelLayout = {
  width: 1320,
  height: 620,
  minWidth: 940,
  parts: [
    { kind: 'rack', box: box(0, 0, 1320, 230) },
    ...brand(box(46, 12, 756, 30), 130),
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
    ...keyboard(box(34, 542, 1252, 68), 36, 96),
  ],
};

/** For a tablet, or a column beside other views. */
const medium: PanelLayout = {
  width: 720,
  height: 808,
  minWidth: 560,
  parts: [
    { kind: 'rack', box: box(0, 0, 720, 364) },
    ...brand(box(20, 10, 680, 28), 124),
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
    ...keyboard(box(16, 742, 688, 56), 48, 84),
  ],
};

/** For a phone: every switch is 44 pixels or more each way on a screen 360 pixels wide. */
const narrow: PanelLayout = {
  width: 360,
  height: 1190,
  minWidth: 0,
  parts: [
    { kind: 'rack', box: box(0, 0, 360, 1190) },
    ...brand(box(12, 12, 336, 26), 106),
    ...presetNumber(box(12, 48, 80, 68)),
    ...modes(box(102, 48, 246, 68)),
    ...lcd(box(4, 126, 352, 52), 11),
    ...cursorAndMarks(box(12, 186, 336, 66), 4),
    ...tenKeys(box(12, 260, 336, 115), 5),
    ...card(box(8, 384, 344, 292)),
    ...assignment(box(8, 684, 344, 224), 7),
    ...keyboard(box(12, 918, 336, 92), 60, 72),
    ...editing(box(12, 1022, 336, 76)),
    ...volume(box(12, 1104, 76, 78)),
    ...midi(box(102, 1104, 246, 78)),
  ],
};

export const toneModulePanel: Panel = {
  layouts: [wide, medium, narrow],
  hints: guide,
  watches: WATCHES,
  knobValues: editedValues,
};
