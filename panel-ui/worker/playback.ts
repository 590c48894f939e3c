import type { Action, Performance, TimedAction } from '../../emulator/board/performance.ts';
import { toSeconds } from '../../emulator/chips/clock.ts';
import { NOTE_ON } from '../../emulator/formats/midi/wire.ts';
import type { MidiRange } from '../../emulator/runtime/instrument.ts';
import type { Progress } from './protocol.ts';

/** These report to a trace or an exit status, and the page has neither. */
const UNHEARD: readonly Action['kind'][] = ['peek', 'watch', 'expect'];

export function hasNotes({ actions }: Performance, { plays }: MidiRange): boolean {
  return actions.some((action) => {
    if (action.kind !== 'midi') return false;
    const [status, key, velocity] = action.bytes;
    return (status & 0xf0) === NOTE_ON && plays(status - NOTE_ON + 1, key) && velocity > 0;
  });
}

/**
 * Hands a file's actions to the machine only as their time comes, so that it can be stopped.
 * The machine's log keeps them, so they are not handed over again when time goes back.
 */
export class Playback {
  private next = 0;

  /** @param start The machine's time at the file's time zero. */
  constructor(
    private readonly name: string,
    private readonly performance: Performance,
    private readonly start: number,
  ) {}

  get end(): number {
    return this.start + this.performance.end;
  }

  /** The actions up to `t` that have not been taken yet, at the machine's times. */
  take(t: number): TimedAction[] {
    const { actions } = this.performance;
    const due: TimedAction[] = [];
    for (; this.next < actions.length && this.start + actions[this.next].t <= t; this.next++) {
      const action = actions[this.next];
      if (!UNHEARD.includes(action.kind)) due.push({ ...action, t: this.start + action.t });
    }
    return due;
  }

  progress(t: number): Progress {
    const length = toSeconds(this.performance.end);
    return { name: this.name, seconds: Math.max(0, Math.min(toSeconds(t - this.start), length)), length };
  }
}
