import type { Instrument } from '../emulator/runtime/instrument.ts';

/** What is known of an instrument before any of its code is loaded. */
export interface Listing {
  /** As in its wiring. Its firmware is in the folder of this name here, and its data in that under roms/. */
  readonly name: string;
  readonly title: string;
  readonly patent: string;
  /** The year in which the patent was filed. */
  readonly filed: number;
  /** In one sentence, for the front page. */
  readonly invention: string;
  /** The front page pictures its panel this many seconds into its demo, which the build has to play that far. */
  readonly pictureAt: number;
  load(): Promise<Instrument>;
}

/** In the order of the front page. The first is opened for an address that names an unknown one. */
export const CATALOGUE: readonly Listing[] = [
  {
    name: 'rhythm',
    title: 'Rhythm machine',
    patent: 'JPH0646355B2',
    filed: 1987,
    invention: 'Thirty-two drums share eight channels: a new sound takes the channel whose sound has faded most.',
    pictureAt: 1.4,
    load: async () => (await import('./rhythm/instrument.ts')).rhythm,
  },
  {
    name: 'sequencer',
    title: 'Chord sequencer',
    patent: 'JPH07104668B2',
    filed: 1987,
    invention: 'Switch songs a little early or a little late, and the new one still falls in step with the bar.',
    pictureAt: 3.4,
    load: async () => (await import('./sequencer/instrument.ts')).sequencer,
  },
  {
    name: 'tone-module',
    title: 'Tone module',
    patent: 'JPH0429077B2',
    filed: 1986,
    invention: 'Successive notes go to the channels in an order that you set, so that their voices take turns.',
    pictureAt: 8.5,
    load: async () => (await import('./tone-module/instrument.ts')).toneModule,
  },
  {
    name: 'organ',
    title: 'Organ',
    patent: 'JPS6232793B2',
    filed: 1979,
    invention: 'An accompaniment is stored as it is written, repeat signs and all, in 256 bytes.',
    pictureAt: 10,
    load: async () => (await import('./organ/instrument.ts')).organ,
  },
  {
    name: 'arpeggio',
    title: 'Arpeggiator',
    patent: 'JP5141012B2',
    filed: 2006,
    invention: 'Hold more keys than the pattern has places for, and the extra notes are still heard.',
    pictureAt: 5.1,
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
