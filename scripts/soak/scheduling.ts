import type { Machine } from '../../emulator/board/machine.ts';
import type { TimedAction } from '../../emulator/board/performance.ts';
import { parseScenario } from '../../emulator/formats/scenario.ts';

export function actionsOf({ wiring, roms }: Machine, scenario: string): readonly TimedAction[] {
  return parseScenario(scenario, `the ${wiring.name} routine`, wiring, roms.symbols).actions;
}

export function scheduleFrom(machine: Machine, start: number, actions: readonly TimedAction[]): void {
  machine.schedule(actions.map((action) => ({ ...action, t: start + action.t })));
}
