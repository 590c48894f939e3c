/** The styles and the tables that they need, as assembly for the firmware to include. */

import { hex } from '../../emulator/base/hex.ts';
import { InputError } from '../../emulator/base/input-error.ts';
import { row, table } from '../assembly-tables.ts';
import { SOUND_NAMES, SOUNDS } from '../drums/names.ts';
import { VOICE_NAMES } from '../voices/names.ts';
import { generalMidiKey } from './drum-map.ts';
import { DEGREES, HARMONIES, LOWEST_KEYS, rootKeys, semitonesOf } from './harmony.ts';
import { type Hit, parseStyle } from './notation.ts';
import { CHORD_SUFFIXES } from './sequence-bytes.ts';
import { PARTS, STYLE_NAMES, type Style } from './style.ts';
import { STYLES } from './styles.ts';

const NONE = '0FFh';
const CHORD_CHANNELS = 4;
const TITLE_WIDTH = 12;

export function stylesSource(): string {
  const byType = (values: (suffix: (typeof CHORD_SUFFIXES)[number]) => (number | string)[]): string[] =>
    CHORD_SUFFIXES.map((suffix) => row('db', values(suffix), `C${suffix}`));

  return [
    '; The styles, made from roms/sequencer.\n',
    `STYLE_COUNT equ ${STYLE_NAMES.length}\nCHORD_LOW equ   ${LOWEST_KEYS.chord}\n`,
    table(
      'DEGREES',
      `Semitones from the root, for each type of chord: ${DEGREES.join(' ')}`,
      byType((suffix) => DEGREES.map((degree) => semitonesOf(degree, suffix))),
    ),
    table(
      'CHORD_TONES',
      'What the chord part plays, in semitones above the root.',
      byType((suffix) => Array.from({ length: CHORD_CHANNELS }, (_, note) => HARMONIES[suffix].tones[note] ?? NONE)),
    ),
    table('BASS_ROOTS', "The bass's key for each root.", [row('db', rootKeys(LOWEST_KEYS.bass), 'C to B')]),
    table('RIFF_ROOTS', "The riff's key for each root.", [row('db', rootKeys(LOWEST_KEYS.riff), 'C to B')]),
    table(
      'GM_DRUM_KEYS',
      'The General MIDI key for each instrument code.',
      SOUNDS.map((sound) => row('db', [generalMidiKey(sound)], SOUND_NAMES[sound])),
    ),
    table(
      'STYLES',
      'Where each style is. A hit is clock, channels, sound, velocity, gate.',
      STYLE_NAMES.map((name, index) => row('dw', [`STYLE_${index + 1}`], name)),
    ),
    ...STYLE_NAMES.map((name, index) => styleSource(`STYLE_${index + 1}`, STYLES[name])),
  ].join('\n');
}

export function styleSource(label: string, style: Style): string {
  checkSettings(style);
  const parts = PARTS.map((part) => style[part]);
  const voices = parts.map(({ voice }) => VOICE_NAMES.indexOf(voice) + 1);
  const levels = parts.map(({ level }) => level);
  const programs = parts.map(({ program }) => program - 1);
  const bars = parseStyle(style).map((bar) => ({ ...bar, at: `${label}_${bar.name.toUpperCase().replace(' ', '')}` }));
  return [
    table(label, style.title, [
      row('db', voices, parts.map(({ voice }) => voice).join(', ')),
      row('db', levels, 'their levels'),
      row('db', programs, 'their General MIDI programs'),
      ...bars.map(({ at, name }) => row('dw', [at], name)),
      row('db', [`"${style.title.padEnd(TITLE_WIDTH)}"`, 0], 'for the LCD'),
    ]),
    ...bars.map(({ at, hits }) => [`${at}:`, ...hits.map(hitRow), row('db', [NONE], 'bar line')].join('\n')),
    '',
  ].join('\n');
}

function checkSettings(style: Style): void {
  const need = (isMet: boolean, place: string, reason: string): void => {
    if (!isMet) throw new InputError(`style ${style.title}`, place, reason);
  };
  const isWhole = (value: number, most: number): boolean => Number.isInteger(value) && value >= 1 && value <= most;

  const isShowable = /^[\w '&-]+$/.test(style.title) && style.title.length <= TITLE_WIDTH;
  need(isShowable, 'title', `must be 1 to ${TITLE_WIDTH} plain letters, digits, spaces or hyphens`);
  need(style.drumLevel >= 0.2 && style.drumLevel <= 1, 'drumLevel', `is ${style.drumLevel}; it must be 0.2 to 1`);
  for (const part of PARTS) {
    const { voice, level, program, gate } = style[part];
    need(VOICE_NAMES.includes(voice), part, `"${voice}" is not a voice; docs/reference/voices.md lists them`);
    need(isWhole(level, 127), part, `its level is ${level}; it must be a whole number from 1 to 127`);
    need(isWhole(program, 128), part, `its program is ${program}; it must be a whole number from 1 to 128`);
    need(gate > 0, part, `its gate is ${gate}; it must be above 0`);
  }
}

function hitRow({ line, clock, channels, sound, velocity, gate }: Hit): string {
  if (gate === 0) return row('db', [clock, channels, sound, velocity, gate], line);
  const comment = line === 'chord' ? line : `${line} ${DEGREES[sound]}`;
  return row('db', [clock, `${hex(channels, 3)}h`, sound, velocity, gate], comment);
}
