import { describe, expect, test } from 'vitest';
import { CHROMIUM, control, untilLed } from '../../support/browser.ts';
import { useBrowser } from './fixture.ts';

describe.skipIf(!CHROMIUM)('the tone module in the page', () => {
  const { visit } = useBrowser();

  test('a newcomer sets three tones, joins them, sees them take turns, stores the preset and reads it back', async () => {
    const page = await visit();
    const until = (view: string, text: string | RegExp) =>
      page.locator(`[data-view=${view}] p`, { hasText: text }).waitFor();
    const type = async (keys: string) => {
      for (const key of keys.split(' ')) await page.keyboard.press(key, { delay: 20 });
    };
    const joined = /^ +50 \+ 25 \+ 33( +←){5} $/;
    await page.getByRole('button', { name: 'Rhythm machine' }).click();
    await page.getByRole('link', { name: 'Tone module' }).click();
    await page.locator('#hint', { hasText: 'Try 50, Marimba' }).waitFor();
    await until('card', '50 Marimba');

    await page.locator('.suggested[data-control=KEY5]').click();
    await page.locator('.suggested[data-control=KEY0]').click();
    // A knob that has only been dragged leaves the arrows to the cursor.
    await control(page, 'TUNE').click();
    await type('ArrowRight ArrowRight 2 5 ArrowRight ArrowRight 3 3 ArrowLeft b ArrowLeft ArrowLeft');
    await until('lcd', 'Cursor at line 2, column 6');
    await page.locator('.suggested[data-control=ALT]').click();
    await until('lcd', joined);

    await type('a s d f g');
    await until('assignment', 'C 3 on CH1, D 3 on CH2, E 3 on CH3, F 3 on CH1, G 3 on CH2.');
    await until('assignment', 'Marimba on CH1, then Trumpet on CH2, then Flute on CH3 to CH8. Rank 3 is next.');

    await page.locator('.suggested[data-control=PSR]').click();
    await untilLed(page, 'PSR');
    await page.locator('.suggested[data-control=PSW]').click();
    await control(page, 'KEY9').click();
    await until('card', 'Preset 9: Marimba + Trumpet + Flute.');
    await control(page, 'KEY0').click();
    await until('lcd', /^ +1( +←){7} $/);
    await type('9');
    await until('lcd', joined);
    await page.waitForSelector('[data-digits="9"]');

    // From its computer key, PSW also waits for one digit.
    await type('c 8 0');
    await until('card', 'Preset 8: Marimba + Trumpet + Flute.');
    await until('assignment', 'Electric piano on CH1 to CH8');

    // A knob that Tab has reached keeps the arrows.
    await control(page, 'PITCH').focus();
    await type('ArrowRight');
    expect(await control(page, 'PITCH').getAttribute('aria-valuetext')).toBe('1 semitones');
    await control(page, 'RECEIVE').selectOption('12');
    const sent = await page.evaluate(() => window.spy.inputs.at(-1));
    expect(sent).toMatchObject({ kind: 'knob', control: 'RECEIVE', value: 12 });
  });
});
