import { type Battery, barsAt } from '../../emulator/runtime/battery.ts';

const PREVIEW_BARS = 16;

export const sequencerBattery: Battery = {
  about: 'the three sequences',
  recall: 'Press a SEQ switch and then S/S to hear one.',
  layout: { SEQ1: 1024, SEQ2: 1024, SEQ3: 1024 },
  preview: (_, { TMN }) => ({
    about: `sequence 1 plays for ${PREVIEW_BARS} bars`,
    scenario: `100ms tap SEQ1\n+100ms tap SS\n+${barsAt(TMN, PREVIEW_BARS)} end`,
  }),
};
