import type { Machine } from '../../../emulator/board/machine.ts';
import { CLOCK_HZ } from '../../../emulator/chips/clock.ts';
import type { Rewindable } from '../../../emulator/debug/history/history.ts';
import type { LogPlan, Visit } from '../../instruments/common/live-view.ts';

export const VISITS_KEPT = 256;

/** Notes some bytes whenever the firmware comes to one of some steps. It goes back in time with the machine. */
export class StepLog implements Rewindable<readonly Visit[]> {
  private visits: Visit[] = [];

  constructor(
    private readonly machine: Machine,
    private readonly plan: LogPlan,
  ) {
    const steps = machine.roms.steps.filter(({ step }) => plan.steps.includes(step));
    machine.board.probes.attach({
      addresses: steps.map(({ address }) => address),
      reach: (reached): void => {
        for (const { address, step } of steps) if (address === reached) this.note(step);
      },
    });
  }

  save(): readonly Visit[] {
    return [...this.visits];
  }

  restore(visits: readonly Visit[]): void {
    this.visits = [...visits];
  }

  private readonly byte = (symbol: string, offset = 0): number => {
    const address: number | undefined = this.machine.roms.symbols[symbol];
    return address === undefined ? 0 : (this.machine.board.memory[address + offset] ?? 0);
  };

  private note(step: string): void {
    const { visits, plan } = this;
    if (plan.skips?.(step, this.byte)) return;
    const values = Object.entries(plan.variables).map(([symbol, size]) => [
      symbol,
      this.byte(symbol) + (size === 2 ? this.byte(symbol, 1) << 8 : 0),
    ]);
    visits.push({ step, time: this.machine.now / CLOCK_HZ, values: Object.fromEntries(values) });
    if (visits.length <= VISITS_KEPT) return;
    // The last visit to each step stays, however old.
    const oldest = visits.findIndex((visit) => visit !== visits.findLast((later) => later.step === visit.step));
    visits.splice(oldest, 1);
  }
}
