/** The organ's keyboard circuit and card. */

import { hexBytes } from '../../base/hex.ts';
import { KEYBOARDS, type KeyboardCircuit } from '../../chips/keyboard-circuit.ts';
import { CARD_SIGNALS, type CardSignal, type OrganCard, S14_POSITIONS } from '../../chips/organ-card.ts';
import { CLOCKS_PER_BEAT, type OrganRhythm } from '../../chips/organ-rhythm.ts';
import { keyName } from '../../formats/scenario/values.ts';
import type { ChipContents } from './chips.ts';

export function describeKeyboardCircuit(circuit: KeyboardCircuit): ChipContents {
  const { code, sampled } = circuit.state;
  return {
    registers: [
      ['Code', `${KEYBOARDS[code >> 3] ?? 'no keyboard'}, octave ${code & 7}`],
      ['Sampled, B to C', sampled.toString(2).padStart(12, '0')],
    ],
    table: [
      ['Keyboard', 'Keys down'],
      ...KEYBOARDS.map((name) => [name, circuit.keysDown(name).map(keyName).join(' ') || 'none']),
    ],
  };
}

export function describeOrganCard(card: OrganCard, { state, rhythm, metre }: OrganRhythm, now: number): ChipContents {
  const { mode, oneShotEnd, sampled } = card.state;
  return {
    registers: [
      ['S14', S14_POSITIONS[mode]],
      ['One-shot 42', now < oneShotEnd ? `high for ${oneShotEnd - now} T-states` : 'low'],
      ['Rhythm', `${rhythm?.name}, ${state.isStarted ? 'started' : 'stopped'}`],
      ['Beat', `${Math.floor(state.clock / CLOCKS_PER_BEAT) + 1} of ${metre}`],
      ['Sampled', hexBytes(sampled)],
    ],
    table: [
      ['Fig. 2', 'Signal', 'Level'],
      ...Object.entries(CARD_SIGNALS).map(([letter, meaning]) => [
        letter,
        meaning,
        card.signal(letter as CardSignal) ? '1' : '0',
      ]),
    ],
  };
}
