/** The timing chart of JPS6232793B2, from the organ card's test points. */
import { CARD_SIGNALS, type CardSignal } from '../../emulator/chips/organ-card/control-logic.ts';
import type { AnalyserPreset, Signal } from '../../emulator/debug/signals/signal.ts';

/** Short enough for the analyser's list. */
const NAMES: Readonly<Record<CardSignal, string>> = {
  a: 'P3',
  b: 'First beat',
  c: 'Each beat',
  d: 'Start',
  e: 'AND 48',
  f: 'AND 49',
  g: 'Q',
  h: 'INT2',
  i: 'INT3',
};

function waveform(letter: CardSignal): Signal {
  return {
    name: `${letter} ${NAMES[letter]}`,
    about: CARD_SIGNALS[letter],
    kind: 'level',
    wire: `CARD_${letter}`,
    read: (machine) => machine.board.expansion?.wire(`CARD_${letter}`) ?? 0,
  };
}

export const organAnalyserPresets: readonly AnalyserPreset[] = [
  {
    title: 'Fig. 2: playback',
    about:
      'Q follows S14 at the next first beat. INT2 marks where playback begins and ends, and INT3 each beat between. To see it, choose the march, turn S14 to play and press START.',
    seconds: 8,
    signals: (Object.keys(CARD_SIGNALS) as CardSignal[]).map(waveform),
  },
];
