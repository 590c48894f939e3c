import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import type { Page } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { WaveFile } from 'wavefile';
import { CHROMIUM, control, inFiles, openWorkbench, untilLed, untilSounded } from '../../support/browser.ts';
import { jsonLines, scratchFolder, tokkyo } from '../../support/cli.ts';
import { useBrowser } from './fixture.ts';

const scratch = scratchFolder();

const storage = (page: Page) => page.evaluate(() => ({ ...localStorage }));

/** Clears rhythm M, and gives it one stroke of a pad. */
async function program(page: Page, pad: string) {
  await control(page, 'PMS').click();
  await untilLed(page, 'PLD');
  await control(page, pad).click();
  await untilSounded(page, pad);
}

async function saved(page: Page, label: string) {
  const [download] = await Promise.all([page.waitForEvent('download'), inFiles(page, label)]);
  return readFileSync(await download.path());
}

async function choose(page: Page, label: string, name: string, buffer: Buffer) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), inFiles(page, label)]);
  await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer });
  return page.locator('#files-outcome', { hasText: name }).textContent();
}

async function grid(page: Page) {
  const text = `${await saved(page, 'Save the grid as .csv')}`;
  await page.keyboard.press('Escape');
  return text;
}

/** Waits until the browser holds this many saved versions. */
function untilStored(page: Page, count: number) {
  const isStored = (wanted) =>
    Object.keys(localStorage).filter((key) => key.startsWith('tokkyo.memory/')).length >= wanted;
  return page.waitForFunction(isStored, count);
}

async function drop(page: Page, name: string, contents: Uint8Array | string) {
  const dataTransfer = await page.evaluateHandle(
    ([name, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(bytes)], name));
      return transfer;
    },
    [name, [...Buffer.from(contents)]],
  );
  await page.dispatchEvent('main', 'drop', { dataTransfer });
}

const asksBeforeLeaving = (page: Page) =>
  page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));

const untilNotice = (page: Page, hasText: string) => page.locator('#notice', { hasText }).waitFor();

/** The wave ROM that is in use, as a save state has it. */
async function waves(page: Page) {
  const { waves } = JSON.parse(`${gunzipSync((await saved(page, 'Save state')).subarray(30))}`);
  await page.keyboard.press('Escape');
  return createHash('sha256').update(waves).digest('hex');
}

describe.skipIf(!CHROMIUM)('saving and sharing in the page', () => {
  const { visit, url } = useBrowser();

  test('two tabs each find their own pattern after a reload, and can open the other’s', async () => {
    const first = await visit();
    const second = await visit({ beside: first });
    await untilLed(second, 'LD1');
    expect(await storage(first)).toEqual({});
    await program(second, 'PDS32');
    await Promise.all([untilStored(second, 1), first.locator('#notice', { hasText: 'Another tab' }).waitFor()]);
    await first.bringToFront();
    await program(first, 'PDS7');
    await untilStored(first, 2);

    for (const [page, own, other] of [
      [first, /crash/i, /conga/i],
      [second, /conga/i, /crash/i],
    ] as const) {
      await page.bringToFront();
      await page.reload();
      await page.locator('#notice', { hasText: 'This browser has saved your pattern' }).waitFor();
      const text = await grid(page);
      expect(text).toMatch(own);
      expect(text).not.toMatch(other);
    }
    await inFiles(second, 'Open Crash');
    await second.locator('#files-outcome', { hasText: 'Opened “Crash' }).waitFor();
    expect(await grid(second)).toMatch(/crash/i);
  });

  test('a pattern that a double click on PROGRAM has cleared comes back by Undo, by its keys, and by its name', async () => {
    const page = await visit();
    await program(page, 'PDS32');
    await control(page, 'PDS7').click();
    await untilStored(page, 2);
    await page.keyboard.press('Control+z');
    await untilNotice(page, 'now: Conga (1 hit)');
    await control(page, 'PMS').dblclick();
    await untilLed(page, 'PLD');
    await page.waitForFunction(() => !JSON.parse(localStorage['tokkyo.tab/rhythm']).current.id);
    await page.reload();
    await untilLed(page, 'LDM');
    expect(await page.textContent('#notice')).toBe('');

    await page.click('#undo');
    await untilNotice(page, 'now: Conga (1 hit)');
    await page.keyboard.press('Control+Shift+z');
    await untilNotice(page, 'Redone');
    await page.click('#files-switch');
    await page.getByLabel('The name of Conga (1 hit)').fill('<b>Mine</b>');
    await page.keyboard.press('Enter');
    await inFiles(page, 'Open <b>Mine</b>');
    await page.locator('#files-outcome', { hasText: 'Opened' }).waitFor();
    await inFiles(page, 'Reset memory');
    await page.locator('#files-outcome', { hasText: 'reset' }).waitFor();
    await page.locator('#files').getByRole('button', { name: 'Open <b>Mine</b>' }).waitFor();
    await page.keyboard.press('Control+z');
    await page.locator('#files-outcome', { hasText: 'now: Conga (1 hit)' }).waitFor();
    expect(await page.getByLabel('The name of Conga (1 hit)').inputValue()).toBe('<b>Mine</b>');
    expect(await grid(page)).toMatch(/conga/i);
  });

  test("each kind of file opens from a drop, and the user's drum outlasts a reload, a state and a recording", async () => {
    const page = await visit();
    const factory = await waves(page);
    const wav = new WaveFile();
    wav.fromScratch(
      1,
      8000,
      '16',
      Array.from({ length: 800 }, (_, n) => Math.round(9000 * Math.sin(n / 3))),
    );
    await drop(page, 'snare.wav', wav.toBuffer());
    await untilNotice(page, 'Snare is now snare.wav');
    const own = await waves(page);
    await page.reload();
    await untilLed(page, 'LD1');
    expect([own === factory, await waves(page)]).toEqual([false, own]);

    const [state, memory] = [await saved(page, 'Save state'), await saved(page, 'Export')];
    await inFiles(page, 'Restore factory sounds');
    await page.locator('#files-outcome', { hasText: 'restored' }).waitFor();
    expect(await waves(page)).toBe(factory);
    await drop(page, 'a.state', state);
    await untilNotice(page, 'Loaded the state');
    await drop(page, 'a.memory', memory);
    await untilNotice(page, 'Imported a.memory');
    expect(await waves(page)).toBe(own);
    await drop(page, 'a.bin', Uint8Array.of(0x76));
    await untilNotice(page, 'a.bin is running');
  });

  test('leaving asks first during a recording, and until it is saved', async () => {
    const page = await visit();
    const asks = () => asksBeforeLeaving(page);
    expect(await asks()).toBe(false);
    await inFiles(page, 'Start recording');
    await page.locator('#recording').waitFor();
    expect(await asks()).toBe(true);
    await inFiles(page, 'Stop recording');
    await page.locator('#files', { hasText: 'Your recording lasts' }).waitFor();
    expect(await asks()).toBe(true);
    await saved(page, 'Save as .play');
    expect(await asks()).toBe(false);
  });

  test.each([
    [
      'blocked',
      "Object.defineProperty(window, 'localStorage', { get() { throw new DOMException('', 'SecurityError'); } })",
    ],
    ['full', "Storage.prototype.setItem = () => { throw new DOMException('', 'QuotaExceededError'); }"],
  ])('%s storage is reported, and the memory can still be exported', async (cause, script) => {
    const page = await visit({ prepare: (page) => page.addInitScript(script) });
    await program(page, 'PDS32');
    await page.locator('#problem', { hasText: `storage is ${cause}` }).waitFor();

    const memory = scratch('exported.memory', await saved(page, 'Export'));
    expect(tokkyo('run', 'rhythm', '--memory', memory, '--seconds', '0.2', '--data-out', '-').stdout).toMatch(/conga/i);
  });

  test('a link brings data, options, edits and breakpoints, and leaves the visitor’s own alone', async () => {
    const author = await visit();
    await program(author, 'PDS32');
    await author.click('#options-opener');
    await author.getByLabel('printed').check();
    await openWorkbench(author);
    await author.locator('.cm-line', { hasText: 'Goes round the keyboard' }).click();
    await author.keyboard.press('End');
    await author.keyboard.type(' <img src=x onerror=alert(1)>');
    await author.keyboard.press('Control+Enter');
    await author.locator('#edited').waitFor();
    await author.evaluate(
      `spy.call('command', { type: 'add-breakpoint', request: { on: 'code', place: 'step_122' } })`,
    );
    await inFiles(author, 'Copy a link');
    await author.locator('#files-outcome', { hasText: 'characters' }).waitFor();
    const link = await author.getByLabel('The link').inputValue();
    await author.close();

    const own = await visit();
    await program(own, 'PDS7');
    await untilStored(own, 1);
    await own.waitForFunction(() => localStorage['tokkyo.tab/rhythm'].includes('RSSM'));
    const before = await storage(own);
    const visitor = await visit({ beside: own, hash: link.slice(url().length) });
    await visitor.locator('#edited').waitFor();
    await untilLed(visitor, 'LDM');
    expect(await grid(visitor)).toMatch(/conga/i);
    await program(visitor, 'PDS1');
    await openWorkbench(visitor);
    await visitor.locator('.cm-line', { hasText: '<img src=x' }).waitFor();

    const { settings, breakpoints } = await visitor.evaluate(() => window.spy.snapshot.status);
    expect([settings.reading, breakpoints.map(({ place }) => place)]).toEqual(['printed', ['step_122']]);
    expect(await visitor.locator('img[src=x]').count()).toBe(0);
    expect(await storage(visitor)).toEqual(before);
    const drums = jsonLines(tokkyo('run', 'rhythm', '--link', link, '--events', 'drum').stdout);
    expect(new Set(drums.map(({ instrument }) => instrument))).toEqual(new Set([32]));
  });

  test("leaving a link's page asks first while its work is unsaved, and the link itself cannot be undone", async () => {
    const author = await visit();
    await program(author, 'PDS32');
    await inFiles(author, 'Copy a link');
    await author.locator('#files-outcome', { hasText: 'characters' }).waitFor();
    const page = await visit({ hash: (await author.getByLabel('The link').inputValue()).slice(url().length) });
    await page.click('#files-switch');
    await page.getByLabel('The name of Conga (1 hit)').waitFor();
    await page.keyboard.press('Escape');
    expect([await asksBeforeLeaving(page), await page.isEnabled('#undo')]).toEqual([false, false]);

    await program(page, 'PDS7');
    await page.click('#files-switch');
    await page.getByLabel('The name of Crash (1 hit)').waitFor();
    expect(await asksBeforeLeaving(page)).toBe(true);
    for (let time = 0; time < 2; time++) await inFiles(page, 'Save in this browser');
    await page.locator('#temporary', { hasText: 'link: saved' }).waitFor();
    expect(await asksBeforeLeaving(page)).toBe(false);
    expect(Object.keys(await storage(page)).filter((key) => key.startsWith('tokkyo.memory/'))).toHaveLength(1);
  });

  test('a link that has been cut short says so, and the panel still plays', async () => {
    const page = await visit({ hash: '#rhythm&link=VE9LS1lPTBoBAA' });
    await page.locator('#problem', { hasText: 'the link is cut short' }).waitFor();
    await control(page, 'PDS1').click();
    await untilSounded(page, 'PDS1');
  });

  test('a recording made in Chromium replays in Node to the same samples; so does a state', async () => {
    const page = await visit({ hash: '#sequencer' });
    await inFiles(page, 'Start recording');
    await page.locator('#recording').waitFor();
    await page.waitForFunction(() => window.spy.snapshot.recording > 0.1);
    for (const key of ['1', 'Space', 'k']) await page.keyboard.press(key, { delay: 80 });
    await page.waitForFunction(() => window.spy.snapshot.recording > 1);
    await page.click('#recording');
    await page.locator('#files', { hasText: 'Your recording lasts' }).waitFor();
    const [play, wav] = [await saved(page, 'Save as .play'), await saved(page, 'Save as WAV')];
    const { stderr } = tokkyo('run', 'sequencer', scratch('take.play', play), '--wav', scratch('take.wav'));
    expect(stderr).not.toContain('silent');
    expect(readFileSync(scratch('take.wav')).equals(wav)).toBe(true);

    const state = await saved(page, 'Save state');
    expect(tokkyo('run', 'sequencer', '--load-state', scratch('page.state', state)).stderr).toMatch(
      /[1-9]\d* drum hits/,
    );
    await inFiles(page, 'Reset memory');
    await untilLed(page, 'SEQ1', false);
    expect(await choose(page, 'Load state', 'page.state', state)).toBe('Loaded the state in page.state.');
    await untilLed(page, 'SEQ1');
    expect(await choose(page, 'Import', '<b>x</b>.memory', state)).toBe(
      '<b>x</b>.memory: this is a state file, not a memory file',
    );
  });
});
