import type { Instrument } from './common/instrument.ts';

/** What is known of an instrument before any of its code is loaded. */
export interface Listing {
  /** As in its wiring. Its firmware is in the folder of this name here, and its data in that under roms/. */
  readonly name: string;
  readonly title: string;
  readonly patent: string;
  load(): Promise<Instrument>;
}

/** The first is the page's default. */
export const CATALOGUE: readonly Listing[] = [
  {
    name: 'rhythm',
    title: 'Rhythm machine',
    patent: 'JPH0646355B2',
    load: async () => (await import('./rhythm/instrument.ts')).rhythm,
  },
  {
    name: 'sequencer',
    title: 'Chord sequencer',
    patent: 'JPH07104668B2',
    load: async () => (await import('./sequencer/instrument.ts')).sequencer,
  },
  {
    name: 'tone-module',
    title: 'Tone module',
    patent: 'JPH0429077B2',
    load: async () => (await import('./tone-module/instrument.ts')).toneModule,
  },
  {
    name: 'organ',
    title: 'Organ',
    patent: 'JPS6232793B2',
    load: async () => (await import('./organ/instrument.ts')).organ,
  },
  {
    name: 'arpeggio',
    title: 'Arpeggiator',
    patent: 'JP5141012B2',
    load: async () => (await import('./arpeggio/instrument.ts')).arpeggio,
  },
];

export function findListing(name: string): Listing | undefined {
  return CATALOGUE.find((listing) => listing.name === name.toLowerCase());
}

export async function loadListed(name: string): Promise<Instrument> {
  const listing = findListing(name);
  if (listing === undefined) throw new RangeError(`There is no instrument ${name}`);
  return listing.load();
}
