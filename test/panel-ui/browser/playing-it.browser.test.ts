// The steps under "Playing it" in each instrument's page of the manual, by their numbers there.
import type { Page } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { CHROMIUM, control, untilLed, untilSounded, untilView } from '../../support/browser.ts';
import { useBrowser } from './fixture.ts';
import { onComputerKeys, onTouchScreen } from './hands.ts';

const letters = (names: string, keys: string) =>
  Object.fromEntries(names.split(' ').map((name, index) => [name, `Key${keys[index]}`]));
const digits = (prefix: string, numbers: string, offset = 0) =>
  Object.fromEntries([...numbers].map((number) => [prefix + number, `Digit${Number(number) + offset}`]));

/** From the manual's tables. */
const HOME_ROW = letters('NOTE60 NOTE62 NOTE64 NOTE65 NOTE67 NOTE69', 'ASDFGH');
const KEYS = {
  rhythm: {
    ...letters('PDS2 PDS7 PMS RLS', 'XMPL'),
    SPS: 'Space',
    RSS2: 'Shift+Digit2',
    PDS32: 'Digit8',
  },
  sequencer: {
    ...letters('SE REC CHORD-C CHORD-F', 'QRZV'),
    ...digits('SEQ', '123'),
    ...digits('IF', '123', 3),
    SS: 'Space',
  },
  'tone-module': {
    ...HOME_ROW,
    ...letters('TCSET PSR PSW ALT', 'ZXCB'),
    ...digits('KEY', '0123456789'),
    RIGHT: 'ArrowRight',
  },
  organ: {
    ...letters('LOWER48 LOWER50 LOWER52 LOWER53 LOWER55 LOWER57 LOWER59 UPPER62', 'ZXCVBNMS'),
    ...digits('S', '012'),
    S13: 'Shift+Digit3',
    PEDAL36: 'Shift+KeyA',
    START: 'Space',
  },
  arpeggio: { ...HOME_ROW, HOLD: 'KeyZ' },
};

const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };
const WAYS = [
  { way: 'held computer keys', device: {}, handsOn: onComputerKeys },
  { way: 'fingers on a phone', device: PHONE, handsOn: onTouchScreen },
];

/** No step turns the tempo knob. The tests do, to hurry through a bar or to leave time for a press. */
const setTempo = (page: Page, value: number) =>
  page.evaluate((value) => window.spy.call('input', { kind: 'knob', control: 'TMN', value }), value);

/** It looks at every frame, and so sees a light that is on for only a beat. */
const untilBeat = (page: Page, beat: number) =>
  page.waitForFunction((led) => window.spy.snapshot.outputs.leds.includes(led), `TLD${beat}`);

const machineTime = (page: Page) => page.evaluate(() => window.spy.snapshot.outputs.viewState.now);

/** Waits until the tone generator has played these keys in a row, on channels in this range. */
function untilPlayed(page: Page, keys: number[], since = 0, [first, last] = [1, 16]) {
  return page.waitForFunction(
    ({ keys, since, first, last }) => {
      const played = window.spy.snapshot.outputs.viewState.notes
        .filter(({ start, channel }) => start > since && channel >= first && channel <= last)
        // The notes of a chord come in any order.
        .toSorted((one, other) => (Math.abs(one.start - other.start) < 0.02 ? one.key - other.key : 0));
      return ` ${played.map(({ key }) => key).join(' ')} `.includes(` ${keys.join(' ')} `);
    },
    { keys, since, first, last },
  );
}

describe.skipIf(!CHROMIUM)('"Playing it"', () => {
  const { visit } = useBrowser();

  describe.each(WAYS)('with $way', ({ device, handsOn }) => {
    async function sitAt(name: keyof typeof KEYS) {
      const page = await visit({ hash: `#${name}`, ...device });
      await page.waitForFunction(() => window.spy.snapshot?.hint);
      return { page, ...(await handsOn(page, KEYS[name])) };
    }

    test('the rhythm machine plays along, records pads and a roll, and goes on playing them', async () => {
      const { page, press, hold } = await sitAt('rhythm');
      const untilChannel = (sound: string) =>
        page.waitForFunction((name) => document.querySelector(`[data-channel][aria-label$="${name}" i]`), sound);
      const untilStruckAgain = async (pad: string) => {
        await page.waitForFunction((name) => !(window.spy.snapshot.outputs.glows[name] > 0), pad);
        await page.waitForFunction((name) => window.spy.snapshot.outputs.glows[name] > 0, pad);
      };
      await setTempo(page, 300);

      // 1 and 2
      await press('RSS2');
      await untilLed(page, 'LD2');
      await press('SPS');
      await untilBeat(page, 2);
      await press('PDS32');
      await untilSounded(page, 'PDS32');
      // 3 and 4
      await press('PMS');
      await untilLed(page, 'PLD');
      await untilLed(page, 'LDM');
      await press('PDS7');
      await untilSounded(page, 'PDS7');
      // 5
      await hold('RLS PDS2', () => untilChannel('Snare roll'));
      // 6
      await press('PMS');
      await untilLed(page, 'PLD', false);
      await untilStruckAgain('PDS7');
      await untilChannel('Snare roll');
      expect(await control(page, 'RLS').getAttribute('aria-pressed')).toBe('false');
    });

    test('the sequencer switches late, ends, and records a sequence that loops', async () => {
      const { page, press, hold } = await sitAt('sequencer');
      const slowlyAtBarLine = async () => {
        await setTempo(page, 150);
        await untilBeat(page, 4);
        await setTempo(page, 30);
        await untilBeat(page, 1);
      };
      // The chord keys have no computer keys, so those play the chord pads.
      const [C, F] = device.hasTouch ? ['NOTE48 NOTE52 NOTE55', 'NOTE48 NOTE53 NOTE57'] : ['CHORD-C', 'CHORD-F'];

      // 1 and 2
      await press('SEQ1 SS');
      await untilView(page, 'timeline', 'SEQ 1 · bar');
      await slowlyAtBarLine();
      await press('SEQ2');
      await setTempo(page, 300);
      await untilView(page, 'timeline', /SEQ 2 pressed in beat 1, a little late: it began on beat 2/);
      // 3
      await press('SE');
      await untilView(page, 'modes', 'Ending to normal');
      // 4 and 5
      await hold('REC', () => press('SEQ3'));
      await untilLed(page, 'REC');
      await hold(C, () => untilView(page, 'sequence', 'chord C'));
      await hold(F, () => untilView(page, 'sequence', /chord F\b/));
      await press('IF1');
      await untilView(page, 'timeline', 'the fill began');
      // 6
      await slowlyAtBarLine();
      await press('SS');
      await setTempo(page, 300);
      await untilView(page, 'modes', 'Mode: Normal');
      await press('SEQ3 SS');
      await untilView(page, 'timeline', /^Chord: .*F, C\b/);
    });

    test('the tone module takes three voices in turn, and stores and recalls them', async () => {
      const { page, press, hold } = await sitAt('tone-module');
      const layout = /^ +50 +← +← \+ 25 +← \+ +6 +← +← $/;

      // 1 to 4
      await press('KEY5 KEY0');
      await untilView(page, 'assignment', 'Marimba on CH1 to CH8');
      await press('RIGHT RIGHT RIGHT RIGHT RIGHT ALT RIGHT KEY2 KEY5');
      await untilView(page, 'assignment', 'Trumpet on CH4 to CH8');
      await press('RIGHT RIGHT RIGHT ALT RIGHT KEY6');
      await untilView(page, 'assignment', 'Harpsichord on CH6 to CH8');
      // 5
      await press('NOTE60 NOTE62 NOTE64 NOTE65');
      await untilView(page, 'assignment', /C 3 on CH[1-3], D 3 on CH[45], E 3 on CH[6-8], F 3 on CH[1-3]\./);
      // 6
      await press('PSR');
      await hold('PSW', () => press('KEY9'));
      await untilView(page, 'card', 'Preset 9: Marimba + Trumpet + Harpsichord.');
      // 7
      await press('KEY0');
      await untilView(page, 'assignment', 'Electric piano on CH1 to CH8');
      await press('KEY9');
      await untilView(page, 'lcd', layout);
      await press('TCSET');
      await untilLed(page, 'TCSET');
    });

    async function recordOnOrgan() {
      const organ = await sitAt('organ');
      await organ.choose('radio', 'RECORD');
      await untilLed(organ.page, 'RECORD');
      const enter = (keys: number[]) =>
        organ.hold(keys.map((key) => `LOWER${key}`).join(' '), () => organ.press('S0 S1 S0'));
      return { ...organ, enter };
    }
    const CHORDS = { C: [48, 52, 55], F: [48, 53, 57], G: [50, 55, 59], G7: [50, 53, 55, 59] };

    test('the organ stores a repeat of C and G7, and plays it under the upper keyboard and the pedals', async () => {
      const { C, F, G7 } = CHORDS;
      const { page, press, hold, choose, enter } = await recordOnOrgan();

      // 2 to 5, with a mistake
      await press('S1');
      await enter(C);
      await enter(F);
      await press('S13');
      await enter(G7);
      await press('S2');
      await untilView(page, 'sheet', /\|:, C for 1 bar, G7(\/D)? for 1 bar, :\|/);
      // 6
      await setTempo(page, 300);
      await choose('radio', 'PLAY');
      const since = await machineTime(page);
      await press('START');
      await hold('UPPER62 PEDAL36', async () => {
        await untilView(page, 'upper', 'D 3');
        await untilView(page, 'pedal', 'C 1');
      });
      await untilPlayed(page, [...C, ...G7, ...C, ...G7], since, [7, 12]);
    });

    test('the organ stores C, F, G and C, held in turn, as C F G C', async () => {
      const { page, enter } = await recordOnOrgan();

      for (const name of 'CFGC') await enter(CHORDS[name]);

      await untilView(page, 'sheet', /(.+ for 1 bar.*){4}/);
      const sheet = await page.locator('[data-view=sheet]').textContent();
      expect(sheet).toMatch(/C for 1 bar, F(\/C)? for 1 bar, G(\/D)? for 1 bar, C for 1 bar/);
      expect(await page.locator('[data-down=true]').count()).toBe(0);
    });

    test('the arpeggiator holds four notes, and each rule plays those of the table', async () => {
      const { page, press, hold, choose } = await sitAt('arpeggio');
      const [C3, E3, G3, A3, C4] = [60, 64, 67, 69, 72];
      // Pattern 1 goes on in the octave above.
      const untilHeard = async (...keys: number[]) => untilPlayed(page, [...keys, C4], await machineTime(page));
      await setTempo(page, 300);

      // On a phone, this brings HOLD into sight while there is still a hand free.
      await control(page, 'HOLD').scrollIntoViewIfNeeded();

      // 1 to 3
      await hold('NOTE60 NOTE64 NOTE67', async () => {
        await untilHeard(C3, E3, G3);
        await hold('NOTE69', async () => {
          await untilView(page, 'table', 'with 4 held');
          await press('HOLD');
          await untilLed(page, 'HOLD');
        });
      });
      // 4
      await untilHeard(C3, G3, A3);
      await choose('radio', 'B · SWAP');
      await untilHeard(C3, E3, A3);
      await choose('radio', 'SECOND');
      await untilHeard(C3, E3, G3, A3);
      await choose('radio', 'CONVENTIONAL');
      await untilHeard(C3, E3, G3);
    });
  });
});
