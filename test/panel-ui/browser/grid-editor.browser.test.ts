import { readFile } from 'node:fs/promises';
import { describe, expect, test } from 'vitest';
import { CHROMIUM, debuggerStatus, takeInputs, untilLed, untilSounded } from '../../support/browser.ts';
import { useBrowser } from './fixture.ts';

const cell = (page, name: string) => page.locator(`[role=checkbox][aria-label="${name}"]`);
const press = (page, name: string) => page.locator('#editor').getByRole('button', { name, exact: true }).click();
const untilHits = (page, count: number) =>
  page.waitForFunction((wanted) => document.querySelectorAll('#editor [aria-checked=true]').length === wanted, count);

describe.skipIf(!CHROMIUM)('the grid editor', () => {
  const { visit } = useBrowser();

  test('a rhythm is drawn with the mouse and the keys while it plays, undone, exported and replaced', async () => {
    const page = await visit({ viewport: { width: 1280, height: 720 } });
    await page.getByRole('button', { name: 'Edit the rhythm' }).click();
    await cell(page, 'Bass drum, bar 1, beat 1, step 1').click();
    const [panel, editor] = [await page.locator('#panel').boundingBox(), await page.locator('#editor').boundingBox()];
    expect(editor.x).toBeGreaterThanOrEqual(panel.x + panel.width);
    expect(editor.x + editor.width).toBeLessThanOrEqual(1280);
    expect(editor.y + editor.height).toBeLessThanOrEqual(720);

    // After a click, Space is still START/STOP.
    await untilLed(page, 'LDM');
    await page.keyboard.press('Space');
    await untilSounded(page, 'PDS1');
    await page.locator('.playing-step').waitFor();

    await takeInputs(page);
    for (const key of ['ArrowDown', 'PageDown', 'PageDown', 'ArrowRight', 'Space']) await page.keyboard.press(key);
    expect(await cell(page, 'Snare, bar 1, beat 3, step 2').getAttribute('aria-checked')).toBe('true');
    expect(await takeInputs(page)).toEqual([]);
    expect(await page.locator('[role=grid] [tabindex="0"]').count()).toBe(1);

    await page.getByLabel('Sound to add').selectOption('Clap');
    await press(page, 'Add roll');
    await cell(page, 'Clap roll, bar 1, beat 4, step 1').dragTo(cell(page, 'Clap roll, bar 1, beat 4, step 4'));
    await untilHits(page, 6);
    await untilSounded(page, 'PDS2', 'PDS4');

    await page.keyboard.press('Control+z');
    await untilHits(page, 2);
    const download = page.waitForEvent('download');
    await press(page, 'Export CSV');
    const rows = (await readFile(await (await download).path(), 'utf8')).trim().split('\r\n').slice(1);
    expect(rows.map((row) => [row.split(',')[2], row.split(',').indexOf('x') - 4])).toEqual([
      ['Bass drum', 0],
      ['Snare', 17],
    ]);

    await page.getByLabel('Factory rhythm to start from').selectOption('Waltz');
    await press(page, 'Start from it');
    await page.locator('#editor [role=status]', { hasText: 'two beats of rest' }).waitFor();
    await untilSounded(page, 'PDS8');
    await page.click('#undo');
    await untilHits(page, 2);
    expect((await debuggerStatus(page)).powerOns).toBe(1);
  });

  test('on a phone the grid scrolls sideways, a tap adds a hit, and Undo is at hand', async () => {
    const page = await visit({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });
    await page.getByRole('button', { name: 'Edit the rhythm' }).tap();
    await cell(page, 'Snare, bar 2, beat 4, step 8').tap();
    await page.waitForFunction(() => window.spy.snapshot.outputs.viewState.memory.RPMEM_M[9] === 0x80);

    const label = await page.locator('#editor tbody th').nth(1).boundingBox();
    expect(label.x).toBeGreaterThanOrEqual(0);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);

    await page.locator('#editor').getByRole('button', { name: 'Undo' }).tap();
    await page.waitForFunction(() => window.spy.snapshot.outputs.viewState.memory.RPMEM_M[9] === 0);
  });
});
