import type { Debugger } from '../../../emulator/debug/debugger.ts';
import { isIdling } from '../../../emulator/debug/idling.ts';
import { isPress } from '../../../emulator/runtime/input.ts';

/** Where the flowcharts stand at one T-state. */
export interface ChartState {
  readonly t: number;
  readonly step: string | undefined;
  /** The calls and interrupted boxes that wait for `step`, outermost first. */
  readonly waiting: readonly string[];
  /** The last few steps, oldest first. */
  readonly recent: readonly string[];
  /** The main routine is only asking its subroutines whether there is work. */
  readonly isIdle: boolean;
  readonly boxesRun: number;
  /** How often each arrow has been taken, by its id. */
  readonly counts: Readonly<Record<string, number>>;
  /** The bytes of each of the charts' registers, as the firmware has them. */
  readonly registers: Readonly<Record<string, readonly number[]>>;
}

export const chartInspectors = {
  chartState(debug: Debugger): ChartState {
    const { t, lockstep, symbols, charts, machine } = debug;
    const registers = symbols.variables
      .filter(({ name }) => name in charts.registers)
      .map(({ name, length }) => [name, [...machine.peek(name, length)]]);
    return {
      t,
      step: lockstep.currentStep,
      waiting: lockstep.mismatch === null ? lockstep.waitingSteps : [],
      recent: lockstep.history(),
      isIdle: isIdling(debug),
      boxesRun: lockstep.boxesRun,
      counts: lockstep.interpreter.countsById(),
      registers: Object.fromEntries(registers),
    };
  },

  /** The times of the history's inputs, releases apart, thinned out to `most` at the most. */
  inputTimes({ history, machine }: Debugger, { most }: { most: number }): number[] {
    const { start, present } = history;
    const times: number[] = [];
    let next = start;
    for (const action of machine.log.from(history.replayMachineAt(start).actionsDone)) {
      const isRelease = (action.kind === 'switch' || action.kind === 'key') && !isPress(action);
      if (isRelease || action.t < next || action.t > present) continue;
      times.push(action.t);
      next = action.t + (present - start) / (most - 1);
    }
    return times;
  },
};
