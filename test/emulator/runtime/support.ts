import { createHash } from 'node:crypto';
import type { Machine } from '../../../emulator/board/machine.ts';
import { runLength } from '../../../emulator/board/performance.ts';
import { DENSE_EVENT_TYPES, EVENT_TYPES } from '../../../emulator/chips/trace.ts';
import { boot } from '../../../emulator/runtime/boot.ts';
import { readInstrumentFile } from '../../../emulator/runtime/files.ts';
import { buildFirmware } from '../../../emulator/runtime/firmware.ts';
import { TraceRecorder } from '../../../emulator/runtime/recorders/trace.ts';
import { saveState } from '../../../emulator/runtime/save.ts';
import { loadSetup } from '../../../emulator/runtime/setup.ts';
import { findInstrument } from '../../../firmware/instruments.ts';
import { subjectOf } from '../../support/comparing.ts';
import { BUILT, newMachine, Player, sessionOf } from '../../support/player.ts';

export const SPARSE_EVENTS = EVENT_TYPES.filter((type) => !DENSE_EVENT_TYPES.includes(type));

/** For each instrument, a file by which a user makes something of their own. */
export const MAKING: Record<string, [file: string, text: string]> = {
  rhythm: ['beat.play', '100ms set TMN 300\n+0ms tap PMS\n+50ms tap PDS1\n+50ms tap SPS\n+200ms tap PDS2\n+100ms end'],
  sequencer: [
    'chords.play',
    '100ms set TMN 300\n+0ms tap REC SEQ1\n200ms down D2 F2 A2\n590ms up D2 F2 A2\n600ms down G1 B1 D2\n1.05s tap SS\n+0.2s end',
  ],
  'tone-module': [
    'tones.play',
    '100ms tap KEY4\n+50ms tap KEY2\n+50ms tap PSR\n+50ms press PSW\n+50ms tap KEY3\n+50ms end',
  ],
  organ: ['tune.score', 'metre: 4/4\n|: Dm | G7 :| C |'],
  arpeggio: ['steps.csv', 'Timing,Gate,Key,Oct,Vel\n0,100,2,1,99\n120,100,1,-1,77\n'],
};

export function mapValues(record: object, map: (value) => unknown) {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value)]));
}

export function powerOnAndMake(name: string, machine = newMachine(name)) {
  const [file, text] = MAKING[name];
  const { performance } = readInstrumentFile(Buffer.from(text), file, findInstrument(name), machine.roms.symbols);
  machine.schedule(performance.actions);
  const player = new Player(machine);
  if (performance.stopsAtEnd) machine.runUntil(runLength(performance));
  return player;
}

/** Gathers the trace and the sound of one machine after another. */
export class Tape {
  readonly events = [];
  isSilent = true;
  private readonly sound = createHash('sha256');

  constructor(private readonly types = SPARSE_EVENTS) {}

  run(machine: Machine, until: number) {
    const recorder = new TraceRecorder(machine, this.types);
    machine.listenToSamples((samples) => {
      this.sound.update(samples);
      this.isSilent &&= !samples.some(Boolean);
    });
    machine.runUntil(until);
    for (const event of recorder.drain()) this.events.push(event);
    return this;
  }

  get digests() {
    const trace = createHash('sha256').update(JSON.stringify(this.events)).digest('hex');
    return { trace, sound: this.sound.copy().digest('hex') };
  }
}

/** As a later release might build it: the code, the variables and the battery's blocks all lie elsewhere. */
export async function movedFirmware(name: string) {
  const { sources, charts, wiring, roms } = await subjectOf(name);
  const read = (path: string) =>
    sources.files[path]
      ?.replace(/^(free_ram defl +BATTERY_RAM)/m, '$1+300h')
      .replace(/^(free_ram defl +WORK_RAM)/m, '$1+100h')
      .replace(/^main_routine:/m, '        ds 7\n$&');
  const { program, symbols, steps } = buildFirmware(sources.entry, read, charts, wiring.options);
  return { ...roms, program, symbols, steps };
}

export const saveStateFile = (machine: Machine) => saveState(sessionOf(machine), 'test.state');

export async function loadStateFile(name: string, bytes: Uint8Array) {
  return boot(await loadSetup(BUILT[name], { state: { name: 'test.state', bytes } }));
}
