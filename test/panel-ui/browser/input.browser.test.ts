import { describe, expect, test } from 'vitest';
import { CHROMIUM, control, takeInputs } from '../../support/browser.ts';
import { useBrowser } from './fixture.ts';

const untilKnob = (page, name: string, value: number) =>
  page.waitForFunction(
    ([name, value]) => document.querySelector(`[data-control=${name}]`).value === `${value}`,
    [name, value],
  );

describe.skipIf(!CHROMIUM)('working the panel', () => {
  const { visit } = useBrowser();

  test('the keys play after a list or an option has been picked with the mouse', async () => {
    const page = await visit({ hash: '#sequencer' });
    const voice = await control(page, 'VOICE').inputValue();
    await control(page, 'VOICE').dispatchEvent('pointerdown');
    await control(page, 'VOICE').focus();
    await page.keyboard.press('7');
    await page.click('#options-opener');
    await page.getByLabel('sequence', { exact: true }).click();
    await page.waitForFunction(() => window.spy.snapshot.status.powerOns === 2);
    await takeInputs(page);
    await page.keyboard.press('Space');

    expect([await control(page, 'VOICE').inputValue(), await takeInputs(page)]).toEqual([voice, ['+SS', '-SS']]);
  });

  test("the tone module's knobs show what sounds, after a preset is read and after they are turned again", async () => {
    const page = await visit({ hash: '#tone-module' });
    const sounding = (value: number) =>
      page.waitForFunction((wanted) => window.spy.snapshot?.outputs.viewState.memory.edits[0] === wanted, value);
    await control(page, 'PITCH').press('End');
    await sounding(24);
    for (const name of ['PSR', 'KEY1']) await control(page, name).click();
    await page.locator('#hint', { hasText: 'knob edits' }).waitFor();
    await untilKnob(page, 'PITCH', 0);

    await control(page, 'PITCH').press('End');
    await sounding(24);
    expect(await control(page, 'PITCH').inputValue()).toBe('24');
  });

  test('the sound starts at the next gesture when the browser has refused it once', async () => {
    const refuseOnce = `{
      navigator.audioSession = {};
      window.AudioContext = class extends AudioContext {
        constructor(options) { super(options); this.suspend(); }
        resume() { return window.mayResume ? super.resume() : Promise.reject(new DOMException('', 'InvalidStateError')); }
      };
    }`;
    const page = await visit({ prepare: (page) => page.addInitScript(refuseOnce) });
    await control(page, 'PDS1').click();
    await page.evaluate('window.mayResume = true');
    await control(page, 'PDS2').click();

    await page.locator('#sound[data-state=on]').waitFor();
    expect(await page.evaluate('navigator.audioSession.type')).toBe('playback');
  });

  test("on a phone the organ's lead sheet scrolls to its last bar", async () => {
    const page = await visit({ hash: '#organ', viewport: { width: 390, height: 800 } });
    const buffer = Buffer.from('| C | F | G | Am |\n'.repeat(6));
    await page.setInputFiles('#file', { name: 'long.score', mimeType: 'text/plain', buffer });
    const sheet = page.locator('[data-view=sheet].scrolls');
    const picture = async () => page.screenshot({ clip: await sheet.boundingBox() });
    const first = await picture();
    await sheet.hover();
    await page.mouse.wheel(0, 200);

    await expect.poll(() => sheet.evaluate(({ scrollTop }) => scrollTop)).toBeGreaterThan(100);
    await expect.poll(async () => (await picture()).equals(first)).toBe(false);
  });
});
