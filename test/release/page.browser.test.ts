import type { Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import {
  CHROMIUM,
  control,
  debuggerStatus,
  openWorkbench,
  startBrowser,
  untilLed,
  untilSounded,
  untilView,
} from '../support/browser.ts';
import { fixtureJson, fixtureText } from './support.ts';

const STORED: Record<string, string> = fixtureJson('local-storage.json');
const PATIENCE = { timeout: 30_000 };

async function press(page: Page, ...names: string[]) {
  for (const name of names) await control(page, name).click();
}

const untilDigits = (page: Page, digits: number) => page.waitForSelector(`[data-digits="${digits}"]`);
const untilEditsRun = (page: Page) => page.locator('#edited').waitFor();

/** Shows a file in the source editor, in whichever folder it now lies, and waits for a line of it. */
async function untilFileHas(page: Page, baseName: string, text: string) {
  const chooser = page.getByRole('combobox', { name: 'File', exact: true });
  const options = chooser.locator(`option[value$="/${baseName}"], option[value="${baseName}"]`);
  await options.first().waitFor({ state: 'attached' });
  // An edit left under its old path would be listed beside the shipped file.
  expect(await options.count(), `files named ${baseName}`).toBe(1);
  await chooser.selectOption(await options.getAttribute('value'));
  await page.locator('.cm-line', { hasText: text }).first().waitFor();
}

/** Then closes the workbench, which would stop the machine where the edits differ from the flowcharts. */
async function assembleAndRun(page: Page) {
  await page.locator('.cm-content').press('ControlOrMeta+Enter');
  await untilEditsRun(page);
  await page.click('#workbench-switch');
}

/** The link and the stored edits both have these three, each of which says so in its first line. */
async function untilThreeEditsShow(page: Page) {
  await untilFileHas(page, 'fig12-pad-playing.asm', 'Edited: neighbouring pads change places');
  await untilFileHas(page, 'channels.asm', 'Edited: sounds change places in fours');
  await untilFileHas(page, 'tempo.asm', 'Edited: one beat a minute faster');
}

/** Fig. 12's edit turns sound 1 into 2, and that of channels.asm turns 2 into 6. */
async function untilFirstPadPlaysSixth(page: Page) {
  await press(page, 'PDS1');
  await untilSounded(page, 'PDS6');
}

describe.skipIf(!CHROMIUM)('what the release’s page made', () => {
  let browser: Awaited<ReturnType<typeof startBrowser>>;
  beforeAll(async () => {
    browser = await startBrowser();
  });
  afterEach(() => browser.leave());
  afterAll(() => browser.close());

  const follow = (link: string) => browser.visit({ hash: new URL(fixtureText(link)).hash });

  function comeBackTo(name: string) {
    const localStorage = Object.entries(STORED).map(([key, value]) => ({ name: key, value }));
    const origins = [{ origin: new URL(browser.url).origin, localStorage }];
    return browser.visit({ hash: `#${name}`, storageState: { cookies: [], origins } });
  }

  describe('a link', () => {
    test('brings its edits, knobs, option, memory and breakpoints', async () => {
      const page = await follow('rhythm-edits.link');
      await untilEditsRun(page);
      // TMN is at 150, and the edit of tempo.asm adds one.
      await untilDigits(page, 151);
      expect(await control(page, 'ROLL').inputValue()).toBe('60');
      await page.waitForSelector('input[value=first]:checked', { state: 'attached' });
      await untilFirstPadPlaysSixth(page);

      // Rhythm M opens with sound 32, which the edit of channels.asm turns into 28.
      await press(page, 'RSSM', 'SPS');
      await untilSounded(page, 'PDS28');

      await openWorkbench(page);
      const [inChannels] = fixtureJson('links.json')['rhythm-edits.link'].stops;
      await press(page, 'PDS1');
      await expect
        .poll(() => debuggerStatus(page), PATIENCE)
        .toMatchObject({ isRunning: false, pc: inChannels.pc, breakpoints: { length: 2 } });
    });

    test('shows its edits in the source editor', async () => {
      const page = await follow('rhythm-edits.link');
      await untilEditsRun(page);
      await openWorkbench(page);
      await untilThreeEditsShow(page);
    });

    test('runs its main.asm, which has the release’s include paths', async () => {
      const page = await follow('rhythm-main.link');
      await untilEditsRun(page);
      await untilDigits(page, 240);
      await openWorkbench(page);
      await untilFileHas(page, 'main.asm', 'Edited: double time');
    });
  });

  describe('a stored memory', () => {
    test('of the rhythm machine plays its conga', async () => {
      const page = await comeBackTo('rhythm');
      await untilLed(page, 'LDM');
      await press(page, 'SPS');
      await untilSounded(page, 'PDS32');
    });

    test('of the sequencer plays its two chords', async () => {
      const page = await comeBackTo('sequencer');
      await untilDigits(page, 120);
      await press(page, 'SEQ2', 'SS');
      await untilView(page, 'timeline', /E7.*A7/);
    });

    test('of the tone module plays its voice', async () => {
      const page = await comeBackTo('tone-module');
      await untilView(page, 'lcd', /^ +42 /);
      await page.keyboard.down('a');
      await untilView(page, 'assignment', /C ?3/);
      await untilView(page, 'assignment', 'Finger bass');
    });

    test('of the organ plays its score', async () => {
      const page = await comeBackTo('organ');
      await untilView(page, 'bytes', 'C1 27 2A 32 81 24 28 2B 32 81 C2');
      await control(page, 'S14').locator('[value=play]').check();
      await untilLed(page, 'PLAY');
      await press(page, 'START');
      await untilView(page, 'lower', /F( sharp |#|♯)2/);
    });

    test('of the arpeggiator plays its pattern', async () => {
      const page = await comeBackTo('arpeggio');
      await expect.poll(() => control(page, 'PATTERN').inputValue(), PATIENCE).toMatch(/^17\b/);
      await page.keyboard.down('a');
      await untilView(page, 'roll', 'C5 C1 C4');
    });
  });

  describe('stored edits', () => {
    test('are in the source editor, assemble and run, except the one that was set aside', async () => {
      const page = await comeBackTo('rhythm');
      await untilDigits(page, 120);
      await openWorkbench(page);
      await untilThreeEditsShow(page);
      // The edited channels.asm calls this routine, so neither assembles without the other.
      await untilFileHas(page, 'main.asm', 'Edited: a routine for channels.asm');

      await assembleAndRun(page);
      await untilDigits(page, 121);
      // Fig. 7's edit, which was set aside, would light LD5.
      await press(page, 'RSS3');
      await untilLed(page, 'LD3');
      await untilFirstPadPlaysSixth(page);
    });

    test('that were set aside can be brought back, and run', async () => {
      const page = await comeBackTo('tone-module');
      await openWorkbench(page);
      await untilFileHas(page, 'fig08-ten-keys.asm', 'Fig. 8');
      expect(await page.locator('.cm-line', { hasText: 'Edited:' }).count()).toBe(0);

      await page.getByRole('button', { name: /bring.*back/i }).click();
      await untilFileHas(page, 'fig08-ten-keys.asm', 'Edited: neighbouring digits change places');
      await assembleAndRun(page);
      await press(page, 'KEY6');
      await untilView(page, 'lcd', /^ +7 /);
    });
  });
});
