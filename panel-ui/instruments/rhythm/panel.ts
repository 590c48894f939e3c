import { type DrumName, SOUND_NAMES, SOUNDS } from '../../../roms/drums/names.ts';
import { RHYTHM_NAMES } from '../../../roms/rhythm/names.ts';
import { MAX_TRACKS, TRACK_BYTES } from '../../../roms/rhythm/tracks.ts';
import type { Colour, Rect } from '../common/live-view.ts';
import type { ButtonPart, Panel, PanelLayout, PanelPart, Shortcut } from '../common/panel.ts';
import { box, grid, inset, MIDDLE_C } from '../common/parts.ts';
import { beatLights, button, digits, headed, keyboard, legend, litButton, nameplate } from '../common/sections.ts';
import { DrumChannels, type DrumSound } from './channels.ts';

/** The pads are coloured by family. */
const FAMILIES: Partial<Record<Colour, readonly DrumName[]>> = {
  orange: ['bassDrum', 'snare', 'sideStick', 'clap', 'highTom', 'midTom', 'lowTom'],
  yellow: ['closedHat', 'openHat', 'crash', 'ride', 'splash', 'rideBell'],
  green: ['highTimbale', 'lowTimbale', 'highBongo', 'lowBongo', 'muteConga', 'lowConga', 'conga', 'cuica'],
};

const DRUMS: readonly DrumSound[] = SOUNDS.map((sound, index) => ({
  name: SOUND_NAMES[sound],
  colour: (Object.keys(FAMILIES) as Colour[]).find((colour) => FAMILIES[colour]?.includes(sound)) ?? 'blue',
  control: `PDS${index + 1}`,
}));

/** Computer keys, spelled as a US keyboard has them. */
function shortcuts(characters: string, shift: boolean): Shortcut[] {
  return [...characters].map((character) => ({
    code: character === ',' ? 'Comma' : `${/\d/.test(character) ? 'Digit' : 'Key'}${character}`,
    shift,
  }));
}

const PAD_SHORTCUTS = shortcuts('ZXCVBNM,' + 'ASDFGHJK' + 'QWERTYUI' + '12345678', false);
const RHYTHM_SHORTCUTS = shortcuts('12345678' + 'QWERTYUI' + '9', true);
const KEY_SHORTCUTS = new Map(shortcuts('ZSXDCVGBHNJM,', true).map((key, index) => [MIDDLE_C + index, key]));

function brand(area: Rect, width: number): PanelPart[] {
  return nameplate(area, width, 'DIGITAL RHYTHM PROGRAMMER', '32 PCM SOUNDS · 8 CHANNELS · JPH0646355B2');
}

function stripes(area: Rect): PanelPart {
  return { kind: 'stripes', colours: ['orange', 'yellow', 'green', 'blue'], box: area };
}

function display(area: Rect): PanelPart[] {
  return headed(area, 'BEATS A MINUTE', (glass) => [
    { kind: 'window', box: glass },
    digits('Tempo display', { ...glass, y: glass.y + 12, height: glass.height - 44 }, glass.height - 44),
    ...beatLights(box(glass.x + 12, glass.y + glass.height - 22, glass.width - 24, 12), 7),
  ]);
}

function knobs(area: Rect): PanelPart[] {
  const [left, right] = grid(area, 2, 1, 10);
  return [
    ...headed(left, 'TEMPO', (box) => [
      { kind: 'knob', name: 'TMN', label: 'Tempo', colour: 'red', marks: [30, 75, 120, 165, 210, 255, 300], box },
    ]),
    ...headed(right, 'ROLL TIME, ms', (box) => [
      { kind: 'knob', name: 'ROLL', label: 'Roll interval', colour: 'violet', marks: [20, 55, 85, 115, 150], box },
    ]),
  ];
}

function rhythmSwitches(area: Rect, columns: number): PanelPart[] {
  return headed(area, 'RHYTHM', (rest) => {
    const cells = grid(rest, columns, Math.ceil((RHYTHM_NAMES.length + 1) / columns), 5);
    // With nine columns the factory rhythms make two rows of eight, as their computer keys do.
    const [spare] = cells.splice(columns === 9 ? 8 : -1, 1);
    const last = cells[RHYTHM_NAMES.length];
    const memoryBox = box(last.x, spare.y, spare.x + spare.width - last.x, last.y + last.height - spare.y);
    return [...RHYTHM_NAMES, 'Memory'].flatMap((caption, index) => {
      const isMemory = index === RHYTHM_NAMES.length;
      const code = isMemory ? 'M' : index + 1;
      const part: ButtonPart = {
        kind: 'button',
        name: `RSS${code}`,
        label: `Rhythm ${code}, ${caption}`,
        caption,
        colour: isMemory ? 'cream' : 'grey',
        shortcut: RHYTHM_SHORTCUTS[index],
        box: isMemory ? memoryBox : cells[index],
      };
      return litButton(part, `LD${code}`);
    });
  });
}

function transport(area: Rect, columns: number): PanelPart[] {
  return headed(area, 'CONTROL', (rest) => {
    const [program, roll, start] = grid(rest, columns, 3 / columns, 8);
    return [
      ...litButton(button('PMS', 'Program', 'cream', 'KeyP', program, 'PROGRAM'), 'PLD'),
      { ...button('RLS', 'Roll', 'violet', 'KeyL', roll, 'ROLL'), latches: true },
      button('SPS', 'Start/stop', 'red', 'Space', start, 'START/STOP'),
    ];
  });
}

function pads(area: Rect, columns: number): PanelPart[] {
  const rows = DRUMS.length / columns;
  // Eight across, they lie as their computer keys do, with the bass drum nearest the player.
  const rowOf = (index: number): number =>
    columns === 8 ? rows - 1 - Math.floor(index / columns) : Math.floor(index / columns);
  return headed(area, 'INSTRUMENT', (tray) => {
    const cells = grid(inset(tray, 6), columns, rows, 6);
    const parts: PanelPart[] = DRUMS.map(({ name, colour, control }, index) => ({
      kind: 'pad',
      name: control,
      label: `${name} pad`,
      caption: name.toUpperCase(),
      colour,
      shortcut: PAD_SHORTCUTS[index],
      box: cells[rowOf(index) * columns + (index % columns)],
    }));
    return [{ kind: 'tray', box: tray }, ...parts];
  });
}

function channels(area: Rect, columns: number): PanelPart[] {
  return headed(area, 'CHANNELS', (glass) => [
    { kind: 'window', box: glass },
    ...grid(inset(glass, 7), columns, 8 / columns, 4).map(
      (cell, index): PanelPart => ({ kind: 'channel', channel: index + 1, box: cell }),
    ),
  ]);
}

function notes(area: Rect, lines: readonly string[]): PanelPart[] {
  return grid(area, 1, lines.length, 0).map((row, index) => legend('note', lines[index], row));
}

const wide: PanelLayout = {
  width: 1320,
  height: 620,
  minWidth: 940,
  parts: [
    { kind: 'case', box: box(0, 0, 1076, 620) },
    ...brand(box(28, 16, 1020, 34), 150),
    stripes(box(170, 22, 620, 23)),
    ...display(box(28, 66, 160, 122)),
    ...knobs(box(202, 66, 236, 122)),
    ...rhythmSwitches(box(450, 66, 598, 122), 9),
    ...transport(box(906, 202, 142, 282), 1),
    ...pads(box(28, 202, 862, 282), 8),
    ...keyboard(box(32, 502, 1012, 100), 48, 84, KEY_SHORTCUTS),
    { kind: 'case', box: box(1086, 0, 234, 620) },
    ...channels(box(1102, 20, 202, 520), 1),
    ...notes(box(1102, 550, 202, 54), [
      '32 sounds share 8 channels. Each bar is a',
      'channel’s counter. With all eight busy, a new',
      'sound steals the one that has faded most.',
    ]),
  ],
};

/** For a tablet, or a column beside other views. */
const medium: PanelLayout = {
  width: 720,
  height: 790,
  minWidth: 560,
  parts: [
    { kind: 'case', box: box(0, 0, 720, 790) },
    ...brand(box(20, 14, 680, 34), 150),
    stripes(box(162, 20, 290, 23)),
    ...display(box(20, 60, 140, 112)),
    ...knobs(box(174, 60, 210, 112)),
    ...transport(box(398, 60, 302, 112), 3),
    ...rhythmSwitches(box(20, 184, 680, 118), 9),
    ...pads(box(20, 314, 680, 240), 8),
    ...channels(box(20, 566, 680, 118), 4),
    ...keyboard(box(24, 700, 672, 74), 48, 72, KEY_SHORTCUTS),
  ],
};

/** For a phone: every switch and pad is 44 pixels or more each way on a screen 360 pixels wide. */
const narrow: PanelLayout = {
  width: 360,
  height: 1206,
  minWidth: 0,
  parts: [
    { kind: 'case', box: box(0, 0, 360, 1206) },
    ...brand(box(14, 14, 332, 28), 112),
    ...display(box(14, 54, 116, 106)),
    ...knobs(box(140, 54, 206, 106)),
    ...rhythmSwitches(box(14, 170, 332, 168), 6),
    ...transport(box(14, 348, 332, 72), 3),
    ...pads(box(14, 430, 332, 442), 4),
    ...channels(box(14, 882, 332, 198), 2),
    ...keyboard(box(8, 1096, 344, 96), 60, 71, KEY_SHORTCUTS),
  ],
};

export const rhythmPanel: Panel = {
  layouts: [wide, medium, narrow],
  monitorChannels: (machine) => new DrumChannels(machine, DRUMS),
  // For the grid editor.
  watches: { RPMEM_M: MAX_TRACKS * TRACK_BYTES, PTNNUM_M: 1, RCODE: 1, TPCTR: 1, START: 1, FIRST: 1, PRGFLG: 1 },
  hints: [
    {
      when: { PRGFLG: 0 },
      holding: 'RLS',
      text: 'ROLL works while you record: press PROGRAM (it clears the Memory rhythm), then hold a pad.',
    },
    {
      when: { PRGFLG: 1, START: 1 },
      holding: 'RLS',
      text: 'ROLL is down: a pad records a roll for as long as you hold it. Free ROLL for single hits.',
    },
    {
      when: { PRGFLG: 0, START: 0 },
      text: 'Pick a rhythm and press START/STOP, or just hit the pads.',
      control: 'SPS',
    },
    {
      when: { PRGFLG: 0, START: 1 },
      text: 'Play the pads over the rhythm. To record your own, press PROGRAM: it clears the Memory rhythm.',
    },
    {
      when: { PRGFLG: 1, START: 0 },
      text: 'Program mode. Press START/STOP, then play the pads in time with the beat lights.',
      control: 'SPS',
    },
    {
      when: { PRGFLG: 1, START: 1 },
      text: 'Recording a two-bar loop. For a roll, put ROLL down and hold a pad. Press PROGRAM to finish.',
    },
  ],
};
