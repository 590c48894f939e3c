// The one browser test that `npm test` runs.
import { describe, expect, test } from 'vitest';
import { EAR_SET_UP } from '../../support/audio-tap.ts';
import { CHROMIUM } from '../../support/browser.ts';
import { useBrowser } from './fixture.ts';

const NAMES = ['rhythm', 'sequencer', 'tone-module', 'organ', 'arpeggio'];

describe.skipIf(!CHROMIUM)('in Chromium', () => {
  const { visit } = useBrowser();

  test('the front page shows five instruments, each with a link to its panel', async () => {
    const page = await visit({ hash: '' });
    const links = await page.getByRole('link', { name: 'Play it' }).all();

    expect(await Promise.all(links.map((link) => link.getAttribute('href')))).toEqual(NAMES.map((name) => `#${name}`));
    expect(await page.locator('#cards canvas:visible').count()).toBe(NAMES.length);
  });

  test.each(NAMES)('%s opens in silence, and a key makes a sound', async (name) => {
    const page = await visit({ hash: `#${name}`, prepare: (page) => page.addInitScript(EAR_SET_UP) });
    // A browser makes no sound before the first input.
    await page.keyboard.press('Shift');
    await page.waitForSelector('#sound[data-state=on][data-underruns]');
    expect(await page.evaluate('ear.soundingSince')).toBeNull();

    await page.keyboard.down('KeyK');

    await page.waitForFunction('ear.soundingSince !== null');
  });
});
