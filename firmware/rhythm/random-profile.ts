import type { RandomProfile } from '../../emulator/flowchart/random/profile.ts';
import { rhythmWiring } from './wiring.ts';

const PADS = rhythmWiring.switches.filter((name) => name.startsWith('PDS'));
const RHYTHMS = rhythmWiring.switches.filter((name) => name.startsWith('RSS'));
/** Few enough to meet one another again, on a track or a channel. */
const FAVOURITE_PADS = ['PDS2', 'PDS5', 'PDS7'];

export const rhythmRandomProfile: RandomProfile = {
  presses: [
    { weight: 3, groups: [['SPS']] },
    { weight: 3, groups: [['PMS']] },
    { weight: 2, groups: [['PMS'], ['SPS']] },
    { weight: 3, groups: [RHYTHMS] },
    { weight: 2, groups: [['RSSM']] },
    { weight: 5, groups: [FAVOURITE_PADS] },
    { weight: 5, groups: [['RLS'], FAVOURITE_PADS] },
    { weight: 3, groups: [PADS] },
    { weight: 3, groups: Array(10).fill(PADS) },
    { weight: 1, groups: [['RLS'], ...Array(10).fill(PADS)] },
  ],
  midiChannel: 10,
  pokes: [
    { symbol: 'TPCTR', length: 1, max: 63 },
    { symbol: 'TCTR', length: 8, max: 255 },
  ],
};
