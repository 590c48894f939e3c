/** What a score says of its rhythm. The memory has no place for it, so it sets the panel's controls. */
import { findName, suggestion } from '../../../emulator/base/suggestion.ts';
import { alternatives, quote } from '../../../emulator/base/wording.ts';
import { CARD_RHYTHMS, TEMPO } from '../rhythms.ts';
import { isSetting, type Setting as SettingMeaning, type Warn, type Word } from './words.ts';

export interface ScoreHeader {
  /** A position of the RHYTHM selector, which gives the metre. */
  readonly rhythm: number;
  readonly tempo?: number;
}

type Setting = Word & SettingMeaning;

/** A compound metre is counted in dotted beats. */
const METRES: Readonly<Record<string, number>> = {
  '2/4': 2,
  '3/4': 3,
  '4/4': 4,
  '2/2': 2,
  '3/2': 3,
  '3/8': 3,
  '6/8': 2,
  '9/8': 3,
  '12/8': 4,
};

function readMetre({ value, place }: Setting): number {
  const typed = value.replace(/^c$/i, '4').replace(/^\d$/, '$&/4');
  if (Object.hasOwn(METRES, typed)) return METRES[typed];
  return place.refuse(`the organ has no rhythm in ${quote(value)}; choose ${alternatives(Object.keys(METRES))}`);
}

function readRhythm({ value, place }: Setting): number {
  const names = CARD_RHYTHMS.map(({ name }) => name);
  const advice = suggestion(value, names) || `; choose ${alternatives(names)}`;
  return names.indexOf(findName(value, names) ?? place.refuse(`the organ has no rhythm ${quote(value)}${advice}`));
}

function readTempo({ value, place }: Setting): number {
  const tempo = /^\d+$/.test(value) ? Number(value) : Number.NaN;
  if (tempo >= TEMPO.min && tempo <= TEMPO.max) return tempo;
  return place.refuse(`the tempo is a whole number from ${TEMPO.min} to ${TEMPO.max}, not ${quote(value)}`);
}

/** The note that the organ counts as a beat. */
function beatOf(metre = '4/4'): string {
  if (/^(?:6|9|12)\/8$/.test(metre)) return '♩.';
  return metre.endsWith('/8') ? '♪' : metre.endsWith('/2') ? '𝅗𝅥' : '♩';
}

export function readHeading(words: readonly Word[], warn: Warn): ScoreHeader {
  const firstStroke = words.findIndex(({ kind }) => kind === 'stroke');
  const only = (kind: Setting['kind'], read: (word: Setting) => number): [number?, Setting?] => {
    const [first, ...rest] = words.filter(isSetting).filter((word) => word.kind === kind);
    if (first === undefined) return [];
    const value = read(first);
    const other = rest.find((word) => read(word) !== value);
    other?.place.refuse(`the ${kind} is ${first.value} already, and the organ's memory cannot change it`);
    if (firstStroke >= 0 && words.indexOf(first) > firstStroke) {
      warn(first.place, `this ${kind} applies from the first bar, since the organ's memory cannot change it`);
    }
    return [value, first];
  };
  const [metre, metreWord] = only('metre', readMetre);
  const [rhythm = CARD_RHYTHMS.findIndex((candidate) => candidate.metre === (metre ?? 4))] = only('rhythm', readRhythm);
  const { name, metre: beats } = CARD_RHYTHMS[rhythm];
  if (metre !== beats) metreWord?.place.refuse(`the rhythm ${name} has ${beats} beats to the bar, not ${metre}`);
  const [tempo, tempoWord] = only('tempo', readTempo);
  const beat = beatOf(metreWord?.value);
  if (tempoWord?.unit !== undefined && tempoWord.unit.normalize() !== beat.normalize()) {
    warn(tempoWord.place, `the tempo is read as ${beat} = ${tempo}, since that is the beat that the organ counts`);
  }
  return { rhythm, tempo };
}
