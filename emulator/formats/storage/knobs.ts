/** Knob positions as they are stored. A selector goes by its position's name, which outlasts new positions. */
import * as v from 'valibot';
import type { Knob, Wiring } from '../../board/wiring.ts';
import { whole } from './container.ts';

export type PackedKnobs = Readonly<Record<string, string | number>>;

export function packKnobs({ knobs }: Wiring, values: Readonly<Record<string, number>>): PackedKnobs {
  const turned = knobs.filter(({ name }) => name in values);
  return Object.fromEntries(
    turned.map(({ name, min, positions }) => [name, positions?.[values[name] - min] ?? values[name]]),
  );
}

/** Leaves out a position that its knob does not have. */
export function unpackKnobs({ knobs }: Wiring, packed: PackedKnobs | undefined): Record<string, number> {
  return Object.fromEntries(
    knobs.flatMap((knob) => {
      const result = v.safeParse(knobSchema(knob), packed?.[knob.name]);
      return result.success ? [[knob.name, result.output]] : [];
    }),
  );
}

export function knobSchema({ min, max, positions }: Knob): v.GenericSchema<unknown, number> {
  if (positions === undefined) return whole(min, max);
  return v.pipe(
    v.picklist(positions),
    v.transform((name) => min + positions.indexOf(name)),
  );
}
