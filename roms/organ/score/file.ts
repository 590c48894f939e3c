/** How a typed score gets into the machine, and out again. */
import { counted } from '../../../emulator/base/wording.ts';
import type { DataFile, LoadedData, MemoryReader, Preview } from '../../../emulator/runtime/data-file.ts';
import { CARD_RHYTHMS, TEMPO } from '../rhythms.ts';
import { decodeScore, SCORE_BYTES, type SoundEntry, totalBeats } from './bytes.ts';
import { playOrderOf } from './play-order.ts';
import { readScore, type Score } from './reader.ts';
import { writeScore } from './writer.ts';

const S14_OFF = 0;
const FULL_PEDAL = 127;
const FADE_PASSES = 2;
const FADE_STEPS = 16;

/** A bar line, outside a comment and not after a scenario's time. */
const LOOKS_LIKE_SCORE = /^(?!\+?[\d.]+ ?m?s\b)[^#\n]*[|‖∥｜]/m;

export const scoreFile: DataFile = {
  name: 'score',
  extensions: ['.score'],
  maxBytes: 64 << 10,
  recognises: (text) => LOOKS_LIKE_SCORE.test(text.slice(0, scoreFile.maxBytes)),
  read(text, file, symbols): LoadedData {
    const score = readScore(text, file);
    const poke = (symbol: string, bytes: number[]): LoadedData['actions'][number] => ({
      kind: 'poke',
      symbol,
      address: symbols[symbol],
      bytes,
    });
    return {
      actions: [
        poke('PIM', wholeMemory(score)),
        // Or the old score's playing would go on in the new one, and the end of a recording would cut it short.
        poke('ENDED', [1]),
        ...['ENTERED', 'FILLED', 'FULL', 'WC', 'PIMC'].map((symbol) => poke(symbol, [0])),
        { kind: 'knob', control: 'S14', value: S14_OFF },
        { kind: 'knob', control: 'RHYTHM', value: score.rhythm },
        ...(score.tempo === undefined ? [] : [{ kind: 'knob', control: 'TMN', value: score.tempo } as const]),
      ],
      preview: previewOf(score),
      warnings: score.warnings,
    };
  },
  write: (probe) => writeScore({ bytes: scoreIn(probe), rhythm: probe.knobs.RHYTHM, tempo: probe.knobs.TMN }),
};

function wholeMemory({ bytes }: Pick<Score, 'bytes'>): number[] {
  return Array.from({ length: SCORE_BYTES }, (_, address) => bytes[address] ?? 0);
}

/** The memory as it will be when a recording is over: until then, the old score's bytes follow the new. */
export function scoreIn({ symbol, read }: MemoryReader): number[] {
  const [entered, counter, filled] = ['ENTERED', 'PIMC', 'FILLED'].map((name) => read(symbol(name), 1)[0]);
  return wholeMemory({ bytes: read(symbol('PIM'), entered && !filled ? counter : SCORE_BYTES) });
}

/** Plays it through once. Where it ends by going round, the expression pedal fades it as a player would. */
export function previewOf({ bytes, rhythm, tempo = TEMPO.initial }: Score): Preview {
  const secondsOf = (sounds: readonly SoundEntry[]): number =>
    (sounds.reduce((beats, sound) => beats + totalBeats(sound, CARD_RHYTHMS[rhythm].metre), 0) * 60) / tempo;
  const { sounds, fade } = playOrderOf(decodeScore(bytes));
  const [once, fading] = [secondsOf(sounds), FADE_PASSES * secondsOf(fade)];
  const pedal = Array.from(
    { length: fading > 0 ? FADE_STEPS : 0 },
    (_, step) =>
      `+${(fading / FADE_STEPS).toFixed(3)}s set EXP ${Math.round(FULL_PEDAL * (1 - (step + 1) / FADE_STEPS))}`,
  );
  return {
    about: `the organ plays it through, which takes ${counted(Math.round(once + fading), 'second')}`,
    scenario: [
      '100ms set S14 play',
      '200ms tap START',
      // Just before the next bar's first drum, and in any case after START is up again.
      `+${Math.max(0.05, once - 0.01).toFixed(3)}s set EXP ${FULL_PEDAL}`,
      ...pedal,
      '+0s tap START',
    ].join('\n'),
  };
}
