/** A rhythm as a grid, and as the tracks of JPH0646355B2 Fig. 3(A). */

import { InputError } from '../../emulator/base/input-error.ts';
import { type DrumName, SOUNDS } from '../drums/names.ts';
import { MAX_TRACKS, type RhythmPattern, type RhythmTrack, STEPS_A_BEAT } from './tracks.ts';

const BARS = 2;

/**
 * A line for each track, in the order in which the firmware plays them. A line is two bars, with a group of eight
 * steps for each beat: `x` sounds and `.` does not. A roll sounds for as long as its `x`s last.
 */
export type DrumGrid = { readonly [Name in DrumName | `${DrumName}Roll`]?: string };

export function parseGrid(rhythm: string, grid: DrumGrid): RhythmPattern {
  const source = `rhythm ${rhythm}`;
  const lines = Object.entries(grid);
  if (lines.length < 1 || lines.length > MAX_TRACKS) {
    throw new InputError(source, null, `has ${lines.length} tracks; a rhythm has 1 to ${MAX_TRACKS}`);
  }
  const tracks = lines.map(([name, line]) => parseTrack(source, name, line));
  const { length } = tracks[0].steps;
  const odd = tracks.findIndex(({ steps }) => steps.length !== length);
  if (odd >= 0) {
    const reason = `has ${tracks[odd].steps.length} steps, but ${lines[0][0]} has ${length}`;
    throw new InputError(source, lines[odd][0], reason);
  }
  return { length, tracks };
}

function parseTrack(source: string, name: string, line: string): RhythmTrack {
  const fault = (reason: string): InputError => new InputError(source, name, reason);
  const sound = SOUNDS.find((known) => name === known || name === `${known}Roll`);
  if (sound === undefined) throw fault('is not a sound, nor a sound followed by "Roll"');

  const beats = line.trim().split(/\s+/);
  const bad = beats.findIndex((beat) => beat.length !== STEPS_A_BEAT || /[^x.]/.test(beat));
  if (bad >= 0) throw fault(`beat ${bad + 1} is "${beats[bad]}"; a beat is ${STEPS_A_BEAT} steps, each "x" or "."`);
  if (beats.length !== 3 * BARS && beats.length !== 4 * BARS) {
    throw fault(`has ${beats.length} beats; a track is two bars of 3 or of 4`);
  }

  const steps = beats.join('');
  const roll = name !== sound;
  if (!steps.includes('x')) throw fault('never sounds');
  // The firmware starts a roll where its track goes from 0 to 1.
  if (roll && !steps.includes('.')) throw fault('never stops; a roll needs at least one empty step');
  return { sound, roll, steps };
}
