import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { siteHandler } from '../../cli/site-server.ts';
import type { Input } from '../../emulator/runtime/input.ts';
import type { Snapshot } from '../../panel-ui/worker/protocol.ts';
import { findTool } from './outside.ts';

export const CHROMIUM = findTool('chromium', 'chromium-browser', 'google-chrome');
export const SITE = fileURLToPath(new URL('../../dist/site', import.meta.url));

/** Every test loads the page from here, so a URL that is not relative fails them all. */
const SUB_PATH = '/some/folder';
const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  // Each new window would spend a second of processor time on its address bar's pop-ups. The list replaces
  // Playwright's, so it also names those of its features that would use the network.
  '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,AimEnabled,LensOverlay,MediaRouter,OptimizationHints,NetworkTimeServiceQuerying,PaintHolding',
];

declare global {
  interface Window {
    /** What passes between the page and its worker. */
    spy: { worker: Worker; call(name: string, ...args: unknown[]): void; inputs: Input[]; snapshot: Snapshot };
  }
}

/** As text, because it runs in the page before anything else. */
const SPY = `
  window.spy = {
    inputs: [],
    // In comlink's wire format.
    call: (name, ...args) =>
      spy.worker.postMessage({ type: 'APPLY', path: [name], argumentList: args.map((value) => ({ type: 'RAW', value })) }),
  };
  window.Worker = class extends Worker {
    constructor(...parameters) {
      super(...parameters);
      if (parameters[0] === 'worker.js') spy.worker = this;
      this.addEventListener('message', ({ data }) => { spy.snapshot = data.snapshot ?? spy.snapshot; });
    }
    postMessage(request, transfer) {
      if (request.path?.[0] === 'input') spy.inputs.push(request.argumentList[0].value);
      super.postMessage(request, transfer);
    }
  };`;

export interface Visit extends BrowserContextOptions {
  readonly hash?: string;
  /** Another tab of the same browser, with which it shares its storage. */
  readonly beside?: Page;
  /** Runs before the page is loaded. */
  readonly prepare?: (page: Page) => Promise<unknown>;
}

export async function serveSite() {
  const sendFile = siteHandler(SITE);
  /** The files that were sent in full. One that the browser took from its cache is not among them. */
  const sent: string[] = [];
  const server = createServer((request, response) => {
    response.on('finish', () => response.statusCode === 200 && sent.push(request.url?.slice(1) || 'index.html'));
    request.url = request.url?.startsWith(`${SUB_PATH}/`) ? request.url.slice(SUB_PATH.length) : '/outside';
    sendFile(request, response);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return { server, sent, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${SUB_PATH}/` };
}

/** Starts Chromium, and a server for the built site. */
export async function startBrowser() {
  const { server, sent, url } = await serveSite();
  const browser = await chromium.launch({ executablePath: CHROMIUM, args: FLAGS });
  const errors: Error[] = [];

  return {
    url,
    sent,
    /** Opens the page and waits until its panel is there; with an empty `hash`, the front page's pictures. */
    async visit({ hash = '#rhythm', prepare, beside, ...options }: Visit = {}) {
      const page = await (
        beside?.context() ?? (await browser.newContext({ viewport: { width: 1366, height: 768 }, ...options }))
      ).newPage();
      page.on('pageerror', (error) => errors.push(error));
      await page.addInitScript(SPY);
      await prepare?.(page);
      await page.goto(url + hash);
      await page.waitForSelector(
        hash === '' ? '#cards:not(:has(canvas:not([data-drawn]))) canvas' : '[data-led][data-on]',
        { state: 'attached' },
      );
      // The panel is drawn before its machine has started, which `prepare` may prevent.
      if (hash !== '' && !prepare) await page.waitForFunction(() => window.spy.snapshot);
      return page;
    },
    /** Closes the pages, and throws whatever they left uncaught. */
    async leave() {
      for (const context of browser.contexts()) await context.close();
      sent.length = 0;
      const [uncaught] = errors.splice(0);
      if (uncaught) throw uncaught;
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}

export function control(page: Page, name: string) {
  return page.locator(`[data-control="${name}"]`);
}

export async function centreOf(page: Page, name: string) {
  const box = await control(page, name).boundingBox();
  if (box === null) throw new Error(`${name} is not on the screen`);
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

export async function untilLed(page: Page, name: string, on = true) {
  await page.waitForSelector(`[data-led="${name}"][data-on="${on}"]`);
}

/** Waits until a live view tells a screen reader this. */
export async function untilView(page: Page, view: string, text: string | RegExp) {
  await page.locator(`[data-view=${view}] p`, { hasText: text }).first().waitFor();
}

/** Waits until the firmware has keyed on the sound of each pad, at any time since power-on. */
export async function untilSounded(page: Page, ...pads: string[]) {
  await page.waitForFunction((wanted) => wanted.every((pad) => window.spy.snapshot?.outputs.glows[pad] >= 0), pads);
}

/** The presses and releases that the page has sent since the last call, as `+PDS1`, `-PDS1`, `+60`. */
export function takeInputs(page: Page) {
  return page.evaluate(() =>
    window.spy.inputs.splice(0).flatMap((input) => {
      if (input.kind === 'knob') return [];
      return input.kind === 'key'
        ? `${input.down ? '+' : '-'}${input.key}`
        : `${input.closed ? '+' : '-'}${input.control}`;
    }),
  );
}

/** Presses a button of the Files dialog, which it opens if need be. */
export async function inFiles(page: Page, label: string) {
  if (!(await page.locator('#files').isVisible())) await page.click('#files-switch');
  await page.locator('#files').getByRole('button', { name: label }).first().click();
}

export async function openWorkbench(page: Page) {
  await page.click('#workbench-switch');
  await page.waitForSelector('.flowchart g.box');
}

export function debuggerStatus(page: Page) {
  return page.evaluate(() => window.spy.snapshot.status);
}

export async function untilStatusLine(page: Page, text: string) {
  await page.locator('.status-line', { hasText: text }).waitFor();
}

/** A box of the figure that the workbench shows. */
export function box(page: Page, step: string, state = '') {
  return page.locator(`.flowchart g.box${state}[data-step="${step}"]`);
}
