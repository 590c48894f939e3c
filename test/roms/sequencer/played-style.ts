/** A style played by the firmware, for its tests and for `npm run styles`. docs/reference/styles.md gives the methods. */

import { SAMPLE_RATE } from '../../../emulator/chips/clock.ts';
import { Session } from '../../../emulator/runtime/session.ts';
import { loadInstrument } from '../../../library/built-instrument.ts';
import { RunningInstrument } from '../../../library/instrument.ts';
import { loudnessOver } from '../loudness.ts';

/** At the tempo of power-on. */
const BAR_SECONDS = 2;

type Part = 'drums' | 'bass' | 'chord' | 'riff';

const sequencer = await loadInstrument('sequencer');

const partOf = (channel: number): Part => (channel === 1 ? 'bass' : channel <= 5 ? 'chord' : 'riff');
const meanLoudness = (samples: ArrayLike<number>): number => loudnessOver(samples, samples.length);

export class PlayedStyle {
  private readonly session = new Session({ instrument: sequencer });
  private readonly machine = this.session.machine;
  private readonly instrument = new RunningInstrument(this.session);

  /** The first bar has just begun. */
  constructor(style: string) {
    this.instrument.set('STYLE', style);
    this.instrument.tap('SE');
    this.instrument.run(0.1);
    this.instrument.down('C2', 'E2', 'G2', 'Bb2');
  }

  /** The mean loudness of the two main bars, and of each part in them, in LUFS. */
  mainLoudness(): Record<Part | 'all', number> {
    const [drums, bass, chord, riff] = Array.from({ length: 4 }, () => new Float64Array(2 * BAR_SECONDS * SAMPLE_RATE));
    const parts = { drums, bass, chord, riff };
    let start: number | undefined;
    const detach = this.machine.board.probes.attach({
      channel(generator, channel, firstFrame, samples): void {
        start ??= firstFrame;
        const sums = parts[generator === 'rhythm' ? 'drums' : partOf(channel)];
        for (let i = 0; i < samples.length; i++) sums[firstFrame - start + i] += samples[i];
      },
    });
    this.instrument.run(2 * BAR_SECONDS);
    detach();
    return {
      all: meanLoudness(drums.map((sample, i) => sample + bass[i] + chord[i] + riff[i])),
      drums: meanLoudness(drums),
      bass: meanLoudness(bass),
      chord: meanLoudness(chord),
      riff: meanLoudness(riff),
    };
  }

  /** From a bar line: waits a bar, and plays each fill and then the ending. */
  peakOfFillsAndEnding(): number {
    const { instrument } = this;
    instrument.run(BAR_SECONDS - 0.1);
    const recording = instrument.listen();
    for (const control of ['IF1', 'IF2', 'IF3', 'SE']) {
      instrument.press(control);
      instrument.run(BAR_SECONDS / 2);
      instrument.release(control);
      instrument.run(BAR_SECONDS / 2);
    }
    instrument.run(BAR_SECONDS);
    return recording.samples().reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
  }
}
