import { hex } from '../emulator/base/hex.ts';
import { InputError } from '../emulator/base/input-error.ts';
import { findName, suggestionOrChoice } from '../emulator/base/suggestion.ts';
import { quote } from '../emulator/base/wording.ts';
import type { Machine } from '../emulator/board/machine.ts';
import type { Action, Performance } from '../emulator/board/performance.ts';
import { fromSeconds, READY_TIME, SAMPLE_RATE, toSeconds } from '../emulator/chips/clock.ts';
import { withDefaults } from '../emulator/chips/option-switches.ts';
import { EVENT_TYPES, type EventType } from '../emulator/chips/trace.ts';
import { MAX_RUN_SECONDS } from '../emulator/formats/limits.ts';
import { ScenarioNames } from '../emulator/formats/scenario/names.ts';
import { VERBS } from '../emulator/formats/scenario/verbs.ts';
import { readInstrumentFile } from '../emulator/runtime/files.ts';
import { SHORTEST_PRESS, tapAt } from '../emulator/runtime/input.ts';
import { SoundRecorder } from '../emulator/runtime/recorders/sound.ts';
import { saveMemory, saveState } from '../emulator/runtime/save.ts';
import type { Session } from '../emulator/runtime/session.ts';
import { ADDRESS_SPACE } from '../emulator/z80/bus.ts';
import { Call, emitWarnings } from './call.ts';
import { RunLoop } from './run-loop.ts';
import type * as Api from './tokkyo.d.ts';

/** A machine as the library shows it. Its fields are `#private`, so that no program comes to rely on them. */
export class RunningInstrument implements Api.Instrument {
  readonly name: Api.InstrumentName;
  readonly #machine: Machine;
  readonly #session: Session;
  readonly #demo: string;
  readonly #names: ScenarioNames;
  readonly #time: RunLoop;
  /** By then the firmware has seen the release of a tap that a listener cut short. */
  #nextTapAt = 0;

  constructor(session: Session, demo = '') {
    const { machine } = session;
    this.name = machine.wiring.name as Api.InstrumentName;
    this.#machine = machine;
    this.#session = session;
    this.#demo = demo;
    this.#names = new ScenarioNames(machine.wiring, machine.roms.symbols);
    this.#time = new RunLoop(machine);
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
    if (seconds === undefined) this.#pass(Math.max(0, this.#session.end - this.#time.now));
    else this.#pass(fromSeconds(call.amount(seconds, 'seconds', MAX_RUN_SECONDS)));
    this.#throwFailures();
  }

  tap(...switches: string[]): void {
    const call = new Call('tap');
    this.#time.checkIdle(call);
    for (const control of call.words(switches).map((word) => this.#names.switch(word, call))) this.#tap(control);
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
    const { kind, performance } = readInstrumentFile(
      bytes,
      String(name),
      { ...this.#session.instrument, wiring },
      roms.symbols,
    );
    this.#checkOptions(performance, name);
    emitWarnings(performance);

    // So a file that is played straight after power-on has the times that it has under `tokkyo run`.
    const start = this.#time.now - Math.min(READY_TIME, performance.actions[0]?.t ?? READY_TIME);
    // Loading data takes no time, so `run()` has nothing to wait for.
    this.#session.play({ ...performance, name, ...(kind === 'data' && { stopsAtEnd: true }) }, start);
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
    const recorder = new SoundRecorder(this.#machine);
    return {
      sampleRate: SAMPLE_RATE,
      samples: (): Int16Array => recorder.samples(),
      wav: (): Uint8Array => recorder.wav(),
      stop: recorder.stop,
    };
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
    return saveMemory(this.#session);
  }

  saveState(): Uint8Array {
    return saveState(this.#session, 'saveState()');
  }

  /** Does what a scenario's line would. Every word is checked before anything is done. */
  #do(verb: string, values: readonly unknown[]): void {
    const call = new Call(verb);
    for (const action of VERBS[verb].read(call.words(values), this.#names, call)) {
      this.#machine.perform(action as Action);
    }
  }

  #tap(control: string): void {
    const machine = this.#machine;
    if (this.#time.now < this.#nextTapAt) this.#time.runUntil(this.#nextTapAt);
    const { actions, end } = tapAt(this.#time.now, control);
    const [, release] = actions;
    machine.schedule(actions);
    try {
      this.#time.runUntil(end);
    } catch (error) {
      // No more time may pass now, so the release cannot wait for its own.
      machine.log.keep(machine.actionsDone, (action) => action !== release);
      machine.perform(release);
      this.#nextTapAt = machine.now + SHORTEST_PRESS;
      throw error;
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
