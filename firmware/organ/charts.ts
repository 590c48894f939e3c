/** Every flowchart of the organ. They follow the text of JPS6232793B2, and owe nothing to the assembly. */
import type { Settings } from '../../emulator/chips/option-switches.ts';
import type { Charts, Figure } from '../../emulator/flowchart/chart.ts';
import { midiInterrupt } from '../common/midi-in.chart.ts';
import { keyEvent, keyProcessing, octaveEvents } from './figures/fig04-assigner.chart.ts';
import { transfer } from './figures/fig04-transfer.chart.ts';
import { mainRoutine } from './figures/fig05-main-routine.chart.ts';
import { recording } from './figures/fig06-recording.chart.ts';
import { carryOn, delay, nextSwitch } from './figures/fig06-waiting.chart.ts';
import { recordInterrupt } from './figures/fig07-record-interrupt.chart.ts';
import { beatInterrupt, initialState, playback } from './figures/fig08-playback.chart.ts';
import { signs } from './figures/table5-signs.chart.ts';
import { type OrganState, REGISTERS, scratch } from './memory.chart.ts';
import { organRandomProfile } from './random-profile.ts';
import { midiMessages } from './support/midi-messages.chart.ts';
import { service } from './support/service.chart.ts';

const IDLE_CALLS = ['upper', 'lower', 'record', 'pedal', 'transfer', 'service', 's_midi'];
const WAITING_CALLS = ['w_carry_on', 'c_pedal', 'c_transfer', 'c_service', 'c_upper'];
const IDLE_SCANNING = ['k_octave', 'k_event', 'k_next', 'k_last', 's_admit', 's_sample', 'midi_waiting', 's_can_send'];
const IDLE_READING = [
  'is_play',
  'is_record',
  'k_read',
  'x_changed',
  'r_any',
  'w_left',
  'w_any',
  's_pedal_moved',
  's_show',
];

export const organCharts: Charts<OrganState> = {
  registers: REGISTERS,
  scratch,
  figures(settings: Settings): Figure<OrganState>[] {
    return [
      mainRoutine,
      keyProcessing,
      keyEvent,
      transfer,
      octaveEvents,
      recording,
      nextSwitch,
      carryOn,
      delay,
      recordInterrupt,
      playback(settings['same-key'] === 'struck'),
      beatInterrupt,
      initialState,
      signs,
      service,
      midiInterrupt(),
      midiMessages,
    ];
  },
  interrupts: { midi: 'M1', int1: '7', int2: '8', int3: '8B' },
  randomProfile: organRandomProfile,
  idleSteps: [...IDLE_CALLS, ...WAITING_CALLS, ...IDLE_SCANNING, ...IDLE_READING],
  unpokableSteps: IDLE_READING,
};
