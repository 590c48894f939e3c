/** The LEDs. One that is steady shows what is happening, and one that blinks a request that waits for its moment. */
import type { ChartIo } from '../../../emulator/flowchart/chart.ts';
import {
  CLOCKS_PER_BAR,
  CLOCKS_PER_BEAT,
  CLOCKS_PER_EIGHTH,
  isClockRunning,
  isRecording,
  Mode,
  Sequencer,
  type SequencerState,
} from '../memory.chart.ts';

export function lightLeds(r: SequencerState, io: ChartIo): void {
  const isBlinkOn = r.CLK % CLOCKS_PER_EIGHTH < CLOCKS_PER_EIGHTH / 2;
  const light = (name: string, isSteady: boolean, isWaiting = false): void =>
    io.setLed(name, isSteady || (isWaiting && isBlinkOn));

  for (const number of [1, 2, 3]) {
    light(`IF${number}`, r.FIL === number && r.SILENT === 0, r.TFIL === number);
    light(`SEQ${number}`, r.N === number && r.SEQMOD !== Sequencer.Off, r.TSEQ === number);
  }
  light('SS', r.MODE === Mode.Run || r.MODE === Mode.Ending, r.MODE === Mode.Break);
  light('SE', r.MODE === Mode.Standby || r.MODE === Mode.Ending, r.TEND === 1);
  light('REC', isRecording(r));
  light('FULL', r.FULL === 1);

  const soundedClock = (r.CLK + CLOCKS_PER_BAR - 1) % CLOCKS_PER_BAR;
  for (const beat of [0, 1, 2, 3]) {
    light(`TLD${beat + 1}`, isClockRunning(r) && Math.floor(soundedClock / CLOCKS_PER_BEAT) === beat);
  }
}
