import { counted } from '../../emulator/base/wording.ts';
import type { Blocks } from '../../emulator/board/battery.ts';
import type { Battery } from '../../emulator/runtime/battery.ts';
import { barsAt } from '../../emulator/runtime/battery.ts';
import { SOUND_NAMES } from '../../roms/drums/names.ts';
import { decodeTracks, RHYTHM_M, type RhythmTrack, TRACK_STEPS } from '../../roms/rhythm/tracks.ts';

export const rhythmBattery: Battery = {
  about: 'your pattern, rhythm M',
  recall: 'With Memory selected, START/STOP plays it.',
  layout: { RPMEM_M: 160, PTNNUM_M: 1 },
  preview: (_, { TMN }) => ({
    about: 'rhythm M plays for four bars',
    scenario: `100ms tap RSSM\n+50ms tap SPS\n+${barsAt(TMN, 4)} tap SPS`,
  }),
  selector: {
    memory: 'RSSM',
    read({ symbol, read }): string {
      const [code] = read(symbol('RCODE'), 1);
      return code === RHYTHM_M ? 'RSSM' : code > 1 && code < RHYTHM_M ? `RSS${code}` : '';
    },
  },
  items: (blocks) =>
    tracksOf(blocks).flatMap(({ sound, roll, steps }) =>
      [...steps.matchAll(/x/g)].map(({ index }) => `${sound} ${roll} ${index}`),
    ),
  describe(blocks): string {
    const tracks = tracksOf(blocks);
    const sounds = tracks.map(({ sound, roll }) => SOUND_NAMES[sound].toLowerCase() + (roll ? ' roll' : '')).join(', ');
    const hits = tracks.reduce((sum, { steps }) => sum + steps.replaceAll('.', '').length, 0);
    return `${sounds.replace(/^./, (first) => first.toUpperCase())} (${counted(hits, 'hit')})`;
  },
  // The firmware looks a sound's track up afresh at every step.
  afterLoading: () => [],
};

function tracksOf({ RPMEM_M, PTNNUM_M }: Blocks): readonly RhythmTrack[] {
  const read = (address: number, length: number): number[] => [...RPMEM_M.subarray(address, address + length)];
  return decodeTracks(read, 0, PTNNUM_M[0], TRACK_STEPS).tracks.filter(({ steps }) => steps.includes('x'));
}
