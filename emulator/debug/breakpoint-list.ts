import type { BreakpointRequest, Guard } from './breakpoints.ts';
import { DebugError } from './debug-error.ts';
import type { Debugger } from './debugger.ts';

/** A user's breakpoints and guards, between one machine and the next, or while the workbench is closed. */
export interface BreakpointList {
  readonly breakpoints: readonly (BreakpointRequest & { readonly isEnabled: boolean })[];
  readonly guards: readonly Guard[];
}

export const DEFAULT_BREAKPOINTS: BreakpointList = {
  breakpoints: [],
  guards: ['rom-write', 'stack-overflow', 'mismatch'],
};

export function takeBreakpoints({ breakpoints }: Debugger): BreakpointList {
  const list = { breakpoints: breakpoints.all, guards: breakpoints.guards };
  breakpoints.remove();
  breakpoints.guards = [];
  return list;
}

/** Resolves each place again, since the firmware may have changed. Returns a message for each that is gone. */
export function restoreBreakpoints({ breakpoints }: Debugger, list: BreakpointList): string[] {
  breakpoints.guards = list.guards;
  return list.breakpoints.flatMap((breakpoint) => {
    try {
      breakpoints.setEnabled(breakpoints.add(breakpoint).id, breakpoint.isEnabled);
      return [];
    } catch (error) {
      if (!(error instanceof DebugError)) throw error;
      return `The breakpoint at ${breakpoint.place} is dropped: ${error.message}.`;
    }
  });
}
