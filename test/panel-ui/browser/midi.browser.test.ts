import type { Page } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { CHROMIUM, control, untilSounded } from '../../support/browser.ts';
import { fakeMidi, keysLeftOn } from '../midi/fake-midi.ts';
import { useBrowser } from './fixture.ts';

declare global {
  interface Window {
    midi: ReturnType<typeof fakeMidi> & { asked: MIDIOptions[] };
  }
}

/** Permission, once asked for, stays granted across a reload. */
const MOCK = `
  window.midi = { ...(${fakeMidi})(), asked: [] };
  navigator.permissions.query = async () => ({ state: sessionStorage.permission ?? 'prompt' });
  navigator.requestMIDIAccess = async (options) => {
    midi.asked.push(options);
    sessionStorage.permission = 'granted';
    return midi.access;
  };`;
const NAME = '<b>Keys</b> & co';
const PATIENCE = { timeout: 10_000 };

const untilStatus = (page: Page, hasText: string) => page.locator('#midi-status', { hasText }).waitFor();

describe.skipIf(!CHROMIUM)('Web MIDI', () => {
  const { visit } = useBrowser();

  test('a keyboard is plugged in, plays the arpeggiator into a synthesiser, and is unplugged', async () => {
    const page = await visit({ hash: '#arpeggio', prepare: (blank) => blank.addInitScript(MOCK) });
    const sent = () => page.evaluate(() => window.midi.sent);
    const struck = async () => [...new Set((await sent()).flatMap(({ bytes }) => (bytes[0] === 0x90 ? bytes[1] : [])))];
    const plugIn = () =>
      page.evaluate((name) => {
        window.midi.plug('inputs', 'keys', name);
        window.midi.plug('outputs', 'synth', 'Synth');
      }, NAME);
    const playChord = () => page.evaluate(() => window.midi.play('keys', [0x90, 48, 90], [0xf8], [0x90, 52, 90]));
    expect(await page.evaluate(() => window.midi.asked)).toEqual([]);
    await page.click('#midi-opener');
    await untilStatus(page, 'No MIDI device');
    expect(await page.evaluate(() => window.midi.asked)).toEqual([{ sysex: false }]);

    await plugIn();
    await page.getByLabel('MIDI IN', { exact: true }).selectOption({ label: NAME });
    await page.getByLabel('MIDI OUT', { exact: true }).selectOption({ label: 'Synth' });
    await untilStatus(page, `Listening to ${NAME}. Sending to Synth.`);
    await playChord();
    await page.waitForSelector('#midi[data-out]');
    await expect.poll(struck, PATIENCE).toEqual(expect.arrayContaining([48, 52]));

    await page.evaluate(() => window.midi.unplug('keys'));
    expect(await page.locator('#midi-input option:checked').textContent()).toBe(`${NAME} (unplugged)`);
    // The arpeggio has ended once a second passes with nothing sent.
    await page.waitForFunction(() => performance.now() - window.midi.sent.at(-1).now > 1000);
    expect(keysLeftOn(await sent())).toEqual([]);

    await page.reload();
    await page.waitForFunction(() => window.midi.access.onstatechange);
    await plugIn();
    await playChord();
    await page.waitForFunction(() => {
      const isSounding = window.midi.sent.at(-1)?.bytes[0] === 0x90;
      return isSounding && dispatchEvent(new PageTransitionEvent('pagehide'));
    });
    expect(keysLeftOn(await sent())).toEqual([]);
  });

  test('with no Web MIDI, or no permission, the picker says so and the panel plays', async () => {
    const page = await visit({ prepare: (blank) => blank.addInitScript('navigator.requestMIDIAccess = undefined') });
    await page.click('#midi-opener');
    await untilStatus(page, 'This browser has no Web MIDI');
    await page.keyboard.press('Escape');

    await page.evaluate(() => {
      navigator.requestMIDIAccess = () => Promise.reject(new DOMException('Denied', 'NotAllowedError'));
    });
    await page.click('#midi-opener');
    await untilStatus(page, 'Permission to use MIDI was refused');
    expect(await page.isVisible('#midi-input')).toBe(false);
    await control(page, 'PDS1').click();
    await untilSounded(page, 'PDS1');
    expect(await page.isVisible('#midi-picker')).toBe(false);
  });
});
