import { hex } from '../emulator/base/hex.ts';
import { InputError } from '../emulator/base/input-error.ts';
import { findName, suggestionOrChoice } from '../emulator/base/suggestion.ts';
import { quote } from '../emulator/base/wording.ts';
import type { Machine } from '../emulator/board/machine.ts';
import type { Action, Performance } from '../emulator/board/performance.ts';
import { runLength } from '../emulator/board/performance.ts';
import { captureSaveState } from '../emulator/board/save-state.ts';
import { fromSeconds, READY_TIME, T_STATES_PER_MS, toSeconds } from '../emulator/chips/clock.ts';
import { withDefaults } from '../emulator/chips/option-switches.ts';
import { EVENT_TYPES, type EventType } from '../emulator/chips/trace.ts';
import { MAX_RUN_SECONDS } from '../emulator/formats/limits.ts';
import { ScenarioNames } from '../emulator/formats/scenario/names.ts';
import { TAP_T_STATES } from '../emulator/formats/scenario/taps.ts';
import { VERBS } from '../emulator/formats/scenario/verbs.ts';
import { writeStateFile } from '../emulator/formats/storage/state-file.ts';
import type { Instrument as Model } from '../emulator/runtime/instrument.ts';
import { readInstrumentFile } from '../emulator/runtime/instrument-file.ts';
import { saveMemoryFile } from '../emulator/runtime/keeping.ts';
import { ADDRESS_SPACE } from '../emulator/z80/bus.ts';
import { Call } from './call.ts';
import { record } from './recording.ts';
import { Timekeeper } from './timekeeper.ts';
import type * as Api from './tokkyo.d.ts';

/** Long enough for the panel scan to see the switch open, and for the firmware to act on it. */
const AFTER_TAP = 5 * T_STATES_PER_MS;

/** A machine as the library shows it. Its fields are `#private`, so that no program comes to rely on them. */
export class Instrument implements Api.Instrument {
  readonly name: Api.InstrumentName;
  readonly #machine: Machine;
  readonly #model: Model;
  readonly #demo: string;
  readonly #names: ScenarioNames;
  readonly #time: Timekeeper;
  /** The T-state at which all that is playing is over. */
  #playedUntil: number;

  constructor(machine: Machine, model: Model, demo = '', playedUntil = 0) {
    this.name = machine.wiring.name as Api.InstrumentName;
    this.#machine = machine;
    this.#model = model;
    this.#demo = demo;
    this.#playedUntil = playedUntil;
    this.#names = new ScenarioNames(machine.wiring, machine.roms.symbols);
    this.#time = new Timekeeper(machine);
    if (machine.now < READY_TIME) this.#time.runUntil(READY_TIME);
  }

  get seconds(): number {
    return toSeconds(this.#time.now);
  }

  get leds(): string[] {
    return this.#machine.litLeds();
  }

  get lcd(): string[] {
    return this.#machine.board.chips.lcd.lines();
  }

  run(seconds?: number): void {
    const call = new Call('run');
    this.#time.checkIdle(call);
    if (seconds === undefined) this.#pass(Math.max(0, this.#playedUntil - this.#time.now));
    else this.#pass(fromSeconds(call.amount(seconds, 'seconds', MAX_RUN_SECONDS)));
    this.#throwFailures();
  }

  tap(...switches: string[]): void {
    const call = new Call('tap');
    this.#time.checkIdle(call);
    for (const control of call.words(switches).map((word) => this.#names.switch(word, call))) {
      this.#machine.perform({ kind: 'switch', control, closed: true });
      this.#pass(TAP_T_STATES);
      this.#machine.perform({ kind: 'switch', control, closed: false });
      this.#pass(AFTER_TAP);
    }
    this.#throwFailures();
  }

  press(...switches: string[]): void {
    this.#do('press', switches);
  }

  release(...switches: string[]): void {
    this.#do('release', switches);
  }

  set(control: string, value: number | string): void {
    this.#do('set', [control, value ?? '']);
  }

  down(...keys: Api.Key[]): void {
    this.#do('down', keys);
  }

  up(...keys: Api.Key[]): void {
    this.#do('up', keys);
  }

  midi(bytes: ArrayLike<number>): void {
    this.#machine.perform({ kind: 'midi', bytes: new Call('midi').bytes(bytes) });
  }

  play(contents: Uint8Array | string = this.#demo, name = 'play'): void {
    const { wiring, roms } = this.#machine;
    const bytes = new Call('play').fileContents(contents);
    const { kind, performance } = readInstrumentFile(bytes, String(name), { ...this.#model, wiring }, roms.symbols);
    this.#checkOptions(performance, name);

    // So a file that is played straight after power-on has the times that it has under `tokkyo run`.
    const start = this.#time.now - Math.min(READY_TIME, performance.actions[0]?.t ?? READY_TIME);
    const actions = performance.actions.map((action) => ({ ...action, t: start + action.t }));
    const { now } = this.#machine;
    for (const action of actions.filter(({ t }) => t <= now)) this.#machine.perform(action, action.t);
    this.#machine.schedule(actions.filter(({ t }) => t > now));
    if (kind !== 'data') this.#playedUntil = Math.max(this.#playedUntil, start + runLength(performance));
  }

  peek(place: Api.Place, length = 1): number[] {
    const call = new Call('peek');
    const { address } = this.#names.location(placeAsWord(place, call), call);
    const end = address + call.wholeNumber(length, 'the length', ADDRESS_SPACE - address);
    return [...this.#machine.board.memory.subarray(address, end)];
  }

  poke(place: Api.Place, bytes: ArrayLike<number>): void {
    const call = new Call('poke');
    const values = call.bytes(bytes).map((byte) => hex(byte, 2));
    if (values.length > 0) this.#do('poke', [placeAsWord(place, call), ...values]);
  }

  listen(): Api.Recording {
    return record(this.#machine);
  }

  on<Type extends EventType>(type: Type, listener: (event: Api.TraceEvent & { type: Type }) => void): () => void {
    const call = new Call('on');
    const typed = String(type);
    const known =
      findName(typed, EVENT_TYPES) ??
      call.refuse(`there is no event type ${quote(typed)}${suggestionOrChoice(typed, EVENT_TYPES)}`);
    if (typeof listener !== 'function') call.refuse('a function must follow the type');
    return this.#time.on(known, listener as (event: Api.TraceEvent) => void);
  }

  saveMemory(): Uint8Array {
    return saveMemoryFile(this.#machine, this.#model.battery);
  }

  saveState(): Uint8Array {
    const scriptEnd = Math.max(this.#playedUntil, this.#machine.now);
    return writeStateFile({ ...captureSaveState(this.#machine), scriptEnd }, 'saveState()');
  }

  /** Does what a scenario's line would. Every word is checked before anything is done. */
  #do(verb: string, values: readonly unknown[]): void {
    const call = new Call(verb);
    for (const action of VERBS[verb].read(call.words(values), this.#names, call)) {
      this.#machine.perform(action as Action);
    }
  }

  #pass(tStates: number): void {
    this.#time.runUntil(this.#time.now + tStates);
  }

  #throwFailures(): void {
    const failures = [...this.#machine.failures];
    this.#machine.failures.clear();
    if (failures.length > 0) throw new Error(failures.join('\n'));
  }

  #checkOptions({ settings }: Performance, file: string): void {
    const actual = withDefaults(this.#machine.wiring.options, this.#machine.settings);
    for (const [option, value] of Object.entries(settings)) {
      if (actual[option] === value) continue;
      const advice = `give powerOn { options: { ${option}: '${value}' } }`;
      throw new InputError(file, null, `it needs ${option}=${value}, and options are set before power-on; ${advice}`);
    }
  }
}

function placeAsWord(place: Api.Place, call: Call): string {
  if (typeof place !== 'number') return call.words([place]).join(' ');
  return `0x${hex(call.wholeNumber(place, 'an address', ADDRESS_SPACE - 1), 4)}`;
}
