import type { Battery } from '../../emulator/runtime/battery.ts';
import { VOICE_NAMES } from '../../roms/voices/names.ts';

const SCALE = 'C3 D3 E3 F3 G3 A3 B3 C4'.split(' ');
const CHANNELS = 8;
const SETUP_BYTES = 3 * CHANNELS;

export const toneModuleBattery: Battery = {
  about: 'the layout in use and the ten presets',
  recall: 'Play a key to hear the layout.',
  layout: { TCN: 8, GRP: 8, ALT: 8, PMEM: 240 },
  preview: () => ({
    about: 'the layout in use plays a scale',
    scenario: SCALE.map((key) => `+100ms down ${key}\n+300ms up ${key}`).join('\n'),
  }),
  items: ({ TCN, GRP, ALT, PMEM }) =>
    [[...TCN, ...GRP, ...ALT], ...presetsIn(PMEM)].flatMap((setup, place) =>
      setup
        .slice(0, CHANNELS)
        .map((voice, channel) =>
          [place, channel, voice, setup[CHANNELS + channel], setup[2 * CHANNELS + channel]].join(),
        ),
    ),
  describe({ TCN, PMEM }): string {
    const voices = [...new Set(TCN)].map((voice) => VOICE_NAMES[voice - 1] ?? '?').join(', ');
    return `${voices}; presets begin with voices ${presetsIn(PMEM)
      .map(([voice]) => voice)
      .join(' ')}`;
  },
};

function presetsIn(bytes: Uint8Array): number[][] {
  return Array.from({ length: bytes.length / SETUP_BYTES }, (_, preset) => [
    ...bytes.subarray(preset * SETUP_BYTES, (preset + 1) * SETUP_BYTES),
  ]);
}
