import type { Shortcut } from '../../instruments/common/panel.ts';
import type { Move } from '../../worker/commands.ts';

export interface MoveButton {
  readonly move: Move;
  readonly caption: string;
  readonly meaning: string;
  /** Punctuation to the right of the pads' keys, which no browser takes for itself. */
  readonly shortcut: Shortcut;
}

export const RUN_SHORTCUT: Shortcut = { code: 'Backslash' };
/** This one also works in a field or the editor. */
export const RUN_KEY = 'F8';
export const PRESENT_SHORTCUT: Shortcut = { code: 'Backslash', shift: true };

export const BACK_MOVES: readonly MoveButton[] = [
  {
    move: 'reverse-continue',
    caption: 'Breakpoint',
    meaning: 'Back to the previous breakpoint',
    shortcut: { code: 'BracketLeft', shift: true },
  },
  { move: 'back-box', caption: 'Box', meaning: 'Back one box', shortcut: { code: 'BracketLeft' } },
  { move: 'back', caption: 'Instruction', meaning: 'Back one instruction', shortcut: { code: 'Minus' } },
];

export const FORWARD_MOVES: readonly MoveButton[] = [
  { move: 'tick', caption: 'T-state', meaning: 'Step one T-state', shortcut: { code: 'Period' } },
  { move: 'step', caption: 'Instruction', meaning: 'Step one instruction', shortcut: { code: 'Equal' } },
  { move: 'next', caption: 'Over', meaning: 'Step over a call', shortcut: { code: 'Semicolon' } },
  { move: 'finish', caption: 'Out', meaning: 'Step out of this routine', shortcut: { code: 'Semicolon', shift: true } },
  { move: 'box', caption: 'Box', meaning: 'Step one box', shortcut: { code: 'BracketRight' } },
  {
    move: 'interrupt',
    caption: 'Interrupt',
    meaning: 'Run to the next interrupt',
    shortcut: { code: 'BracketRight', shift: true },
  },
  { move: 'key-on', caption: 'Key-on', meaning: 'Run to the next key-on', shortcut: { code: 'Equal', shift: true } },
];
