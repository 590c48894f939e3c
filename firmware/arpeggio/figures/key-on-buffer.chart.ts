/** What JP5141012B2 Figs. 5 and 6 do alike: wait for keys, fill the key-on buffer, and assign its notes in order. */

import { act, ask, type BoxBuilder, type ChartIo, call, RETURN } from '../../../emulator/flowchart/chart.ts';
import { type ArpeggioState, Order, setList } from '../memory.chart.ts';
import { heldKeys } from '../support/held-keys.chart.ts';
import { stopArpeggio } from '../support/notes.chart.ts';
import { selectPattern } from '../support/patterns.chart.ts';

/**
 * Steps 1 to 6 of either figure.
 * @param letter What the figure's steps begin with.
 * @param aboutRule What its step 2 chooses.
 */
export function openingBoxes(letter: 'A' | 'B', aboutRule: string): BoxBuilder<ArpeggioState>[] {
  const service = `${letter}2a`;
  return [
    act(`${letter}1`, 'Select the pattern Pt', selectPattern, {
      about:
        "Takes the pattern that the panel names; pattern 1 stands in for a user's pattern that is missing. If the arpeggio is playing, the new pattern goes on from the same place in time.",
    }),
    act(`${letter}2`, 'Select the rule: TYPE, ORDER ← panel', selectRule, {
      about: `${aboutRule} CHANGED is set, so that keys which are already down are assigned afresh.`,
    }),
    call(service, 'Play; scan keys and panel (Fig. S2)', 'clock', {
      mark: 'added',
      about:
        'The patent draws only what follows a key event. Here the one processor does all the rest: it plays the notes that are due, and reads the keys, MIDI IN and the panel.',
    }),
    ask(`${letter}3`, 'End: has a selector moved?', hasSelectorMoved, {
      yes: RETURN,
      about:
        "The patent's end operation. Turning RULE, TYPE, ORDER or PATTERN ends this process, and Fig. S1 starts the right one again with the new choice.",
    }),
    ask(`${letter}4`, 'Have the held keys changed?', (r) => r.WINDOW === 0 && r.CHANGED === 1, {
      no: service,
      mark: 'mended',
      about: `Yes once CHANGED is 1 and the 30 ms for a new chord are over. As printed, "no" repeats this box, so the end operation is never seen while it waits; ours goes back through step ${letter}3.`,
    }),
    act(`${letter}5`, 'Clear the key-on buffer', clearBuffer, {
      about: 'Every change of keys is assigned from the beginning. The old assignment and CHANGED are cleared too.',
    }),
    act(`${letter}6`, 'KEYBUF ← the held keys, in ORDER', fillBuffer, {
      about:
        'Numbers the pitches from the lowest, from the highest or as they were pressed, and writes them to the buffer as the first note, the second and so on. NN counts them.',
    }),
    ask(`${letter}6a`, 'NN = 0?', (r) => r.NN === 0, {
      no: `${letter}7`,
      mark: 'added',
      about: 'The change may have been the release of the last key, which the patent does not draw.',
    }),
    act(`${letter}6b`, 'Stop the arpeggio', stopArpeggio, {
      next: service,
      mark: 'added',
      about: 'Its notes end at once. The next chord starts the pattern from its first row.',
    }),
  ];
}

/** Key numbers 1 to `last` take the first note, the second and so on, and begin again if the notes run out. */
export function assignInOrder(r: ArpeggioState, last: number): void {
  for (let key = 1; key <= last; key++) r.ASSIGNED[key] = r.KEYBUF[((key - 1) % r.NN) + 1];
}

function selectRule(r: ArpeggioState, io: ChartIo): void {
  r.TYPE = io.knob('TYPE');
  r.ORDER = io.knob('ORDER');
  r.CHANGED = 1;
}

function hasSelectorMoved(r: ArpeggioState, io: ChartIo): boolean {
  return (
    io.knob('RULE') !== r.RULE ||
    io.knob('TYPE') !== r.TYPE ||
    io.knob('ORDER') !== r.ORDER ||
    io.knob('PATTERN') !== r.PATTERN
  );
}

function clearBuffer(r: ArpeggioState): void {
  for (const register of [r.KEYBUF, r.ASSIGNED, r.EXTRA]) setList(register, []);
  r.NN = 0;
  r.CHANGED = 0;
}

function fillBuffer(r: ArpeggioState): void {
  const keys = heldKeys(r);
  if (r.ORDER === Order.Low) keys.sort((a, b) => a - b);
  if (r.ORDER === Order.High) keys.sort((a, b) => b - a);
  setList(r.KEYBUF, keys);
  r.NN = keys.length;
}
