/** The contents of the files that a run writes. */

import { InputError } from '../../emulator/base/input-error.ts';
import { findName, suggestion } from '../../emulator/base/suggestion.ts';
import { alternatives, quote } from '../../emulator/base/wording.ts';
import type { Machine } from '../../emulator/board/machine.ts';
import { FRAME_T_STATES, SAMPLE_RATE } from '../../emulator/chips/clock.ts';
import { DENSE_EVENT_TYPES, EVENT_TYPES, type EventType } from '../../emulator/chips/trace.ts';
import type { Signal } from '../../emulator/debug/signals/signal.ts';
import { MAX_WAV_SAMPLES, wavHeader } from '../../emulator/formats/wav/writer.ts';
import { type MemoryReader, memoryReader } from '../../emulator/runtime/data-file.ts';
import { MidiOutRecorder } from '../../emulator/runtime/recorders/midi-out.ts';
import { TraceRecorder } from '../../emulator/runtime/recorders/trace.ts';
import type { Session } from '../../emulator/runtime/session.ts';
import type { OutputRecorder } from './outputs.ts';

export function parseEventTypes(list: string | undefined): EventType[] {
  if (list === undefined) return EVENT_TYPES.filter((type) => !DENSE_EVENT_TYPES.includes(type));
  return list.split(',').map((word) => {
    const typed = word.trim();
    const type = findName(typed, EVENT_TYPES);
    if (type !== undefined) return type as EventType;
    const advice = suggestion(typed, EVENT_TYPES) || `; choose from ${alternatives(EVENT_TYPES)}`;
    throw new InputError('--events', null, `there is no event type ${quote(typed)}${advice}`);
  });
}

export function recordTrace(machine: Machine, path: string, types: readonly EventType[]): OutputRecorder {
  const recorder = new TraceRecorder(machine, types);
  const lines = (): string[] => recorder.drain().map((event) => `${JSON.stringify(event)}\n`);
  return { path, drain: (): string[] => [lines().join('')] };
}

export async function recordVcd(
  machine: Machine,
  path: string,
  signals: readonly Signal[],
  from: number,
): Promise<OutputRecorder> {
  const { VcdRecorder } = await import('../../emulator/debug/signals/vcd-recorder.ts');
  const pieces: Uint8Array[] = [];
  const recorder = new VcdRecorder(machine, signals, from, (bytes) => pieces.push(bytes.slice()));
  return {
    path,
    drain(): Uint8Array[] {
      recorder.flush();
      return pieces.splice(0);
    },
  };
}

/** A MIDI file begins with its length, so it is written whole at the end. */
export function recordMidiOut(machine: Machine, path: string): OutputRecorder {
  const recorder = new MidiOutRecorder(machine);
  return {
    path,
    finish(isWhole): Uint8Array | undefined {
      if (!isWhole) return undefined;
      if (recorder.isEmpty) console.error(`MIDI OUT sent nothing, so ${path} has no notes.`);
      return recorder.finish();
    },
  };
}

export function recordData(machine: Machine, path: string, write: (probe: MemoryReader) => string): OutputRecorder {
  return { path, finish: (isWhole): string | undefined => (isWhole ? write(memoryReader(machine)) : undefined) };
}

/**
 * The state of a run that was cut short is kept too, since the run can go on from it.
 * @param length Where the whole run's sound ends, which may be within its last instruction.
 */
export function recordState(session: Session, path: string, length?: number): OutputRecorder {
  return {
    path,
    async finish(isWhole): Promise<Uint8Array> {
      const { saveState } = await import('../../emulator/runtime/save.ts');
      return saveState(session, path, isWhole ? length : undefined);
    },
  };
}

export function checkWavLength(path: string, length: number): void {
  if (length / FRAME_T_STATES <= MAX_WAV_SAMPLES) return;
  const most = Math.floor(MAX_WAV_SAMPLES / SAMPLE_RATE);
  throw new InputError(path, null, `a WAV file ends at 4 GiB, which is ${most} seconds; give --seconds`);
}

/**
 * The header comes first and is patched only if the run is cut short, so the file may be a pipe.
 * @param unheard What a resumed machine has made already, and the last run's sound left out.
 */
export function recordWav(
  machine: Machine,
  path: string,
  length: number,
  unheard: readonly number[] = [],
): OutputRecorder {
  const first = Math.floor(machine.now / FRAME_T_STATES) - unheard.length;
  let samplesLeft = Math.max(0, Math.floor(length / FRAME_T_STATES) - first);
  const header = wavHeader(samplesLeft);
  const chunks = [header];
  const take = (samples: Int16Array): void => {
    const kept = samples.slice(0, samplesLeft);
    samplesLeft -= kept.length;
    chunks.push(new Uint8Array(kept.buffer));
  };
  take(Int16Array.from(unheard));
  machine.listenToSamples(take);
  return {
    path,
    drain: (): Uint8Array[] => [Buffer.concat(chunks.splice(0))],
    makeHeader: (bytes): Uint8Array => wavHeader(Math.max(0, bytes - header.length) >>> 1),
  };
}
