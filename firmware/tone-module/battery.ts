import { counted } from '../../emulator/base/wording.ts';
import type { Blocks } from '../../emulator/board/battery.ts';
import type { Battery, KnobPositions } from '../../emulator/runtime/battery.ts';
import type { MemoryReader } from '../../emulator/runtime/data-file.ts';
import { encodeSetup, FACTORY_PRESETS } from '../../roms/tone-module/presets.ts';
import { VOICE_NAMES } from '../../roms/voices/names.ts';
import { EDITING_KNOBS } from './wiring.ts';

const SCALE = 'C3 D3 E3 F3 G3 A3 B3 C4'.split(' ');
const CHANNELS = 8;
const SETUP_BYTES = 3 * CHANNELS;
const PRESETS_NAMED = 3;
const NO_EDITS: KnobPositions = Object.fromEntries(EDITING_KNOBS.map(({ name }) => [name, 0]));

export const toneModuleBattery: Battery = {
  about: 'the layout in use and the ten presets',
  recall: 'Play a key to hear the layout.',
  layout: { TCN: 8, GRP: 8, ALT: 8, PMEM: 240 },
  preview: () => ({
    about: 'the layout in use plays a scale',
    scenario: SCALE.map((key) => `+100ms down ${key}\n+300ms up ${key}`).join('\n'),
  }),
  items: (blocks) =>
    [layoutIn(blocks), ...presetsIn(blocks)].flatMap((setup, place) =>
      setup
        .slice(0, CHANNELS)
        .map((voice, channel) =>
          [place, channel, voice, setup[CHANNELS + channel], setup[2 * CHANNELS + channel]].join(),
        ),
    ),
  isNextStep(before, after): boolean {
    const isRecalledOverEdits = isLayoutStored(after) && !isLayoutStored(before);
    return isSame(before.PMEM, after.PMEM) && !isRecalledOverEdits;
  },
  describe(blocks): string {
    const own = presetsIn(blocks).flatMap((setup, preset) =>
      isSame(setup, encodeSetup(FACTORY_PRESETS[preset].setup).flat()) ? [] : `preset ${preset}: ${nameVoices(setup)}`,
    );
    const more = own.length > PRESETS_NAMED ? [`and ${counted(own.length - PRESETS_NAMED, 'more preset')}`] : [];
    return [nameVoices(layoutIn(blocks)), ...own.slice(0, PRESETS_NAMED), ...more].join('; ');
  },
  edits: {
    knobs: Object.keys(NO_EDITS),
    read: firstChannelEdits,
    cleared: (before, after) => (before.TCN?.[0] === after.TCN?.[0] ? {} : NO_EDITS),
  },
};

/** The cursor starts on channel 1, so that is the channel which the knobs edit at power-on. */
function firstChannelEdits({ symbol, read }: MemoryReader): KnobPositions {
  const [size, first] = [symbol('VOICE_SIZE'), symbol('FIRST_EDITED_PARAMETER')];
  const [tone] = read(symbol('TCN'), 1);
  const buffer = read(symbol('TPBUF'), size);
  const voice = read(symbol('TPMEM') + (tone - 1) * size, size);
  const values = Int8Array.from(buffer.slice(first));
  const unedited = (bytes: number[]): number[] => bytes.toSpliced(first, EDITING_KNOBS.length);
  // TPBUF holds the old voice for a moment after TCN has changed, and anything at all under another ROM.
  const isLoaded =
    isSame(unedited(buffer), unedited(voice)) &&
    EDITING_KNOBS.every(({ min, max }, at) => values[at] >= min && values[at] <= max);
  return isLoaded ? Object.fromEntries(EDITING_KNOBS.map(({ name }, at) => [name, values[at]])) : NO_EDITS;
}

function layoutIn({ TCN, GRP, ALT }: Blocks): number[] {
  return [...TCN, ...GRP, ...ALT];
}

function presetsIn({ PMEM }: Blocks): number[][] {
  return Array.from({ length: PMEM.length / SETUP_BYTES }, (_, preset) => [
    ...PMEM.subarray(preset * SETUP_BYTES, (preset + 1) * SETUP_BYTES),
  ]);
}

function isLayoutStored(blocks: Blocks): boolean {
  return presetsIn(blocks).some((setup) => isSame(setup, layoutIn(blocks)));
}

/** As on the display, "+" joins voices that take turns. A channel that shows "←" adds nothing. */
function nameVoices(setup: readonly number[]): string {
  const names = setup.slice(0, CHANNELS).map((voice, channel) => {
    const name = VOICE_NAMES[voice - 1] ?? '?';
    if (channel === 0) return name;
    return setup[CHANNELS + channel] ? '' : `${setup[2 * CHANNELS + channel] ? ' +' : ','} ${name}`;
  });
  return names.join('');
}

function isSame(one: Uint8Array | number[], other: Uint8Array | number[]): boolean {
  return one.join() === other.join();
}
