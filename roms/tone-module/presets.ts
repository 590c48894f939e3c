import { VOICE_NAMES } from '../voices/names.ts';

const CHANNELS = 8;

/**
 * A setup as the display shows it: eight channels, each a voice's name or "←". A comma is an empty gap between two,
 * and "+" a gap with its mark.
 */
type Setup = string;

const POWER_ON_SETUP: Setup = 'Electric piano, ←, ←, ←, ←, ←, ←, ←';

/** By preset number, from 0. */
export const FACTORY_PRESETS: readonly { readonly about: string; readonly setup: Setup }[] = [
  { about: 'One voice, eight notes', setup: POWER_ON_SETUP },
  { about: 'Three voices in turn', setup: 'Marimba, ←, ← + Trumpet, ← + Harpsichord, ←, ←' },
  { about: 'Two voices in turn', setup: 'Pizzicato, ←, ←, ← + Flute, ←, ←, ←' },
  { about: 'Two voices layered', setup: 'Grand piano, ←, ←, ←, String section, ←, ←, ←' },
  { about: 'Fig. 3d: 5 + 6 + 7 + 8', setup: 'Slow strings, ←, ←, ←, Vibraphone + Koto + Steel drum + Music box' },
  { about: 'Fig. 3e: 4 + 5 + {6, 7, 8}', setup: 'Nylon guitar, ←, ←, Oboe + Clarinet + Celesta, ←, ←' },
  { about: 'Fig. 3f: {3, 4, 5} + {6, 7, 8}', setup: 'Choir ooh, ←, Harp, ←, ← + Xylophone, ←, ←' },
  {
    about: 'Eight voices in turn',
    setup: 'Flute + Pizzicato + Trumpet + Marimba + Oboe + Banjo + French horn + Glockenspiel',
  },
  {
    about: 'Two rounds at once, of three and of four',
    setup: 'Harp, ← + Koto + Banjo, Flute + Oboe + Clarinet + Saxophone',
  },
  { about: 'Four voices layered', setup: 'Trumpet, ←, French horn, ←, Trombone, ←, Synth brass, ←' },
];

/** TCN, GRP and ALT. */
export function encodeSetup(setup: Setup): number[][] {
  const channels = [...setup.matchAll(/(\+?)\s*([^,+\s][^,+]*)/g)].map(([, gap, name]) => ({ gap, name: name.trim() }));
  if (channels.length !== CHANNELS) throw new RangeError(`"${setup}" has ${channels.length} channels, not ${CHANNELS}`);
  const tones: number[] = [];
  for (const { name } of channels) {
    const tone = name === '←' ? tones.at(-1) : VOICE_NAMES.indexOf(name) + 1;
    if (!tone) throw new RangeError(`"${setup}" has no voice for "${name}"`);
    tones.push(tone);
  }
  return [tones, channels.map(({ name }) => Number(name === '←')), channels.map(({ gap }) => Number(gap === '+'))];
}

export function presetSource(): string {
  const setups = [
    { title: 'At power-on', setup: POWER_ON_SETUP },
    ...FACTORY_PRESETS.map(({ about, setup }, number) => ({ title: `Preset ${number}. ${about}`, setup })),
  ];
  const blocks = setups.map(({ title, setup }) => {
    const rows = encodeSetup(setup).map(
      (bytes, row) => `        db      ${bytes.join()} ; ${['TCN', 'GRP', 'ALT'][row]}`,
    );
    return `; ${title}\n${rows.join('\n')}\n`;
  });
  return `; What a new battery is filled with.\n\nFACTORY_SETUPS:\n${blocks.join('\n')}`;
}
