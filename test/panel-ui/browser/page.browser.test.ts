import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Page } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { CHROMIUM, control, openWorkbench, SITE, untilLed, untilSounded } from '../../support/browser.ts';
import { drumSong } from '../drum-song.ts';
import { INSTRUMENTS } from '../instruments/all.ts';
import { useBrowser } from './fixture.ts';

async function drop(page: Page, name: string, bytes: Uint8Array) {
  const dataTransfer = await page.evaluateHandle(
    (file) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(file.bytes)], file.name));
      return transfer;
    },
    { name, bytes: [...bytes] },
  );
  await page.dispatchEvent('body', 'drop', { dataTransfer });
}

function problem(page: Page) {
  return page.locator('#problem:not([hidden]) #problem-text').textContent();
}

describe.skipIf(!CHROMIUM)('the page', () => {
  const { visit, url, sent } = useBrowser();

  test.each(INSTRUMENTS)('$wiring.name loads under 500 KB from its own folder', async ({ wiring, isDrumless }) => {
    const requested: string[] = [];
    const page = await visit({
      hash: `#${wiring.name}`,
      prepare: async (page) => page.context().on('request', (request) => requested.push(request.url())),
    });
    await page.locator('#hint', { hasNotText: 'Switching on' }).waitFor({ state: 'attached' });
    expect(requested.filter((address) => !address.startsWith(url()))).toEqual([]);
    const files = sent();
    expect(files).toContain(`roms/${wiring.name}.bin`);
    expect(files.includes('roms/waves.bin')).toBe(!isDrumless);
    const size = files.reduce((sum, file) => sum + gzipSync(readFileSync(join(SITE, file))).length, 0);
    expect(size).toBeLessThan(500_000);
  });

  test('it fits 1366 × 768, and follows container and pixel ratio', async () => {
    const page = await visit({ hash: '#rhythm' });
    await untilLed(page, 'LD1');
    expect(
      await page.evaluate(() => [document.documentElement.scrollWidth, document.documentElement.scrollHeight]),
    ).toEqual([1366, 768]);

    await control(page, 'PMS').focus();
    await page.addStyleTag({ content: '#panel { width: 600px }' });
    const session = await page.context().newCDPSession(page);
    await session.send('Emulation.setDeviceMetricsOverride', {
      width: 1366,
      height: 768,
      deviceScaleFactor: 1.5,
      mobile: false,
    });
    await page.waitForFunction(() => document.querySelector('canvas')?.width === 900);
    await page.keyboard.press('Space');
    await untilLed(page, 'PLD');
  });

  test.each([
    ['arpeggio', 'Edit the pattern'],
    ['organ', 'Type a score'],
  ])('in %s, "%s" opens beside the panel and inside the window', async (name, label) => {
    const page = await visit({ hash: `#${name}` });
    await page.getByRole('button', { name: label }).click();
    await page.locator('#editor :is(tbody, textarea)').first().waitFor();
    expect(await page.textContent('#notice')).toBe('');

    for (const width of [1366, 1024]) {
      await page.setViewportSize({ width, height: 768 });
      const [panel, editor] = [await page.locator('#panel').boundingBox(), await page.locator('#editor').boundingBox()];
      expect(panel.width).toBeGreaterThan(width / 2);
      expect(editor.x).toBeGreaterThanOrEqual(panel.x + panel.width);
      expect(editor.y).toBe(panel.y);
      expect(editor.x + editor.width).toBeLessThanOrEqual(width);
      expect(editor.y + editor.height).toBeLessThanOrEqual(768);
    }
  });

  test('every screen links to its page of the manual, in a new tab where a machine runs', async () => {
    const manualOf = async (page: Page) => {
      const link = page.getByRole('link', { name: 'Manual', exact: true });
      const [href, target] = [await link.getAttribute('href'), await link.getAttribute('target')];
      const { y, height } = await link.boundingBox();
      expect(y + height).toBeLessThan(768);
      expect(existsSync(join(SITE, href))).toBe(true);
      return [href, target];
    };
    expect(await manualOf(await visit({ hash: '' }))).toEqual(['manual/index.html', null]);
    expect(await manualOf(await visit({ hash: '#rhythm&lesson=bus' }))).toEqual([
      'manual/guide/lessons.html',
      '_blank',
    ]);
    const page = await visit({ hash: '#organ' });
    expect(await manualOf(page)).toEqual(['manual/instruments/organ.html', '_blank']);
    await openWorkbench(page);
    expect(await manualOf(page)).toEqual(['manual/guide/workbench.html', '_blank']);
  });

  test('a dropped MIDI file plays until it is stopped, and names stay text', async () => {
    const page = await visit();
    await drop(page, '<b>song.mid', drumSong(10, [36, 56]));
    await untilSounded(page, 'PDS1', 'PDS15');
    expect(await page.textContent('#playing-name')).toBe('<b>song.mid');
    await page.click('#stop');
    await page.waitForSelector('#playing', { state: 'hidden' });

    await drop(page, '<i>piano.mid', drumSong(1, [60]));
    expect(await problem(page)).toMatch(/^<i>piano.mid: it has no notes to play.*channel 10.*drums/);

    await page.click('#dismiss');
    await page.click('#files-switch');
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), page.click('#open')]);
    await chooser.setFiles({ name: 'bad.play', mimeType: 'text/plain', buffer: Buffer.from('1s tap SPZ') });
    expect(await problem(page)).toMatch(/^bad.play:1: .*SPZ/);
  });

  test('a data file is confirmed only when it has been loaded, and a refusal takes the old notice away', async () => {
    const page = await visit({ hash: '#rhythm' });
    const untilNotice = (hasText: string) => page.locator('#notice', { hasText }).waitFor();
    const grid = 'Sound,1,2,3,4\nSnare,x,,x,\n';
    await untilLed(page, 'LD1');
    await drop(page, 'beat.csv', Buffer.from(grid));
    await untilNotice('Loaded beat.csv. Undo brings the old memory back.');
    await drop(page, 'same.csv', Buffer.from(`${grid}Chorus`));
    await untilNotice('Loaded same.csv. The memory held it already.');
    const [notice, warning] = [
      await page.locator('#notice').boundingBox(),
      await page.locator('#problem').boundingBox(),
    ];
    expect(notice.y + notice.height).toBeLessThanOrEqual(warning.y);
    expect(warning.y + warning.height).toBeLessThan(768);

    await page.click('#dismiss');
    await page.click('#undo');
    await untilNotice("Undone. The memory is now: the factory's.");
    await drop(page, 'tune.score', Buffer.from('| C | F |'));
    expect(await problem(page)).toMatch(/^tune.score: this seems to be a score, which the organ opens/);
    expect(await page.textContent('#notice')).toBe('');
  });

  test('the hint tells how to remove a ROM that leaves the panel blank, and a reload removes it', async () => {
    const page = await visit({ hash: '#sequencer' });
    const untilHint = (hasText: string) => page.locator('#hint', { hasText }).waitFor();
    await untilHint('Press SEQ 1');
    await drop(page, 'junk.bin', Uint8Array.of(0x76));
    await untilHint('Files → Remove the ROM');
    await page.click('#files-switch');
    await page.getByRole('button', { name: 'Remove the ROM' }).click();
    await untilHint('Press SEQ 1');

    await page.keyboard.press('Escape');
    await drop(page, 'junk.bin', Uint8Array.of(0x76));
    await untilHint('Files → Remove the ROM');
    await page.reload();
    await untilHint('Press SEQ 1');
  });

  test("an option restarts the machine with its knobs and rhythm, and the demo gives the player's machine back", async () => {
    const page = await visit();
    await control(page, 'TMN').fill('97');
    await control(page, 'RSS3').click();
    await untilLed(page, 'LD3');
    await page.click('summary');
    await page.getByLabel('count-up').click();
    await page.waitForFunction(() => window.spy.snapshot.status.settings.truncate === 'count-up');
    await untilLed(page, 'LD3');
    await page.waitForSelector('[data-digits="97"]');

    await page.click('#demo');
    await page.locator('#playing-name', { hasText: 'demo' }).waitFor();
    await untilSounded(page, 'PDS1');
    await page.click('#stop');
    await page.waitForSelector('#playing', { state: 'hidden' });
    await page.waitForSelector('[data-digits="97"]');
    expect(await page.isChecked('[value=count-up]')).toBe(true);
  });

  test('an unknown instrument and a missing ROM are reported', async () => {
    expect(await problem(await visit({ hash: '#tuba' }))).toMatch(/no instrument "tuba".*#rhythm/);

    const page = await visit({
      prepare: (page) => page.context().route('**/roms/*', (route) => route.fulfill({ status: 404 })),
    });
    expect(await problem(page)).toMatch(/^roms\/.*cannot load it: status 404/);
  });
});
