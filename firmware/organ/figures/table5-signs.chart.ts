/** Table 5 of JPS6232793B2, the notation-symbol routine. The table is missing; this is rebuilt from the walk through Fig. 9. */

import { act, ask, assign, RETURN, unnumberedFigure } from '../../../emulator/flowchart/chart.ts';
import { set } from '../../../emulator/flowchart/registers.ts';
import { type OrganState, PIM_SIZE } from '../memory.chart.ts';
import { isSign, lowDigit, NOTHING, Sign, USED } from '../support/bytes.chart.ts';
import { advance, byteInHand, isAtSign, spend } from './reading.chart.ts';

const START = 0;
/** In MARK. A search forward can never find address 0. */
const NOT_FOUND = 0;
const EFFORT_OF_A_SEARCH = 10;

type Wanted = (byte: number) => boolean;

export const signs = unnumberedFigure<OrganState>('T5', 'Table 5: the notation symbols', [
  act('t_next', 'PIMC ← PIMC + 1', advance, {
    about:
      'Each step and each search adds to EFFORT. At 255 the score is given up, so signs that chase each other cannot hang the organ.',
  }),
  ask('t_is_sign', 'A notation-symbol byte?', isAtSign, {
    no: RETURN,
    about: 'Any other byte begins the next chord or rest, or is the end of the score.',
  }),
  ask('t_is_close', 'The end of a repeat?', at(Sign.Close), {
    no: 't_is_first',
    about: 'This is No. 1 of the table. The start of a repeat does nothing itself: it is only there to be found.',
  }),
  ask('t_close_used', 'UB = 1?', (r) => isUsed(byteInHand(r)), {
    yes: 't_next',
    about: 'By the rule of performance, what was repeated on the first pass is not repeated on the second.',
  }),
  act('t_repeat', 'UB ← 1; back to an unused start, UB ← 1', repeat, {
    next: 't_is_sign',
    about:
      'An inner repeat has used its own start, so an outer one finds the start before that. With none, the repeat is from the top.',
  }),
  ask('t_is_first', 'A first ending?', at(Sign.FirstEnding), {
    no: 't_is_fade',
    about:
      'This is No. 2 of the table. The sign has no use bit of its own, and goes by that of the repeat that it leads to.',
  }),
  assign(
    't_find_close',
    'MARK ← the next end of a repeat',
    'MARK',
    (r) => searchForward(r, anyOf(Sign.Close)) ?? NOT_FOUND,
    {
      about: 'A search forward stops at a 00 byte, which is why Fig. 7 fills the rest of the memory with them.',
    },
  ),
  ask('t_repeated', 'Is its UB = 1?', (r) => r.MARK !== NOT_FOUND && isUsed(r.PIM[r.MARK]), {
    no: 't_next',
    about: 'If not, this is the first time through, and the first ending is played.',
  }),
  act('t_find_second', 'MARK ← the second ending, if any', findSecondEnding, {
    about: 'A second ending that comes after another first ending belongs to that one, and is not taken.',
  }),
  ask('t_has_exit', 'Jumped, and To Coda or Fine inside?', hasExit, {
    yes: 't_next',
    about:
      'After its D.S., the example of Fig. 9 goes into the first ending and leaves by a To Coda there. So such an ending is not skipped.',
  }),
  assign('t_skip', 'PIMC ← MARK', 'PIMC', (r) => r.MARK, {
    next: 't_is_sign',
    about: 'The first ending is left out on every pass but the first.',
  }),
  ask('t_is_fade', 'Repeat and fade?', at(Sign.Fade), {
    no: 't_is_return',
    about: 'The sign of S3, with which organ music often ends.',
  }),
  act(
    't_fade',
    'Back to an unused start',
    (r) => {
      r.FADING = 1;
      r.PIMC = searchBack(r, isUnusedOpen) ?? START;
    },
    {
      next: 't_is_sign',
      about:
        'No use bit is set, so the passage repeats for ever. It is the player who fades it out, with the expression pedal.',
    },
  ),
  ask('t_is_return', 'D.S. or D.C.?', at(Sign.DalSegno, Sign.DaCapo), {
    no: 't_is_to_coda',
    about: 'D.S. is No. 4 of the table. D.C. differs only in where it goes.',
  }),
  ask('t_return_used', 'UB = 1?', (r) => isUsed(byteInHand(r)), {
    yes: 't_next',
    about: 'The jump is made once. When the music comes here again, it goes on.',
  }),
  act(
    't_return',
    'UB ← 1; JUMPED ← 1',
    (r) => {
      use(r);
      r.JUMPED = 1;
    },
    {
      about: 'From now on To Coda and Fine take effect.',
    },
  ),
  ask('t_is_dc', 'D.C.?', at(Sign.DaCapo), {
    no: 't_segno',
    about: 'Da capo is from the top, and dal segno from the sign.',
  }),
  act('t_top', 'PIMC ← 0', set({ PIMC: START }), {
    next: 't_is_sign',
    about: 'The repeats keep their use bits, so they are not taken again.',
  }),
  assign('t_segno', 'Back to the segno', 'PIMC', (r) => searchBack(r, anyOf(Sign.Segno)) ?? START, {
    next: 't_is_sign',
    about: 'The nearest one counts. With none, the jump is to the top.',
  }),
  ask('t_is_to_coda', 'To Coda, and JUMPED = 1?', (r) => r.JUMPED === 1 && isOneOf(byteInHand(r), [Sign.ToCoda]), {
    no: 't_is_end',
    about: 'This is No. 5 of the table. Before the D.S. or D.C., the sign is passed over.',
  }),
  assign('t_coda', 'On to the Coda', 'PIMC', (r) => searchForward(r, anyOf(Sign.Coda)) ?? r.PIMC, {
    next: 't_next',
    about: 'If the score has no Coda after this, the music simply goes on.',
  }),
  ask('t_is_end', 'Final bar, or Fine and JUMPED = 1?', isLastSign, {
    yes: RETURN,
    no: 't_next',
    about:
      'PIMC stays on the sign. The last chord is still sounding, and Fig. 8 ends the playback when its beats are over.',
  }),
]);

function isOneOf(byte: number, codes: readonly number[]): boolean {
  return isSign(byte) && codes.includes(lowDigit(byte));
}

function anyOf(...codes: number[]): Wanted {
  return (byte) => isOneOf(byte, codes);
}

function at(...codes: number[]): (r: OrganState) => boolean {
  return (r) => isOneOf(byteInHand(r), codes);
}

function isUsed(sign: number): boolean {
  return (sign & USED) !== 0;
}

function isUnusedOpen(byte: number): boolean {
  return isOneOf(byte, [Sign.Open]) && !isUsed(byte);
}

function use(r: OrganState): void {
  r.PIM[r.PIMC] |= USED;
}

function searchForward(r: OrganState, isWanted: Wanted): number | undefined {
  spend(r, EFFORT_OF_A_SEARCH);
  for (let address = r.PIMC + 1; address < PIM_SIZE && r.PIM[address] !== NOTHING; address++) {
    if (isWanted(r.PIM[address])) return address;
  }
  return undefined;
}

function searchBack(r: OrganState, isWanted: Wanted): number | undefined {
  spend(r, EFFORT_OF_A_SEARCH);
  const address = r.PIM.subarray(0, r.PIMC).findLastIndex(isWanted);
  return address < 0 ? undefined : address;
}

function repeat(r: OrganState): void {
  use(r);
  const open = searchBack(r, isUnusedOpen);
  r.PIMC = open ?? START;
  if (open !== undefined) use(r);
}

function findSecondEnding(r: OrganState): void {
  const ending = searchForward(r, anyOf(Sign.FirstEnding, Sign.SecondEnding));
  if (ending !== undefined && lowDigit(r.PIM[ending]) === Sign.SecondEnding) r.MARK = ending;
}

function hasExit(r: OrganState): boolean {
  return r.JUMPED === 1 && r.PIM.subarray(r.PIMC, r.MARK).some(anyOf(Sign.ToCoda, Sign.Fine));
}

function isLastSign(r: OrganState): boolean {
  return isOneOf(byteInHand(r), r.JUMPED === 1 ? [Sign.FinalBar, Sign.Fine] : [Sign.FinalBar]);
}
