import { describe, expect, test } from 'vitest';
import { CHROMIUM, control, untilLed, untilView } from '../../support/browser.ts';
import { useBrowser } from './fixture.ts';

describe.skipIf(!CHROMIUM)('the organ in the page', () => {
  const { visit } = useBrowser();

  test('a mouse enters a repeat and corrects a mistake; it plays twice, under a melody', async () => {
    const page = await visit({ hash: '#organ' });
    const click = async (...names: string[]) => {
      for (const name of names) await control(page, name).click({ delay: 25 });
    };
    await page.getByRole('radio', { name: 'RECORD' }).check();
    await untilLed(page, 'RECORD');
    await click('S1', 'LOWER48', 'LOWER52', 'LOWER55', 'S0', 'S1', 'S0');
    await click('LOWER50', 'LOWER53', 'LOWER57', 'S0', 'S1', 'S0');
    await untilView(page, 'sheet', '|:, C for 1 bar, Dm for 1 bar');
    await click('S13', 'LOWER53', 'LOWER57', 'LOWER60', 'S0', 'S1', 'S0', 'S2');
    await untilView(page, 'sheet', '|:, C for 1 bar, F for 1 bar, :|');

    await page.getByRole('radio', { name: 'PLAY' }).check();
    await control(page, 'TMN').fill('240');
    await click('START');
    await untilView(page, 'sheet', 'Playing bar 1 of 2');
    await page.keyboard.press('KeyK', { delay: 40 });
    await page.locator('#hint', { hasText: 'The score is over' }).waitFor();

    const notes = await page.evaluate(() => window.spy.snapshot.outputs.viewState.notes);
    const keysOn = (first: number, last: number) =>
      notes.filter(({ channel }) => channel >= first && channel <= last).map(({ key }) => key);
    const [C, F] = [
      [48, 52, 55],
      [53, 57, 60],
    ];
    const chordAt = (start: number) =>
      keysOn(7, 12)
        .slice(-12)
        .slice(start, start + 3)
        .toSorted();
    expect([0, 3, 6, 9].map(chordAt)).toEqual([C, F, C, F]);
    expect(keysOn(1, 6)).toEqual([72]);
  });

  test('a selector that is turned while the ROMs load stays turned', async () => {
    let letLoad = () => {};
    const loading = new Promise((resolve) => {
      letLoad = resolve;
    });
    const prepare = (page) => page.route('**/roms/**', (route) => loading.then(() => route.continue()));
    const page = await visit({ hash: '#organ', prepare });
    await page.getByRole('radio', { name: 'RECORD' }).check();
    letLoad();
    await untilLed(page, 'RECORD');

    expect(await page.getByRole('radio', { name: 'RECORD' }).isChecked()).toBe(true);
  });

  test('after an example is chosen, Undo shows the score that is back in memory', async () => {
    const page = await visit({ hash: '#organ' });
    await page.getByRole('button', { name: 'Type a score' }).click();
    const [field, list] = [page.getByRole('textbox', { name: 'Score' }), page.getByLabel('What to show')];
    await field.fill('| Bb | Gm |');
    await untilView(page, 'sheet', 'Bb for 1 bar, Gm for 1 bar');
    await list.selectOption('twinkle');
    await page.locator('[data-view=sheet]', { hasNotText: 'Gm' }).waitFor({ state: 'attached' });
    expect(await field.inputValue()).toContain('Twinkle');

    await page.click('#undo');
    await untilView(page, 'sheet', 'Bb for 1 bar, Gm for 1 bar');
    await expect.poll(() => field.inputValue()).toMatch(/Bb +\| Gm/);
    expect(await list.inputValue()).toBe('memory');
  });

  test('a typed score reaches the memory, a doubtful or wrong chord is named with its place, and closing keeps the text', async () => {
    const page = await visit({ hash: '#organ' });
    await page.getByRole('button', { name: 'Type a score' }).click();
    const field = page.getByRole('textbox', { name: 'Score' });

    await field.fill('3/4\n|: B♭ | Gm :|');
    await untilView(page, 'sheet', '|:, Bb for 1 bar, Gm for 1 bar, :|');
    await field.fill('B♭ | C(9) |');
    await page.getByRole('button', { name: /^Warning: line 1, column 6/ }).click();
    expect(await field.evaluate((area) => area.value.slice(area.selectionStart, area.selectionEnd))).toBe('C(9)');
    await field.fill('3/4\n|: B♭ | Gm :|');
    await untilView(page, 'sheet', '|:, Bb for 1 bar, Gm for 1 bar, :|');
    await field.fill('C |\n<b> | Gmja7');
    await page.getByRole('status').filter({ hasText: 'Not loaded: line 2, column 1: "<b>"' }).waitFor();

    expect(await page.locator('[data-view=sheet]').textContent()).toContain('Gm for 1 bar');

    await page.getByRole('button', { name: 'Close the editor' }).click();
    await page.getByRole('button', { name: 'Type a score' }).click();
    expect(await field.inputValue()).toBe('C |\n<b> | Gmja7');
  });
});
