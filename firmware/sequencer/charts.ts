/** Every flowchart of the chord sequencer. They follow the text of JPH07104668B2, with the repairs of docs/instruments/sequencer.md. */
import type { Settings } from '../../emulator/chips/option-switches.ts';
import type { Charts, Figure } from '../../emulator/flowchart/chart.ts';
import { keyboardEvents, midiMessages } from '../common/key-events.chart.ts';
import { midiInterrupt } from '../common/midi-in.chart.ts';
import { normalMode } from './figures/fig05-normal-mode.chart.ts';
import { chordDetection } from './figures/fig06-chord-detection.chart.ts';
import { synchroStandby } from './figures/fig07-synchro-standby.chart.ts';
import { runMode } from './figures/fig08-run-mode.chart.ts';
import { breakMode } from './figures/fig09-break-mode.chart.ts';
import { endingMode } from './figures/fig10-ending-mode.chart.ts';
import { clockInterrupt } from './figures/fig11-clock-interrupt.chart.ts';
import { reading } from './figures/fig12-reading.chart.ts';
import { readFirst } from './figures/fig13-read-first.chart.ts';
import { readLast } from './figures/fig14-read-last.chart.ts';
import { chordCheck, lateChord } from './figures/fig15-chord-check.chart.ts';
import { sequencerCheck } from './figures/fig16-sequencer-check.chart.ts';
import { fillCheck } from './figures/fig17-fill-check.chart.ts';
import { endingCheck } from './figures/fig18-ending-check.chart.ts';
import { breakCancel } from './figures/fig19-break-cancel.chart.ts';
import { endingCancel } from './figures/fig20-ending-cancel.chart.ts';
import { writingFigure } from './figures/fig21-writing.chart.ts';
import { REGISTERS, type SequencerState, scratch } from './memory.chart.ts';
import { optionsOf } from './options.chart.ts';
import { sequencerRandomProfile } from './random-profile.ts';
import { keyHandlers, keyOff, keyOn } from './support/key-events.chart.ts';
import { powerOn } from './support/power-on.chart.ts';
import { service } from './support/service.chart.ts';
import { styleCheck } from './support/styles.chart.ts';

const WAITING_LOOPS = [
  '101b 111 121 131 141 151',
  '172 172a 173 174 181 183 191',
  '210a 211 213 215 217 221',
  '251a 261 263 267 267b',
  '282a 291 291a 292',
];
const IDLE_SERVICE = 'window can_send keys midi settled scan tempo voice style_knob style_idle leds stale';
const IDLE_SUBROUTINES = 'key_scan key_moved midi_waiting';

export const sequencerCharts: Charts<SequencerState> = {
  registers: REGISTERS,
  scratch,
  figures(settings: Settings): Figure<SequencerState>[] {
    const options = optionsOf(settings);
    return [
      powerOn(options),
      normalMode,
      chordDetection,
      synchroStandby,
      runMode(options),
      breakMode,
      endingMode,
      clockInterrupt,
      reading(options),
      readFirst(options),
      readLast(options),
      chordCheck,
      sequencerCheck(options),
      fillCheck,
      endingCheck,
      breakCancel,
      endingCancel,
      writingFigure,
      lateChord,
      service,
      styleCheck(options),
      keyboardEvents(keyHandlers),
      keyOn,
      keyOff,
      midiInterrupt(),
      midiMessages(keyHandlers),
    ];
  },
  interrupts: { midi: 'M1', tempo: '11' },
  randomProfile: sequencerRandomProfile,
  idleSteps: [...WAITING_LOOPS, IDLE_SERVICE, IDLE_SUBROUTINES].flatMap((steps) => steps.split(' ')),
  unpokableSteps: ['leds', 'stale', 'style_idle'],
};
