/** A stretch of the history as a VCD file. It is played again on a copy of the machine. */

import { T_STATES_PER_MS } from '../../chips/clock.ts';
import { VcdWriter } from '../../formats/vcd/writer.ts';
import type { Debugger } from '../debugger.ts';
import { replayTo } from '../history/replay.ts';
import type { Task } from '../stop.ts';
import { Analyser, leadInOf } from './analyser.ts';
import { bitsOf, type Signal } from './signal.ts';
import { nanosecondsOf, VcdRecorder } from './vcd-recorder.ts';
import { LONGEST_BUS_VCD } from './zoom.ts';

/** About a millisecond of work. */
const SLICE = T_STATES_PER_MS / 2;

type Send = (bytes: Uint8Array) => void;

/** Writes the T-states from `from` up to `to`. Past `LONGEST_BUS_VCD`, the file has only the signals. */
export function* exportVcd(
  debug: Debugger,
  signals: readonly Signal[],
  from: number,
  to: number,
  send: Send,
): Task<void> {
  if (to - from > LONGEST_BUS_VCD) return yield* exportSignals(debug, signals, from, to, send);
  const { copy } = yield* replayTo(debug, from - leadInOf(signals));
  const recorder = new VcdRecorder(copy, signals, from, send, to);
  for (; copy.now < to; yield) {
    copy.runUntil(Math.min(to, copy.now + SLICE));
    recorder.flush();
  }
}

function* exportSignals(debug: Debugger, signals: readonly Signal[], from: number, to: number, send: Send): Task<void> {
  const capture = yield* new Analyser(debug, signals).capture(from, to, 'signals');
  const variables = signals.map((signal) => ({ name: signal.name, bits: bitsOf(signal) }));
  const changes = signals.flatMap(({ name }, index) =>
    capture[name].times.map((t, change) => ({ t: Math.max(from, t), index, value: capture[name].values[change] })),
  );
  const writer = new VcdWriter(debug.machine.wiring.name, variables, send);
  let last: number | undefined;
  for (const { t, index, value } of changes.filter(({ t }) => t < to).sort((a, b) => a.t - b.t)) {
    if (t !== last) writer.at(nanosecondsOf(t));
    writer.set(index, value);
    last = t;
  }
  writer.endAt(nanosecondsOf(to));
}
