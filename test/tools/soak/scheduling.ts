import type { Machine } from '../../../emulator/board/machine.ts';
import type { TimedAction } from '../../../emulator/board/performance.ts';
import { byTime } from '../../../emulator/board/performance.ts';
import { fromSeconds } from '../../../emulator/chips/clock.ts';
import { parseScenario } from '../../../emulator/formats/scenario/reader.ts';
import { formatScenario } from '../../../emulator/formats/scenario/writer.ts';
import { melodyOf, ROUND, ROUTINES } from './routines.ts';

type Subject = Pick<Machine, 'wiring' | 'roms'>;

export function actionsOf({ wiring, roms }: Subject, scenario: string): readonly TimedAction[] {
  return parseScenario(scenario, `the ${wiring.name} routine`, wiring, roms.symbols).actions;
}

export function scheduleFrom(machine: Machine, start: number, actions: readonly TimedAction[]): void {
  machine.schedule(delayed(actions, start));
}

/** One round of the instrument's routine, with its melody. */
export function roundOf(subject: Subject): TimedAction[] {
  const routine = ROUTINES[subject.wiring.name];
  return [routine.round, ...melodyOf(routine).scenarios]
    .flatMap((scenario) => actionsOf(subject, scenario))
    .sort(byTime);
}

/** The routine written out as a scenario, for the command or the page to play. */
export function routineAsScenario(subject: Subject, seconds: number): string {
  const [round, end] = [roundOf(subject), fromSeconds(seconds)];
  const rounds = Array.from({ length: Math.floor(end / ROUND) }, (_, index) => delayed(round, (index + 1) * ROUND));
  const actions = [...actionsOf(subject, ROUTINES[subject.wiring.name].opening), ...rounds.flat()].filter(
    ({ t }) => t < end,
  );
  return formatScenario({ actions, end, stopsAtEnd: true, settings: {} }, subject.wiring);
}

function delayed(actions: readonly TimedAction[], by: number): TimedAction[] {
  return actions.map((action) => ({ ...action, t: by + action.t }));
}
