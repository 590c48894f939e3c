/** The files that a run writes as it goes. */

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
import { OutputStream } from '../io/output-stream.ts';

export interface OutputRecorder {
  /** Writes what has happened since the last call. */
  flush?(): void;
  /** Writes what can be known only when the run is over. */
  finish?(): void;
  readonly stream: OutputStream;
}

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
  const stream = new OutputStream(path);
  const recorder = new TraceRecorder(machine, types);
  return {
    stream,
    flush(): void {
      const lines = recorder.drain().map((event) => `${JSON.stringify(event)}\n`);
      stream.write(lines.join(''));
    },
  };
}

export async function recordVcd(
  machine: Machine,
  path: string,
  signals: readonly Signal[],
  from: number,
): Promise<OutputRecorder> {
  const { VcdRecorder } = await import('../../emulator/debug/signals/vcd-recorder.ts');
  const stream = new OutputStream(path);
  const recorder = new VcdRecorder(machine, signals, from, (bytes) => stream.write(bytes));
  return { stream, flush: (): void => recorder.flush() };
}

/** A MIDI file begins with its length, so it is written whole at the end. */
export function recordMidiOut(machine: Machine, path: string): OutputRecorder {
  const stream = new OutputStream(path);
  const recorder = new MidiOutRecorder(machine);
  return {
    stream,
    finish(): void {
      stream.write(recorder.finish());
      if (recorder.isEmpty) console.error(`MIDI OUT sent nothing, so ${path} has no notes.`);
    },
  };
}

export function recordData(machine: Machine, path: string, write: (probe: MemoryReader) => string): OutputRecorder {
  const stream = new OutputStream(path);
  return { stream, finish: (): void => stream.write(write(memoryReader(machine))) };
}

export function checkWavLength(path: string, length: number): void {
  if (length / FRAME_T_STATES <= MAX_WAV_SAMPLES) return;
  const most = Math.floor(MAX_WAV_SAMPLES / SAMPLE_RATE);
  throw new InputError(path, null, `a WAV file ends at 4 GiB, which is ${most} seconds; give --seconds`);
}

/**
 * The header comes first and is never patched, so the file may be a pipe.
 * @param unheard What a resumed machine has made already, and the last run's sound left out.
 */
export function recordWav(
  machine: Machine,
  path: string,
  length: number,
  unheard: readonly number[] = [],
): OutputRecorder {
  const stream = new OutputStream(path);
  const first = Math.floor(machine.now / FRAME_T_STATES) - unheard.length;
  let samplesLeft = Math.max(0, Math.floor(length / FRAME_T_STATES) - first);
  let chunks: Uint8Array[] = [wavHeader(samplesLeft)];
  const take = (samples: Int16Array): void => {
    const kept = samples.slice(0, samplesLeft);
    samplesLeft -= kept.length;
    chunks.push(new Uint8Array(kept.buffer));
  };
  take(Int16Array.from(unheard));
  machine.listenToSamples(take);
  return {
    stream,
    flush(): void {
      stream.write(Buffer.concat(chunks));
      chunks = [];
    },
  };
}
