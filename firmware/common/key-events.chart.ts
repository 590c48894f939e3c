/** Figs. K1 and M2, which we add: the keyboard and MIDI IN both hand their notes to an instrument's Figs. K2 and K3. */

import type { BoxBuilder, ChartIo } from '../../emulator/flowchart/chart.ts';
import { act, addedFigure, ask, call, type Figure } from '../../emulator/flowchart/chart.ts';
import { KEY_VELOCITY } from './keyboard.chart.ts';
import {
  isAllOff,
  isHeard,
  isNoteOff,
  isNoteOn,
  type MidiScratch,
  messageOf,
  midiScratch,
  takeMidiByte,
} from './midi-in.chart.ts';
import { type MovedKeyScratch, movedKeyScratch, scanForMovedKey, wasTakenDown } from './moved-key.chart.ts';

export interface KeyEventScratch extends MovedKeyScratch, MidiScratch {
  /** The key event, as the key-on and key-off figures are told by their callers. */
  eventKey: number;
  eventVelocity: number;
}

export function keyEventScratch(): KeyEventScratch {
  return { ...movedKeyScratch(), ...midiScratch(), eventKey: 0, eventVelocity: 0 };
}

/** What one instrument does with its keys. */
export interface KeyHandlers<R> {
  /** The step at which Fig. K2 is entered, and what that figure does. */
  readonly on: { readonly entry: string; readonly about: string };
  /** Likewise for Fig. K3. */
  readonly off: { readonly entry: string; readonly about: string };
  readonly allOff: { readonly caption: string; readonly about: string; run(r: R, io: ChartIo): void };
}

export function keyboardEvents<R extends KeyEventScratch & { MOVED_KEY: number }>({
  on,
  off,
}: KeyHandlers<R>): Figure<R> {
  const handOverKey = (r: R): void => {
    r.eventKey = r.MOVED_KEY;
    r.eventVelocity = KEY_VELOCITY;
  };
  return addedFigure<R>('K1', 'Keyboard events', [
    ...scanForMovedKey(),
    ask('key_down', 'Did it go down?', (r) => wasTakenDown(r, r.MOVED_KEY), {
      no: 'key_off',
      about: 'A press is a key-on event, and a release is a key-off event.',
    }),
    call('key_on', 'Key-on event (Fig. K2)', on.entry, {
      before: handOverKey,
      next: 'key_scan',
      about: `${on.about} The keys are plain switches, and always have velocity ${KEY_VELOCITY}.`,
    }),
    call('key_off', 'Key-off event (Fig. K3)', off.entry, {
      before: handOverKey,
      next: 'key_scan',
      about: off.about,
    }),
  ]);
}

export function handOverNote(r: KeyEventScratch): void {
  [r.eventKey, r.eventVelocity] = messageOf(r).data;
}

export function midiMessages<R extends KeyEventScratch>({ on, off, allOff }: KeyHandlers<R>): Figure<R> {
  return addedFigure<R>('M2', 'MIDI messages', [
    ...takeMidiByte<R>(),
    ask('midi_heard', 'A whole message, not channel 10?', isHeard, {
      no: 'midi_waiting',
      about:
        "Nothing is done until a message's last byte has come. Every channel is heard but 10, which General MIDI uses for drums.",
    }),
    ask('midi_is_on', 'Note-on?', (r) => isNoteOn(messageOf(r)), {
      no: 'midi_is_off',
      about: 'A note-on is a press only if its velocity is above 0.',
    }),
    call('midi_on', 'Key-on event (Fig. K2)', on.entry, {
      before: handOverNote,
      next: 'midi_waiting',
      about: 'The note counts as a key of the keyboard does. It keeps its velocity only where it sounds as it is.',
    }),
    ask('midi_is_off', 'Note-off?', (r) => isNoteOff(messageOf(r)), {
      no: 'midi_is_all_off',
      about: 'A note-on with velocity 0 is a note-off too. Many senders prefer it, because it saves a status byte.',
    }),
    call('midi_off', 'Key-off event (Fig. K3)', off.entry, {
      before: handOverNote,
      next: 'midi_waiting',
      about: off.about,
    }),
    ask('midi_is_all_off', 'All notes off?', (r) => isAllOff(messageOf(r)), {
      no: 'midi_waiting',
      about: 'Controller 120 is all sound off, and 123 all notes off. The mode messages above it end every note too.',
    }),
    act('midi_all_off', allOff.caption, allOff.run, { next: 'midi_waiting', about: allOff.about }),
  ]);
}

/** The two boxes with which a service routine calls Figs. K1 and M2. @param aboutMidi What notes from MIDI IN do. */
export function takingKeyEvents<R>(aboutMidi: string): BoxBuilder<R>[] {
  return [
    call('keys', 'Key events: keyboard (Fig. K1)', 'key_scan', {
      about: 'Deals with each key that has been pressed or released since the last pass.',
    }),
    call('midi', 'Key events: MIDI (Fig. M2)', 'midi_waiting', { about: aboutMidi }),
  ];
}
