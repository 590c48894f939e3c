import type { Stop, Task } from '../../emulator/debug/stop.ts';
import type { TerminalSession } from './session.ts';

/** Why a move has ended: for one of the debugger's reasons, or one of the terminal's own. */
export type Ending = Stop | { readonly reason: 'end' | 'limit' | 'cancelled'; readonly message: string };

/** The same facts twice: for a reader, and as the fields that `--json` adds to its line. */
export interface CommandReply {
  readonly lines: readonly string[];
  readonly fields: Readonly<Record<string, unknown>>;
}

/** The kinds of name that Tab offers. */
export type Vocabulary =
  'commands' | 'expression' | 'code' | 'boxes' | 'watch' | 'switches' | 'chips' | 'settable' | readonly string[];

interface Description {
  readonly name: string;
  readonly aliases?: readonly string[];
  /** What may follow the name. A command without this takes nothing. */
  readonly takes?: string;
  readonly summary: string;
  readonly details?: string;
  readonly examples?: readonly string[];
  readonly completes?: Vocabulary;
}

/** A command that changes the time. The new position is shown after it. */
interface Move extends Description {
  /** Whether an empty line at the prompt does it again. */
  readonly repeats?: boolean;
  move(session: TerminalSession, text: string): Task<Ending>;
}

interface Query extends Description {
  answer(session: TerminalSession, text: string): CommandReply | Task<CommandReply>;
}

export type DebugCommand = Move | Query;

export interface CommandGroup {
  readonly title: string;
  readonly commands: readonly DebugCommand[];
}
