/** Every flowchart of the rhythm machine. They follow the text of JPH0646355B2, and owe nothing to the assembly. */
import type { Settings } from '../../emulator/chips/option-switches.ts';
import type { Charts, Figure } from '../../emulator/flowchart/chart.ts';
import { midiInterrupt } from '../common/midi-in.chart.ts';
import { REGISTERS, type RhythmState, scratch } from './fig05-memory.chart.ts';
import { mainRoutine } from './figures/fig06-main-routine.chart.ts';
import { rhythmSelection } from './figures/fig07-rhythm-selection.chart.ts';
import { modeSelection } from './figures/fig08-mode-selection.chart.ts';
import { startStop } from './figures/fig09-start-stop.chart.ts';
import { padProgramming } from './figures/fig10-pad-programming.chart.ts';
import { channelAssignment } from './figures/fig11-channel-assignment.chart.ts';
import { padPlaying } from './figures/fig12-pad-playing.chart.ts';
import { tempoInterrupt } from './figures/fig13-tempo-interrupt.chart.ts';
import { rollInterrupt } from './figures/fig16-roll-interrupt.chart.ts';
import { truncateInterrupt } from './figures/fig17-truncate-interrupt.chart.ts';
import { optionsOf } from './options.chart.ts';
import { rhythmRandomProfile } from './random-profile.ts';
import { midiDrums } from './support/midi-drums.chart.ts';

export const rhythmCharts: Charts<RhythmState> = {
  registers: REGISTERS,
  scratch,
  figures(settings: Settings): Figure<RhythmState>[] {
    const options = optionsOf(settings);
    return [
      mainRoutine(options),
      rhythmSelection(options),
      modeSelection(options),
      startStop(options),
      padProgramming(options),
      channelAssignment(options),
      padPlaying(options),
      tempoInterrupt(options),
      rollInterrupt(options),
      truncateInterrupt(options),
      midiInterrupt(),
      midiDrums,
    ];
  },
  interrupts: { midi: 'M1', tempo: '13', roll: '16', truncate: '17' },
  idleSteps: '72 72a 74 rss 76 pms 78 sps 80 82 pds 82a 82b midi_waiting 84'.split(' '),
  randomProfile: rhythmRandomProfile,
};
