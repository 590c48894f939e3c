// Visits every state of the page in three windows. With TOKKYO_SCREENSHOTS set, it saves a picture of each.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Locator, Page } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { CATALOGUE } from '../../../firmware/catalogue.ts';
import { LESSONS } from '../../../panel-ui/instruments/lessons.ts';
import { lessonAddress } from '../../../panel-ui/ui/address.ts';
import { CHROMIUM } from '../../support/browser.ts';
import { fakeMidi } from '../midi/fake-midi.ts';
import { useBrowser } from './fixture.ts';
import { BANNERS, layoutFaults, type Opened } from './layout-faults.ts';

const WINDOWS = [
  { width: 390, height: 844 },
  { width: 1280, height: 720 },
  { width: 1920, height: 1080 },
];
const { notice, ...problem } = BANNERS;
const BANNER_STATES = { 'a notice': { notice }, 'a problem': problem, 'both banners': BANNERS, 'no banner': {} };
const SCREENSHOTS = fileURLToPath(new URL('../../output/layout', import.meta.url));
const MENU_OPENERS = 'header :is([popovertarget], [aria-haspopup], summary):visible';
const OPEN_MENU = ':popover-open, dialog[open], header details[open] > :not(summary)';
const TIME_LIMIT_MS = 300_000;

const MIDI_DEVICES = `
  const midi = (${fakeMidi})();
  midi.plug('inputs', 'keys', 'A keyboard with a very long name, USB MIDI Interface Port 1');
  midi.plug('outputs', 'synth', 'A synthesiser with a very long name, USB MIDI Interface Port 2');
  navigator.requestMIDIAccess = async () => midi.access;`;

/** A script that fills the browser's storage with more versions than the Files dialog has room for. */
function savedVersions(instrument: string) {
  const memory = readFileSync(new URL(`../../release/fixtures/${instrument}-1.memory`, import.meta.url), 'base64url');
  const items = Array.from({ length: 12 }, (_, savedAt) => [
    `tokkyo.memory/${instrument}/${savedAt}`,
    JSON.stringify({ version: 1, savedAt, memory, name: savedAt % 2 ? 'The second chorus, but slower' : undefined }),
  ]);
  return `for (const item of ${JSON.stringify(items)}) localStorage.setItem(...item);`;
}

/** A paused machine leaves the processor to the test. */
function pause(page: Page) {
  return page.evaluate(() => window.spy.call('command', { type: 'pause' }));
}

/** Two frames: the panel chooses its layout in the frame after the one that resized it. */
function settle(page: Page) {
  return page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
}

/** A click by the mouse, without the several frames for which Playwright's own would watch the element. */
async function click(element: Locator) {
  const { x, y } = await element.evaluate((one) => {
    const centre = ({ x, y, width, height } = one.getBoundingClientRect()) => ({ x: x + width / 2, y: y + height / 2 });
    const isHit = ({ x, y } = centre()) => one.contains(document.elementFromPoint(x, y));
    if (!isHit()) one.scrollIntoView({ block: 'center', inline: 'center' });
    if (!isHit()) throw new Error(`#${one.id} cannot be clicked in a window ${innerWidth} px wide`);
    return centre();
  });
  await element.page().mouse.click(x, y);
}

/** Collects the faults of each state that it is shown. */
function inspector(page: Page, title: string) {
  const faults: string[] = [];
  async function inspect(state: string, opened: Opened) {
    const name = `${title} ${page.viewportSize().width} ${state}`;
    await settle(page);
    const found = new Map<string, string>();
    for (const [showing, banners] of Object.entries(BANNER_STATES)) {
      for (const fault of await page.evaluate(layoutFaults, [opened, banners] as const)) found.set(fault, showing);
      if (process.env.TOKKYO_SCREENSHOTS && showing.includes('banner')) {
        await page.screenshot({ path: `${SCREENSHOTS}/${`${name} ${showing}`.replaceAll(' ', '-')}.jpg` });
      }
    }
    for (const [fault, showing] of found) faults.push(`${name}, with ${showing}: ${fault}`);
  }
  return { faults, inspect };
}

type Inspect = ReturnType<typeof inspector>['inspect'];

async function visitMenus(page: Page, inspect: Inspect) {
  for (const opener of await page.locator(MENU_OPENERS).all()) {
    await click(opener);
    await page.waitForFunction((menu) => document.querySelector(menu), OPEN_MENU);
    const id = await page.locator(OPEN_MENU).getAttribute('id');
    if (id === 'files') await page.locator('#files .stored li').nth(11).waitFor();
    if (id === 'midi-picker') await page.locator('#midi-input').waitFor();
    await inspect(id, { selector: `#${id}`, floats: true });
    await page.keyboard.press('Escape');
  }
}

/** What a button under the header opens: the editor. */
async function visitSections(page: Page, inspect: Inspect, prefix = '') {
  for (const opener of await page.locator('main > [aria-controls]').all()) {
    const id = await opener.getAttribute('aria-controls');
    await click(opener);
    await page.locator(`#${id} > *`).first().waitFor();
    // Beside the workbench, the editor is under the panel in one column that scrolls.
    await inspect(prefix + id, { selector: `#${id}`, hidesPanel: prefix !== '' });
    await click(opener);
  }
}

async function visitWorkbench(page: Page, inspect: Inspect) {
  await click(page.locator('#workbench-switch'));
  await page.waitForSelector('.flowchart g.box');
  await inspect('workbench', { selector: '.pane' });
  const tabs = await page.getByRole('tab').evaluateAll((all) => all.map(({ id }) => id));
  for (const id of tabs) {
    const [tab, view] = [page.locator(`#${id}`), `[aria-labelledby=${id}]`];
    // A wide view hides the other panes' tabs.
    if ((await tab.count()) === 0) await click(page.locator(`#${tabs[0]}`));
    // In a narrow window the panes are one under another, and the user scrolls to the one that they want.
    await tab.evaluate((one) => one.closest('.pane').scrollIntoView());
    await click(tab);
    await page.waitForFunction((shown) => document.querySelector(`${shown}:not([hidden]) > *`), view);
    await inspect(id, { selector: `.pane:has(${view})` });
  }
  await click(page.locator(`#${tabs[0]}`));
  await click(page.locator('.enlarge').first());
  await inspect('enlarged', { selector: '.pane', hidesPanel: true });
  await click(page.locator('.enlarge').first());
  await visitSections(page, inspect, 'workbench-');
  await click(page.locator('#workbench-switch'));
}

describe.skipIf(!CHROMIUM)('the layout', { timeout: TIME_LIMIT_MS }, () => {
  const { visit } = useBrowser();

  async function visitWithVersions(name: string) {
    const prepare = (blank: Page) => blank.addInitScript(MIDI_DEVICES + savedVersions(name));
    const page = await visit({ hash: `#${name}`, reducedMotion: 'reduce', prepare });
    await page.waitForFunction(() => window.spy.snapshot?.hint);
    // The one that tells of the saved memory.
    await page.waitForSelector('#notice:empty', { state: 'attached' });
    return page;
  }

  test.each(CATALOGUE)('of the $name panel, its menus, its editor and its workbench', async ({ name }) => {
    const page = await visitWithVersions(name);
    const { faults, inspect } = inspector(page, name);
    for (const size of WINDOWS) {
      await page.setViewportSize(size);
      await page.evaluate(() => scrollTo(0, 0));
      await pause(page);
      await inspect('panel', { selector: '.panel' });
      await visitMenus(page, inspect);
      await visitSections(page, inspect);
      await visitWorkbench(page, inspect);
    }

    expect(faults).toEqual([]);
  });

  test.each(LESSONS)('of each step of the lesson $id', async ({ id, instrument, load }) => {
    const page = await visit({ hash: lessonAddress(instrument, id), reducedMotion: 'reduce' });
    const { faults, inspect } = inspector(page, `lesson-${id}`);
    const { length } = await load();
    for (let step = 1; step <= length; step++) {
      await page.locator('#lesson[aria-busy=false]', { hasText: `step ${step} of` }).waitFor();
      await pause(page);
      // Up and down in turn, which saves a resize at each step.
      for (const size of step % 2 ? WINDOWS : WINDOWS.toReversed()) {
        await page.setViewportSize(size);
        await page.evaluate(() => scrollTo(0, 0));
        await inspect(`step-${step}`, { selector: '#lesson' });
      }
      if (step === length) break;
      // Other tests do the tasks. This one goes on without them.
      await page.locator('#lesson button.primary').evaluate((next: HTMLButtonElement) => {
        next.disabled = false;
        next.click();
      });
    }

    expect(faults).toEqual([]);
  });

  test('is found at fault when an empty notice takes the panel’s cell beside the editor', async () => {
    const page = await visitWithVersions('arpeggio');
    await page.setViewportSize(WINDOWS[1]);
    await page.evaluate(() => document.querySelector('#panel').before(document.querySelector('#notice')));
    const { faults, inspect } = inspector(page, 'arpeggio');
    await visitSections(page, inspect);

    expect(faults).toContainEqual(expect.stringMatching(/no banner: the panel is only \d+ px wide/));
    expect(faults).toContainEqual(expect.stringMatching(/no banner: #editor is out of the window/));
  });
});
