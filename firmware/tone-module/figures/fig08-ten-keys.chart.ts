/** JPH0429077B2 Fig. 8: the ten-key on-event, which sets a tone, or reads or writes a preset. */

import type { ChartIo } from '../../../emulator/flowchart/chart.ts';
import { act, ask, assign, type BoxBuilder, call, figure, RETURN } from '../../../emulator/flowchart/chart.ts';
import { NO_DIGIT, TONES, type ToneState } from '../fig04-memory.chart.ts';
import { presetOf, setupInUse, useSetup } from '../support/battery.chart.ts';
import { followersOf } from '../support/channel-runs.chart.ts';
import { isCursorOnChannel, isEventOfTenKey, pressedDigit, takeCursorChannel } from '../support/controls.chart.ts';
import { showSetup, showTone } from '../support/display.chart.ts';
import { copyToneFromLeft, loadEveryTone, loadTone } from '../support/tones.chart.ts';

const SETTING_A_TONE: BoxBuilder<ToneState>[] = [
  ask('27', 'Cursor on a channel?', isCursorOnChannel, {
    no: RETURN,
    about: 'A tone number belongs to a channel, so a digit means nothing while the cursor is in a gap.',
  }),
  act('28', "CHNO ← the cursor's channel", takeCursorChannel, { about: 'This is the channel whose tone will change.' }),
  ask('28a', 'TENS, TENKY make 1 to 64?', completesToneNumber, {
    no: '28c',
    mark: 'added',
    about:
      'The patent takes one key, yet has 64 tones. So a digit joins the one before it, if there is one and the two make a tone number.',
  }),
  act(
    '28b',
    'NUMBER ← both digits; TENS ← none',
    (r) => {
      r.NUMBER = twoDigitNumber(r);
      r.TENS = NO_DIGIT;
    },
    { next: '29', mark: 'added', about: 'The number is 10 × TENS + TENKY. The next digit will begin another.' },
  ),
  act(
    '28c',
    'TENS, NUMBER ← TENKY',
    (r) => {
      r.TENS = r.TENKY;
      r.NUMBER = r.TENKY;
    },
    { mark: 'added', about: 'A first digit is a tone number by itself. It is also kept, in case a second follows.' },
  ),
  ask('28d', 'NUMBER = 0?', (r) => r.NUMBER === 0, {
    yes: RETURN,
    mark: 'added',
    about: 'There is no tone 0, so a first 0 only waits for the second digit.',
  }),
  act('29', 'Show NUMBER at the cursor', (r, io) => showTone(io, r.CHNO, r.NUMBER), {
    about: 'The new tone number takes the place of the old one, or of "←". In the patent it is TENKY itself.',
  }),
  act(
    '30',
    'TCN(CHNO) ← NUMBER; GRP(CHNO) ← 0',
    (r) => {
      r.TCN[r.CHNO] = r.NUMBER;
      r.GRP[r.CHNO] = 0;
    },
    {
      mark: 'mended',
      about:
        'The channel takes the number on the display. As printed, GRP stays set, so a channel would remain in its group although its "←" is gone.',
    },
  ),
  act('31', 'TPBUF(CHNO) ← TPMEM{TCN(CHNO)}; send it', (r, io) => loadTone(r, io, r.CHNO), {
    about:
      "Copies the tone's parameters from ROM to the channel's buffer, and sends them to the tone generator. A note held on the channel is damped first.",
  }),
  act('31a', 'The "←" channels after it take the tone', passToneToFollowers, {
    mark: 'mended',
    about:
      '"←" says that a channel has the tone of the one on its left. As printed, those channels would keep the old tone, and the display would be wrong.',
  }),
  call('31b', 'Make the assignment table (Fig. 12)', '57', {
    next: RETURN,
    mark: 'mended',
    about: 'Clearing GRP at step 30 may have cut a group or a rank in two.',
  }),
];

const USING_A_PRESET: BoxBuilder<ToneState>[] = [
  ask('32', 'PSFLG = 1?', (r) => r.PSFLG === 1, {
    no: RETURN,
    about: 'In preset mode the digit is the number of a preset, 0 to 9. In neither mode it is ignored.',
  }),
  ask('33', 'PSW held?', (r) => r.switchesDown.includes('PSW'), {
    no: '35',
    about: 'With the preset write switch held, the digit writes its preset. Alone, it reads it.',
  }),
  act('34', 'PMEM(TENKY) ← TCN, GRP, ALT', (r) => presetOf(r, r.TENKY).set(setupInUse(r)), {
    about: 'A preset is what the display shows: tone numbers and marks. Changes made with the knobs are not in it.',
  }),
  act('34a', 'Show TENKY on the digits', (r, io) => io.showNumber(r.TENKY), {
    next: RETURN,
    mark: 'added',
    about: "Writing changes nothing on the display, so the preset's number is shown as a sign that it is done.",
  }),
  act(
    '35',
    'TCN, GRP, ALT ← PMEM(TENKY); CALGN ← 0',
    (r) => {
      useSetup(r, presetOf(r, r.TENKY));
      r.CALGN.fill(0, 1);
    },
    {
      about:
        'The preset becomes the setup in use. Each round begins again at its first rank, as the text says where it explains step 69.',
    },
  ),
  act(
    '35a',
    'Show the setup and TENKY; TENS ← none',
    (r, io) => {
      showSetup(r, io);
      io.showNumber(r.TENKY);
      r.TENS = NO_DIGIT;
    },
    {
      mark: 'added',
      about:
        "The patent has no step that redraws the display for the new setup. The digits show the preset's number, and a half-typed tone number is forgotten.",
    },
  ),
  act('36', 'Each TPBUF ← TPMEM{TCN}; send them', loadEveryTone, {
    about: 'All eight channels take their tones from ROM. Held notes are damped, and any editing is lost.',
  }),
  call('37', 'Make the assignment table (Fig. 12)', '57', {
    about: 'The preset has its own marks, so its groups and ranks must be worked out.',
  }),
];

export const tenKeys = figure<ToneState>('8', 'Ten-key on-event', [
  ask('tenkey', 'On-event of a ten-key?', isEventOfTenKey, {
    no: RETURN,
    mark: 'unnumbered',
    about: 'The ten-keys (22) are the digits 0 to 9. Only a new press counts.',
  }),
  assign('25', 'TENKY ← its digit', 'TENKY', pressedDigit, {
    about: 'The digit is noted first. What it means depends on the mode.',
  }),
  ask('26', 'TSFLG = 1?', (r) => r.TSFLG === 1, {
    no: '32',
    about: 'In tone setting mode the digit is part of a tone number. The text misprints the other answer, NO, as ON.',
  }),
  ...SETTING_A_TONE,
  ...USING_A_PRESET,
]);

function twoDigitNumber(r: ToneState): number {
  return 10 * r.TENS + r.TENKY;
}

function completesToneNumber(r: ToneState): boolean {
  return r.TENS !== NO_DIGIT && twoDigitNumber(r) >= 1 && twoDigitNumber(r) <= TONES;
}

function passToneToFollowers(r: ToneState, io: ChartIo): void {
  for (const channel of followersOf(r, r.CHNO)) {
    r.TCN[channel] = r.TCN[channel - 1];
    copyToneFromLeft(r, io, channel);
  }
}
