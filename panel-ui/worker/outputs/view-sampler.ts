import type { Machine } from '../../../emulator/board/machine.ts';
import { CLOCK_HZ } from '../../../emulator/chips/clock.ts';
import { withDefaults } from '../../../emulator/chips/option-switches.ts';
import type { TraceEvent } from '../../../emulator/chips/trace.ts';
import type { Rewindable } from '../../../emulator/debug/history/history.ts';
import { memoryReader } from '../../../emulator/runtime/data-file.ts';
import type { PlayedNote, ViewState, Watch } from '../../instruments/common/live-view.ts';
import type { StepLog } from './step-log.ts';

export const NOTES_KEPT = 128;

/** Gathers what live views are drawn from. It changes nothing in the machine, and goes back in time with it. */
export class ViewSampler implements Rewindable<readonly PlayedNote[]> {
  private notes: PlayedNote[] = [];

  constructor(
    private readonly machine: Machine,
    private readonly watches: Readonly<Record<string, Watch>>,
    private readonly stepLog?: StepLog,
  ) {
    machine.listen((event) => this.notice(event));
  }

  save(): readonly PlayedNote[] {
    return [...this.notes];
  }

  restore(notes: readonly PlayedNote[]): void {
    this.notes = [...notes];
  }

  sample(): ViewState {
    const { wiring, settings, now } = this.machine;
    const probe = memoryReader(this.machine);
    const memory = Object.entries(this.watches).map(([name, watch]) => [
      name,
      typeof watch === 'number' ? this.read(name, watch) : watch(probe),
    ]);
    return {
      now: now / CLOCK_HZ,
      memory: Object.fromEntries(memory),
      notes: this.save(),
      visits: this.stepLog?.save() ?? [],
      knobs: probe.knobs,
      settings: withDefaults(wiring.options, settings),
    };
  }

  /** What an edit of the firmware has taken away reads as zeros. */
  private read(symbol: string, length: number): number[] {
    const bytes = Object.hasOwn(this.machine.roms.symbols, symbol) ? this.machine.peek(symbol, length) : [];
    return Array.from({ length }, (_, offset) => bytes[offset] ?? 0);
  }

  private notice(event: TraceEvent): void {
    const { notes } = this;
    if (event.type === 'note-on') {
      const { channel, key, velocity } = event;
      notes.push({ channel, key, velocity, start: event.t / CLOCK_HZ, end: null });
      // A note that is still held stays, however old.
      if (notes.length > NOTES_KEPT)
        notes.splice(
          notes.findIndex(({ end }) => end !== null),
          1,
        );
    } else if (event.type === 'note-off') {
      const index = notes.findLastIndex(({ channel }) => channel === event.channel);
      if (index >= 0) notes[index] = { ...notes[index], end: event.t / CLOCK_HZ };
    }
  }
}
