import { hex } from '../../emulator/base/hex.ts';
import { TONE_SIZE } from '../../emulator/chips/fm/tone-parameters.ts';
import { row, table } from '../assembly-tables.ts';
import { FIRST_DRUM_KEY, GENERAL_MIDI_DRUMS } from '../drums/general-midi.ts';
import { KIT } from '../drums/kit.ts';
import { type DrumName, instrumentCode, SOUND_NAMES, SOUNDS } from '../drums/names.ts';
import { playedFrames } from '../drums/recipe.ts';
import { truncateValue } from '../drums/truncate-value.ts';
import { VOLUMES } from '../drums/volumes.ts';
import { ELECTRIC_PIANO } from '../voices/electric-piano.ts';
import { voiceSource } from '../voices/encode-voice.ts';
import { RHYTHM_NAMES } from './names.ts';
import { parseGrid } from './pattern.ts';
import { RHYTHMS } from './rhythms.ts';
import { encodeTrack, type RhythmPattern, type RhythmTrack } from './tracks.ts';

/** The data that the firmware includes from its generated/ folder. */
export function dataIncludes(): Record<string, string> {
  return { 'fig03-data.inc': rhythmDataSource(), 'voice.inc': keyboardVoiceSource() };
}

/** The rhythm machine's tables, JPH0646355B2 Fig. 3, as assembly. */
export function rhythmDataSource(): string {
  const patterns = RHYTHM_NAMES.map((name) => parseGrid(name, RHYTHMS[name]));
  const bySound = (values: (sound: DrumName) => number[]): string[] =>
    SOUNDS.map((sound) => row('db', values(sound), `${instrumentCode(sound)} ${SOUND_NAMES[sound]}`));
  const byRhythm = (directive: string, value: (pattern: RhythmPattern, code: number) => number | string): string[] =>
    patterns.map((pattern, index) =>
      row(directive, [value(pattern, index + 1)], `${index + 1} ${RHYTHM_NAMES[index]}`),
    );

  return [
    '; The data of Fig. 3, made from roms/rhythm and roms/drums.\n',
    table(
      'TRUNCATE_VALUES',
      'Fig. 3(B): the length of each sound, in ticks of the truncate timer.',
      bySound((sound) => [truncateValue(playedFrames(KIT[sound]))]),
    ),
    table(
      'VOLUME_VALUES',
      'Fig. 3(C): the volume of each sound, normal and in a roll.',
      bySound((sound) => [VOLUMES[sound], Math.round(VOLUMES[sound] / 2)]),
    ),
    table(
      'PTNNUM',
      'Fig. 3(A): the number of tracks in each rhythm.',
      byRhythm('db', ({ tracks }) => tracks.length),
    ),
    table(
      'PTNLEN',
      'Added: the number of steps in each rhythm.',
      byRhythm('db', ({ length }) => length),
    ),
    table(
      'RPMEM',
      'Where each rhythm is. A track is PICODE, PRLFLG, then step s in bit s & 7 of byte s >> 3.',
      byRhythm('dw', (_, code) => `RPMEM_${code}`),
    ),
    ...patterns.map(({ tracks }, index) => table(`RPMEM_${index + 1}`, RHYTHM_NAMES[index], tracks.map(trackRow))),
    table(
      'GM_DRUMS',
      `Added: the instrument code for each General MIDI key from ${FIRST_DRUM_KEY}.`,
      GENERAL_MIDI_DRUMS.map(([name, sound], index) =>
        row('db', [instrumentCode(sound)], `${FIRST_DRUM_KEY + index} ${name}: ${SOUND_NAMES[sound]}`),
      ),
    ),
  ].join('\n');
}

function trackRow(track: RhythmTrack): string {
  const [code, roll, ...cells] = encodeTrack(track);
  const bytes = cells.map((byte) => `${hex(byte, 3)}h`);
  return row('db', [String(code).padStart(2), roll, ...bytes], `${SOUND_NAMES[track.sound]}${roll ? ' roll' : ''}`);
}

/** Assembly for an instrument whose keyboard has one voice. */
export function keyboardVoiceSource(): string {
  return [
    `; The keyboard's voice: ${ELECTRIC_PIANO.name}.`,
    '; Select a channel at TONE_CHANNEL, then send these bytes to TONE_DATA.',
    '',
    `VOICE_SIZE      equ     ${TONE_SIZE}`,
    '',
    'KEYBOARD_VOICE:',
    ...voiceSource(ELECTRIC_PIANO),
    '',
  ].join('\n');
}
