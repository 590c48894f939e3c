// Playwright drives only its own build of Firefox, so this file uses Puppeteer, over WebDriver BiDi.
import { type ChildProcess, spawn } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Browser, launch, type Page } from 'puppeteer-core';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { CATALOGUE } from '../../../firmware/catalogue.ts';
import { EAR_SET_UP } from '../../support/audio-tap.ts';
import { serveSite } from '../../support/browser.ts';
import { findTool } from '../../support/outside.ts';

const FIREFOX = findTool('firefox-esr', 'firefox');
/** With no sound device, Firefox never starts an AudioContext. */
const PULSEAUDIO = findTool('pulseaudio');
const PATIENCE_MS = 90_000;

/** Firefox talks only to the test's server, whose address needs no look-up. */
const PREFERENCES = {
  'app.normandy.enabled': false,
  'app.update.auto': false,
  'app.update.disabledForTesting': true,
  'browser.region.update.enabled': false,
  'browser.region.network.url': '',
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'datareporting.usage.uploadEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disabled': true,
  'network.proxy.type': 0,
  'network.trr.mode': 5,
  'toolkit.telemetry.enabled': false,
  'toolkit.telemetry.unified': false,
};

/** A sound server of the test's own, with a device that discards what it is given. */
function startSoundServer(folder: string, socket: string) {
  const modules = ['module-null-sink', `module-native-protocol-unix auth-anonymous=1 socket=${socket}`];
  const flags = ['-n', '--exit-idle-time=-1', '--use-pid-file=no', '--realtime=no', '--high-priority=no'];
  const env = { HOME: folder, XDG_RUNTIME_DIR: folder };
  return spawn(PULSEAUDIO, [...flags, ...modules.map((module) => `--load=${module}`)], { env, stdio: 'ignore' });
}

describe.skipIf(!FIREFOX || !PULSEAUDIO)('in Firefox', () => {
  const errors: unknown[] = [];
  let site: Awaited<ReturnType<typeof serveSite>>;
  let folder: string;
  let soundServer: ChildProcess;
  let browser: Browser;
  let page: Page;

  beforeAll(async () => {
    site = await serveSite();
    folder = mkdtempSync(join(tmpdir(), 'tokkyo-sound-'));
    const socket = join(folder, 'socket');
    soundServer = startSoundServer(folder, socket);
    await vi.waitUntil(() => existsSync(socket), PATIENCE_MS);
    browser = await launch({
      env: { ...process.env, PULSE_SERVER: `unix:${socket}` },
      browser: 'firefox',
      executablePath: FIREFOX,
      extraPrefsFirefox: PREFERENCES,
      defaultViewport: { width: 1366, height: 768 },
      timeout: PATIENCE_MS,
    });
  });
  beforeEach(async () => {
    page = await (await browser.createBrowserContext()).newPage();
    page.setDefaultTimeout(PATIENCE_MS);
    page.on('pageerror', (error) => errors.push(error));
    await page.evaluateOnNewDocument(EAR_SET_UP);
  });
  afterEach(async () => {
    const problem = await textOf('#problem-text');
    await page.browserContext().close();
    expect([problem, ...errors.splice(0)]).toEqual(['']);
  });
  afterAll(async () => {
    await browser?.close();
    soundServer.kill();
    site.server.close();
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  });

  const textOf = (selector: string) => page.$eval(selector, ({ textContent }) => textContent);
  const untilText = (selector: string, text: string) =>
    page.waitForFunction((at, wanted) => document.querySelector(at)?.textContent.includes(wanted), {}, selector, text);
  const untilLed = (name: string) => page.waitForSelector(`[data-led=${name}][data-on=true]`);
  const untilPoweredOn = () =>
    page.waitForFunction(() => !/^Switching on/.test(document.querySelector('#hint')?.textContent ?? 'Switching on'));

  async function visit(name: string) {
    await page.goto(`${site.url}#${name}`);
    await untilPoweredOn();
  }

  test.each(CATALOGUE)('the $name panel is drawn inside the window, and a key makes a sound', async ({ name }) => {
    await visit(name);
    const { colours, bottom, right } = await page.$eval('#panel canvas', (canvas) => {
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      return { colours: new Set(new Uint32Array(data.buffer)).size, ...canvas.getBoundingClientRect().toJSON() };
    });
    expect(colours).toBeGreaterThan(100);
    expect(right).toBeLessThanOrEqual(1366);
    expect(bottom).toBeLessThanOrEqual(768);

    await page.click('#hint');
    await page.waitForSelector('#sound[data-state=on][data-underruns]');
    expect(await page.evaluate('ear.soundingSince')).toBeNull();
    await page.keyboard.down('k');
    await page.waitForFunction('ear.soundingSince !== null');
  });

  test('the workbench pauses and steps, and every tab shows its view', async () => {
    await visit('rhythm');
    await page.click('#workbench-switch');
    await page.waitForSelector('.flowchart g.box');
    await page.click('.workbench-bar .run');
    await untilText('.workbench-bar .run', 'Run');
    const paused = await textOf('.status-line');
    await page.keyboard.press(']');
    await page.waitForFunction((before) => document.querySelector('.status-line').textContent !== before, {}, paused);

    for (const id of await page.$$eval('[role=tab]', (tabs) => tabs.map((tab) => tab.id))) {
      // A wide view hides the other panes' tabs.
      if ((await page.$(`#${id}`)) === null) await page.click('#tab-flowchart');
      await page.click(`#${id}`);
      await page.waitForSelector(`[aria-labelledby=${id}] > *`);
    }
    expect(await page.$$eval('.view > .failure', (all) => all.map(({ textContent }) => textContent))).toEqual([]);
  });

  test('a recorded pattern is still there after a reload, and plays', async () => {
    await visit('rhythm');
    await page.click('[data-control=PMS]');
    await untilLed('PLD');
    await page.click('[data-control=PDS32]');
    await page.waitForFunction(() => Object.keys(localStorage).some((key) => key.startsWith('tokkyo.memory/')));

    await page.reload();
    await untilPoweredOn();
    await page.click('[data-control=RSSM]');
    await untilLed('LDM');
    await page.click('[data-control=SPS]');
    await page.waitForSelector('[data-channel][aria-label*=conga i]');
    await page.click('#files-switch');
    await untilText('#files .stored', 'In use');
  });
});
