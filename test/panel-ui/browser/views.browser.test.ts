import type { Page } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { CHROMIUM, control } from '../../support/browser.ts';
import { useBrowser } from './fixture.ts';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const tab = (page: Page, name: string) => page.getByRole('tab', { name }).click();
const until = (page: Page, selector: string, text: string | RegExp) =>
  page.locator(selector, { hasText: text }).first().waitFor();

async function openWorkbench(page: Page) {
  await page.click('#workbench-switch');
  await page.waitForSelector('.cm-line');
}

async function enter(page: Page, label: string, text: string) {
  await page.getByLabel(label, { exact: true }).fill(text);
  await page.keyboard.press('Enter');
}

describe.skipIf(!CHROMIUM)('the views of the workbench', { timeout: 90_000 }, () => {
  const { visit } = useBrowser();

  test('a student breaks, looks round, finds who wrote a byte, and patches the machine', async () => {
    const page = await visit();
    await openWorkbench(page);
    await tab(page, 'Breakpoints');
    await enter(page, 'Place', 'step_2200');
    await until(page, '[role=alert]', 'did you mean');
    await page.getByLabel('Condition').fill('TPCTR >= 2');
    await enter(page, 'Place', 'box 220');
    await control(page, 'SPS').click();
    await until(page, '.current-line', 'ld a,(ACH)');
    await until(page, '.in-box', 'step_220:');
    await until(page, '.call-stack', 'tempo interrupt');
    expect(await page.locator('.breakpoint-conditional.at-pc').textContent()).toMatch(/^[\dA-F]{4}$/);

    await page.locator('.current-line').getByText('a', { exact: true }).hover();
    await until(page, '.name-tip', /^A = /);
    await page.click('[data-move=step]');
    await page.waitForSelector('input.changed[aria-label=PC]');
    expect(await page.locator('input.changed[aria-label=SP]').count()).toBe(0);
    await page.click('[data-move=tick]');
    await until(page, '.pins', 'M1 T2');

    await tab(page, 'Tables');
    await page.getByRole('gridcell', { name: /^TCTR\(1\)/ }).click();
    await button(page, 'Who last wrote this?').click();
    await until(page, '.current-line', /ld\s+\((hl|iy.*)\),a/);

    // Two instructions typed into RAM, and run from there: ld a,5Ah; ld (ICODE),a.
    await tab(page, 'Memory');
    await enter(page, 'Go to a symbol, address or expression', '9000');
    await page.waitForSelector('.hex-grid:focus');
    await page.keyboard.type('3e5a320080');
    await enter(page, 'PC', '9000');
    await until(page, '.disassembly .current-line', '5Ah');
    await until(page, '.disassembly', '(ICODE),a');
    await page.getByRole('listbox', { name: 'Disassembly' }).press('ArrowDown');
    await page.keyboard.press('F4');
    await until(page, '.disassembly .current-line', '(ICODE),a');
    await expect.poll(() => page.getByLabel('AF', { exact: true }).inputValue()).toMatch(/^5A/);
  });

  test('an edit shows its errors, is compared, survives a reload, and can be taken back', async () => {
    const page = await visit();
    await openWorkbench(page);
    await page.keyboard.press('F8');
    const file = 'rhythm/figures/fig11-channel-assignment.asm';
    await page.getByLabel('File', { exact: true }).selectOption(file);
    const branch = page.locator('.cm-line', { hasText: 'nz,step_174' });
    await branch.click();
    await page.keyboard.press('F9');
    await page.waitForSelector('.breakpoint-plain');
    await page.keyboard.press('End');
    await page.keyboard.press('Shift+Home');
    await page.keyboard.type('nop\njr zz,step_174');
    await until(page, '.cm-lintRange-error', 'jr zz,step_174');
    expect(await page.locator('.editor .address').count()).toBe(0);

    await page.keyboard.press('Shift+Home');
    await page.keyboard.type('jr z,step_174');
    await page.keyboard.press('Control+Enter');
    await until(page, '[data-verdict=differs]', 'Fig. 11, step 170');

    await page.reload();
    await openWorkbench(page);
    await until(page, '.cm-line', 'jr z,step_174');
    await until(page, '.edit-bar', 'not yet running');
    await button(page, 'Restore original').click();
    await branch.waitFor();
    await button(page, 'Bring my edits back').click();

    await page.locator('.cm-line', { hasText: 'jr z,step_174' }).click();
    await page.keyboard.press('End');
    await page.keyboard.press('Shift+Home');
    await page.keyboard.type('jr nz,step_174');
    await button(page, 'Assemble and run').click();
    await until(page, '.edit-bar', 'agrees with the flowcharts');
  });
});
