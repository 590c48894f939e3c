/** An instrument as someone has set it up, in a URL's fragment. */

import * as v from 'valibot';
import type { BatteryLayout, Blocks } from '../../board/battery.ts';
import type { Wiring } from '../../board/wiring.ts';
import type { Settings } from '../../chips/option-switches.ts';
import { fromBase64Url, toBase64Url } from './base64url.ts';
import { checked, PLAIN_TEXT, readContainer, whole, writeContainer } from './container.ts';
import { LINK } from './kinds.ts';
import { knobSchema, packKnobs } from './knobs.ts';
import { blocksSchema, packBlocks } from './memory-file.ts';

const MAX_BREAKPOINTS = 256;

export type SharedBreakpoint = v.InferOutput<typeof BREAKPOINTS>[number];

export interface Link {
  readonly settings: Settings;
  readonly knobs: Readonly<Record<string, number>>;
  /** The switch that selects what plays. The first links did not have it. */
  readonly selected?: string;
  readonly blocks: Blocks;
  /** The whole text of each source file that differs from the shipped one, by its path below firmware/. */
  readonly edits: Readonly<Record<string, string>>;
  readonly breakpoints: readonly SharedBreakpoint[];
}

const PLACE = { place: PLAIN_TEXT, condition: v.optional(PLAIN_TEXT), isEnabled: v.boolean() };
export const BREAKPOINTS = v.pipe(
  v.array(
    v.variant('on', [
      v.object({ on: v.literal('code'), ...PLACE }),
      v.object({
        on: v.picklist(['memory', 'port']),
        access: v.picklist(['change', 'write', 'read', 'access']),
        length: v.optional(whole(1, 0x10000)),
        ...PLACE,
      }),
    ]),
  ),
  v.maxLength(MAX_BREAKPOINTS),
);

/** Gives the fragment, with its `#`. */
export function writeLink(wiring: Wiring, link: Link): string {
  const { name } = wiring;
  const contents = {
    instrument: name,
    options: link.settings,
    knobs: packKnobs(wiring, link.knobs),
    selected: link.selected,
    blocks: packBlocks(link.blocks),
    edits: link.edits,
    breakpoints: checked(BREAKPOINTS, link.breakpoints, 'The link'),
  };
  return `#${name}&link=${toBase64Url(writeContainer(LINK, contents, 'The link'))}`;
}

/** Takes a whole address or its fragment, even one that a mail has broken into lines or escaped once more. */
export function splitLink(address: string): { instrument: string; packed: string } | undefined {
  const joined = address.replace(/\s|%20|%0[AD]/gi, '');
  const found = /(?:^|#|%23)([\w-]+)(?:&amp;|&|%26)link(?:=|%3D)(.*)/i.exec(joined);
  return found ? { instrument: found[1].toLowerCase(), packed: found[2] } : undefined;
}

/** @param packed What follows `link=`. */
export function readLink(packed: string, source: string, wiring: Wiring, layout: BatteryLayout): Link {
  const someOf = <Value>(
    entries: [string, v.GenericSchema<unknown, Value>][],
  ): v.GenericSchema<unknown, Record<string, Value>> =>
    v.strictObject(Object.fromEntries(entries.map(([name, schema]) => [name, v.exactOptional(schema)]))) as never;
  const schema = v.object({
    options: someOf<string>(wiring.options.map(({ name, values }) => [name, v.picklist(values)])),
    knobs: someOf(wiring.knobs.map((knob) => [knob.name, knobSchema(knob)])),
    selected: v.exactOptional(v.picklist(['', ...wiring.switches])),
    blocks: blocksSchema(layout),
    edits: v.record(PLAIN_TEXT, v.string()),
    breakpoints: BREAKPOINTS,
  });
  const { options, ...rest } = checked(schema, readContainer(LINK, fromBase64Url(packed), source, wiring.name), source);
  return { settings: options, ...rest };
}
