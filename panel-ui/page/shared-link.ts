import { counted } from '../../emulator/base/wording.ts';
import type { PanelInstrument } from '../instruments/common/instrument.ts';
import type { Reply } from '../worker/protocol.ts';
import { showNotice, showProblem } from './problems.ts';
import type { WorkbenchSwitch } from './workbench-switch.ts';

export type Inherited = Extract<Reply, { type: 'inherited' }>;

/** Tells someone who has followed a link what it holds, and runs its firmware edits. */
export async function welcomeGuest(
  { battery }: PanelInstrument,
  { refusal, edits, firmware, warning, breakpoints = 0 }: Inherited,
  workbench: WorkbenchSwitch,
): Promise<void> {
  if (refusal !== undefined) return showProblem(`${refusal}. Ask for it again; your own memory is untouched.`);
  const stops = breakpoints > 0 ? ` The workbench has its ${counted(breakpoints, 'breakpoint')}.` : '';
  showNotice(`This link brings its own memory, and yours is untouched. ${battery.recall}${stops}`);
  if (warning !== undefined) showProblem(warning);
  if (edits !== undefined) await (await workbench.load()).context().firmwareEditor().adopt(edits, firmware);
}
