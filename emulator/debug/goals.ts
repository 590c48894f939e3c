/** Places to run to. Each is a probe that lasts until the debugger next stops. */
import type { Machine } from '../board/machine.ts';
import type { Probe } from '../board/probes.ts';
import { describeTone } from '../flowchart/lockstep/outputs.ts';
import { disassembleAt } from '../z80/disassembler.ts';
import { DebugError } from './debug-error.ts';
import type { CallStack } from './history/call-stack.ts';
import { STEPPED, type Stop } from './stop.ts';

export type Goal =
  /** The next instruction of this routine, past any call, interrupt or repeat. */
  | { readonly to: 'next' }
  /** The return from this routine or interrupt. */
  | { readonly to: 'finish' }
  /** The start of the next flowchart box, or of the next that `accepts` takes. */
  | { readonly to: 'box'; readonly count?: number; readonly accepts?: (step: string) => boolean }
  | { readonly to: 'address'; readonly address: number }
  | { readonly to: 'interrupt'; readonly source?: string }
  | { readonly to: 'key-on' };

export function goalProbe(goal: Goal, machine: Machine, callStack: CallStack, hit: (stop: Stop) => void): Probe {
  const { cpu, memory } = machine.board;
  const depth = callStack.frames.length;
  const stopIf = (isThere: boolean): void => {
    if (isThere) hit(STEPPED);
  };
  switch (goal.to) {
    case 'next': {
      const start = cpu.pc;
      const { flow, target } = disassembleAt((address) => memory[address], start);
      // Arriving at the same address is a step only for a jump to itself.
      const stays = flow === 'jump' && target === start;
      return { reach: (address): void => stopIf(callStack.frames.length <= depth && (stays || address !== start)) };
    }
    case 'finish':
      if (depth === 0) throw new DebugError('this is the outermost routine, so there is nothing to finish');
      return { reach: (): void => stopIf(callStack.frames.length < depth) };
    case 'box': {
      const steps = new Map(machine.roms.steps.map(({ address, step }) => [address, step]));
      const { accepts = (): boolean => true } = goal;
      let left = goal.count ?? 1;
      return {
        addresses: [...steps.keys()],
        reach: (address): void => stopIf(accepts(steps.get(address) as string) && --left <= 0),
      };
    }
    case 'address':
      return { addresses: [goal.address], reach: (): void => stopIf(true) };
    case 'interrupt':
      return {
        event(event): void {
          if (event.type !== 'irq' || (goal.source ?? event.source) !== event.source) return;
          hit({ reason: 'interrupt', message: `The CPU has taken the ${event.source} interrupt` });
        },
      };
    case 'key-on':
      return {
        event(event): void {
          if (event.type !== 'drum' && event.type !== 'note-on') return;
          hit({ reason: 'key-on', message: `Key-on: ${describeTone(event)}` });
        },
      };
  }
}
