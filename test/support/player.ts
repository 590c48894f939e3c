import { readFile } from 'node:fs/promises';
import { Machine } from '../../emulator/board/machine.ts';
import { runLength } from '../../emulator/board/performance.ts';
import { CLOCK_HZ, T_STATES_PER_MS } from '../../emulator/chips/clock.ts';
import type { TraceEvent } from '../../emulator/chips/trace.ts';
import { MidiWireParser } from '../../emulator/formats/midi/wire.ts';
import { parseScenario } from '../../emulator/formats/scenario/reader.ts';
import { Session } from '../../emulator/runtime/session.ts';
import { findInstrument, INSTRUMENTS } from '../../firmware/instruments.ts';
import { RunningInstrument } from '../../library/instrument.ts';
import { loadScenarios, withRomFiles } from '../../roms/rom-files.ts';

export const readRomFile = (file: string) => readFile(`dist/site/roms/${file}`);

/** Each instrument as the runtime is given it. */
export const BUILT = Object.fromEntries(
  await Promise.all(INSTRUMENTS.map(async (each) => [each.wiring.name, await withRomFiles(each, readRomFile)])),
);

export const ROMS = Object.fromEntries(Object.keys(BUILT).map((name) => [name, BUILT[name].roms]));

export const sessionOf = (machine: Machine) => new Session({ instrument: BUILT[machine.wiring.name] }, machine);

export const inMs = (t: number) => (t * 1000) / CLOCK_HZ;

/** Ten bits at 31,250 baud. */
export const MIDI_BYTE_MS = 0.32;

export const range = (from: number, to: number) => Array.from({ length: to - from + 1 }, (_, index) => from + index);

/** The `note-on` events of a trace that no `note-off` has followed, in the order of their channels. */
export function heldNotes(events: TraceEvent[]) {
  const byChannel: (Extract<TraceEvent, { type: 'note-on' }> | undefined)[] = [];
  for (const event of events) {
    if (event.type === 'note-on') byChannel[event.channel] = event;
    if (event.type === 'note-off') byChannel[event.channel] = undefined;
  }
  return byChannel.filter((note) => note !== undefined);
}

/** Plays the real machine through the library, and keeps all that the hardware reported. */
export class Player {
  readonly events: TraceEvent[] = [];
  private readonly instrument: RunningInstrument;

  constructor(readonly machine: Machine) {
    machine.listen((event) => this.events.push(event));
    this.instrument = new RunningInstrument(sessionOf(machine));
  }

  get drums() {
    return this.eventsOf('drum');
  }

  /** Milliseconds since power-on. */
  get now() {
    return inMs(this.machine.now);
  }

  get lit() {
    return this.instrument.leds;
  }

  get notes() {
    return this.eventsOf('note-on');
  }

  /** The notes that have been keyed on and not off, by channel. */
  get held() {
    return heldNotes(this.events);
  }

  get heldKeys() {
    return this.held.map(({ key }) => key).sort((a, b) => a - b);
  }

  /** The messages on MIDI OUT. */
  get sent() {
    const messages: (readonly number[])[] = [];
    const parser = new MidiWireParser(({ bytes }) => messages.push(bytes));
    for (const event of this.events) if (event.type === 'midi-out') parser.take(event.byte, event.t);
    return messages;
  }

  /** The notes, as channel:key, whose note-ons and note-offs on MIDI OUT do not pair, one after the other. */
  get unpairedOnMidiOut() {
    const open = new Set<string>();
    const faults = [];
    for (const [status, key] of this.sent.filter(([first]) => first < 0xa0)) {
      const note = `${(status & 15) + 1}:${key}`;
      if (open.has(note) !== status < 0x90) faults.push(note);
      if (!open.delete(note)) open.add(note);
    }
    return [...faults, ...open];
  }

  get lcd() {
    return this.instrument.lcd;
  }

  eventsOf(type: string) {
    return this.events.filter((event) => event.type === type);
  }

  wait(ms: number) {
    this.machine.runUntil(this.machine.now + Math.round(ms * T_STATES_PER_MS));
  }

  waitUntil(ms: number) {
    this.machine.runUntil(Math.round(ms * T_STATES_PER_MS));
  }

  /** Does what a scenario line says, such as `press RLS PDS2`, with no time passing. */
  do(line: string) {
    const { wiring, roms } = this.machine;
    for (const action of parseScenario(`0ms ${line}`, 'test', wiring, roms.symbols).actions)
      this.machine.perform(action);
  }

  down(...keys: (number | string)[]) {
    this.instrument.down(...keys);
  }

  up(...keys: (number | string)[]) {
    this.instrument.up(...keys);
  }

  /** One after another, 25 ms apart. */
  tap(...controls: string[]) {
    this.instrument.tap(...controls);
  }

  /** Sends bytes, written in hexadecimal, to MIDI IN, and waits until 20 ms after the last has come. */
  send(bytes: string) {
    this.do(`midi ${bytes}`);
    this.wait(bytes.split(' ').length * MIDI_BYTE_MS + 20);
  }

  /** Waits, and returns the sound made meanwhile. */
  listen(ms: number) {
    const recording = this.instrument.listen();
    this.wait(ms);
    recording.stop();
    return [...recording.samples()];
  }

  peek(symbol: string, length = 1) {
    return this.instrument.peek(symbol, length);
  }
}

function modelOf(name: string) {
  const instrument = findInstrument(name);
  if (instrument === undefined) throw new Error(`there is no instrument called ${name}`);
  return instrument;
}

export function newMachine(name: string, settings = {}, program = ROMS[name].program) {
  return new Machine(modelOf(name).wiring, { ...ROMS[name], program }, settings);
}

/** The firmware cannot hear, so where nobody listens the tone generators can take their writes and make no samples. */
export function unheard(machine: Machine) {
  const { rhythmTones, keyboardTones } = machine.board.chips;
  for (const generator of [rhythmTones, keyboardTones]) generator.catchUp = () => {};
  return machine;
}

export function powerOn(name: string, settings = {}, program = ROMS[name].program) {
  return new Player(newMachine(name, settings, program));
}

/** Plays one of the instrument's own scenarios, from power-on to its end. */
export async function playScenario(name: string, file: string, settings = {}) {
  const machine = newMachine(name, settings);
  const scenarios = await loadScenarios(name, readRomFile);
  const performance = parseScenario(scenarios[file], file, machine.wiring, machine.roms.symbols);
  machine.schedule(performance.actions);
  const player = new Player(machine);
  machine.runUntil(runLength(performance));
  return player;
}
