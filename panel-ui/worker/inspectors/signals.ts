/** What the analyser, the profile, the heat map and the oscilloscope ask of the debugger. */

import { getOrInsert } from '../../../emulator/base/get-or-insert.ts';
import { fromSeconds, SAMPLE_RATE } from '../../../emulator/chips/clock.ts';
import type { Debugger } from '../../../emulator/debug/debugger.ts';
import { type Heat, heat } from '../../../emulator/debug/profile/heat.ts';
import { type Profile, profile } from '../../../emulator/debug/profile/profile.ts';
import { Analyser, type Capture } from '../../../emulator/debug/signals/analyser.ts';
import { type KeyOn, nextKeyOn, previousKeyOn } from '../../../emulator/debug/signals/key-on-search.ts';
import {
  type MinMax,
  mapTraces,
  minMaxColumns,
  Oscilloscope,
  type Traces,
} from '../../../emulator/debug/signals/oscilloscope.ts';
import { BOARD_SIGNALS, everySignal } from '../../../emulator/debug/signals/signal.ts';
import { exportVcd } from '../../../emulator/debug/signals/vcd-export.ts';
import { detailAt, LOOK_AHEAD } from '../../../emulator/debug/signals/zoom.ts';
import type { Task } from '../../../emulator/debug/stop.ts';
import type { Instrument } from '../../../emulator/runtime/instrument.ts';
import { leftEdge, type Viewport } from './viewport.ts';

export interface AnalyserPicture {
  /** The debugger's time when it was taken. */
  readonly t: number;
  /** The stretch of which the signals are known. */
  readonly from: number;
  readonly to: number;
  readonly capture: Capture;
}

interface AnalyserQuestion {
  /** An index into the instrument's presets, or `null` for the bus. */
  readonly preset: number | null;
  readonly viewport: Viewport;
  readonly isRunning: boolean;
}

// Each keeps its recording from one question to the next, for as long as its debugger lasts.
const ANALYSERS = new WeakMap<Debugger, Map<number | null, Analyser>>();
const OSCILLOSCOPES = new WeakMap<Debugger, Oscilloscope>();

function analyserOf(debug: Debugger, preset: number | null, { analyserPresets = [] }: Instrument): Analyser {
  const signals = preset === null ? BOARD_SIGNALS : analyserPresets[preset].signals;
  return getOrInsert(
    getOrInsert(ANALYSERS, debug, () => new Map()),
    preset,
    () => new Analyser(debug, signals),
  );
}

export const signalInspectors = {
  *analyser(
    debug: Debugger,
    { preset, viewport, isRunning }: AnalyserQuestion,
    instrument: Instrument,
  ): Task<AnalyserPicture> {
    const { t, history, machine } = debug;
    const detail = detailAt(viewport.width);
    const left = leftEdge(viewport, t);
    // Each input would make a long look ahead untrue, and the whole window would have to be played again.
    const horizon = isRunning && detail === 'signals' ? machine.now : history.present + LOOK_AHEAD;
    const to = Math.max(history.start, Math.min(Math.ceil(left + viewport.width), horizon));
    const from = Math.min(to, Math.max(Math.floor(left), history.start));
    return { t, from, to, capture: yield* analyserOf(debug, preset, instrument).capture(from, to, detail) };
  },

  *vcd(debug: Debugger, { from, to }: { from: number; to: number }, { analyserPresets }: Instrument): Task<Blob> {
    const parts: Uint8Array<ArrayBuffer>[] = [];
    yield* exportVcd(debug, everySignal(analyserPresets), from, to, (bytes) => parts.push(bytes.slice()));
    return new Blob(parts);
  },

  findKeyOn(
    debug: Debugger,
    { from, direction }: { from: number; direction: 'next' | 'previous' },
  ): Task<KeyOn | null> {
    return direction === 'next' ? nextKeyOn(debug, from) : previousKeyOn(debug, from);
  },

  profile(debug: Debugger, { seconds }: { seconds: number }): Task<Profile> {
    return profile(debug, debug.t - fromSeconds(seconds), debug.t);
  },

  heat(debug: Debugger, { seconds }: { seconds: number }): Task<Heat> {
    return heat(debug, debug.t - fromSeconds(seconds), debug.t);
  },

  *oscilloscope(debug: Debugger, { seconds, columns }: { seconds: number; columns: number }): Task<Traces<MinMax>> {
    const oscilloscope = getOrInsert(OSCILLOSCOPES, debug, () => new Oscilloscope(debug));
    const traces = yield* oscilloscope.samples(debug.t, Math.round(seconds * SAMPLE_RATE));
    yield;
    return mapTraces(traces, (samples) => minMaxColumns(samples, columns));
  },
};
