import type { Machine } from '../../board/machine.ts';
import type { StackFrame } from '../history/call-stack.ts';
import { RoutineTracker } from '../profile/routine-tracker.ts';
import { SignalTrack } from './track.ts';

/** Notes the flowchart box that each instruction works for. A box that is visited twice running shows twice. */
export function trackBoxes(machine: Machine, frames: readonly StackFrame[]): SignalTrack {
  const track = new SignalTrack();
  let isNewVisit = false;
  const tracker: RoutineTracker = new RoutineTracker(machine, frames, {
    reachedBox(): void {
      isNewVisit = true;
    },
    afterChange(): void {
      const { box } = tracker.top;
      const source = tracker.stack.findLast(({ interrupt }) => interrupt !== null)?.interrupt;
      const name = box === null ? source && `${source} interrupt` : `${box.step} (Fig. ${box.figure})`;
      if (isNewVisit && track.values.at(-1) === name) track.begin(machine.now, name ?? null);
      else track.set(machine.now, name ?? null);
      isNewVisit = false;
    },
  });
  tracker.start();
  return track;
}
