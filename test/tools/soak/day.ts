/** Leaves an instrument playing, with its history kept, and watches its tempo, notes, memory and rewind. */
import { MEMORY_MAP } from '../../../emulator/board/address-map.ts';
import type { Machine } from '../../../emulator/board/machine.ts';
import { fromSeconds, toSeconds } from '../../../emulator/chips/clock.ts';
import { HISTORY_SECONDS, History } from '../../../emulator/debug/history/history.ts';
import type { Finding } from './finding.ts';
import { MemoryWatch } from './memory-watch.ts';
import { NoteWatch } from './note-watch.ts';
import { RewindWatch } from './rewind-watch.ts';
import { melodyOf, ROUND, ROUTINES } from './routines.ts';
import { actionsOf, roundOf, scheduleFrom } from './scheduling.ts';
import { GridWatch, watchClock } from './tempo-watch.ts';

const LONGEST_STRETCH = fromSeconds(3600);
const FEWEST_STRETCHES = 3;
/** How many rounds before the end of a stretch each rewind goes to. The last is near the history's far end. */
const REWINDS = [1, 4, 170];
/** From the closing to the silence: longer than any sound's release. */
const DYING_AWAY = fromSeconds(4);

/**
 * @param start The CPU is held until this T-state, so that a short run can begin where a long one gets to.
 * @param report Hears after each stretch what has been found in the seconds so far.
 */
export function playAllDay(
  machine: Machine,
  seconds: number,
  start: number,
  report: (seconds: number, findings: readonly Finding[]) => void,
): void {
  const routine = ROUTINES[machine.wiring.name];
  const stretches = Math.max(FEWEST_STRETCHES, Math.ceil(fromSeconds(seconds) / LONGEST_STRETCH));
  const roundsAStretch = Math.ceil(fromSeconds(seconds) / stretches / ROUND);
  holdCpuUntil(machine, start);
  // The history must be full by the first reading, or its filling would count as growth.
  const history = new History(machine, [], Math.min(HISTORY_SECONDS, toSeconds(roundsAStretch * ROUND)));
  scheduleFrom(machine, start, actionsOf(machine, routine.opening));
  history.runUntil(start + ROUND);

  const [clock, grid, notes] = [watchClock(routine), new GridWatch(routine.grid), new NoteWatch(routine)];
  const [memory, rewinds] = [new MemoryWatch(), new RewindWatch(machine, history)];
  machine.listen((event) => {
    if (rewinds.isReplaying) return;
    clock?.notice(event);
    grid.notice(event);
    notes.notice(event);
  });

  const round = roundOf(machine);
  let rounds = 0;
  let deepestStack = 0;
  for (let stretch = 1; stretch <= stretches; stretch++) {
    for (let left = roundsAStretch; left > 0; left--) {
      const from = start + ++rounds * ROUND;
      scheduleFrom(machine, from, round);
      history.runUntil(from + Math.floor(ROUND / 3));
      if (REWINDS.includes(left)) rewinds.mark();
      history.runUntil(from + ROUND);
      grid.endRound(machine.now);
      deepestStack = Math.max(deepestStack, stackDepth(machine));
    }
    rewinds.rewind();
    grid.endStretch();
    memory.read();
    const findings = [
      grid.finding(),
      ...(clock ? [clock.finding(machine.now)] : []),
      ...notes.findings(machine.now, rounds * melodyOf(routine).notes),
      memory.finding(),
      { subject: 'stack', holds: deepestStack <= MEMORY_MAP.STACK.size, measured: `${deepestStack} bytes at most` },
      rewinds.finding(),
    ];
    if (stretch === stretches) findings.push(silenceAfter(machine, routine.closing));
    report(toSeconds(rounds * ROUND), findings);
  }
}

function holdCpuUntil(machine: Machine, t: number): void {
  if (t === 0) return;
  machine.board.cpu.halted = true;
  machine.runUntil(t);
  machine.board.cpu.halted = false;
}

function stackDepth({ board }: Machine): number {
  return Math.abs(MEMORY_MAP.STACK.start + MEMORY_MAP.STACK.size - board.cpu.sp);
}

export function silenceAfter(machine: Machine, closing: string): Finding {
  scheduleFrom(machine, machine.now, actionsOf(machine, closing));
  machine.runUntil(machine.now + DYING_AWAY);
  let peak = 0;
  const detach = machine.listenToSamples((samples) => {
    for (const sample of samples) peak = Math.max(peak, Math.abs(sample));
  });
  machine.runUntil(machine.now + fromSeconds(1));
  detach();
  return {
    subject: 'end',
    holds: peak === 0,
    measured: peak === 0 ? 'silent' : `still sounding, with a peak of ${peak}`,
  };
}
