import { counted } from '../../emulator/base/wording.ts';
import type { Machine } from '../../emulator/board/machine.ts';
import type { TimedAction } from '../../emulator/board/performance.ts';
import { toSeconds } from '../../emulator/chips/clock.ts';

const FULL_SCALE = 0x8000;

/** Watches a run from its start, and says in one line what it came to. */
export class RunSummary {
  private readonly counts: Record<string, number> = { drum: 0, 'note-on': 0, overrun: 0 };
  private readonly startedAt = performance.now();
  private peak = 0;

  constructor(private readonly machine: Machine) {
    machine.listen(({ type }) => {
      if (type in this.counts) this.counts[type]++;
    });
    machine.listenToSamples((samples) => {
      let { peak } = this;
      for (let i = 0; i < samples.length; i++) peak = Math.max(peak, Math.abs(samples[i]));
      this.peak = peak;
    });
  }

  get isSilent(): boolean {
    return this.peak === 0;
  }

  toString(): string {
    const { drum, 'note-on': notes, overrun } = this.counts;
    const seconds = toSeconds(this.machine.now).toFixed(2);
    const took = ((performance.now() - this.startedAt) / 1000).toFixed(2);
    const facts = [
      counted(drum, 'drum hit'),
      counted(notes, 'note'),
      ...(overrun > 0 ? [`${counted(overrun, 'MIDI byte')} lost`] : []),
      this.isSilent ? 'silent' : `peak ${(20 * Math.log10(this.peak / FULL_SCALE)).toFixed(1)} dBFS`,
    ];
    return `${this.machine.wiring.name}: ran ${seconds} s in ${took} s; ${facts.join(', ')}`;
  }
}

export function warnOfUncheckedExpects(actions: readonly TimedAction[], end: number): void {
  const unchecked = actions.filter((action) => action.kind === 'expect' && action.t > end);
  if (unchecked.length > 0) console.error(`The run stopped before ${counted(unchecked.length, 'expect')}.`);
}
