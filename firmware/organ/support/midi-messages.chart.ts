/** Fig. M2, which we add: MIDI notes hold keys down, and the assigner of Fig. 4 finds them as it finds any other. */

import { HIGHEST_ORGAN_KEY, LOWEST_ORGAN_KEY } from '../../../emulator/chips/organ-card/keyboard-circuit.ts';
import { act, addedFigure, ask, assign } from '../../../emulator/flowchart/chart.ts';
import {
  isAllOff,
  isHeard,
  isNoteOff,
  isNoteOn,
  type MidiMessage,
  messageOf,
  takeMidiByte,
} from '../../common/midi-in.chart.ts';
import {
  EntryStage,
  isLowerLocked,
  type Keyboard,
  keyboardInHand,
  LOWER,
  OCTAVES,
  ON,
  type OrganState,
  PEDAL,
  UPPER,
} from '../memory.chart.ts';
import { keyByte, NOTES } from './bytes.chart.ts';

const KEYBOARD_OF_CHANNEL: Readonly<Record<number, Keyboard>> = { 2: LOWER, 3: PEDAL };

export const midiMessages = addedFigure<OrganState>('M2', 'MIDI messages', [
  ...takeMidiByte(),
  ask('midi_heard', 'A whole message, not channel 10?', isHeard, {
    no: 'midi_waiting',
    about: "Nothing is done until a message's last byte has come. General MIDI uses channel 10 for drums.",
  }),
  assign(
    'midi_keyboard',
    "OD ← the channel's keyboard",
    'OD',
    (r) => (KEYBOARD_OF_CHANNEL[messageOf(r).channel] ?? UPPER).code,
    {
      about: 'Channel 2 is the lower keyboard and channel 3 the pedals. Every other is the upper keyboard.',
    },
  ),
  ask('midi_is_note', 'A note that the keyboards have?', (r) => isPlayable(messageOf(r)), {
    no: 'midi_is_all_off',
    about: 'Three bits of octave code reach from key 24 to key 119.',
  }),
  act('midi_key', 'OD ← its octave; mark it in MIDI_KEYS', moveKey, {
    next: 'midi_is_open',
    about: 'An organ has no touch, so the velocity only tells a press from a release.',
  }),
  ask('midi_is_all_off', 'All notes off?', (r) => isAllOff(messageOf(r)), {
    no: 'midi_waiting',
    about: 'Controller 120 is all sound off, and 123 all notes off. The mode messages above it end every note too.',
  }),
  act(
    'midi_all_off',
    "Clear that keyboard's MIDI_KEYS",
    (r) => {
      r.MIDI_KEYS.fill(0, 2 * r.OD, 2 * (r.OD + OCTAVES));
    },
    {
      next: 'midi_waiting',
      about: 'The next scan releases them. Keys that a hand holds, and the stored accompaniment, go on sounding.',
    },
  ),
  ask(
    'midi_is_open',
    'May that keyboard be scanned?',
    (r) => keyboardInHand(r) !== LOWER || (!isLowerLocked(r) && r.STAGE === EntryStage.None),
    {
      no: 'midi_waiting',
      about: 'The lower keyboard is left alone during playback, and while a length is being entered for its chord.',
    },
  ),
  act('midi_strike', 'If a press finds it on in AM, STRIKE ← 1', strikeIfOn, {
    next: 'midi_waiting',
    about: 'A note-off and the next note-on of one key may both come between two scans, which then find no event.',
  }),
]);

function isPlayable(message: MidiMessage): boolean {
  const [key] = message.data;
  return (isNoteOn(message) || isNoteOff(message)) && key >= LOWEST_ORGAN_KEY && key <= HIGHEST_ORGAN_KEY;
}

function moveKey(r: OrganState): void {
  const message = messageOf(r);
  const fromLowest = message.data[0] - LOWEST_ORGAN_KEY;
  const bit = fromLowest % NOTES;
  r.OD += Math.floor(fromLowest / NOTES);
  const place = 2 * r.OD + (bit >> 3);
  if (isNoteOn(message)) r.MIDI_KEYS[place] |= 1 << (bit & 7);
  else r.MIDI_KEYS[place] &= ~(1 << (bit & 7));
}

function strikeIfOn(r: OrganState): void {
  const message = messageOf(r);
  const key = ON + keyByte(r.OD % OCTAVES, (message.data[0] % NOTES) + 1);
  const channel = keyboardInHand(r).channels.find((candidate) => r.AM[candidate] === key);
  if (!isNoteOn(message) || channel === undefined) return;
  r.STRIKE[channel] = 1;
  r.CHANGED = 1;
}
