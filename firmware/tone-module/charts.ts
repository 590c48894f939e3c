/** Every flowchart of the tone module. They follow the text of JPH0429077B2, and owe nothing to the assembly. */
import type { Charts, Figure } from '../../emulator/flowchart/chart.ts';
import { midiInterrupt } from '../common/midi-in.chart.ts';
import { REGISTERS, scratch, type ToneState } from './fig04-memory.chart.ts';
import { mainRoutine } from './figures/fig05-main-routine.chart.ts';
import { toneSettingMode } from './figures/fig06-tone-setting-mode.chart.ts';
import { presetMode } from './figures/fig07-preset-mode.chart.ts';
import { tenKeys } from './figures/fig08-ten-keys.chart.ts';
import { grouping } from './figures/fig09-group.chart.ts';
import { alternating } from './figures/fig10-alternate.chart.ts';
import { keyOn } from './figures/fig11-key-on.chart.ts';
import { assignmentTable } from './figures/fig12-assignment-table.chart.ts';
import { toneModuleRandomProfile } from './random-profile.ts';
import { cursorKeys } from './support/cursor.chart.ts';
import { editing } from './support/editing.chart.ts';
import { keyEvents } from './support/key-events.chart.ts';
import { keyOff } from './support/key-off.chart.ts';
import { midiControls } from './support/midi-controls.chart.ts';
import { midiMessages } from './support/midi-messages.chart.ts';

export const toneModuleCharts: Charts<ToneState> = {
  registers: REGISTERS,
  scratch,
  figures: (): Figure<ToneState>[] => [
    mainRoutine,
    toneSettingMode,
    presetMode,
    tenKeys,
    grouping,
    alternating,
    keyOn,
    assignmentTable,
    cursorKeys,
    editing,
    keyEvents,
    keyOff,
    midiInterrupt(),
    midiMessages,
    midiControls,
  ],
  interrupts: { midi: 'M1' },
  idleSteps: [
    ...'keys key_scan key_moved midi midi_waiting scan do_tcset tcset do_psr psr do_cursor cursor'.split(' '),
    ...'do_tenkey tenkey do_grp grp do_alt alt do_edit edit_scan edit_moved volume receive'.split(' '),
  ],
  randomProfile: toneModuleRandomProfile,
};
