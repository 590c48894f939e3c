import type { Knob, Wiring } from '../../emulator/board/wiring.ts';

export const TEN_KEYS = Array.from({ length: 10 }, (_, digit) => `KEY${digit}`);

/** The editing controls (23). Each sets one signed tone parameter, from index 2 on, in this order. */
export const EDITING_KNOBS: readonly Knob[] = [
  { name: 'PITCH', min: -24, max: 24, initial: 0, unit: 'semitones' },
  { name: 'TUNE', min: -64, max: 64, initial: 0 },
  { name: 'LEVEL', min: -64, max: 16, initial: 0 },
  { name: 'BRIGHT', min: -48, max: 24, initial: 0 },
  { name: 'ATTACK', min: -64, max: 127, initial: 0 },
  { name: 'DECAY', min: -64, max: 64, initial: 0 },
  { name: 'RELEASE', min: -64, max: 64, initial: 0 },
];

const MIDI_CHANNELS = Array.from({ length: 16 }, (_, index) => `${index + 1}`);

/** The operation panel (20) of JPH0429077B2 Fig. 2, under the patent's names. */
export const toneModuleWiring: Wiring = {
  name: 'tone-module',
  // Switches pressed together are taken in this order: the mode, the cursor, and then what acts on them.
  switches: ['TCSET', 'PSR', 'PSW', 'LEFT', 'RIGHT', ...TEN_KEYS, 'GRP', 'ALT'],
  knobs: [
    ...EDITING_KNOBS,
    { name: 'VOLUME', min: 0, max: 127, initial: 127 },
    { name: 'RECEIVE', min: 0, max: 16, initial: 0, positions: ['all', ...MIDI_CHANNELS] },
    { name: 'PROGRAM', min: 0, max: 1, initial: 0, positions: ['off', 'on'] },
  ],
  leds: ['TCSET', 'PSR'],
  options: [],
};
