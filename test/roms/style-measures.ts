import { SAMPLE_RATE } from '../../emulator/board/clock.ts';
import { powerOn } from '../support/player.ts';
import { loudnessOver } from './voice-measures.ts';

// A style played by the firmware, for its tests and for `npm run styles`. docs/styles.md gives the methods.

/** At the tempo of power-on. */
const BAR_MS = 2000;

const partOf = (channel: number) => (channel === 1 ? 'bass' : channel <= 5 ? 'chord' : 'riff');
const meanLoudness = (samples: ArrayLike<number>) => loudnessOver(samples, samples.length);

/** The first bar has just begun. */
export function startStyle(style: string) {
  const player = powerOn('sequencer');
  player.do(`set STYLE ${style}`);
  player.tap('SE');
  player.wait(100);
  player.do('down C2 E2 G2 Bb2');
  return player;
}

/** The mean loudness of the two main bars, and of each part in them, in LUFS. */
export function mainLoudness(player: ReturnType<typeof startStyle>) {
  const length = (2 * BAR_MS * SAMPLE_RATE) / 1000;
  const [drums, bass, chord, riff] = Array.from({ length: 4 }, () => new Float64Array(length));
  const parts = { bass, chord, riff };
  let start: number | undefined;
  const detach = player.machine.board.probes.attach({
    channel(generator, channel, firstFrame, samples) {
      start ??= firstFrame;
      const sums = generator === 'rhythm' ? drums : parts[partOf(channel)];
      for (let i = 0; i < samples.length; i++) sums[firstFrame - start + i] += samples[i];
    },
  });
  player.wait(2 * BAR_MS);
  detach();
  return {
    all: meanLoudness(drums.map((sample, i) => sample + bass[i] + chord[i] + riff[i])),
    drums: meanLoudness(drums),
    bass: meanLoudness(bass),
    chord: meanLoudness(chord),
    riff: meanLoudness(riff),
  };
}

/** From a bar line: waits a bar, plays each fill and then the ending, and returns their sound. */
export function playFillsAndEnding(player: ReturnType<typeof startStyle>) {
  player.wait(BAR_MS - 100);
  return ['IF1', 'IF2', 'IF3', 'SE', null].flatMap((control) => {
    if (control) player.do(`press ${control}`);
    const sound = player.listen(BAR_MS / 2);
    if (control) player.do(`release ${control}`);
    return sound.concat(player.listen(BAR_MS / 2));
  });
}
