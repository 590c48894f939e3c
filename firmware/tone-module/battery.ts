import type { Battery } from '../../emulator/runtime/battery.ts';

const SCALE = 'C3 D3 E3 F3 G3 A3 B3 C4'.split(' ');

export const toneModuleBattery: Battery = {
  about: 'the layout in use and the ten presets',
  recall: 'Play a key to hear the layout.',
  layout: { TCN: 8, GRP: 8, ALT: 8, PMEM: 240 },
  preview: () => ({
    about: 'the layout in use plays a scale',
    scenario: SCALE.map((key) => `+100ms down ${key}\n+300ms up ${key}`).join('\n'),
  }),
};
