import { describe, expect, test } from 'vitest';
import { CHROMIUM, control, debuggerStatus, openWorkbench, untilLed } from '../../support/browser.ts';
import { useBrowser } from './fixture.ts';

describe.skipIf(!CHROMIUM)('the signal views', () => {
  const { visit } = useBrowser();

  test('a student follows a roll from Fig. 14 down to its key-on, and on to the sound, the time and the memory', async () => {
    const page = await visit();
    const click = (name: string) => page.getByRole('button', { name, exact: true }).click();
    const open = (name: string) => page.getByRole('tab', { name }).click();
    const reads = (signal: string, value: string) =>
      page.locator(`[data-signal="${signal}"] dd`).getByText(value, { exact: true }).waitFor();
    const readout = (name: string, hasText: string | RegExp) =>
      page.locator(`[data-readout="${name}"]`, { hasText }).waitFor();
    await openWorkbench(page);
    await open('Analyser');
    await click('Fig. 14: roll');
    await control(page, 'RSS16').click();
    await untilLed(page, 'LD16');
    await control(page, 'SPS').click();
    await reads('Timing data', '1');
    await click('Pause');
    // The search starts from what is drawn, which lags on a busy computer.
    await page.waitForFunction(() => !window.spy.snapshot.status.isRunning);
    const { present } = await debuggerStatus(page);
    await readout('moment', `T-state ${present.toLocaleString('en-GB')} `);

    // The key-on lies ahead of the present, and a click on its pulse takes the debugger there.
    await click('Next key-on');
    await readout('note', /KONP comes \d+ T-states? later/);
    const traces = page.getByLabel('Signal traces');
    const { width } = await traces.boundingBox();
    const tStates = Number.parseInt(await page.locator('.window-width').textContent(), 10);
    await traces.click({ position: { x: width * (1 - 18 / tStates), y: 200 } });
    await page.waitForFunction((before) => window.spy.snapshot.status.t > before, present);
    await page.keyboard.press('Home');
    await reads('KONP', '1');
    const { t } = await debuggerStatus(page);
    await reads('SLOT', String((Math.floor(t / 16) % 8) + 1));
    await page.keyboard.press('Shift+ArrowLeft');
    await readout('moment', `T-state ${(t - 1).toLocaleString('en-GB')} `);
    for (let press = 0; press < 4; press++) await page.keyboard.press('-');
    await page.getByText('Zoom in to 512 T-states').waitFor();
    expect((await debuggerStatus(page)).t).toBe(t - 1);

    await open('Oscilloscope');
    await page.locator('[data-trace="0"]:not(.absent)').waitFor();

    await open('Profile');
    await page.getByRole('button', { name: /^Go to the tempo request/ }).click();
    await reads('TCL', '1');

    await open('Heat map');
    await page.getByLabel(/^Working RAM, 8000h/).focus();
    for (let press = 0; press < 8; press++) await page.keyboard.press('ArrowRight');
    await readout('byte', /^8008h TCTR\(1\): read \d+ times/);
    await page.keyboard.press('Enter');
    await page.getByRole('tab', { name: 'Memory', selected: true }).waitFor();
  });
});
