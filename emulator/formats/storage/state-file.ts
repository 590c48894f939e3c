/** A whole machine as a file. docs/reference/storage-formats.md describes each field. */

import { bytesToHex, concatBytes } from '@noble/hashes/utils';
import * as v from 'valibot';
import { MEMORY_MAP } from '../../board/address-map.ts';
import { pagesOf } from '../../board/machine-state.ts';
import type { TimedAction } from '../../board/performance.ts';
import type { SaveState } from '../../board/save-state.ts';
import type { Wiring } from '../../board/wiring.ts';
import { KEYBOARDS } from '../../chips/expansion.ts';
import { ADDRESS_SPACE } from '../../z80/bus.ts';
import { Trail } from '../../z80/registers.ts';
import { checked, hexOf, PLAIN_TEXT, readContainer, trimmedHex, whole, writeContainer } from './container.ts';
import { STATE_FILE } from './kinds.ts';
import { chipsSchema, fieldSchemas, packChips, TIME } from './state-chips.ts';

const MAX_WAVE_ROM_BYTES = 4 << 20;
const ERASED_ROM = 0xff;
const RAM_START = MEMORY_MAP.ROM.size;

const BIT = whole(0, 1);
const BYTE = whole(0, 0xff);
const WORD = whole(0, 0xffff);
const NAMES = v.array(PLAIN_TEXT);
const LOCATION = { symbol: PLAIN_TEXT, address: WORD };

const REGISTERS = v.object({
  ...v.entriesFromList(['a', 'b', 'c', 'd', 'e', 'f', 'h', 'l', 'i', 'r', 'q'], BYTE),
  ...v.entriesFromList(['af_', 'bc_', 'de_', 'hl_', 'ix', 'iy', 'pc', 'sp', 'wz'], WORD),
  ...v.entriesFromList(['iff1', 'iff2', 'ei', 'p'], BIT),
  im: whole(0, 2),
});

const CPU = v.object({
  registers: REGISTERS,
  ...v.entriesFromList(['halted', 'interruptLine', 'nmiPending', 'afterPrefix', 'afterRestoringIff1'], v.boolean()),
});

const WIRING = v.object({
  switches: v.pipe(NAMES, v.maxLength(64)),
  knobs: v.pipe(
    v.array(
      v.object({
        name: PLAIN_TEXT,
        ...v.entriesFromList(['min', 'max', 'initial'], whole(-0x8000, 0xffff)),
        unit: v.optional(PLAIN_TEXT),
        positions: v.optional(NAMES),
      }),
    ),
    v.maxLength(16),
  ),
  leds: v.array(v.nullable(PLAIN_TEXT)),
  options: v.array(v.object({ name: PLAIN_TEXT, values: v.pipe(NAMES, v.nonEmpty()), meaning: PLAIN_TEXT })),
});

const STEPS = v.array(
  v.object({ figure: PLAIN_TEXT, step: PLAIN_TEXT, address: WORD, kind: v.picklist(['action', 'decision']) }),
);

function dataSchema({ expansion }: Wiring): v.GenericSchema<unknown, object> {
  return v.object(fieldSchemas(expansion?.stateFormat.data ?? {}));
}

function scriptSchema({ switches, knobs }: Omit<Wiring, 'name'>): v.GenericSchema<unknown, TimedAction[]> {
  const action = <const Kind extends string, Entries extends v.ObjectEntries>(
    kind: Kind,
    entries: Entries,
  ): v.ObjectSchema<{ t: typeof TIME; kind: v.LiteralSchema<Kind, undefined> } & Entries, undefined> =>
    v.object({ t: TIME, kind: v.literal(kind), ...entries });
  const bytes = v.array(BYTE);
  const keyboard = v.optional(v.picklist(KEYBOARDS));
  return v.array(
    v.variant('kind', [
      action('switch', { control: v.picklist(switches), closed: v.boolean() }),
      action('knob', { control: v.picklist(knobs.map(({ name }) => name)), value: whole(-0x8000, 0xffff) }),
      action('key', { key: whole(0, 0x7f), down: v.boolean(), keyboard }),
      action('midi', { bytes }),
      action('poke', { ...LOCATION, bytes }),
      action('register', { name: v.keyof(REGISTERS), value: WORD }),
      action('peek', { ...LOCATION, length: whole(0, ADDRESS_SPACE) }),
      action('watch', LOCATION),
      action('expect', { ...LOCATION, bytes, place: PLAIN_TEXT }),
    ]),
  );
}

/** Each part passes through its schema on the way out too, which keeps out whatever the format does not name. */
export function writeStateFile(saved: SaveState, file: string): Uint8Array<ArrayBuffer> {
  const { wiring, roms, state } = saved;
  const { trail, ...pins } = state.pins;
  const memory = concatBytes(...state.pages);
  const cpu = {
    ...pins,
    registers: state.registers,
    afterPrefix: (trail & Trail.Prefix) !== 0,
    afterRestoringIff1: (trail & Trail.RestoredIff1) !== 0,
  };
  const contents = {
    instrument: wiring.name,
    t: state.t,
    wiring: { ...checked(WIRING, wiring, file), ...checked(dataSchema(wiring), wiring.expansion?.data ?? {}, file) },
    options: saved.settings,
    program: trimmedHex(memory.subarray(0, RAM_START), ERASED_ROM),
    symbols: roms.symbols,
    steps: checked(STEPS, roms.steps, file),
    cpu: checked(CPU, cpu, file),
    ram: trimmedHex(memory.subarray(RAM_START)),
    chips: packChips(state.chips, wiring.expansion),
    watches: saved.watches,
    script: checked(scriptSchema(wiring), saved.script, file),
    scriptEnd: saved.scriptEnd,
    unheard: saved.unheard,
    waves: bytesToHex(roms.waves),
  };
  return writeContainer(STATE_FILE, contents, file);
}

/** @param instrument The instrument's wiring today. The state keeps the controls that it was saved with. */
export function readStateFile(bytes: Uint8Array, file: string, instrument: Wiring): SaveState {
  const contents = readContainer(STATE_FILE, bytes, file, instrument.name);
  const { t, wiring } = checked(v.object({ t: TIME, wiring: WIRING }), contents, file);
  const data = checked(v.object({ wiring: dataSchema(instrument) }), contents, file).wiring;
  const expansion = instrument.expansion?.withData(data);
  const schema = v.object({
    options: v.object(Object.fromEntries(wiring.options.map(({ name, values }) => [name, v.picklist(values)]))),
    program: hexOf(RAM_START),
    symbols: v.record(PLAIN_TEXT, v.number()),
    steps: STEPS,
    cpu: CPU,
    ram: hexOf(ADDRESS_SPACE - RAM_START),
    chips: chipsSchema(expansion, t),
    watches: v.array(v.object(LOCATION)),
    script: scriptSchema(wiring),
    scriptEnd: TIME,
    unheard: v.array(whole(-0x8000, 0x7fff)),
    waves: hexOf(MAX_WAVE_ROM_BYTES),
  });
  const { options, program, symbols, steps, cpu, ram, chips, waves, ...rest } = checked(schema, contents, file);

  const memory = new Uint8Array(ADDRESS_SPACE).fill(ERASED_ROM, 0, RAM_START);
  memory.set(program);
  memory.set(ram, RAM_START);
  const { registers, afterPrefix, afterRestoringIff1, ...pins } = cpu;
  const trail =
    registers.q |
    (registers.ei ? Trail.Ei : 0) |
    (registers.p ? Trail.ReadIff2 : 0) |
    (afterPrefix ? Trail.Prefix : 0) |
    (afterRestoringIff1 ? Trail.RestoredIff1 : 0);
  return {
    ...rest,
    wiring: { name: instrument.name, ...wiring, expansion },
    roms: { program, waves, symbols, steps },
    settings: options,
    state: { t, registers, pins: { trail, ...pins }, pages: pagesOf(memory), chips, actionsDone: 0 },
  };
}
