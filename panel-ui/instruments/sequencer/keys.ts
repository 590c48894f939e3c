/** The keyboard with its two ranges, and pads that press a chord's keys for a player who has only a mouse. */

import { FIRST_MELODY_KEY } from '../../../firmware/sequencer/wiring.ts';
import { ROOT_NAMES } from '../../../roms/sequencer/sequence-bytes.ts';
import type { Rect } from '../common/live-view.ts';
import type { ChordPart, KeyPart, PanelPart } from '../common/panel.ts';
import { box, grid, inset, keyParts } from '../common/parts.ts';
import { legend } from '../common/sections.ts';
import { INKS } from './memory.ts';

const OCTAVE = 12;
const STRIP_HEIGHT = 20;

// The top note goes down second, so that a chord of which only a part has arrived is never taken for another.
const SHAPES = {
  major: { suffix: '', tones: [0, 7, 4] },
  minor: { suffix: 'm', tones: [0, 7, 3] },
  seventh: { suffix: '7', tones: [0, 10, 7, 4] },
} as const;

/** The chords of C major and its neighbour B flat, on the computer's bottom row. Shift makes each a seventh. */
const PADS = [
  ['C', 'major', 'KeyZ'],
  ['D', 'minor', 'KeyX'],
  ['E', 'minor', 'KeyC'],
  ['F', 'major', 'KeyV'],
  ['G', 'major', 'KeyB'],
  ['A', 'minor', 'KeyN'],
  ['Bb', 'major', 'KeyM'],
] as const;

/** A click latches a chord key, so that a mouse can build any chord. */
function keysOf(bed: Rect, lowest: number, highest: number): KeyPart[] {
  return keyParts(bed, lowest, highest).map((part) =>
    part.key < FIRST_MELODY_KEY ? { ...part, latchesWith: () => true } : part,
  );
}

function rangeLabel(keys: readonly KeyPart[], text: string, colour: 'green' | 'cream'): PanelPart[] {
  if (keys.length === 0) return [];
  const [{ x, y }, last] = [keys[0].box, keys[keys.length - 1].box];
  const width = last.x + last.width - x;
  return [
    legend('note', text, box(x, y - STRIP_HEIGHT, width, 13), 'center'),
    { kind: 'stripes', colours: [colour], box: box(x + 1, y - 5, width - 2, 3) },
  ];
}

export function splitKeyboard(area: Rect, lowest: number, highest: number): PanelPart[] {
  const keys = keysOf(box(area.x, area.y + STRIP_HEIGHT, area.width, area.height - STRIP_HEIGHT), lowest, highest);
  const chordKeys = keys.filter(({ key }) => key < FIRST_MELODY_KEY);
  return [
    { kind: 'tray', box: inset(area, -4) },
    ...rangeLabel(chordKeys, 'CHORD · a clicked key stays down', INKS.chord),
    ...rangeLabel(keys.slice(chordKeys.length), 'MELODY · from C3 up', 'cream'),
    ...keys,
  ];
}

/** Every chord lies in the octave under the split, which every layout shows. Most are therefore inversions. */
export function chordPads(area: Rect, gap: number): ChordPart[] {
  const octave = keysOf(area, FIRST_MELODY_KEY - OCTAVE, FIRST_MELODY_KEY - 1);
  return grid(area, PADS.length, 2, gap).map((cell, index) => {
    const [root, triad, code] = PADS[index % PADS.length];
    const shape = index < PADS.length ? triad : 'seventh';
    const { suffix, tones } = SHAPES[shape];
    return {
      kind: 'chord',
      name: `CHORD-${root}${suffix}`,
      label: `Chord ${root.replace('b', ' flat')} ${shape}`,
      caption: `${root}${suffix}`,
      colour: INKS.chord,
      shortcut: { code, shift: shape === 'seventh' },
      keys: tones.map((tone) => octave[(ROOT_NAMES.indexOf(root) + tone) % OCTAVE]),
      box: cell,
    };
  });
}
