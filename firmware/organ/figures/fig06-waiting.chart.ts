/** How Fig. 6 of JPS6232793B2 waits: for a switch's pulse to end, and for the next one. */

import { act, addedFigure, ask, call, RETURN, unnumberedFigure } from '../../../emulator/flowchart/chart.ts';
import { word } from '../../../emulator/flowchart/registers.ts';
import { EntryStage, lowestBit, type OrganState, PEDAL, startAt, UPPER } from '../memory.chart.ts';

export function hasPulse(r: OrganState): boolean {
  return word(r.PULSES) !== 0;
}

export function makeSwitchCode(r: OrganState): void {
  r.SS = lowestBit(word(r.PULSES));
}

/** INT1 has come while a length was being entered. */
export function isEntryAbandoned(r: OrganState): boolean {
  return r.STAGE === EntryStage.None;
}

export const nextSwitch = unnumberedFigure<OrganState>('6A', 'Waiting for the next switch', [
  call('w_delay', 'Delay D (Fig. 6D)', 'd_pulse', {
    about: 'The pulse of the last press must end first, or it would be taken for the next press too.',
  }),
  ask('w_left', 'Has S14 left record?', isEntryAbandoned, {
    yes: RETURN,
    mark: 'mended',
    about:
      'The patent waits for a switch and for nothing else, so an organ that left record here would stay dead until one was pressed.',
  }),
  ask('w_any', 'A switch pressed?', hasPulse, {
    yes: 'w_code',
    about:
      'The lower keyboard is not scanned during this wait, so the chord stays as it was at S0 and the hand is free.',
  }),
  call('w_carry_on', 'Carry on (Fig. 6C)', 'c_pedal', {
    next: 'w_left',
    mark: 'added',
    about: 'The player may take any time, and the other keyboards keep working.',
  }),
  act('w_code', 'SS ← its switch code', makeSwitchCode, {
    about: 'The code is the number of the switch. Of two that are pressed together, the lower counts.',
  }),
]);

export const delay = unnumberedFigure<OrganState>('6D', 'The delay D', [
  ask('d_pulse', 'Does the pulse still last?', hasPulse, {
    no: RETURN,
    about:
      "One press gives a pulse of length Δt from the one-shot (42). The patent's delay outlasts it; ours watches it end.",
  }),
  call('d_carry_on', 'Carry on (Fig. 6C)', 'c_pedal', {
    next: 'd_pulse',
    mark: 'added',
    about: 'This also samples the switches again, and so finds the end of the pulse.',
  }),
]);

export const carryOn = addedFigure<OrganState>('6C', 'The rest of the organ carries on', [
  call('c_pedal', 'Pedal keyboard (Fig. 4)', 'k_octave', {
    before: startAt(PEDAL),
    about: 'These four boxes are one pass of Fig. 5 without the lower keyboard and the recording.',
  }),
  call('c_transfer', 'Transfer AM (Fig. 4B)', 'x_changed', {
    about: 'What the upper keyboard and the pedals have played is sounded.',
  }),
  call('c_service', 'Interrupts, MIDI, panel (Fig. S)', 's_admit', {
    about: 'The lamps show which number is wanted, and INT1 can come in if S14 is turned.',
  }),
  call('c_upper', 'Upper keyboard (Fig. 4)', 'k_octave', {
    before: startAt(UPPER),
    about: 'The melody can be tried over the chord that is being entered.',
  }),
]);
