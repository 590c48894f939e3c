import { suggestion } from '../../emulator/base/suggestion.ts';
import { quote } from '../../emulator/base/wording.ts';
import { GENERAL_MIDI_DRUMS } from './general-midi.ts';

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

/** What drummers and other drum machines call the sounds. */
const OTHER_NAMES: Readonly<Partial<Record<DrumName, string>>> = {
  bassDrum: 'kick, kick drum, bass, BD, KD, K, バスドラム, バスドラ, キック',
  snare: 'snare drum, SD, SN, スネア, スネアドラム',
  sideStick: 'rim, rimshot, rim click, cross stick, RS, SS',
  clap: 'claps, handclaps, CP, HC',
  closedHat:
    'hi-hat, hi-hats, high hat, hat, hats, HH, CH, CHH, closed HH, HH closed, hat closed, hi-hat closed, ハイハット',
  openHat: 'OH, OHH, HO, open HH, HH open, hat open, hi-hat open',
  crash: 'crash cymbal, cymbal, CC, CR, CY, シンバル',
  ride: 'ride cymbal, RC, RD',
  highTom: 'hi tom, tom high, tom hi, tom 1, rack tom, HT, T1',
  midTom: 'tom, tom mid, middle tom, tom 2, MT, T2',
  lowTom: 'lo tom, tom low, tom lo, floor tom, tom 3, LT, FT, T3',
  tambourine: 'tamb, TB',
  cowbell: 'CB',
  claves: 'clave, CL',
  woodBlock: 'WB',
  maracas: 'maraca, shaker, MA',
  highAgogo: 'agogo, hi agogo',
  highTimbale: 'timbale, timbales, hi timbale',
  highBongo: 'bongo, bongos',
  lowConga: 'LC',
  conga: 'congas, high conga, hi conga, open conga, コンガ',
};

const plain = (name: string): string => name.toLowerCase().replace(/[\s_()-]|\.$/g, '');

/** Where two are the same, the later wins: General MIDI's Low Tom is our mid tom. */
const BY_NAME = new Map(
  [
    ...GENERAL_MIDI_DRUMS,
    ...SOUNDS.flatMap((sound) =>
      [...(OTHER_NAMES[sound]?.split(', ') ?? []), sound].map((name) => [name, sound] as const),
    ),
  ].map(([name, sound]) => [plain(name), sound]),
);

/** The sound that has this name, code or pad, however it is spaced and in any letter case. */
export function findSound(typed: string): DrumName | undefined {
  const code = /^(?:pds|pad)?(\d+)(?:[.,]0+)?$/.exec(plain(typed))?.[1];
  return code === undefined ? BY_NAME.get(plain(typed)) : SOUNDS[Number(code) - 1];
}

/** The cause to give where `findSound` finds none. */
export function noSuchSound(typed: string): string {
  const advice =
    suggestion(typed, Object.values(SOUND_NAMES)) ||
    `; write a pad's name, such as Snare, or its number from 1 to ${SOUNDS.length}`;
  return `there is no sound ${quote(typed)}${advice}`;
}
