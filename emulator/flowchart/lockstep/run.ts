import { Machine } from '../../board/machine.ts';
import type { TimedAction } from '../../board/performance.ts';
import type { RomSet, Wiring } from '../../board/wiring.ts';
import { T_STATES_PER_MS } from '../../chips/clock.ts';
import type { Settings } from '../../chips/option-switches.ts';
import type { Charts } from '../chart.ts';
import { HANG_TIMEOUT, Lockstep } from './lockstep.ts';

const SLICE = 10 * T_STATES_PER_MS;
const FINE_SLICE = 100;

export interface FirmwareUnderTest {
  readonly wiring: Wiring;
  readonly roms: RomSet;
  readonly charts: Charts;
}

/** One run of firmware and charts from power-on. It ends early at the first mismatch. */
export class LockstepRun {
  readonly machine: Machine;
  readonly lockstep: Lockstep;

  constructor({ wiring, roms, charts }: FirmwareUnderTest, settings: Settings) {
    this.machine = new Machine(wiring, roms, settings);
    this.lockstep = new Lockstep(this.machine, charts);
  }

  /** @param onProgress Called every few emulated milliseconds. */
  play(actions: readonly TimedAction[], length: number, onProgress?: () => void): void {
    const { machine, lockstep } = this;
    let heldUntil = 0;
    for (const action of actions) {
      if (action.t > length) break;
      this.runUntil(action.t, onProgress);
      // A routine may hold a register's value in the CPU, so a poke in the middle of one has no meaning in the chart.
      if (action.kind === 'poke' && !lockstep.takesPokes) {
        this.stepWhile(() => !lockstep.takesPokes && machine.now < action.t + HANG_TIMEOUT);
        heldUntil = machine.now;
      }
      if (lockstep.mismatch !== null) return;
      // MIDI bytes that waited behind a poke start now, or they would all arrive at once.
      machine.perform(action, Math.max(action.t, heldUntil));
    }
    this.runUntil(length, onProgress);
    // A ROM that hung just before the end has not passed.
    this.stepWhile(() => lockstep.mainReachedAt < length);
  }

  private stepWhile(condition: () => boolean): void {
    while (condition() && this.lockstep.mismatch === null) this.runUntil(this.machine.now + FINE_SLICE);
  }

  private runUntil(end: number, onProgress?: () => void): void {
    const { machine, lockstep } = this;
    while (machine.now < end && lockstep.mismatch === null) {
      machine.runUntil(Math.min(end, machine.now + SLICE));
      lockstep.checkProgress();
      onProgress?.();
    }
  }
}
