/** Fig. M3, which we add: MIDI controllers. Each acts only on the notes of its own MIDI channel, NSRC. */

import { act, addedFigure, ask, type ChartIo, RETURN } from '../../../emulator/flowchart/chart.ts';
import { messageOf } from '../../common/midi-in.chart.ts';
import type { ToneState } from '../fig04-memory.chart.ts';
import { channelsOfSource, endNote, followSource, isHeldByPedalAlone, letGo } from './notes.chart.ts';

export const Controller = { Volume: 7, Pedal: 64, SoundOff: 120, Reset: 121, NotesOff: 123 } as const;
export const BEND_HIGH_CENTRE = 0x40;
const PEDAL_DOWN_FROM = 64;

export const midiControls = addedFigure<ToneState>('M3', 'MIDI controllers', [
  ask('cc_is_pedal', 'Sustain pedal (64)?', (r) => controllerOf(r) === Controller.Pedal, {
    no: 'cc_is_volume',
    about: 'While the pedal is down, a note goes on sounding after its key is released.',
  }),
  act('cc_pedal', 'Set PEDAL(NSRC); if up, end its notes', (r, io) => setPedal(r, io, amountOf(r) >= PEDAL_DOWN_FROM), {
    next: RETURN,
    about: 'A value of 64 or more is down. Lifting the pedal releases the notes whose keys are already up.',
  }),
  ask('cc_is_volume', 'Volume (7)?', (r) => controllerOf(r) === Controller.Volume, {
    no: 'cc_is_sound_off',
    about: 'MIDI files use this controller to balance their parts.',
  }),
  act(
    'cc_volume',
    'LEVEL(NSRC) ← value; give it to its notes',
    (r, io) => {
      r.LEVEL[r.NSRC] = amountOf(r);
      updateNotes(r, io);
    },
    {
      next: RETURN,
      about: "The level of this source's notes changes at once, and is kept for the notes to come.",
    },
  ),
  ask('cc_is_sound_off', 'All sound off (120)?', (r) => controllerOf(r) === Controller.SoundOff, {
    no: 'cc_is_reset',
    about: 'This message asks for silence at once, whatever the pedal is doing.',
  }),
  act(
    'cc_sound_off',
    'Damp the notes of NSRC',
    (r, io) => {
      for (const channel of channelsOfSource(r)) endNote(r, io, channel);
    },
    { next: RETURN, about: "A damped note fades very fast, and not at its tone's own rate." },
  ),
  ask('cc_is_reset', 'Reset controllers (121)?', (r) => controllerOf(r) === Controller.Reset, {
    no: 'cc_is_notes_off',
    about: 'This message puts back what a piece may have left bent or held.',
  }),
  act('cc_reset', 'Centre the bend; lift the pedal', resetControllers, {
    next: RETURN,
    about: 'Notes that only the pedal held are released. The volume stays as it is.',
  }),
  ask('cc_is_notes_off', 'All notes off (123 to 127)?', (r) => controllerOf(r) >= Controller.NotesOff, {
    no: RETURN,
    about: 'The mode messages, 124 to 127, also mean all notes off. Any other controller is ignored.',
  }),
  act('cc_notes_off', 'Let go of the notes of NSRC', letGoOfEveryNote, {
    about: 'It is as if every key of this source were released, so a pedal that is down still holds the notes.',
  }),
]);

export function setBend(r: ToneState, io: ChartIo, [low, high]: readonly number[]): void {
  r.BEND_LOW[r.NSRC] = low;
  r.BEND_HIGH[r.NSRC] = high;
  updateNotes(r, io);
}

export function resetControllers(r: ToneState, io: ChartIo): void {
  setBend(r, io, [0, BEND_HIGH_CENTRE]);
  setPedal(r, io, false);
}

export function letGoOfEveryNote(r: ToneState, io: ChartIo): void {
  for (const channel of channelsOfSource(r)) letGo(r, io, channel);
}

function controllerOf(r: ToneState): number {
  return messageOf(r).data[0];
}

function amountOf(r: ToneState): number {
  return messageOf(r).data[1];
}

function updateNotes(r: ToneState, io: ChartIo): void {
  for (const channel of channelsOfSource(r)) followSource(r, io, channel);
}

function setPedal(r: ToneState, io: ChartIo, isDown: boolean): void {
  r.PEDAL[r.NSRC] = Number(isDown);
  if (isDown) return;
  for (const channel of channelsOfSource(r)) {
    if (isHeldByPedalAlone(r, channel)) endNote(r, io, channel);
  }
}
