/** The last box of JPS6232793B2 Fig. 4: the assignment memory goes to the blocks that make the sound (31 to 33). */

import { act, ask, type ChartIo, RETURN, unnumberedFigure } from '../../../emulator/flowchart/chart.ts';
import { NOTE_OFF, NOTE_ON } from '../../common/midi-in.chart.ts';
import { EVERY_KEYBOARD, LOWER, ON, type OrganState } from '../memory.chart.ts';
import { midiKeyOf } from '../support/bytes.chart.ts';

const EVERY_CHANNEL = EVERY_KEYBOARD.flatMap(({ channels }) => channels);
const VELOCITY = 100;
const RELEASE_VELOCITY = 64;
/** The low digit of a status byte on channel 2. */
const ACCOMPANIMENT = 1;
/** A note-on is not queued behind so many bytes, so the note-offs always find room. */
const TOO_MANY_BYTES = 200;

export const transfer = unnumberedFigure<OrganState>('4B', 'Transfer to the tone generator', [
  ask('x_changed', 'Has AM changed?', (r) => r.CHANGED === 1, {
    no: RETURN,
    mark: 'added',
    about:
      'The patent transfers in every pass. Our tone generator takes key-ons and key-offs, so it is told only of changes.',
  }),
  act('x_off', 'Key off what AM no longer has', keyOff, {
    about: 'A channel is keyed off if its key has been released or replaced, or is to be struck anew.',
  }),
  act('x_on', 'Key on what is new in AM', keyOn, {
    about:
      'Each silent channel whose ON/OFF bit is on begins to sound. We send the notes of the stored accompaniment to MIDI OUT as well.',
  }),
]);

function keyOff(r: OrganState, io: ChartIo): void {
  for (const channel of EVERY_CHANNEL) {
    const sounding = r.SOUNDING[channel];
    if (sounding === 0 || (sounding === r.AM[channel] && r.STRIKE[channel] === 0)) continue;
    io.noteOff(channel, midiKeyOf(sounding));
    if (r.SENT[channel] !== 0) r.midiOutQueue.push(NOTE_OFF + ACCOMPANIMENT, midiKeyOf(sounding), RELEASE_VELOCITY);
    r.SOUNDING[channel] = 0;
    r.SENT[channel] = 0;
  }
}

function keyOn(r: OrganState, io: ChartIo): void {
  for (const channel of EVERY_CHANNEL) {
    r.STRIKE[channel] = 0;
    if (r.AM[channel] < ON || r.SOUNDING[channel] !== 0) continue;
    const key = midiKeyOf(r.AM[channel]);
    io.noteOn(channel, key, VELOCITY);
    r.SOUNDING[channel] = r.AM[channel];
    if (LOWER.channels.includes(channel) && r.PLAYING === 1 && r.midiOutQueue.length < TOO_MANY_BYTES) {
      r.midiOutQueue.push(NOTE_ON + ACCOMPANIMENT, key, VELOCITY);
      r.SENT[channel] = 1;
    }
  }
  r.CHANGED = 0;
}
