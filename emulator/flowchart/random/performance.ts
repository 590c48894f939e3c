/** Random performances that press at awkward moments: together, on a timer's pulse, and halfway between two clocks. */
import fc from 'fast-check';
import { type Action, byTime, type Performance, type TimedAction } from '../../board/performance.ts';
import type { RomSet } from '../../board/wiring.ts';
import { READY_TIME, T_STATES_PER_MS } from '../../chips/clock.ts';
import { ROLL_POWER_ON_MS, TRUNCATE_POWER_ON_MS } from '../../chips/interval-timer.ts';
import type { Settings } from '../../chips/option-switches.ts';
import { allSettings } from '../catalogue.ts';
import type { FirmwareUnderTest } from '../lockstep/run.ts';
import type { NoteProfile, PiecedPoke, RandomProfile } from './profile.ts';

const MAX_INPUT_GROUPS = 40;
const TAIL_MS = 200;
/** Half a tempo clock at the power-on tempo, and the other timers' periods. */
const PULSES_MS = [31.25, ROLL_POWER_ON_MS, TRUNCATE_POWER_ON_MS];
/** About one pass of a main routine, so that a press is found on either side of the pulse. */
const JITTER = 4000;
/** In a sequence, how long each press lasts, and the pause after it. */
const QUICK_PRESS_MS = 5;
const DATA_BYTE = fc.integer({ min: 0, max: 127 });
/** The ends of the range, and both sides of a pedal's threshold. */
const CONTROLLER_VALUE = fc.oneof(fc.constantFrom(0, 63, 64, 127), DATA_BYTE);

/** Inputs that start together. Their switches and keys are released later. */
type Stroke = readonly Action[];

interface InputGroup {
  /** T-states after the previous group, or an offset from the next pulse of a timer. */
  readonly when: { gap: number } | { pulseMs: number; offset: number };
  readonly strokes: readonly Stroke[];
  /** How long the last stroke is held. */
  readonly holdMs: number;
}

/** Shrinking makes each fewer, plainer and rounder. */
export function randomPerformances(subject: FirmwareUnderTest, fixed: Settings): fc.Arbitrary<Performance> {
  const when = fc.oneof(
    fc.record({ gap: fc.integer({ min: 0, max: 150 }).map((ms) => ms * T_STATES_PER_MS) }),
    fc.record({ gap: fc.integer({ min: 0, max: JITTER }) }),
    fc.record({ pulseMs: fc.constantFrom(...PULSES_MS), offset: fc.integer({ min: -JITTER, max: JITTER }) }),
  );
  const holdMs = fc.oneof(fc.constant(20), fc.integer({ min: 1, max: 500 }));
  const inputGroups = fc.array(fc.record({ when, strokes: randomStrokes(subject), holdMs }), {
    maxLength: MAX_INPUT_GROUPS,
    size: 'max',
  });
  return fc
    .tuple(inputGroups, fc.constantFrom(...allSettings(subject.wiring.options, fixed)), randomOpening(subject))
    .map(([chosen, settings, opening]) => toPerformance([...opening, ...chosen], settings));
}

function randomOpening({ roms, charts: { randomProfile } }: FirmwareUnderTest): fc.Arbitrary<InputGroup[]> {
  const pokes = (randomProfile.piecedPokes ?? []).map((poke) => poking(roms, poke.symbol, pieced(poke)));
  const openings = (randomProfile.openings ?? []).map(({ knobs, presses = [] }): Stroke[] => [
    Object.entries(knobs).map(([control, value]) => ({ kind: 'knob', control, value })),
    ...presses.map((controls) => [controls].flat().map(press)),
  ]);
  if (pokes.length + openings.length === 0) return fc.constant([]);
  return fc
    .tuple(fc.tuple(...pokes), fc.constantFrom([[]], ...openings))
    .map(([poked, opening]) => [{ when: { gap: 0 }, strokes: [...poked, ...opening], holdMs: QUICK_PRESS_MS }]);
}

function randomStrokes(subject: FirmwareUnderTest): fc.Arbitrary<Stroke[]> {
  const sequences = (subject.charts.randomProfile.sequences ?? []).map(({ weight, groups }) => ({
    weight,
    arbitrary: oneFromEach(groups).map((controls) => controls.map((control) => [press(control)])),
  }));
  const singles = singleStrokes(subject).map(({ weight, arbitrary }) => ({
    weight,
    arbitrary: arbitrary.map((stroke) => [stroke]),
  }));
  return fc.oneof(...singles, ...sequences);
}

function singleStrokes({ wiring, roms, charts: { randomProfile } }: FirmwareUnderTest): fc.WeightedArbitrary<Stroke>[] {
  const presses = randomProfile.presses.map(({ weight, groups }) => ({
    weight,
    arbitrary: oneFromEach(groups).map((controls) => [...new Set(controls)].map(press)),
  }));
  const knobs = wiring.knobs.map(({ name, min, max }) => turning(name, fc.integer({ min, max })));
  const pokes = randomProfile.pokes.map(({ symbol, length, max }) =>
    poking(roms, symbol, fc.array(fc.integer({ min: 0, max }), { minLength: length, maxLength: length })),
  );
  const preparedPokes = (randomProfile.preparedPokes ?? []).map(({ weight, symbol, choices }) => ({
    weight,
    arbitrary: poking(roms, symbol, fc.constantFrom(...choices)),
  }));
  const piecedPokes = (randomProfile.piecedPokes ?? []).map((poke) => ({
    weight: poke.weight,
    arbitrary: poking(roms, poke.symbol, pieced(poke)),
  }));
  return [
    ...presses,
    ...[...knobs, chords(DATA_BYTE, 18), ...pokes].map((arbitrary) => ({ weight: 1, arbitrary })),
    { weight: 4, arbitrary: sending(rawMidiPiece(randomProfile.midiChannel)) },
    ...favouriteStrokes(randomProfile),
    ...meaningfulChords(randomProfile),
    ...preparedPokes,
    ...piecedPokes,
  ];
}

function favouriteStrokes({ knobs = [], playing }: RandomProfile): fc.WeightedArbitrary<Stroke>[] {
  const turns = knobs.map(({ weight, name, values }) => ({
    weight,
    arbitrary: turning(name, fc.constantFrom(...values)),
  }));
  if (playing === undefined) return turns;
  const key = fc.integer({ min: playing.lowestKey, max: playing.highestKey });
  return [
    ...turns,
    { weight: playing.keyboardWeight, arbitrary: onAny(playing.keyboards, chords(key, 4)) },
    { weight: playing.midiWeight, arbitrary: sending(midiMessage(playing, key)) },
  ];
}

function meaningfulChords({ chords: known }: RandomProfile): fc.WeightedArbitrary<Stroke>[] {
  if (known === undefined) return [];
  return [{ weight: known.weight, arbitrary: fc.constantFrom(...known.choices).map(pressingKeys) }];
}

function pressingKeys(keys: readonly number[]): Stroke {
  return keys.map((key) => ({ kind: 'key', key, down: true }));
}

function oneFromEach(groups: readonly (readonly string[])[]): fc.Arbitrary<string[]> {
  return fc.tuple(...groups.map((group) => fc.constantFrom(...group)));
}

function press(control: string): Action {
  return { kind: 'switch', control, closed: true };
}

function turning(control: string, values: fc.Arbitrary<number>): fc.Arbitrary<Stroke> {
  return values.map((value) => [{ kind: 'knob', control, value }]);
}

function poking({ symbols }: RomSet, symbol: string, values: fc.Arbitrary<readonly number[]>): fc.Arbitrary<Stroke> {
  return values.map((bytes) => [{ kind: 'poke', symbol, address: symbols[symbol], bytes: [...bytes] }]);
}

function pieced({ length, pieces, mostPieces }: PiecedPoke): fc.Arbitrary<number[]> {
  return fc
    .array(fc.constantFrom(...pieces), { maxLength: mostPieces, size: 'max' })
    .map((chosen) => [...chosen.flat(), ...Array(length).fill(0)].slice(0, length));
}

function onAny(keyboards: NoteProfile['keyboards'], chord: fc.Arbitrary<Stroke>): fc.Arbitrary<Stroke> {
  if (keyboards === undefined) return chord;
  return fc
    .tuple(chord, fc.constantFrom(...keyboards))
    .map(([keys, keyboard]) => keys.map((key) => ({ ...key, keyboard })));
}

function chords(keys: fc.Arbitrary<number>, mostKeys: number): fc.Arbitrary<Stroke> {
  return fc.uniqueArray(keys, { minLength: 1, maxLength: mostKeys }).map(pressingKeys);
}

function sending(piece: fc.Arbitrary<number[]>): fc.Arbitrary<Stroke> {
  return fc
    .array(piece, { minLength: 1, maxLength: 30, size: 'max' })
    .map((pieces) => [{ kind: 'midi', bytes: pieces.flat() }]);
}

/** Notes, with and without their status, among any other bytes. */
function rawMidiPiece(channel: number): fc.Arbitrary<number[]> {
  return fc.oneof(
    { weight: 3, arbitrary: fc.tuple(fc.constant(0x90 + channel - 1), DATA_BYTE, DATA_BYTE) },
    { weight: 3, arbitrary: fc.tuple(DATA_BYTE, DATA_BYTE) },
    { weight: 1, arbitrary: fc.tuple(fc.integer({ min: 0, max: 255 })) },
  );
}

/** A whole message, such as a song would send. */
function midiMessage(playing: NoteProfile, key: fc.Arbitrary<number>): fc.Arbitrary<number[]> {
  const message = (kind: number, ...data: fc.Arbitrary<number>[]): fc.Arbitrary<number[]> =>
    fc.tuple(fc.constantFrom(...playing.midiChannels.map((channel) => kind + channel - 1)), ...data);
  const noteOn = message(0x90, key, DATA_BYTE);
  const noteOff = fc.oneof(message(0x80, key, DATA_BYTE), message(0x90, key, fc.constant(0)));
  const control = message(0xb0, fc.constantFrom(...playing.controllers), CONTROLLER_VALUE);
  const program = message(0xc0, fc.integer({ min: 0, max: playing.highestProgram }));
  const bend = message(0xe0, DATA_BYTE, DATA_BYTE);
  return fc.oneof(
    { weight: 14, arbitrary: noteOn },
    { weight: 12, arbitrary: noteOff },
    { weight: 7, arbitrary: control },
    { weight: 1, arbitrary: program },
    { weight: 2, arbitrary: bend },
  );
}

function toPerformance(inputGroups: readonly InputGroup[], settings: Settings): Performance {
  const actions: TimedAction[] = [];
  let t = READY_TIME;
  for (const { when, strokes, holdMs } of inputGroups) {
    if ('gap' in when) {
      t += when.gap;
    } else {
      const period = when.pulseMs * T_STATES_PER_MS;
      t = Math.ceil((t + JITTER) / period) * period + when.offset;
    }
    for (const stroke of strokes.slice(0, -1)) {
      actions.push(...held(stroke, t, QUICK_PRESS_MS));
      t += 2 * QUICK_PRESS_MS * T_STATES_PER_MS;
    }
    actions.push(...held(strokes[strokes.length - 1], t, holdMs));
  }
  actions.sort(byTime);
  return { actions, end: (actions.at(-1)?.t ?? t) + TAIL_MS * T_STATES_PER_MS, stopsAtEnd: true, settings };
}

function held(stroke: Stroke, t: number, holdMs: number): TimedAction[] {
  const end = t + holdMs * T_STATES_PER_MS;
  return stroke.flatMap((action): TimedAction[] => {
    const start = { ...action, t };
    if (action.kind === 'switch') return [start, { ...action, closed: false, t: end }];
    if (action.kind === 'key') return [start, { ...action, down: false, t: end }];
    return [start];
  });
}
