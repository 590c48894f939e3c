import { createRequire } from 'node:module';
import type { Page } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { CATALOGUE } from '../../../firmware/catalogue.ts';
import { LESSONS } from '../../../panel-ui/instruments/lessons.ts';
import { VIEWS } from '../../../panel-ui/workbench/views.ts';
import { CHROMIUM, openWorkbench } from '../../support/browser.ts';
import { useBrowser } from './fixture.ts';

const AXE = createRequire(import.meta.url).resolve('axe-core/axe.min.js');

/** What each view has only once the debugger has answered it. */
const FILLED = {
  tables: '.scrolls > *',
  memory: '[role=gridcell]',
  chips: '.chip',
  breakpoints: '.guards',
  analyser: '.row-labels dd:not(:empty)',
  scope: '.row-labels dd',
  profile: 'table.times',
  heat: '.heat-grids canvas',
};

async function seriousFaults(page: Page, within = 'html') {
  if (!(await page.evaluate('Boolean(window.axe)'))) await page.addScriptTag({ path: AXE });
  const { violations } = await page.evaluate(`axe.run('${within}', { resultTypes: ['violations'] })`);
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.slice(0, 3).map(({ html }) => `${id}: ${html.slice(0, 160)}`));
}

describe.skipIf(!CHROMIUM)('for a newcomer', () => {
  const { visit } = useBrowser();

  test('the front page shows each instrument and lesson, and plays one at a click', async () => {
    const page = await visit({ hash: '', reducedMotion: 'reduce' });
    expect(await page.locator('.invention').allTextContents()).toEqual(CATALOGUE.map(({ invention }) => invention));
    expect(await page.locator('.lessons a').allTextContents()).toEqual(LESSONS.map(({ title }) => title));
    expect(await seriousFaults(page)).toEqual([]);

    const picture = () => page.locator('[data-instrument=rhythm] canvas').evaluate((canvas) => canvas.toDataURL());
    const still = await picture();
    await page.getByRole('button', { name: 'Hear it: Rhythm machine' }).press('Enter');
    await page.waitForFunction(() => window.spy.snapshot?.outputs.channels.some(({ remaining }) => remaining > 0));
    expect(await picture()).toBe(still);
    await page.getByRole('link', { name: 'Play it: Organ' }).click();
    await page.locator('[data-control=S14]').waitFor();
  });

  test('the first lesson can be finished with the keyboard alone, and stores nothing', async () => {
    const page = await visit({ hash: '#rhythm&lesson=channels' });
    const card = page.locator('#lesson[aria-busy=false]');
    const press = (name: string) => card.locator('button:enabled', { hasText: name }).press('Enter');
    const goOn = async (heading: string) => {
      await press('Next');
      await card.getByRole('heading', { name: heading }).waitFor();
    };
    const untilSaid = (text: string) => card.getByRole('status').filter({ hasText: text }).waitFor();
    const typeAtMarkedLine = async (...keys: string[]) => {
      await page.locator('.cm-content').focus();
      for (const key of keys) await (key.startsWith(' ') ? page.keyboard.type(key) : page.keyboard.press(key));
    };

    await goOn('The idea');
    expect(await card.getByRole('button', { name: 'Next' }).isDisabled()).toBe(true);
    await page.waitForFunction(() => window.spy.snapshot.hint);
    for (const key of 'zxc') await page.keyboard.press(key, { delay: 40 });
    await goOn('Hear it');
    await goOn('Be the firmware');
    await card.locator('button:enabled', { hasText: 'Show me' }).waitFor();
    expect(await seriousFaults(page)).toEqual([]);
    for (const [answer, verdict] of [
      ['1', 'smallest TCTR'],
      [' 5', 'Right'],
    ]) {
      await card.getByLabel('Your answer').fill(answer);
      await page.keyboard.press('Enter');
      await untilSaid(verdict);
    }
    await goOn('Watch the flowchart');
    await card.locator('button:enabled', { hasText: 'Show me' }).waitFor();
    for (let box = 0; box < 5; box++) {
      const before = await page.evaluate(() => window.spy.snapshot.t);
      await page.keyboard.press(']');
      await page.waitForFunction((t) => window.spy.snapshot.t > t && !window.spy.snapshot.status.isRunning, before);
    }
    await goOn('Break it');
    await press('Show me');
    await untilSaid('press Check');
    await press('Check');
    await goOn('the stuck roll');

    await press('Check');
    await untilSaid('The roll went on');
    await typeAtMarkedLine('End', 'Enter', ' call clear_roll_flag');
    await press('Check');
    await untilSaid('clear_roll_flags');
    await typeAtMarkedLine('End', 's');
    await press('Check');
    await card.getByRole('link', { name: 'Next lesson' }).waitFor();
    expect(await page.evaluate(() => localStorage.length)).toBe(0);
  });

  test.each(CATALOGUE)('axe-core finds no serious fault in the $name panel and its dialogs', async ({ name }) => {
    const page = await visit({ hash: `#${name}` });
    await page.waitForFunction(() => window.spy.snapshot?.hint);
    if ((await page.locator('#editor-switch').count()) > 0) {
      await page.click('#editor-switch');
      await page.locator('#editor').waitFor();
    }
    if (await page.locator('#options').isVisible()) await page.click('#options-opener');
    const faults = await seriousFaults(page);
    await page.click('#files-switch');
    await page.locator('#files').waitFor();

    expect([...faults, ...(await seriousFaults(page, '#files'))]).toEqual([]);
  });

  test('nor in any view of the workbench', async () => {
    const page = await visit();
    await openWorkbench(page);
    await page.keyboard.press('F8');
    const faults = await seriousFaults(page, '#workbench');
    for (const { id, title } of VIEWS.slice(3)) {
      await page.getByRole('tab', { name: title }).click();
      await page.locator(`#view-${id} ${FILLED[id]}`).first().waitFor();
      faults.push(...(await seriousFaults(page, `#view-${id}`)));
    }

    expect(faults).toEqual([]);
  });
});
