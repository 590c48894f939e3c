/** The organ's three keyboards, each under a strip that names it and shows the keys that sound. */

import { keyName } from '../../../../emulator/base/key-names.ts';
import type { KeyboardName } from '../../../../emulator/chips/expansion.ts';
import { CARD_MODES } from '../../../../emulator/chips/organ-card/control-logic.ts';
import type { LiveView, Rect, ViewMark, ViewState } from '../../common/live-view.ts';
import { centred, filled } from '../../common/marks.ts';
import type { KeyPart, PanelPart, Shortcut } from '../../common/panel.ts';
import { box, centre, centredBox, HOME_ROW_KEYS, inset, keyParts, overlap, spokenKey } from '../../common/parts.ts';
import { CHANNELS, organOf } from '../memory.ts';

const STRIP_HEIGHT = 14;
const TITLE_WIDTH = 34;
const NOTICE_WIDTH = 104;
const LOWER_WHITE_KEYS = {
  KeyZ: 48,
  KeyX: 50,
  KeyC: 52,
  KeyV: 53,
  KeyB: 55,
  KeyN: 57,
  KeyM: 59,
  Comma: 60,
};

/** The bottom row is the lower keyboard, where Shift is a sharp. With Shift, the home row is the pedals. */
const SHORTCUTS: Readonly<Record<KeyboardName, ReadonlyMap<number, Shortcut>>> = {
  upper: HOME_ROW_KEYS,
  lower: new Map<number, Shortcut>([
    ...Object.entries(LOWER_WHITE_KEYS)
      .slice(0, -1)
      .map(([code, key]) => [key + 1, { code, shift: true }] as const),
    ...Object.entries(LOWER_WHITE_KEYS).map(([code, key]) => [key, { code }] as const),
  ]),
  pedal: new Map([...HOME_ROW_KEYS].map(([key, { code }]) => [key - 24, { code, shift: true }])),
};

function soundingOn(name: KeyboardName, { notes }: ViewState): number[] {
  const [first, last] = CHANNELS[name];
  return notes.filter(({ channel, end }) => end === null && channel >= first && channel <= last).map(({ key }) => key);
}

function stripView(name: KeyboardName, keys: readonly KeyPart[]): LiveView {
  const isTheScores = (viewState: ViewState): boolean => name === 'lower' && organOf(viewState).isLocked;
  return {
    id: name,
    label: `What the ${name} keyboard sounds`,
    draw(viewState, area): ViewMark[] {
      const sounding = soundingOn(name, viewState);
      const tags = keys
        .filter(({ key }) => sounding.includes(key))
        .map((key) => ({ text: keyName(key.key), box: centredBox(centre(key.box)[0], area.y + 6, 22, 12) }));
      const isAuto = isTheScores(viewState);
      const colour = isAuto ? 'yellow' : 'green';
      const { x, y, width, height } = inset(area, 1);
      const title = { text: name.toUpperCase(), colour: 'grey', box: box(x, y, TITLE_WIDTH, height) } as const;
      const right = box(x + width - NOTICE_WIDTH, y, NOTICE_WIDTH, height);
      const notice = { text: 'PLAYED BY THE SCORE', align: 'right', colour, box: right } as const;
      return [
        ...(isAuto ? [title, notice] : [title])
          .filter((words) => !tags.some((tag) => overlap(tag.box, words.box)))
          .map((words): ViewMark => ({ kind: 'text', size: 11, ...words })),
        ...tags.flatMap((tag): ViewMark[] => [filled(tag.box, colour), centred(tag.text, tag.box, 11, 'dark')]),
      ];
    },
    describe(viewState): string[] {
      const names = soundingOn(name, viewState)
        .toSorted((a, b) => a - b)
        .map(spokenKey);
      return [`${names.join(', ') || 'Nothing'}${isTheScores(viewState) ? ', from the score' : ''}.`];
    },
  };
}

export function organKeyboard(name: KeyboardName, area: Rect, lowest: number, highest: number): PanelPart[] {
  const bed = box(area.x, area.y + STRIP_HEIGHT, area.width, area.height - STRIP_HEIGHT);
  const keys = keyParts(bed, lowest, highest, SHORTCUTS[name]).map(
    (part): KeyPart => ({
      ...part,
      name: `${name.toUpperCase()}${part.key}`,
      label: `${name[0].toUpperCase()}${name.slice(1)} key ${spokenKey(part.key)}`,
      keyboard: name,
      // A mouse builds a chord key by key. S0 takes it as it stands, so the hand may then leave.
      ...(name === 'lower' && { latchesWith: (knobs) => CARD_MODES[knobs.S14] === 'record', freedBy: ['S0'] }),
    }),
  );
  return [
    { kind: 'tray', box: inset(area, -4) },
    ...keys,
    { kind: 'view', view: stripView(name, keys), box: { ...area, height: STRIP_HEIGHT } },
  ];
}
