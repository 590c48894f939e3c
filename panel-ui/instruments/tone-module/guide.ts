/** Walks a newcomer through the patent: set three tones, join them with "+", play, and store a preset. */
import type { ViewState } from '../common/live-view.ts';
import type { Advice } from '../common/panel.ts';
import { currentSetup, groupsOf, matchingPreset, type VoiceRun, voiceName, voicesOf } from './memory.ts';

/** Marimba, trumpet and flute: nobody can take one for another. */
const SUGGESTED_TONES = [50, 25, 33];
const POWER_ON_TONE = 1;

function placeOf(channel: number): number {
  return 2 * (channel - 1);
}

function moveCursor({ memory }: ViewState, place: number, purpose: string): Advice {
  const [control, arrow] = memory.CSR[0] < place ? ['RIGHT', '→'] : ['LEFT', '←'];
  return { text: `${purpose}: press ${arrow} until the cursor is there.`, control };
}

function suggestTone({ memory }: ViewState, channel: number, tone: number): Advice {
  const text = `Type a number from the list to give CH${channel} a voice. Try ${tone}, ${voiceName(tone)}.`;
  const [tens, units] = [Math.floor(tone / 10), tone % 10];
  return { text, control: `KEY${memory.TENS[0] === tens ? units : tens}` };
}

/** Nothing once there are three. */
function setTones(viewState: ViewState, voices: readonly VoiceRun[]): Advice | undefined {
  const { CSR, TENS } = viewState.memory;
  const latest = voices[voices.length - 1];
  const suggested = SUGGESTED_TONES[voices.length - 1];
  const isUntouched = voices.length === 1 && latest.tone === POWER_ON_TONE;
  const isHalfTyped = TENS[0] === Math.floor(suggested / 10);
  if (CSR[0] === placeOf(latest.first) && (isUntouched || isHalfTyped))
    return suggestTone(viewState, latest.first, suggested);
  if (voices.length >= SUGGESTED_TONES.length) return undefined;

  const channel = (voices.findLast(({ first, last }) => last > first) ?? latest).first + 1;
  const isOnFollower = CSR[0] % 2 === 0 && voices.every(({ first }) => placeOf(first) !== CSR[0]);
  if (isOnFollower) return suggestTone(viewState, CSR[0] / 2 + 1, SUGGESTED_TONES[voices.length]);
  return moveCursor(
    viewState,
    placeOf(channel),
    `Now a ${voices.length === 1 ? 'second' : 'third'} voice, on CH${channel}`,
  );
}

/** Nothing once they all are. */
function joinTones(viewState: ViewState, voices: readonly VoiceRun[]): Advice | undefined {
  const [cursor] = viewState.memory.CSR;
  const gaps = voices.slice(1).flatMap(({ first, isJoined }) => (isJoined ? [] : placeOf(first) - 1));
  const gap = gaps.toSorted((a, b) => Math.abs(a - cursor) - Math.abs(b - cursor)).at(0);
  if (gap === undefined) return undefined;
  if (gap === cursor) return { text: 'Press ALT to put a “+” here. Voices joined by “+” take turns.', control: 'ALT' };
  const between = `between CH${(gap + 1) / 2} and CH${(gap + 3) / 2}`;
  return moveCursor(viewState, gap, `Voices with no “+” sound together. Put one ${between}`);
}

/** Nothing unless the cursor is on an edit that a restart would lose. */
function warnOfEdits({ memory: { CSR, edits } }: ViewState): Advice | undefined {
  if (CSR[0] === placeOf(1) || edits.every((value) => value === 0)) return undefined;
  return { text: 'A reload, Undo or a link keeps only CH1’s knob edits. To keep this one, use Files → Save state.' };
}

function inToneSettingMode(viewState: ViewState): Advice {
  const voices = voicesOf(currentSetup(viewState));
  const preset = matchingPreset(viewState);
  if (preset !== undefined && voices.length > 1) {
    return {
      text: `This is preset ${preset}. GRP gives a channel to the voice on its left; the knobs edit the cursor’s voice.`,
    };
  }
  const takesTurns = groupsOf(viewState).some(({ ranks }) => ranks.length > 1);
  const toSet = takesTurns ? undefined : setTones(viewState, voices);
  const toJoin = takesTurns && voices.length > SUGGESTED_TONES.length ? undefined : joinTones(viewState, voices);
  const building = toSet ?? toJoin;
  if (building) return building;
  if (viewState.memory.CALGN.every((rank) => rank === 0))
    return { text: 'Play a scale on the keys: each note goes to the next voice.' };
  return { text: 'The voices take turns, note by note. To keep this as a preset, press PSR.', control: 'PSR' };
}

export function guide(viewState: ViewState, held: readonly string[]): Advice {
  const isWriting = held.includes('PSW');
  const warning = isWriting ? undefined : warnOfEdits(viewState);
  if (warning) return warning;
  if (viewState.memory.PSFLG[0] !== 1) {
    return isWriting ? { text: 'PSW works in preset mode: press PSR.', control: 'PSR' } : inToneSettingMode(viewState);
  }
  if (isWriting) return { text: 'Press a digit to store the display there, in place of that preset.' };
  const preset = matchingPreset(viewState);
  if (preset !== undefined)
    return {
      text: `This is preset ${preset}. A digit reads another; TCSET lets you change it. A preset holds no knob edits.`,
    };
  return {
    text: 'To store this, press PSW and then a digit; a digit alone reads. A preset holds voices and marks, not knob edits.',
    control: 'PSW',
  };
}
