/** Figs. K2 and K3, which we add: the input detector IN of JP5141012B2 Fig. 2, which keeps the list of held keys. */

import { act, addedFigure, ask, type ChartIo, RETURN } from '../../../emulator/flowchart/chart.ts';
import type { KeyHandlers } from '../../common/key-events.chart.ts';
import { type ArpeggioState, MAX_NOTES, Rule, setList } from '../memory.chart.ts';
import { endEveryNote, endPlainNote, startPlainNote } from './notes.chart.ts';

/** On a key of HELD that has been released, and that only HOLD keeps. */
const LATCHED = 0x80;
const NOT_HELD = 0;
const WINDOW_MS = 30;

export const keyOn = addedFigure<ArpeggioState>('K2', 'Key-on event', [
  ask('on_in_range', 'LOWEST ≤ key ≤ HIGHEST?', isInRange, {
    no: 'on_plain',
    about: "Only keys in the patent's arpeggio key range make the arpeggio. The rest of the keyboard plays as usual.",
  }),
  act('on_hold', 'Put the key in HELD; CHANGED ← 1', holdKey, {
    about:
      'A key that is pressed when no other is down begins a new chord, so what HOLD had kept is forgotten. A key is listed only once, and a seventeenth is ignored.',
  }),
  ask('on_first', 'RUNNING = 0 and WINDOW = 0?', (r) => r.RUNNING === 0 && r.WINDOW === 0, {
    no: 'on_is_off',
    about: 'Only the first key of a new arpeggio waits for others. A later key joins at once.',
  }),
  act('on_window', 'WINDOW ← 1; start the timer for 30 ms', openWindow, {
    about:
      'Fingers never land together, so the patent allows a time in which presses count as simultaneous. It gives no figure; ours is 30 ms.',
  }),
  ask('on_is_off', 'RULE is off?', (r) => r.RULE === Rule.Off, {
    no: RETURN,
    about:
      'With the arpeggiator off, every key sounds as it is. It is still listed, in case a rule is chosen while it is down.',
  }),
  act('on_plain', 'Start a plain note', (r, io) => startPlainNote(r, io, r.eventKey, r.eventVelocity), {
    about: 'The note takes a free tone channel, and sounds until its key is released.',
  }),
]);

export const keyOff = addedFigure<ArpeggioState>('K3', 'Key-off event', [
  act('off_plain', "End the key's plain note, if it has one", (r, io) => endPlainNote(r, io, r.eventKey), {
    about:
      'The range and the rule are not asked, since they may have changed while the key was down. An arpeggio note of the same pitch is left to its gate time.',
  }),
  ask('off_is_held', 'Is the key in HELD?', (r) => placeInHeld(r) !== NOT_HELD, {
    no: RETURN,
    about: 'A key outside the range never came into the list, and nor did a seventeenth.',
  }),
  ask('off_is_hold', 'HOLD = 1?', (r) => r.HOLD === 1, {
    no: 'off_remove',
    about: 'HOLD keeps the chord going after the hand has left the keys.',
  }),
  act(
    'off_latch',
    'Mark the key as kept by HOLD',
    (r) => {
      r.HELD[placeInHeld(r)] |= LATCHED;
    },
    {
      next: RETURN,
      about: 'The key stays in its place with 80h added. The chord is the same, so nothing is assigned afresh.',
    },
  ),
  act(
    'off_remove',
    'Take the key out of HELD; CHANGED ← 1',
    (r) => changeHeld(r, entries(r).toSpliced(placeInHeld(r) - 1, 1)),
    {
      about: 'The later keys move up, so the list keeps the order of pressing. Step A4 or B4 will see the change.',
    },
  ),
]);

/** In the order of pressing. */
export function heldKeys(r: ArpeggioState): number[] {
  return entries(r).map((entry) => entry & ~LATCHED);
}

function forgetEveryKey(r: ArpeggioState): void {
  changeHeld(r, []);
}

export function forgetLatchedKeys(r: ArpeggioState): void {
  const down = entries(r).filter(isDown);
  if (down.length < r.HELD_COUNT) changeHeld(r, down);
}

function entries(r: ArpeggioState): number[] {
  return [...r.HELD.subarray(1, 1 + r.HELD_COUNT)];
}

function isDown(entry: number): boolean {
  return (entry & LATCHED) === 0;
}

function changeHeld(r: ArpeggioState, list: readonly number[]): void {
  setList(r.HELD, list);
  r.HELD_COUNT = list.length;
  r.CHANGED = 1;
}

/** Of the event's key, from 1; or `NOT_HELD`. */
function placeInHeld(r: ArpeggioState): number {
  return heldKeys(r).indexOf(r.eventKey) + 1;
}

function isInRange(r: ArpeggioState, io: ChartIo): boolean {
  return r.eventKey >= io.knob('LOWEST') && r.eventKey <= io.knob('HIGHEST');
}

function holdKey(r: ArpeggioState): void {
  if (!entries(r).some(isDown)) forgetEveryKey(r);
  const place = placeInHeld(r);
  if (place !== NOT_HELD) changeHeld(r, entries(r).with(place - 1, r.eventKey));
  else if (r.HELD_COUNT < MAX_NOTES) changeHeld(r, [...entries(r), r.eventKey]);
}

function openWindow(r: ArpeggioState, io: ChartIo): void {
  r.WINDOW = 1;
  io.setTimerPeriod('truncate', WINDOW_MS);
}

/** The arpeggiator's part of Figs. K1 and M2. The patent says that notes may come through the interface (8), and no more. */
export const keyHandlers: KeyHandlers<ArpeggioState> = {
  on: { entry: 'on_in_range', about: 'The key joins the chord, or plays a plain note.' },
  off: { entry: 'off_plain', about: 'The key leaves the chord, or its plain note ends.' },
  allOff: {
    caption: 'Empty HELD; end every note',
    about: 'Even the keys that HOLD keeps are forgotten. Step A6a or B6a then finds no notes, and the arpeggio stops.',
    run(r, io): void {
      forgetEveryKey(r);
      endEveryNote(r, io);
    },
  },
};
