/** What the workbench can tell the debugger to do, and what it hears back. */

import type { Action } from '../../emulator/board/performance.ts';
import type { Settings } from '../../emulator/chips/option-switches.ts';
import type { BreakpointList } from '../../emulator/debug/breakpoint-list.ts';
import type { Breakpoint, BreakpointRequest, Guard } from '../../emulator/debug/breakpoints.ts';
import type { Goal } from '../../emulator/debug/goals.ts';
import type { Stop } from '../../emulator/debug/stop.ts';
import type { Mismatch } from '../../emulator/flowchart/lockstep/mismatch.ts';
import type { Firmware } from '../../emulator/runtime/firmware.ts';
import type { Walkthrough } from '../instruments/common/instrument.ts';

export interface SlowMotion {
  readonly boxesPerSecond: number;
  /** Outside this figure, the machine runs in real time. */
  readonly figure?: string;
}

/** The commands that move through time and need no more said. */
export type Move =
  | 'run'
  /** It also cancels a search. */
  | 'pause'
  | 'tick'
  | 'step'
  | 'next'
  | 'finish'
  | 'box'
  | 'interrupt'
  | 'key-on'
  | 'back'
  | 'back-box'
  | 'reverse-continue';

export type Command =
  | { readonly [Type in Move]: { readonly type: Type } }[Move]
  | { readonly type: 'run-to'; readonly address: number }
  | { readonly type: 'last-write'; readonly address: number }
  | { readonly type: 'seek'; readonly t: number }
  | { readonly type: 'edit'; readonly actions: readonly Action[] }
  | { readonly type: 'add-breakpoint'; readonly request: BreakpointRequest }
  /** With no id, all of them. */
  | { readonly type: 'remove-breakpoint'; readonly id?: number }
  | { readonly type: 'enable-breakpoint'; readonly id: number; readonly isEnabled: boolean }
  | { readonly type: 'set-guards'; readonly guards: readonly Guard[] }
  /** Replaces every breakpoint and guard, whether or not the workbench is open. */
  | { readonly type: 'set-breakpoints'; readonly list: BreakpointList }
  /** Restarts the machine on this ROM; `null` is the original. `waves` are for an instrument that began without. */
  | { readonly type: 'load-firmware'; readonly firmware: Firmware | null; readonly waves?: Uint8Array }
  /** Restarts the machine, as the page's option switches do. */
  | { readonly type: 'set-options'; readonly settings: Settings }
  /** `null` is real time. */
  | { readonly type: 'set-speed'; readonly slow: SlowMotion | null }
  /** Plays one of the instrument's own scenarios on a new machine. */
  | {
      readonly type: 'demonstrate';
      readonly scenario: string;
      readonly settings: Settings;
      readonly walkthrough?: Walkthrough;
    }
  /** Breakpoints and guards stop the machine only while the workbench is open. */
  | { readonly type: 'set-open'; readonly isOpen: boolean };

export interface Status {
  readonly isRunning: boolean;
  /** What it is running to, beside the breakpoints. */
  readonly goal: Goal['to'] | null;
  readonly t: number;
  readonly pc: number;
  /** The flowchart box that the firmware is in. */
  readonly step: string | undefined;
  readonly historyStart: number;
  readonly present: number;
  /** Why it has stopped; `null` while it runs and after a plain pause. */
  readonly stop: Stop | null;
  /** The workbench is open. Otherwise no breakpoint or guard is listed. */
  readonly isWatched: boolean;
  readonly breakpoints: readonly Breakpoint[];
  readonly guards: readonly Guard[];
  readonly mismatch: Mismatch | null;
  /** With every option given. */
  readonly settings: Settings;
  readonly slow: SlowMotion | null;
  /** A walkthrough sets the pace. */
  readonly isInWalkthrough: boolean;
  /** It is running, and not dwelling on a box. */
  readonly isRealTime: boolean;
  /** How much of the history a search has covered, from 0 to 1; `null` when there is none. */
  readonly search: number | null;
  /** Presses that the firmware has yet to find. */
  readonly waitingPresses: number;
  readonly isEdited: boolean;
  /** The name of the user's ROM file, if one is running. */
  readonly ownRom: string | null;
  /** Counts the machines that have been switched on. Each has a history of its own. */
  readonly powerOns: number;
  /** Changes whenever anything that a view might show has changed. */
  readonly revision: number;
}
