/**
 * The chips in a state file. These names, lengths and meanings are the format's, so they are written out here and
 * take nothing from the chips' code. When a chip's `state` changes, the files do not: give its entry a `fromChip` and
 * a `toChip` that translate. Raise the version only for what cannot be worked out from the old fields.
 *
 * The ranges also keep a file that someone has made by hand from hanging the board.
 */

import * as v from 'valibot';
import type { ChipSet } from '../../board/chip-set.ts';
import type { MachineState } from '../../board/machine-state.ts';
import type { ChipState } from '../../chips/chip.ts';
import { NEVER } from '../../chips/clock.ts';
import type { Expansion, SavedType } from '../../chips/expansion.ts';
import { PLAIN_TEXT, whole } from './container.ts';

type Field = v.GenericSchema<unknown, ChipState[string]>;

interface ChipFormat {
  readonly fields: Readonly<Record<string, Field>>;
  /** Whether the fields agree with one another, and with the time. */
  isSound?(saved: never, t: number): boolean;
  /** Left out, the chip has the file's fields under the same names. */
  fromChip?(state: ChipState): ChipState;
  toChip?(saved: ChipState, t: number): ChipState;
}

type Numbers = Readonly<Record<string, number>>;
type Lists = Readonly<Record<string, number[]>>;

const FLAG = v.boolean();
const BIT = whole(0, 1);
const SEVEN_BITS = whole(0, 0x7f);
const BYTE = whole(0, 0xff);
const INT32 = whole(-(2 ** 31), 2 ** 31 - 1);
export const TIME = whole(0, Number.MAX_SAFE_INTEGER);
const TIME_OR_NEVER = v.pipe(
  v.nullable(TIME),
  v.transform((t) => t ?? NEVER),
);

function list(length: number, item: v.GenericSchema<number>): Field {
  return v.pipe(v.array(item), v.length(length));
}

function each(names: string, field: Field): Record<string, Field> {
  return Object.fromEntries(names.split(' ').map((name) => [name, field]));
}

const FULL_PHASE = 360_000_000;

const TEMPO_TIMER: ChipFormat = {
  fields: {
    due: TIME_OR_NEVER,
    beatsPerMinute: whole(0, 511),
    pulsesPerBeat: whole(0, 1023),
    low: BYTE,
    phase: whole(0, FULL_PHASE),
    since: TIME,
  },
  isSound({ due, beatsPerMinute, pulsesPerBeat, phase, since }: Numbers, t): boolean {
    const rate = beatsPerMinute * pulsesPerBeat;
    return since <= t && due > t && due === (rate === 0 ? NEVER : since + Math.ceil((FULL_PHASE - phase) / rate));
  },
};

const INTERVAL_TIMER: ChipFormat = {
  fields: { due: TIME_OR_NEVER, periodMs: BYTE },
  isSound: ({ due, periodMs }: Numbers, t) => due > t && (periodMs === 0) === (due === NEVER),
};

const BOARD_CHIPS = {
  interrupts: { fields: { enabled: SEVEN_BITS, pending: SEVEN_BITS } },
  tempoTimer: TEMPO_TIMER,
  rollTimer: INTERVAL_TIMER,
  truncateTimer: INTERVAL_TIMER,
  uart: {
    fields: {
      cable: v.array(BYTE),
      cablePosition: TIME,
      arrivesAt: TIME_OR_NEVER,
      received: BYTE,
      isUnread: FLAG,
      hasOverrun: FLAG,
      waitingToSend: whole(-1, 0xff),
      sentAt: TIME_OR_NEVER,
    },
    isSound: ({ cable, cablePosition, arrivesAt, sentAt }: Numbers & { cable: number[] }, t): boolean =>
      Math.min(arrivesAt, sentAt) > t && cablePosition < cable.length === (arrivesAt !== NEVER),
    toChip: (saved): ChipState => ({ ...saved, due: Math.min(saved.arrivesAt as number, saved.sentAt as number) }),
  },
  switches: { fields: each('contacts sampled', list(8, BYTE)) },
  knobs: { fields: { positions: list(16, INT32), sampled: INT32 } },
  options: { fields: { positions: list(8, BYTE) } },
  keyboard: { fields: each('contacts sampled', list(16, BYTE)) },
  leds: { fields: { leds: list(8, BYTE), digits: list(3, BYTE) } },
  lcd: {
    fields: {
      text: list(80, BYTE),
      glyphs: list(64, BYTE),
      position: whole(0, 79),
      step: v.picklist([1, -1]),
      shift: whole(0, 39),
      busyUntil: TIME,
      ...each('isInGlyphs shiftsOnWrite isOn hasUnderline blinks', FLAG),
    },
  },
  rhythmTones: {
    fields: {
      registers: list(4, BYTE),
      icodeStore: list(8, whole(0, 32)),
      vlmStore: list(8, BYTE),
      ...each('konStore sounding', list(8, BIT)),
      ...each('addresses levels outputs', list(8, INT32)),
    },
    isSound: ({ icodeStore, konStore, sounding, outputs }: Lists): boolean =>
      icodeStore.every((code, channel) => code > 0 || (konStore[channel] | sounding[channel] | outputs[channel]) === 0),
    toChip: (saved, t): ChipState => ({ ...saved, slots: Math.ceil(t / 16) }),
  },
  keyboardTones: {
    fields: {
      selected: whole(0, 31),
      index: BYTE,
      ...each('keyLatch velocityLatch bendLatch masterVolume', SEVEN_BITS),
      parameters: list(16 * 64, BYTE),
      ...each('key velocity bendRange level', list(16, SEVEN_BITS)),
      ...each('keyed waiting changed', list(16, BIT)),
      bend: list(16, whole(0, 0x3fff)),
      mode: list(16, whole(0, 2)),
      span: list(16, whole(0, 32)),
      framesLeft: list(16, whole(0, 192)),
      algorithm: list(16, whole(0, 7)),
      feedback: list(16, BYTE),
      ...each('lfoPhase lfoOnset glide lastOutput olderOutput charge gain gainSlope', list(16, INT32)),
      ...each('risen decayed faded phase phaseStep attenuation attenuationSlope', list(64, INT32)),
    },
    toChip: (saved, t): ChipState => ({ ...saved, nextSlot: Math.ceil(t / 8) }),
  },
  // Between two runs only the frame under way is open.
  mixer: {
    fields: { sum: INT32 },
    fromChip: ({ sums }): ChipState => ({ sum: (sums as Int32Array)[0] }),
    toChip: ({ sum }, t): ChipState => ({ firstFrame: Math.floor(t / 128), sums: [sum as number] }),
  },
} satisfies Record<keyof ChipSet, ChipFormat>;

const NAMED_TYPES = { flag: FLAG, text: PLAIN_TEXT, time: TIME };

/** The schemas for the fields that an expansion declares. */
export function fieldSchemas(types: Readonly<Record<string, SavedType>>): Record<string, v.GenericSchema> {
  const schemaOf = (type: SavedType): v.GenericSchema => {
    if (typeof type === 'number') return whole(0, type);
    if (typeof type === 'string') return NAMED_TYPES[type];
    if (!Array.isArray(type)) return v.object(fieldSchemas(type as Record<string, SavedType>));
    const [item, length] = type;
    return length === undefined ? v.array(schemaOf(item)) : v.pipe(v.array(schemaOf(item)), v.length(length));
  };
  return Object.fromEntries(Object.entries(types).map(([name, type]) => [name, schemaOf(type)]));
}

function formatsFor(expansion: Expansion | undefined): [string, ChipFormat][] {
  const formats: [string, ChipFormat][] = Object.entries(BOARD_CHIPS);
  for (const [chip, types] of Object.entries(expansion?.stateFormat.chips ?? {})) {
    formats.push([
      chip,
      types === 'tempo timer' ? TEMPO_TIMER : { fields: fieldSchemas(types) as ChipFormat['fields'] },
    ]);
  }
  return formats;
}

/** As JSON, `NEVER` is null. */
export function packChips(chips: MachineState['chips'], expansion: Expansion | undefined): object {
  const packed = formatsFor(expansion).map(([chip, { fields, fromChip }]) => {
    const saved = fromChip?.(chips[chip]) ?? chips[chip];
    const values = Object.keys(fields).map((name) => {
      const value = saved[name];
      return [name, typeof value === 'object' ? [...value] : value];
    });
    return [chip, Object.fromEntries(values)];
  });
  return Object.fromEntries(packed);
}

export function chipsSchema(
  expansion: Expansion | undefined,
  t: number,
): v.GenericSchema<unknown, MachineState['chips']> {
  const schemas = formatsFor(expansion).map(([chip, { fields, isSound, toChip }]) => [
    chip,
    v.pipe(
      v.object(fields),
      v.check((saved) => isSound?.(saved as never, t) ?? true),
      v.transform((saved) => toChip?.(saved, t) ?? saved),
    ),
  ]);
  return v.object(Object.fromEntries(schemas)) as never;
}
