/** Fig. 4 of JPS6232793B2, the assigner. The patent draws one box for each keyboard; these follow its account of them. */

import { act, ask, assign, type ChartIo, call, RETURN, unnumberedFigure } from '../../../emulator/flowchart/chart.ts';
import { setWord, word } from '../../../emulator/flowchart/registers.ts';
import { keyboardInHand, lowestBit, OCTAVES, ON, type OrganState } from '../memory.chart.ts';
import { keyByte, lowDigit } from '../support/bytes.chart.ts';

const NO_CHANNEL = 0;
const MOST_DECAYED = 1;
const HELD = 0;

export const keyProcessing = unnumberedFigure<OrganState>('4', 'Key processing of one keyboard', [
  call('k_octave', 'One octave (Fig. 4C)', 'k_read', {
    about: 'The keyboard circuit gives twelve keys at a time, so a keyboard is read in eight parts.',
  }),
  assign('k_next', 'OD ← OD + 1', 'OD', (r) => r.OD + 1, {
    about: 'One register counts through both the octave code and the keyboard code.',
  }),
  ask('k_last', 'All eight octaves done?', (r) => r.OD % OCTAVES === 0, {
    no: 'k_octave',
    about: 'When the octave code wraps, this keyboard has been scanned.',
  }),
]);

export const octaveEvents = unnumberedFigure<OrganState>('4C', 'The events of one octave', [
  act('k_read', "Compare octave OD's keys with EM", findEvents, {
    about:
      'OD goes out to the keyboard circuit, which answers with the twelve keys of that octave. A key that differs from the event memory is an event. We count a key that is held over MIDI as down.',
  }),
  ask('k_event', 'An event?', (r) => word(r.EVENTS) !== 0, {
    no: RETURN,
    about: 'Most scans find none, and go straight on to the next octave.',
  }),
  act('k_take', 'KEY ← the lowest key with an event', takeEvent, {
    about: 'Makes the key code, of octave and note. If the event memory has the key as up, this is a press.',
  }),
  call('k_assign', 'Assign it (Fig. 4A)', 'a_find', {
    next: 'k_event',
    about: 'The keys of a chord are dealt with one at a time, from the lowest.',
  }),
]);

export const keyEvent = unnumberedFigure<OrganState>('4A', 'A key event and the priority numbers', [
  assign(
    'a_find',
    'CH ← the channel that has this key code',
    'CH',
    (r) => channelsOf(r).find((channel) => (r.AM[channel] & ~ON) === (r.KEY & ~ON)) ?? NO_CHANNEL,
    {
      about:
        "A released key's code stays in the assignment memory while its sound decays, so it may be found for a press too.",
    },
  ),
  ask('a_pressed', 'From off to on?', (r) => r.KEY >= ON, {
    no: 'a_release',
    about: 'A press needs a channel, and a release gives one back.',
  }),
  ask('a_known', 'Is the code already in AM?', (r) => r.CH !== NO_CHANNEL, {
    yes: 'a_advance',
    about:
      'A repeated key keeps its channel. Otherwise quick repetition would fill every channel with the same decaying note.',
  }),
  assign(
    'a_first',
    'CH ← the channel with PN = 1',
    'CH',
    (r) => channelsOf(r).find((channel) => r.PN[channel] === MOST_DECAYED) ?? NO_CHANNEL,
    {
      about:
        'That channel was released longest ago, so it has decayed most. The tone generator need not report when a sound ends.',
    },
  ),
  ask('a_free', 'Is there one?', (r) => r.CH !== NO_CHANNEL, {
    no: 'a_wait',
    mark: 'added',
    about: 'There is none while every channel of this keyboard is held. The patent does not say what happens then.',
  }),
  act('a_advance', 'Each PN above PN(CH) falls by 1; PN(CH) ← 0', leaveQueue, {
    about: 'The released channels stand in a queue. This one leaves it, and those behind it move up.',
  }),
  act(
    'a_on',
    'AM(CH) ← KEY, on',
    (r) => {
      r.AM[r.CH] = r.KEY;
      r.STRIKE[r.CH] = 1;
    },
    {
      next: 'a_note',
      about:
        'Writes the key code with its ON/OFF bit on. STRIKE makes it sound anew even if it was released and pressed between two transfers.',
    },
  ),
  act('a_release', 'AM(CH) ← KEY, off; PN(CH) ← the last', release, {
    about: 'The sound has only begun to decay, so its channel goes to the back of the queue.',
  }),
  act('a_note', 'Note the event in EM', noteEvent, {
    next: RETURN,
    about: 'The next scan will compare the keys with this, and find no event until the key moves again.',
  }),
  act('a_wait', 'Keep only the releases in EVENTS', keepReleases, {
    mark: 'added',
    about:
      "The event memory is left as it was, so each scan finds the key again, and it sounds once another is released. The octave's other presses wait with it.",
  }),
]);

function channelsOf(r: OrganState): readonly number[] {
  return keyboardInHand(r).channels;
}

function findEvents(r: OrganState, io: ChartIo): void {
  const down = io.expansionInput(r.OD) | word(r.MIDI_KEYS, 2 * r.OD);
  setWord(r.EVENTS, down ^ word(r.EM, 2 * r.OD));
}

function takeEvent(r: OrganState): void {
  const bit = lowestBit(word(r.EVENTS));
  const wasDown = (word(r.EM, 2 * r.OD) >> bit) & 1;
  setWord(r.EVENTS, word(r.EVENTS) & ~(1 << bit));
  r.KEY = keyByte(r.OD % OCTAVES, bit + 1) + (wasDown ? 0 : ON);
}

function leaveQueue(r: OrganState): void {
  for (const channel of channelsOf(r)) {
    if (r.PN[channel] > r.PN[r.CH]) r.PN[channel] -= 1;
  }
  r.PN[r.CH] = HELD;
}

function release(r: OrganState): void {
  if (r.CH === NO_CHANNEL) return;
  r.AM[r.CH] = r.KEY;
  r.PN[r.CH] = 1 + Math.max(...channelsOf(r).map((channel) => r.PN[channel]));
}

function noteEvent(r: OrganState): void {
  const bit = lowDigit(r.KEY) - 1;
  r.EM[2 * r.OD + (bit >> 3)] ^= 1 << (bit & 7);
  r.CHANGED = 1;
}

function keepReleases(r: OrganState): void {
  setWord(r.EVENTS, word(r.EVENTS) & word(r.EM, 2 * r.OD));
}
