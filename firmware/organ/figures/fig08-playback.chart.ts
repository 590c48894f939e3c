/** Fig. 8 of JPS6232793B2: playback, which is all done in the interrupts INT2 and INT3. */

import { CardStatus } from '../../../emulator/chips/organ-card/control-logic.ts';
import type { ChartIo } from '../../../emulator/flowchart/chart.ts';
import { act, ask, assign, call, type Figure, RETURN, unnumberedFigure } from '../../../emulator/flowchart/chart.ts';
import { set } from '../../../emulator/flowchart/registers.ts';
import {
  cardInputs,
  FIRST_LOWER_CHANNEL,
  LAST_LOWER_CHANNEL,
  LOWER,
  OCTAVES,
  ON,
  type OrganState,
  resetPriorities,
} from '../memory.chart.ts';
import { isSign, LENGTH, lowDigit, NOTES, NOTHING, totalBeats, USED } from '../support/bytes.chart.ts';
import { readCard } from '../support/service.chart.ts';
import { advance, byteInHand, isAtSign } from './reading.chart.ts';

/** @param isStruck Whether a key that two chords share is struck again. */
export function playback(isStruck: boolean): Figure<OrganState> {
  return unnumberedFigure<OrganState>('8', 'INT2: playback, and the next chord', [
    act('p_read', 'Read input port 2', readCard, {
      about: 'Gate 56 raises INT2 both when playback begins and when it ends (Fig. 2 h). The port tells which.',
    }),
    ask('p_recording', 'Recording?', (r) => r.RECORDING === 1, {
      yes: RETURN,
      mark: 'mended',
      about:
        'Q falls up to a bar after S14 has left play. By then PIMC may belong to a recording, and must not be cleared.',
    }),
    call('p_reset', 'Initial state (Fig. 8C)', 'z_first', {
      mark: 'mended',
      about:
        'The patent does this only when playback ends. We do it at the start too, since the battery keeps the use bits if the power goes in mid-score.',
    }),
    ask('p_is_q', 'Q of DFF 51 = 1?', (r) => (r.CARD & CardStatus.Q) !== 0, {
      no: RETURN,
      about: 'If not, S14 has left play, and playback is over.',
    }),
    ask('p_is_started', 'Rhythm start signal = 1?', (r) => (r.CARD & CardStatus.Started) !== 0, {
      no: RETURN,
      about:
        'If not, the rhythm has been stopped, or this is pulse k1 or k3 of Fig. 2, which only silences the keys that are held on the lower keyboard.',
    }),
    act('p_begin', 'ENDED ← 0; EFFORT ← 0', set({ ENDED: 0, EFFORT: 0 }), {
      mark: 'added',
      about: 'The score may be read again, from address 0.',
    }),
    ask('p_leading', 'A notation-symbol byte?', isAtSign, {
      no: 'p_chord',
      about: 'A sign at the head of the score, such as the start of a repeat, has nothing to do yet.',
    }),
    act('p_skip', 'PIMC ← PIMC + 1', advance, {
      next: 'p_leading',
      about: 'The sign is passed over. A later jump can still find it.',
    }),
    act(
      'p_chord',
      'AMAC ← first lower channel',
      (r) => {
        r.PLACE = r.PIMC;
        r.AMAC = FIRST_LOWER_CHANNEL;
      },
      {
        about: 'An entry begins, and INT3 joins here for each later one. PLACE keeps its address for the panel.',
      },
    ),
    ask('p_is_end', 'The end of the score?', isAtEnd, {
      yes: 'p_end',
      about: 'Table 5 leaves PIMC on a sign only if that is a final bar or a Fine. A 00 byte ends the score too.',
    }),
    ask('p_is_length', 'A bar/beat byte?', (r) => byteInHand(r) >= LENGTH, {
      yes: 'p_rest',
      about: 'The length closes the chord. In a rest it comes at once, with no keys before it.',
    }),
    act('p_key', 'AM(AMAC) ← the key, on; count both on', takeKey, {
      next: 'p_is_end',
      about:
        'The octave/note byte goes into the assignment memory as if the key had been pressed. We pass over a seventh key, and a note that does not exist.',
    }),
    act('p_rest', 'Clear the remaining lower channels', clearRemainingChannels, {
      about: 'Otherwise the keys of a larger chord before this one would go on sounding.',
    }),
    isStruck &&
      act('p_strike', 'Strike every lower channel anew', strikeLowerChannels, {
        mark: 'added',
        about:
          'In the patent a key that stays on its channel simply goes on sounding. With same-key=struck, each stored chord is heard to begin.',
      }),
    act('p_beats', 'BEATS ← bars × metre + beats', countBeats, {
      about:
        'The metre comes from the rhythm generator, by input port 3. In 3/4 time, 3 bars and 2 beats are 11 beats.',
    }),
    ask('p_is_empty', 'BEATS = 0?', (r) => r.BEATS === 0, {
      yes: 'p_signs',
      mark: 'mended',
      about: "The patent's INT3 would count 0 down to 255, and hold an entry of no length for 256 beats.",
    }),
    act('p_sounding', 'PLAYING ← 1; EFFORT ← 0', set({ PLAYING: 1, EFFORT: 0 }), {
      mark: 'added',
      about: 'This entry takes time, so the score is not going round in an empty circle.',
    }),
    call('p_signs', 'Notation symbols (Table 5)', 't_next', {
      about: 'The signs after the chord are followed now, while it sounds, so PIMC waits at the next chord.',
    }),
    ask('p_lasts', 'BEATS ≠ 0?', (r) => r.BEATS !== 0, {
      yes: RETURN,
      no: 'p_chord',
      mark: 'mended',
      about: 'An entry of no length is never heard: the next one takes its place at once.',
    }),
    act('p_end', 'BEATS ← 1; ENDED ← 1', end, {
      next: 'z_lower',
      about: 'With 1 in the beat register, every later INT3 comes here again, and the organ stays silent.',
    }),
  ]);
}

export const beatInterrupt = unnumberedFigure<OrganState>('8B', 'INT3: a beat', [
  ask('b_recording', 'Recording?', (r) => r.RECORDING === 1, {
    yes: RETURN,
    mark: 'mended',
    about: 'Beats keep coming until Q falls, which may be up to a bar after a recording has begun.',
  }),
  assign('b_count', 'BEATS ← BEATS − 1', 'BEATS', (r) => r.BEATS - 1, {
    about: 'Gate 58 gives one interrupt for each beat, but for the beat on which INT2 began the playback (Fig. 2 i).',
  }),
  ask('b_over', 'BEATS = 0?', (r) => r.BEATS === 0, {
    yes: 'p_chord',
    about: 'Until then the chord or the rest goes on, and there is nothing to do.',
  }),
]);

export const initialState = unnumberedFigure<OrganState>('8C', 'The initial state', [
  act(
    'z_first',
    'PIMC ← 0; forget any jump',
    (r) => {
      r.PIMC = 0;
      r.JUMPED = 0;
      end(r);
    },
    {
      about: 'The whole memory is gone through, so that the next playback begins afresh wherever this one stopped.',
    },
  ),
  ask('z_is_sign', 'A notation-symbol byte?', (r) => isSign(byteInHand(r)), {
    no: 'z_next',
    about: 'Only a sign has a use bit. In a key or a length, that bit means something else.',
  }),
  act(
    'z_unuse',
    'UB ← 0',
    (r) => {
      r.PIM[r.PIMC] &= ~USED;
    },
    {
      about: 'The repeat or the jump will be taken again next time.',
    },
  ),
  assign('z_next', 'PIMC ← PIMC + 1', 'PIMC', (r) => r.PIMC + 1, {
    about: 'On to the next byte, whether or not the score has ended.',
  }),
  ask('z_wrapped', 'PIMC = 0?', (r) => r.PIMC === 0, {
    no: 'z_is_sign',
    about: 'After 256 bytes the counter is back at 0, which is where the next playback needs it.',
  }),
  act('z_lower', 'Clear every lower channel', clearLowerKeyboard, {
    about:
      "The accompaniment stops, and so does a key that was held when the lower keyboard was locked out. We clear that keyboard's event memory too, so that it agrees with AM.",
  }),
]);

function isAtEnd(r: OrganState): boolean {
  return r.ENDED === 1 || byteInHand(r) === NOTHING || isSign(byteInHand(r));
}

function takeKey(r: OrganState): void {
  const note = lowDigit(byteInHand(r));
  if (note >= 1 && note <= NOTES && r.AMAC <= LAST_LOWER_CHANNEL) {
    r.AM[r.AMAC] = byteInHand(r) + ON;
    r.AMAC += 1;
  }
  advance(r);
}

function clearRemainingChannels(r: OrganState): void {
  r.AM.fill(0, r.AMAC, LAST_LOWER_CHANNEL + 1);
  r.CHANGED = 1;
}

function strikeLowerChannels(r: OrganState): void {
  for (const channel of LOWER.channels) r.STRIKE[channel] = 1;
}

function countBeats(r: OrganState, io: ChartIo): void {
  r.METRE = cardInputs(io).metre;
  r.BEATS = totalBeats(byteInHand(r), r.METRE);
}

function end(r: OrganState): void {
  r.BEATS = 1;
  r.ENDED = 1;
}

function clearLowerKeyboard(r: OrganState): void {
  for (const channel of LOWER.channels) r.AM[channel] = 0;
  resetPriorities(r, LOWER);
  strikeLowerChannels(r);
  r.EM.fill(0, 2 * LOWER.code, 2 * (LOWER.code + OCTAVES));
  r.PLAYING = 0;
  r.FADING = 0;
  r.CHANGED = 1;
}
