/** What a first visit to a panel costs, in headless Chromium with an empty cache. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Page } from 'playwright-core';
import { INSTRUMENT_NAMES } from '../../../library/built-instrument.ts';
import { EAR_SET_UP } from '../../support/audio-tap.ts';
import { CHROMIUM, control, SITE, startBrowser } from '../../support/browser.ts';
import type { Bench, Figure } from './measure.ts';

/** The sound queue deepens while the code is being compiled, and takes this long to grow shallow again. */
const SETTLING_MS = 10_000;

/** The hint changes when the firmware has begun to scan its switches. */
const NOTE_WHEN_PLAYABLE = `new MutationObserver(() => {
  if (/^(?!Switching on)./.test(document.getElementById('hint')?.textContent ?? '')) window.playableAt ??= performance.now();
}).observe(document, { childList: true, characterData: true, subtree: true })`;

const PRESSES = 15;
const LONGEST_WAIT_MS = 10_000;

/**
 * Times presses to their first samples at the loudspeaker's end of the audio graph, by the audio clock: in milliseconds,
 * the least first. The instrument must be at rest, with its sound on.
 */
const TIME_PRESSES = `(async () => {
  const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  const until = async (isSo) => {
    for (const end = performance.now() + ${LONGEST_WAIT_MS}; !isSo() && performance.now() < end; ) await pause(5);
  };
  const play = (down) => spy.call('input', { kind: 'key', key: 84, down });
  const delays = [];
  while (delays.length < ${PRESSES}) {
    await until(() => ear.soundingSince === null);
    await pause(50 + delays.length);
    await until(() => ear.soundingSince === null);
    const pressedAt = ear.context.currentTime;
    play(true);
    await until(() => ear.soundingSince !== null);
    delays.push(1000 * ((ear.soundingSince ?? Infinity) - pressedAt));
    play(false);
  }
  return delays.sort((a, b) => a - b);
})()`;

export async function* timePages({ runs }: Bench): AsyncIterable<Figure> {
  if (CHROMIUM === undefined) throw new Error('The page is measured in Chromium, and there is none on the PATH.');
  const browser = await startBrowser();
  try {
    for (const name of INSTRUMENT_NAMES) {
      const files = new Set<string>();
      const prepare = async (page: Page): Promise<void> => {
        page.context().on('request', (request) => files.add(new URL(request.url()).pathname));
        await page.addInitScript(NOTE_WHEN_PLAYABLE);
      };
      const samples: number[] = [];
      while (samples.length < runs) {
        const page = await browser.visit({ hash: `#${name}`, prepare });
        samples.push(Number(await (await page.waitForFunction('window.playableAt')).jsonValue()));
        await browser.leave();
      }
      yield {
        subject: `${name}, gzipped`,
        samples: [kilobytesOf(files, browser.url)],
        unit: 'KB',
        target: { under: 500 },
      };
      yield { subject: `${name}, playable after`, samples, unit: 'ms', target: { under: 1000 } };

      const page = await browser.visit({ hash: `#${name}`, prepare: (page) => page.addInitScript(EAR_SET_UP) });
      await page.keyboard.press('Shift');
      await page.waitForSelector('#sound[data-state=on][data-underruns]');
      await page.waitForTimeout(SETTLING_MS);
      yield* timePresses(page, name);
      await browser.leave();
    }
  } finally {
    await browser.close();
  }
}

async function* timePresses(page: Page, name: string): AsyncIterable<Figure> {
  const time = async (subject: string): Promise<Figure> => ({
    subject,
    samples: await page.evaluate<number[]>(TIME_PRESSES),
    unit: 'ms',
    target: { under: 30 },
  });
  yield await time(`${name}, press to sample`);
  if (name !== 'arpeggio') return;
  // Only with no rule does its firmware play a key without waiting for the rest of a chord.
  await control(page, 'RULE').locator('[value=off]').check();
  yield await time(`${name}, the same, RULE off`);
}

function kilobytesOf(paths: Iterable<string>, site: string): number {
  const files = [...paths].map((path) => path.slice(new URL(site).pathname.length) || 'index.html');
  return files.reduce((sum, file) => sum + gzipSync(readFileSync(join(SITE, file))).length, 0) / 1000;
}
