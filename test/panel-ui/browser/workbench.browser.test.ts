import type { Page } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import {
  box,
  CHROMIUM,
  control,
  debuggerStatus,
  openWorkbench,
  takeInputs,
  untilLed,
  untilStatusLine,
} from '../../support/browser.ts';
import { useBrowser } from './fixture.ts';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const tab = (page: Page, name: string) => page.getByRole('tab', { name });

async function register(page: Page, name: string) {
  return (await page.locator(`[data-register="${name}"] .value`).allTextContents()).map(Number);
}

describe.skipIf(!CHROMIUM)('the workbench', () => {
  const { visit } = useBrowser();

  test('a newcomer presses nine pads in slow motion, and sees Fig. 11 choose the channel to steal', async () => {
    const page = await visit();
    const fetched = () => page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
    expect((await fetched()).join()).not.toMatch(/mount|main\.css/);
    await openWorkbench(page);
    expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(768);
    await page.keyboard.press('p');
    await untilLed(page, 'PLD');

    await page.getByLabel('Speed').fill('5');
    await untilStatusLine(page, 'Slow motion');
    await page.keyboard.press('Backslash');
    for (const key of 'nm,asdfg8') await page.keyboard.press(key);
    await untilStatusLine(page, '9 presses are held');
    // To keep the test short, they go by at a hundred boxes a second.
    await page.keyboard.press('Backslash');
    await page.waitForSelector('[data-channel][aria-label*="Conga, stolen from"]');

    // What has gone by can be gone back through, a box at a time.
    await page.keyboard.press('Backslash');
    await button(page, 'Run').waitFor();
    await page.getByLabel('Figure', { exact: true }).selectOption('11');
    await box(page, '172').click();
    await button(page, 'Break here').click();
    await box(page, '172', '.breaks').waitFor();
    await page.keyboard.press('Shift+BracketLeft');
    await box(page, '172', '.current').waitFor();
    expect(await page.locator('.box-details pre').textContent()).toContain('call most_faded_channel');
    expect(await page.locator('[data-arrow="170 no 172"].taken .count').textContent()).toBe('9');
    const counters = await register(page, 'TCTR');
    expect(counters).not.toContain(0);
    await page.keyboard.press('BracketRight');
    await box(page, '156', '.current').waitFor();
    expect(await register(page, 'ACH')).toEqual([counters.indexOf(Math.min(...counters)) + 1]);
    expect(await page.locator('[data-register="ACH"] .changed').count()).toBe(1);
    expect(await page.locator('.verdict').textContent()).toContain('Firmware and chart agree');
    await page.getByLabel('Speed').fill('0');
    await button(page, 'Run').click();
    await box(page, '160', '.passed').waitFor();

    await button(page, 'Show me…').click();
    await button(page, 'The wrong rhythm stays lit: As printed').click();
    await box(page, '108', '.chosen').waitFor();
    await page.locator('.reading').getByText('Mended').click();
    await page.getByText('The light moves from Rock to Memory.').waitFor();
  });

  test('a student breaks at step 220, finds who wrote TCTR(1), changes it, and the comparer objects', async () => {
    const page = await visit();
    await openWorkbench(page);
    await page.getByLabel('Figure', { exact: true }).selectOption('13');
    await box(page, '220').click();
    await button(page, 'Break here').click();
    await control(page, 'SPS').click();
    await untilStatusLine(page, 'Breakpoint 1 at step_220');
    await box(page, '220', '.current').waitFor();

    const { t } = await debuggerStatus(page);
    for (let count = 0; count < 3; count++) await button(page, 'Step one T-state').click();
    await page.waitForSelector(`.timeline [data-t="${t + 3}"]`);
    await page.getByLabel('Pins').getByText('M1 T4').waitFor();

    await tab(page, 'Analyser').click();
    await button(page, 'Next key-on').click();
    await page.locator('[data-readout="note"]', { hasText: /keys on .* channel 1 .*KONP/ }).waitFor();

    await tab(page, 'Tables').click();
    await page.locator('td[aria-label^="TCTR(1) ="]').click();
    await button(page, 'Who last wrote this?').click();
    await untilStatusLine(page, 'This instruction last wrote TCTR(1)');
    expect((await debuggerStatus(page)).t).toBeLessThan(t);
    const store = page.locator('.current-line', { hasText: /ld\s+\(iy\+CH_TCTR\),a/ });
    await store.click();

    await takeInputs(page);
    await page.keyboard.press('Home');
    await page.keyboard.type('inc a\n');
    expect(await takeInputs(page)).toEqual([]);
    await button(page, 'Assemble and run').click();
    await page.locator('#edited').waitFor();
    // The scenarios find the mismatch before it has been played, and both views say so.
    await page.locator('[data-verdict=differs]').waitFor({ timeout: 90_000 });
    await tab(page, 'Flowchart').click();
    await page.locator('.verdict[data-agrees="false"]').waitFor();
    expect((await debuggerStatus(page)).mismatch).toBeNull();
    await control(page, 'SPS').click();
    await untilStatusLine(page, 'Mismatch in Fig. 13, step 216: TCTR(1)');
    await box(page, '216', '.mismatch.chosen').waitFor();
    await page.locator('.verdict[data-agrees="false"]').waitFor();

    // Closed, it runs on through the breakpoint, and still says whose firmware this is.
    await button(page, 'Close the workbench').click();
    await untilLed(page, 'TLD2');
    expect(await page.locator('#edited').isVisible()).toBe(true);
  });
});
