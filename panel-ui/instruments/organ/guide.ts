/** Walks a newcomer through entering a score, and playing over it. */
import type { ViewState } from '../common/live-view.ts';
import type { Advice } from '../common/panel.ts';
import { nameOfKeys } from './lead-sheet/engraving.ts';
import { awaitedIn, type Organ, organOf } from './memory.ts';

/** C major, on the part of the lower keyboard that every layout has. */
const FIRST_CHORD = [48, 52, 55];

function recording({ entries, lowerKeys }: Organ, viewState: ViewState): Advice {
  const { memory } = viewState;
  const what = lowerKeys.length > 0 ? nameOfKeys(lowerKeys) : 'the rest';
  if (awaitedIn(viewState) === 'bars') return { text: `How many whole bars of ${what}? S1 is one bar.`, control: 'S1' };
  if (awaitedIn(viewState) === 'beats') {
    if (memory.BAR_BEAT[0] === 0) return { text: `How many beats of ${what}? S1 to S3.`, control: 'S2' };
    return { text: 'And how many beats more? S0 is none, S3 is three.', control: 'S0' };
  }
  if (memory.FULL[0]) {
    return {
      text: 'That did not fit in the memory, and was not stored. S13 takes back the entry before.',
      control: 'S13',
    };
  }
  if (memory.FILLED[0]) return { text: 'All 256 bytes are used. Turn S14 to PLAY to hear them.', control: 'S14' };
  const last = entries.at(-1);
  if (memory.ENTERED[0] && last?.kind === 'sound' && last.bars + last.beats === 0) {
    return { text: 'That entry lasts no time, so it will not be heard. S13 takes it back.', control: 'S13' };
  }
  const isFirst = !memory.ENTERED[0] || entries.length === 0;
  const missing = FIRST_CHORD.filter((key) => !lowerKeys.includes(key));
  if (isFirst && missing.length > 0 && missing.length + lowerKeys.length === FIRST_CHORD.length) {
    return {
      text: 'Build a chord on the lower keyboard: click C2, E2 and G2. They stay down.',
      control: `LOWER${missing[0]}`,
    };
  }
  if (lowerKeys.length > 0)
    return { text: `When the chord is complete, press S0 to give ${what} its length.`, control: 'S0' };
  return { text: 'Add a chord, a rest (S0) or a sign (S1 to S12). S13 takes back a mistake. Then turn S14 to PLAY.' };
}

function playing({ playing: now, isStarted, isLocked }: Organ, { memory, knobs }: ViewState): Advice {
  if (now && memory.FADING[0] && knobs.EXP > 0) {
    return {
      text: 'This part goes round for ever: fade it out with the expression pedal, then press START.',
      control: 'EXP',
    };
  }
  if (now && memory.FADING[0]) return { text: 'It has faded away. Press START to stop.', control: 'START' };
  if (knobs.EXP === 0) return { text: 'The expression pedal is shut: drag it up to hear the organ.', control: 'EXP' };
  if (now)
    return { text: 'The organ plays your left hand. Play a melody on the upper keyboard, and a bass on the pedals.' };
  if (!isStarted) return { text: 'Press START: the rhythm and the score begin together.', control: 'START' };
  if (!isLocked) return { text: 'The score begins with the next bar.' };
  return {
    text: 'The score is over. Press START to stop the rhythm, and again to play from the top.',
    control: 'START',
  };
}

export function guide(viewState: ViewState): Advice {
  const organ = organOf(viewState);
  if (organ.mode === 'record') return recording(organ, viewState);
  if (!organ.entries.some(({ kind }) => kind === 'sound')) {
    return {
      text: 'Turn S14 to RECORD to enter an accompaniment, or choose “Type a score”, which has tunes.',
      control: 'S14',
    };
  }
  if (organ.mode === 'play') return playing(organ, viewState);
  return { text: 'A score is in memory. Turn S14 to PLAY to hear it.', control: 'S14' };
}
