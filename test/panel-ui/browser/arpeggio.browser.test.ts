import { readFile } from 'node:fs/promises';
import { describe, expect, test } from 'vitest';
import { CHROMIUM, control, debuggerStatus, takeInputs } from '../../support/browser.ts';
import { useBrowser } from './fixture.ts';

const until = (page, view: string, text: string) =>
  page.locator(`[data-view=${view}] p`, { hasText: text }).first().waitFor();

/** Waits until the tone generator plays these keys in a row. */
async function untilHeard(page, ...keys: number[]) {
  const since = await page.evaluate(() => window.spy.snapshot.outputs.viewState.now);
  await page.waitForFunction(
    ([since, wanted]) => {
      const played = window.spy.snapshot.outputs.viewState.notes.filter(({ start }) => start > since);
      return ` ${played.map(({ key }) => key).join(' ')} `.includes(wanted);
    },
    [since, ` ${keys.join(' ')} `],
  );
}

describe.skipIf(!CHROMIUM)('the arpeggiator in the page', () => {
  const { visit } = useBrowser();

  test('with a mouse alone, a newcomer holds C3 E3 G3, adds A3, and hears and sees each rule', async () => {
    const page = await visit({ hash: '#arpeggio' });
    await control(page, 'TMN').fill('300');
    for (const key of [60, 64, 67, 69]) {
      // Low on the key, clear of the black ones.
      await page.locator(`.suggested[data-control=NOTE${key}]`).click({ position: { x: 15, y: 75 } });
    }
    await until(page, 'table', 'key number 2 plays G3; key number 3 plays A3. Dropped: E3.');
    await untilHeard(page, 60, 67, 69, 72);

    await page.getByRole('radio', { name: 'SECOND' }).click();
    await until(page, 'roll', 'second rule. Every key is played.');
    await untilHeard(page, 60, 64, 67, 69, 72);

    await page.getByRole('radio', { name: 'CONVENTIONAL' }).click();
    await until(page, 'roll', 'Heard: conventional rule. A3 is lost.');
    await untilHeard(page, 60, 64, 67, 72);

    await control(page, 'LOWEST').selectOption('C3');
    await until(page, 'range', 'The key range is C3 to G8.');
    await page.getByRole('button', { name: 'Lift the clicked keys' }).click();
    await until(page, 'table', 'No key is held.');
  });

  test('a pattern is edited, heard, exported and opened again, with the chord held throughout', async () => {
    const page = await visit({ hash: '#arpeggio' });
    const cell = (name: string) => page.getByLabel(name, { exact: true });
    const open = (name: string, text: string) =>
      page.setInputFiles('#file', { name, mimeType: 'text/csv', buffer: Buffer.from(text) });
    await control(page, 'TMN').fill('300');
    await control(page, 'NOTE60').click({ position: { x: 15, y: 75 } });
    await page.getByRole('button', { name: 'Edit the pattern' }).click();
    await takeInputs(page);

    await cell('Oct, row 1').fill('');
    await page.keyboard.type('asd');
    await page.locator('#editor-fault-1', { hasText: 'Oct needs a whole number from -10 to 10.' }).waitFor();
    expect(await cell('Oct, row 1').getAttribute('aria-invalid')).toBe('true');
    expect(await takeInputs(page)).toEqual([]);

    await cell('Oct, row 1').fill('-1');
    await page.keyboard.press('Enter');
    await page.keyboard.type('2');
    await untilHeard(page, 48, 84);
    expect(await control(page, 'PATTERN').inputValue()).toBe('17 · User');

    await cell('Remove row 3').focus();
    for (let count = 0; count < 6; count++) await page.keyboard.press('Enter');
    await page.getByRole('button', { name: 'Add a row' }).click();
    await page.keyboard.type('120');
    await until(page, 'roll', 'First bar: C2 C5 C5.');
    const download = page.waitForEvent('download');
    await page.getByRole('button', { name: 'Export CSV' }).click();
    const csv = await readFile(await (await download).path(), 'utf8');
    expect(csv).toMatch(/^Timing,Gate,Key,Oct,Vel\r\n0,216,1,-1,\d+\r\n120,216,2,2,\d+\r\n240,216,2,2,\d+\r\n$/);

    await open('<b>bad.csv', csv.replace('120,216,2', '120,216,<i>'));
    await page.locator('#problem', { hasText: /<b>bad\.csv.*row 3, column Key.*"<i>".*1 to 16/ }).waitFor();
    await open('good.csv', csv.replace(',-1,', ',-2,'));
    await untilHeard(page, 36, 84);
    expect(await cell('Oct, row 1').inputValue()).toBe('-2');
    expect(await page.isVisible('#playing')).toBe(false);
    expect((await debuggerStatus(page)).powerOns).toBe(1);
  });
});
