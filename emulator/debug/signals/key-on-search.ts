import { FRAME_T_STATES } from '../../chips/clock.ts';
import type { TraceEvent } from '../../chips/trace.ts';
import { describeTone } from '../../flowchart/lockstep/outputs.ts';
import type { Debugger } from '../debugger.ts';
import { replayTo, runSlice } from '../history/replay.ts';
import { LONGEST_INSTRUCTION, type StopProbeFactory, searchBack } from '../history/searches.ts';
import { STEPPED, type Task } from '../stop.ts';
import { LOOK_AHEAD } from './zoom.ts';

export interface KeyOn {
  /** When the firmware wrote it to the tone generator. */
  readonly writtenAt: number;
  /** The start of KONP; `null` for the keyboard tone generator, which has no such wire. */
  readonly pulseAt: number | null;
  readonly description: string;
}

function isKeyOn(event: TraceEvent): boolean {
  return event.type === 'drum' || event.type === 'note-on';
}

/** The first key-on written at or after `from`, if no other input comes. The debugger stays where it is. */
export function* nextKeyOn(debug: Debugger, from: number): Task<KeyOn | null> {
  const { copy } = yield* replayTo(debug, from - LONGEST_INSTRUCTION);
  let written: TraceEvent | undefined;
  let pulseAt: number | null = null;
  copy.board.probes.attach({
    event(event): void {
      if (isKeyOn(event) && event.t >= from) written ??= event;
    },
    wire(wire, channel, t): void {
      if (wire === 'KONP' && written?.type === 'drum' && written.channel === channel) pulseAt ??= t;
    },
  });
  const end = Math.min(from, debug.history.present) + LOOK_AHEAD;
  for (; written === undefined && copy.now < end; yield) runSlice(copy, end);
  if (written === undefined) return null;
  copy.runUntil(copy.now + FRAME_T_STATES);
  return { writtenAt: written.t, pulseAt, description: describeTone(written) as string };
}

/** The last key-on written before `before`. A machine that has stopped at a key-on is just past it. */
export function* previousKeyOn(debug: Debugger, before: number): Task<KeyOn | null> {
  let writtenAt = 0;
  const makeProbe: StopProbeFactory = (_copy, hit) => ({
    event(event): void {
      if (!isKeyOn(event) || event.t >= before) return;
      writtenAt = Math.max(writtenAt, event.t);
      hit(STEPPED);
    },
  });
  // The search goes by the end of the key-on's instruction, which may lie at or after `before`.
  const found = yield* searchBack(debug.history, before + LONGEST_INSTRUCTION, makeProbe);
  return found && (yield* nextKeyOn(debug, writtenAt));
}
