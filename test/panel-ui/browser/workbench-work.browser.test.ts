import { readFileSync } from 'node:fs';
import type { Locator, Page } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { box, CHROMIUM, control, openWorkbench, takeInputs, untilStatusLine } from '../../support/browser.ts';
import { useBrowser } from './fixture.ts';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const tab = (page: Page, name: string) => page.getByRole('tab', { name });
const line = (page: Page, text: string | RegExp) => page.locator('.cm-line', { hasText: text });

/** Whether it is inside the window, neither clipped by a pane nor under the control bar. */
function isInView(locator: Locator) {
  return locator.evaluate(async (element) => {
    const [{ intersectionRatio }] = await new Promise((resolve) => new IntersectionObserver(resolve).observe(element));
    const bar = document.querySelector('.workbench-bar').getBoundingClientRect();
    return intersectionRatio > 0.98 && element.getBoundingClientRect().bottom <= bar.top;
  });
}

describe.skipIf(!CHROMIUM)('work in the workbench', () => {
  const { visit } = useBrowser();

  test('Tab indents, Escape and Tab leave, and Restore original can be undone after more typing', async () => {
    const page = await visit();
    await openWorkbench(page);
    const typeLine = async (mnemonic: string, operands: string) => {
      await page.locator('.cm-content').focus();
      for (const key of ['Control+Home', 'Enter', 'ArrowUp', 'Tab']) await page.keyboard.press(key);
      await page.keyboard.type(mnemonic);
      await page.keyboard.press('Tab');
      await page.keyboard.type(operands);
    };
    await typeLine('ld', 'a, 0');
    expect(await page.locator('.cm-line').first().textContent()).toBe('        ld      a, 0');
    for (const key of ['Escape', 'Tab']) await page.keyboard.press(key);
    expect(await page.evaluate(() => document.activeElement.textContent)).toBe('Restore original');

    await page.keyboard.press('Space');
    await page.getByText('This is the original firmware.').waitFor();
    await typeLine('ld', 'b, 1');
    for (const text of ['a, 0', 'b, 1']) {
      await button(page, 'Bring my edits back').click();
      await line(page, text).waitFor();
    }
  });

  test('a reload brings back the workbench and its breakpoints, and one that cannot stop has a warning', async () => {
    const page = await visit();
    await openWorkbench(page);
    await tab(page, 'Breakpoints').click();
    for (const place of ['box 220', 'TCTR']) {
      await page.getByLabel('Place').fill(place);
      await page.keyboard.press('Enter');
      await page.locator('.breakpoints').getByText(place, { exact: true }).waitFor();
    }
    expect(await page.locator('.breakpoints .warning').allTextContents()).toEqual([
      expect.stringMatching(/TCTR.*watch/),
    ]);

    await page.reload();
    await page.locator('.breakpoints').getByText('box 220').waitFor();
    await button(page, 'Close the workbench').click();
    await button(page, 'Open the workbench').waitFor();
    await page.reload();
    await button(page, 'Open the workbench').click();
    await page.locator('.breakpoints').getByText('box 220').waitFor();
    await control(page, 'SPS').click();
    await untilStatusLine(page, 'Breakpoint 1 at step_220');
  });

  test('at a key-on, the pins show, Last key-on finds it, and the analyser saves what is in view', async () => {
    const page = await visit();
    await openWorkbench(page);
    await page.locator('[data-move=key-on]').click();
    await control(page, 'PDS2').click();
    await page.waitForFunction(() => !window.spy.snapshot.status.isRunning);
    await page.getByLabel('Pins').getByText('M1 T1').waitFor();

    await tab(page, 'Analyser').click();
    await button(page, 'Last key-on').click();
    await page.locator('[data-readout="note"]', { hasText: /keys on .* channel 1 .*KONP/ }).waitFor();
    const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Save VCD').click()]);
    const text = readFileSync(await download.path(), 'utf8');
    expect(download.suggestedFilename()).toBe('rhythm.vcd');
    expect(text).toContain(`\n1${/(\S+) KONP/.exec(text)[1]}\n`);
  });

  test.each([1366, 390])(
    'at %i px, a clicked box is explained in view, and a list gives the keys back',
    async (width) => {
      const page = await visit({ hash: '#sequencer', viewport: { width, height: 768 } });
      await openWorkbench(page);
      const figures = page.getByLabel('Figure', { exact: true });
      await figures.selectOption('5');
      await box(page, '111').click();
      await expect.poll(() => isInView(page.locator('.box-details > p').first()), { timeout: 10_000 }).toBe(true);

      // Picking what is chosen already changes nothing, so the list is not told of it.
      await figures.dispatchEvent('pointerdown');
      await figures.focus();
      await takeInputs(page);
      await page.keyboard.press('Space');
      expect(await takeInputs(page)).toEqual(['+SS', '-SS']);
      await figures.dispatchEvent('pointerdown');
      await figures.focus();
      await figures.selectOption('7');
      expect(await page.evaluate(() => document.activeElement.tagName)).toBe('BODY');
    },
  );

  test('an exercise keeps its edit, plays it at Again, and gets one verdict', async () => {
    const page = await visit({ hash: '#rhythm&lesson=channels' });
    const card = page.locator('#lesson[aria-busy=false]');
    const press = (name: string) => card.locator('button:enabled:visible', { hasText: name }).click();
    const go = async (name: string, step: number) => {
      await press(name);
      await card.getByText(`step ${step} of 7`).waitFor();
    };
    for (let step = 1; step < 7; step++) {
      if (step !== 1 && step !== 3) await press('Show me');
      if (step === 4 || step === 6) await press('Check');
      if (step === 4) expect(await isInView(page.locator('[data-channel]').last())).toBe(true);
      await go('Next', step + 1);
    }
    const marked = page.locator('.line-to-edit', { hasText: 'step_92:' });
    expect(await isInView(marked)).toBe(true);
    await marked.click();
    for (const key of ['End', 'Enter', 'Tab']) await page.keyboard.press(key);
    await page.keyboard.type('call clear_roll_flags ; mine');

    await press('Again');
    await page.waitForFunction(() => window.spy.snapshot.status.isEdited && window.spy.snapshot.status.mismatch);
    await page.locator('[data-verdict=differs]', { hasText: 'step 92' }).waitFor();
    await tab(page, 'Flowchart').click();
    await page.locator('.verdict[data-agrees=false]', { hasText: 'step 92' }).waitFor();

    await go('Back', 6);
    await page.locator('.line-to-edit', { hasText: /jr\s+c,_next/ }).waitFor();
    await go('Next', 7);
    await line(page, '; mine').waitFor();
    await press('Check');
    await card.getByRole('link', { name: 'Next lesson' }).waitFor();
    expect(await page.evaluate(() => sessionStorage.length)).toBe(0);
  });
});
