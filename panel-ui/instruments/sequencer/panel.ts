import { SEQUENCE_NUMBERS } from '../../../roms/sequencer/sequence-bytes.ts';
import { STYLE_NAMES } from '../../../roms/sequencer/style.ts';
import { VOICE_NAMES } from '../../../roms/voices/names.ts';
import type { Colour, Rect } from '../common/live-view.ts';
import type { ButtonPart, Panel, PanelLayout, PanelPart } from '../common/panel.ts';
import { box, grid } from '../common/parts.ts';
import {
  beatLights,
  button,
  digits,
  headed,
  lcd,
  legend,
  litButton,
  release,
  screen,
  tempoKnob,
} from '../common/sections.ts';
import { guide } from './guide.ts';
import { chordPads, splitKeyboard } from './keys.ts';
import { captionOf, INKS, LOGS, WATCHES } from './memory.ts';
import { modesView } from './views/modes.ts';
import { sequenceView } from './views/sequence.ts';
import { timelineView } from './views/timeline.ts';

const INSTRUCTIONS = [
  ['PLAY', 'SEQ 1, 2 or 3, then S/S. Another SEQ takes over on the beat.'],
  ['RECORD', 'REC with a SEQ switch, then play chords. I/F adds a fill.'],
  ['FINISH', 'S/E plays an ending. S/S stops, and a recording then loops.'],
];

function titled(area: Rect, text: string, fill: (rest: Rect) => PanelPart[]): PanelPart[] {
  return headed(area, text, fill, 17);
}

function model(area: Rect, align: 'left' | 'right'): PanelPart[] {
  const [title, patent] = grid(area, 1, 2, 0);
  return [legend('label', 'CHORD SEQUENCER', title, align), legend('note', 'JPH07104668B2', patent, align)];
}

function stripes(area: Rect): PanelPart {
  return { kind: 'stripes', colours: [INKS.sequence, INKS.fill, INKS.chord], box: area };
}

function styleAndVoice([style, voice]: readonly Rect[]): PanelPart[] {
  const list = (area: Rect, name: string, label: string, names: readonly string[]): PanelPart[] => {
    const numbered = names.map((each, index) => `${index + 1} · ${each[0].toUpperCase()}${each.slice(1)}`);
    return titled(area, label.toUpperCase(), (rest) => [{ kind: 'selector', name, label, names: numbered, box: rest }]);
  };
  return [...list(style, 'STYLE', 'Style', STYLE_NAMES), ...list(voice, 'VOICE', 'Melody voice', VOICE_NAMES)];
}

function tempo(glass: Rect): PanelPart[] {
  const dial = box(glass.x + 4, glass.y + 3, glass.height + 8, glass.height - 6);
  const rest = box(dial.x + dial.width + 2, glass.y + 8, glass.width - dial.width - 18, glass.height - 32);
  const height = Math.min(rest.height - 6, rest.width / 2.3);
  return [
    { kind: 'window', box: glass },
    tempoKnob(dial),
    digits('Tempo', rest, height),
    ...beatLights(box(rest.x, rest.y + rest.height + 4, rest.width, 12), 6),
  ];
}

function switchButton(name: string, words: string, colour: Colour, code: string, area: Rect): ButtonPart {
  const caption = captionOf(name);
  return button(name, `${caption}, ${words}`, colour, code, area, caption);
}

function startAndEnd(area: Rect): PanelPart[] {
  const [start, end] = grid(area, 2, 1, 8);
  return [
    ...titled(start, 'START/STOP', (cap) => litButton(switchButton('SS', 'start or stop', INKS.stop, 'Space', cap))),
    ...titled(end, 'SYNC/ENDING', (cap) =>
      litButton(switchButton('SE', 'synchro start or ending', INKS.ending, 'KeyQ', cap)),
    ),
  ];
}

function fills(area: Rect): PanelPart[] {
  return titled(area, 'INTRO/FILL-IN', (rest) =>
    grid(rest, 3, 1, 4).flatMap((cap, index) =>
      litButton(switchButton(`IF${index + 1}`, 'intro or fill-in', INKS.fill, `Digit${index + 4}`, cap)),
    ),
  );
}

function sequencer(area: Rect): PanelPart[] {
  const [record, ...caps] = grid(box(area.x, area.y + 17, area.width, area.height - 17), 4, 1, 4);
  const full = box(area.x + area.width - 16, area.y + 4, 14, 5);
  const freedBy = SEQUENCE_NUMBERS.map((number) => `SEQ${number}`);
  return [
    legend('heading', 'SEQUENCER', { ...area, width: area.width - 56, height: 14 }),
    legend('note', 'FULL', box(full.x - 36, area.y, 30, 14), 'right'),
    { kind: 'led', name: 'FULL', label: 'Memory full light', colour: 'red', box: full },
    ...litButton({
      ...switchButton('REC', 'held with a SEQ switch to record', INKS.record, 'KeyR', record),
      latches: true,
      freedBy,
    }),
    ...caps.flatMap((cap, index) =>
      litButton(switchButton(freedBy[index], 'sequence', INKS.sequence, `Digit${index + 1}`, cap)),
    ),
  ];
}

function pads(area: Rect, gap: number): PanelPart[] {
  return titled(area, 'CHORD PADS: EACH PRESSES ITS KEYS', (rest) => chordPads(rest, gap));
}

function instructions(area: Rect): PanelPart[] {
  return grid(area, 1, INSTRUCTIONS.length, 0).flatMap(({ x, y, width, height }, line): PanelPart[] => [
    legend('label', INSTRUCTIONS[line][0], box(x, y + height / 2 - 6.5, 48, 13)),
    legend('note', INSTRUCTIONS[line][1], box(x + 52, y, width - 52, height)),
  ]);
}

const wide: PanelLayout = {
  width: 1320,
  height: 640,
  minWidth: 900,
  parts: [
    { kind: 'case', box: box(0, 0, 1320, 640) },
    legend('brand', 'TOKKYO', box(20, 18, 120, 30)),
    stripes(box(142, 22, 70, 21)),
    ...model(box(20, 56, 200, 32), 'left'),
    ...lcd(box(232, 16, 596, 76), 16),
    ...styleAndVoice([box(844, 26, 112, 56), box(964, 26, 150, 56)]),
    ...tempo(box(1126, 12, 176, 84)),
    ...screen(box(18, 102, 400, 314), modesView),
    ...screen(box(424, 102, 878, 180), timelineView),
    ...screen(box(424, 288, 878, 128), sequenceView),
    ...startAndEnd(box(18, 424, 176, 70)),
    ...fills(box(206, 424, 212, 70)),
    ...sequencer(box(432, 424, 328, 70)),
    release(box(776, 441, 92, 53)),
    ...instructions(box(892, 434, 410, 60)),
    ...pads(box(19, 502, 398, 124), 5),
    ...splitKeyboard(box(436, 508, 862, 114), 36, 84),
  ],
};

/** For a tablet, or a column beside other views. */
const medium: PanelLayout = {
  width: 720,
  height: 930,
  minWidth: 560,
  parts: [
    { kind: 'case', box: box(0, 0, 720, 930) },
    legend('brand', 'TOKKYO', box(16, 14, 110, 26)),
    stripes(box(124, 18, 250, 18)),
    ...model(box(390, 13, 124, 28), 'right'),
    ...lcd(box(14, 46, 502, 60), 13),
    ...tempo(box(524, 14, 182, 92)),
    ...screen(box(14, 114, 692, 184), timelineView),
    ...startAndEnd(box(14, 306, 176, 70)),
    ...fills(box(200, 306, 204, 70)),
    ...sequencer(box(414, 306, 292, 70)),
    ...pads(box(15, 384, 389, 120), 5),
    ...styleAndVoice([box(414, 384, 120, 56), box(542, 384, 164, 56)]),
    release(box(614, 452, 92, 52)),
    ...splitKeyboard(box(18, 518, 684, 110), 48, 84),
    ...screen(box(14, 640, 340, 222), modesView),
    ...screen(box(360, 640, 346, 222), sequenceView),
    ...instructions(box(18, 868, 684, 50)),
  ],
};

/** For a phone: the timeline, the switches and the pads share one screen, and each is 44 pixels or more each way. */
const narrow: PanelLayout = {
  width: 360,
  height: 1476,
  minWidth: 0,
  parts: [
    { kind: 'case', box: box(0, 0, 360, 1476) },
    legend('brand', 'TOKKYO', box(14, 12, 110, 26)),
    stripes(box(122, 16, 104, 18)),
    ...model(box(232, 12, 114, 27), 'right'),
    ...lcd(box(8, 44, 344, 48), 10),
    ...screen(box(8, 98, 344, 178), timelineView),
    ...sequencer(box(10, 282, 340, 67)),
    ...startAndEnd(box(10, 355, 156, 67)),
    ...fills(box(174, 355, 176, 67)),
    ...pads(box(11, 428, 338, 116), 4),
    ...instructions(box(12, 550, 338, 54)),
    ...styleAndVoice(grid(box(10, 608, 340, 61), 2, 1, 8)),
    ...tempo(box(10, 677, 232, 96)),
    release(box(250, 721, 100, 52)),
    ...splitKeyboard(box(14, 785, 332, 108), 43, 59),
    ...splitKeyboard(box(14, 905, 332, 108), 60, 76),
    ...screen(box(8, 1025, 344, 226), modesView),
    ...screen(box(8, 1257, 344, 209), sequenceView),
  ],
};

export const sequencerPanel: Panel = {
  layouts: [wide, medium, narrow],
  hints: guide,
  watches: WATCHES,
  logs: LOGS,
};
