import { suggestion } from '../../emulator/base/suggestion.ts';
import { quote } from '../../emulator/base/wording.ts';

/** The 32 sounds, by instrument code from 1. JPH0646355B2 Fig. 3(B) fixes codes 1, 2 and 32. */
export const SOUND_NAMES = {
  bassDrum: 'Bass drum',
  snare: 'Snare',
  sideStick: 'Side stick',
  clap: 'Clap',
  closedHat: 'Closed hat',
  openHat: 'Open hat',
  crash: 'Crash',
  ride: 'Ride',
  highTom: 'High tom',
  midTom: 'Mid tom',
  lowTom: 'Low tom',
  splash: 'Splash',
  rideBell: 'Ride bell',
  tambourine: 'Tambourine',
  cowbell: 'Cowbell',
  triangle: 'Triangle',
  claves: 'Claves',
  woodBlock: 'Wood block',
  maracas: 'Maracas',
  guiro: 'Guiro',
  vibraslap: 'Vibraslap',
  whistle: 'Whistle',
  highAgogo: 'High agogo',
  lowAgogo: 'Low agogo',
  cuica: 'Cuica',
  highTimbale: 'High timbale',
  lowTimbale: 'Low timbale',
  highBongo: 'High bongo',
  lowBongo: 'Low bongo',
  muteConga: 'Mute conga',
  lowConga: 'Low conga',
  conga: 'Conga',
} as const;

export type DrumName = keyof typeof SOUND_NAMES;

export const SOUNDS = Object.keys(SOUND_NAMES) as readonly DrumName[];

export function instrumentCode(sound: DrumName): number {
  return SOUNDS.indexOf(sound) + 1;
}

/** The sound that has this name, code or pad, however it is spaced and in any letter case. */
export function findSound(typed: string): DrumName | undefined {
  const plain = (name: string): string => name.toLowerCase().replace(/[\s_-]|\.$/g, '');
  const code = /^(?:pds|pad)?(\d+)(?:[.,]0+)?$/.exec(plain(typed))?.[1];
  return code === undefined ? SOUNDS.find((sound) => plain(sound) === plain(typed)) : SOUNDS[Number(code) - 1];
}

/** The cause to give where `findSound` finds none. */
export function noSuchSound(typed: string): string {
  const advice =
    suggestion(typed, Object.values(SOUND_NAMES)) ||
    `; write a pad's name, such as Snare, or its number from 1 to ${SOUNDS.length}`;
  return `there is no sound ${quote(typed)}${advice}`;
}
