import { hexBytes } from '../../../emulator/base/hex.ts';
import { SAMPLE_RATE } from '../../../emulator/chips/clock.ts';
import { GENERAL_MIDI_DRUMS } from '../../../roms/drums/general-midi.ts';
import { KIT } from '../../../roms/drums/kit.ts';
import { type DrumName, instrumentCode, SOUNDS } from '../../../roms/drums/names.ts';
import { playedFrames } from '../../../roms/drums/recipe.ts';
import { VOLUMES } from '../../../roms/drums/volumes.ts';
import { RHYTHM_NAMES, type RhythmName } from '../../../roms/rhythm/names.ts';
import { inMs, MIDI_BYTE_MS, type Player, powerOn, range } from '../../support/player.ts';

export { range };

export const READINGS = ['mended', 'printed'];
export const CHANNELS = [1, 2, 3, 4, 5, 6, 7, 8];
export const RHYTHM_M = 17;

/** Fig. 3(B) fixes these three codes. */
export const BASS_DRUM = 1;
export const SNARE = 2;
export const CONGA = 32;

/** Eight steps to a beat (Fig. 4), at 120 beats a minute. The tempo timer has pulsed at this rate since power-on. */
export const STEP_MS = 62.5;
export const ROLL_MS = 55;
export const TRUNCATE_MS = 20;

/** Each lasts over half a second. The open hat, on channel 5, is the shortest. */
export const EIGHT_LONG_SOUNDS: DrumName[] = [
  'crash',
  'ride',
  'rideBell',
  'splash',
  'openHat',
  'triangle',
  'vibraslap',
  'lowTom',
];

export const pad = (sound: DrumName) => `PDS${instrumentCode(sound)}`;
export const ALL_PADS = SOUNDS.map(pad);
export const rhythmSwitch = (name: RhythmName) => `RSS${RHYTHM_NAMES.indexOf(name) + 1}`;

export const gaps = (times: number[]) => times.slice(1).map((time, index) => time - times[index]);
export const timesOf = (events) => events.map(({ t }) => inMs(t));

/** Fig. 3(B): the length of the sound's recipe, in whole ticks of the truncate timer. */
export const truncateValue = (code: number) =>
  Math.ceil((1000 * playedFrames(KIT[SOUNDS[code - 1]])) / SAMPLE_RATE / TRUNCATE_MS);
export const normalVolume = (code: number) => VOLUMES[SOUNDS[code - 1]];
/** Fig. 3(C): a roll has about half the volume. */
export const rollVolume = (code: number) => Math.round(normalVolume(code) / 2);

export const isRollStroke = ({ instrument, volume }) => volume === rollVolume(instrument);

/** The times of one sound's normal strokes. */
export const hitsOf = (rhythm: Player, code: number) =>
  timesOf(rhythm.drums.filter((drum) => drum.instrument === code && !isRollStroke(drum)));

export const rollStrokes = (rhythm: Player, from = 0, to = Number.POSITIVE_INFINITY) =>
  timesOf(rhythm.drums.filter(isRollStroke)).filter((time) => time >= from && time < to);

export const litTempoLeds = (rhythm: Player) => rhythm.lit.filter((name) => name.startsWith('TLD'));

/** The tracks of rhythm M that are in use, read by the layout of Fig. 5(A). */
export function tracksOfM(rhythm: Player) {
  const memory = rhythm.peek('RPMEM_M', 160);
  return range(1, rhythm.peek('PTNNUM_M')[0]).map((track) => {
    const [instrument, roll, ...cells] = memory.slice(10 * (track - 1), 10 * track);
    return { instrument, roll, steps: range(0, 63).filter((step) => (cells[step >> 3] >> (step & 7)) & 1) };
  });
}

/** When a step falls due, in a rhythm that `running` started. Fractions lie between steps. */
export const stepTime = (step: number) => 250 + step * STEP_MS;

/** Taps these switches, then starts the rhythm so that step 0 falls at 250 ms. */
export function running(switches: string[], settings = {}) {
  const rhythm = powerOn('rhythm', settings);
  rhythm.tap(...switches);
  rhythm.waitUntil(200);
  rhythm.tap('SPS');
  return rhythm;
}

/** Short sounds that Carnival lacks. There are more of them than channels, so nearly every note must search for one. */
const FLOOD_KEYS = [37, 39, 42, 56, 60, 61, 62, 66, 73, 75, 76];
const instrumentOfKey = (key: number) => instrumentCode(GENERAL_MIDI_DRUMS[key - 35][1]);

export const isFromFlood = ({ instrument }) => FLOOD_KEYS.map(instrumentOfKey).includes(instrument);

/** Sends the hardest MIDI there is: drum notes at wire speed, with running status. Returns their instrument codes. */
export function flood(rhythm: Player, ms: number, velocity = 127) {
  const keys = range(1, Math.ceil(ms / (2 * MIDI_BYTE_MS))).map((note) => FLOOD_KEYS[note % FLOOD_KEYS.length]);
  rhythm.do(`midi ${hexBytes([0x99, ...keys.flatMap((key) => [key, velocity])])}`);
  return keys.map(instrumentOfKey);
}

/** Carnival at 300 beats a minute, with the fastest roll: the most work that the timers can give. */
export function busiest(settings = {}) {
  const rhythm = powerOn('rhythm', settings);
  rhythm.do('set TMN 300');
  rhythm.do('set ROLL 20');
  rhythm.tap('SPS');
  return rhythm;
}
