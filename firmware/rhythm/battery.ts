import { type Battery, barsAt } from '../../emulator/runtime/battery.ts';

export const rhythmBattery: Battery = {
  about: 'your pattern, rhythm M',
  recall: 'Press MEMORY and then START/STOP to hear it.',
  layout: { RPMEM_M: 160, PTNNUM_M: 1 },
  preview: (_, { TMN }) => ({
    about: 'rhythm M plays for four bars',
    scenario: `100ms tap RSSM\n+50ms tap SPS\n+${barsAt(TMN, 4)} tap SPS`,
  }),
};
