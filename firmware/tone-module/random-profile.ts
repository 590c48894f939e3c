import type { RandomProfile } from '../../emulator/flowchart/random/profile.ts';
import { CHANNELS, PRESETS } from './fig04-memory.chart.ts';
import { Controller } from './support/midi-controls.chart.ts';
import { TEN_KEYS, toneModuleWiring } from './wiring.ts';

const MARKS = ['GRP', 'ALT'];
const CURSOR_KEYS = ['LEFT', 'RIGHT'];
/** Pairs of these fall on both sides of tones 1 and 64. */
const BOUNDARY_DIGITS = ['KEY0', 'KEY4', 'KEY5', 'KEY6'];
/** The pedal is wanted most. 122 is ignored, and 127 is the last that means all notes off. */
const CONTROLLERS = [...Array(4).fill(Controller.Pedal), ...Object.values(Controller), 122, 127];

export const toneModuleRandomProfile: RandomProfile = {
  presses: [
    { weight: 3, groups: [['TCSET']] },
    { weight: 2, groups: [['PSR'], ['PSW'], TEN_KEYS] },
    { weight: 3, groups: [TEN_KEYS] },
    { weight: 3, groups: [MARKS] },
    { weight: 2, groups: Array(4).fill(toneModuleWiring.switches) },
  ],
  sequences: [
    { weight: 4, groups: [['PSR'], TEN_KEYS, ['TCSET']] },
    { weight: 3, groups: [BOUNDARY_DIGITS, BOUNDARY_DIGITS, TEN_KEYS] },
    { weight: 5, groups: [['RIGHT'], MARKS, ['RIGHT'], [...MARKS, ...BOUNDARY_DIGITS]] },
    { weight: 3, groups: [CURSOR_KEYS, CURSOR_KEYS, MARKS, TEN_KEYS] },
    { weight: 2, groups: [...Array(CHANNELS).fill(['RIGHT']), MARKS] },
    { weight: 2, groups: [...Array(CHANNELS - 1).fill(['LEFT']), MARKS] },
  ],
  knobs: [
    { weight: 3, name: 'RECEIVE', values: [0, 0, 0, 1, 10, 16] },
    { weight: 1, name: 'PROGRAM', values: [1] },
  ],
  playing: {
    keyboardWeight: 12,
    midiWeight: 18,
    lowestKey: 60,
    highestKey: 69,
    midiChannels: [1, 1, 1, 16, 16, 10],
    controllers: CONTROLLERS,
    // One past the last preset.
    highestProgram: PRESETS,
  },
  midiChannel: 1,
  pokes: [{ symbol: 'CALGN', length: CHANNELS, max: CHANNELS }],
};
