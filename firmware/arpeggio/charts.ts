/** Every flowchart of the arpeggiator. They follow the text of JP5141012B2, and owe nothing to the assembly. */
import type { Settings } from '../../emulator/chips/option-switches.ts';
import type { Charts, Figure } from '../../emulator/flowchart/chart.ts';
import { keyboardEvents, midiMessages } from '../common/key-events.chart.ts';
import { midiInterrupt } from '../common/midi-in.chart.ts';
import { firstRule } from './figures/fig05-first-rule.chart.ts';
import { secondRule } from './figures/fig06-second-rule.chart.ts';
import { type ArpeggioState, REGISTERS, scratch } from './memory.chart.ts';
import { optionsOf } from './options.chart.ts';
import { arpeggioRandomProfile } from './random-profile.ts';
import { generator } from './support/generator.chart.ts';
import { keyHandlers, keyOff, keyOn } from './support/held-keys.chart.ts';
import { mainRoutine, tempoInterrupt } from './support/main-routine.chart.ts';
import { service } from './support/service.chart.ts';

const WAITING_LOOPS = ['A2a', 'A3', 'A4', 'B2a', 'B3', 'B4', 'off_service', 'off_still'];
const IDLE_SERVICE = ['clock', 'gates', 'rows', 'can_send', 'keys', 'midi', 'window', 'scan', 'hold', 'tempo', 'voice'];
const IDLE_SUBROUTINES = ['running', 'rows_done', 'pattern_over', 'row_due', 'key_scan', 'key_moved', 'midi_waiting'];

export const arpeggioCharts: Charts<ArpeggioState> = {
  registers: REGISTERS,
  scratch,
  figures(settings: Settings): Figure<ArpeggioState>[] {
    const options = optionsOf(settings);
    return [
      mainRoutine,
      firstRule(options),
      secondRule(options),
      service,
      generator,
      keyboardEvents(keyHandlers),
      keyOn,
      keyOff,
      tempoInterrupt,
      midiInterrupt(),
      midiMessages(keyHandlers),
    ];
  },
  interrupts: { midi: 'M1', tempo: 'T' },
  randomProfile: arpeggioRandomProfile,
  idleSteps: [...WAITING_LOOPS, ...IDLE_SERVICE, ...IDLE_SUBROUTINES],
  unpokableSteps: ['clock', 'row_due'],
};
