/** Remakes the pictures in docs/images from the built site: `npm run build && npx tsx test/tools/screenshots.ts`. */
import { writeFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { PNG } from 'pngjs';
import { box, control, openWorkbench, startBrowser, untilLed, untilStatusLine, untilView } from '../support/browser.ts';
import { compactPng } from '../support/compact-png.ts';

/** Stops the frames when every channel is busy and one has just been stolen. As text, because it runs in the page. */
const FREEZE_AT_A_THEFT = `
  spy.snapshot.outputs.channels.every(({ remaining }) => remaining > 0) &&
  spy.snapshot.outputs.channels.some(({ stolen }) => stolen?.flash > 0.85) &&
  Boolean(window.requestAnimationFrame = () => 0)`;
/** For every view to have had its answer. */
const SETTLE_MS = 600;

async function save(page: Page, name: string): Promise<void> {
  await page.mouse.move(0, 0);
  await page.waitForTimeout(SETTLE_MS);
  const picture = compactPng(PNG.sync.read(await page.screenshot()));
  writeFileSync(new URL(`../../docs/images/${name}.png`, import.meta.url), picture);
}

async function rhythm(page: Page): Promise<void> {
  await control(page, 'SPS').click();
  await untilLed(page, 'TLD2');
  await page.waitForFunction(FREEZE_AT_A_THEFT);
}

async function toneModule(page: Page): Promise<void> {
  for (const key of 'x1zasdfghj') await page.keyboard.press(key, { delay: 30 });
  await page.keyboard.down('k');
  await page.locator('[data-view=assignment]', { hasText: 'C 4 on' }).waitFor();
  await page.waitForFunction(
    '!spy.snapshot.outputs.lcd.isBlinkDark && Boolean(window.requestAnimationFrame = () => 0)',
  );
}

async function arpeggio(page: Page): Promise<void> {
  for (const key of 'adgh') await page.keyboard.down(key);
  await page.locator('#hint', { hasText: 'plays A3' }).waitFor();
  await page.waitForFunction(
    'spy.snapshot.outputs.viewState.notes.at(-1)?.key === 72 && Boolean(window.requestAnimationFrame = () => 0)',
  );
}

async function sequencer(page: Page): Promise<void> {
  const untilClock = (clock: number): Promise<unknown> =>
    page.waitForFunction(`spy.snapshot.outputs.viewState.visits.at(-1)?.values.CLK === ${clock}`);
  for (const key of ['1', 'Space']) await page.keyboard.press(key, { delay: 30 });
  for (const [before, clock, key] of [
    [20, 2, '2'],
    [10, 18, '5'],
  ] as const) {
    await untilClock(before);
    await untilClock(clock);
    await page.keyboard.press(key, { delay: 30 });
  }
  await untilClock(2);
}

async function organ(page: Page): Promise<void> {
  await page.getByRole('button', { name: 'Type a score' }).click();
  await page.getByLabel('What to show').selectOption('fig9');
  await page.locator('#editor-switch').click();
  await page.getByRole('radio', { name: 'PLAY' }).check();
  await control(page, 'TMN').fill('180');
  await control(page, 'START').click();
  await untilView(page, 'sheet', 'Playing bar 7 ');
}

async function walkthrough(page: Page): Promise<void> {
  await openWorkbench(page);
  await page.getByRole('button', { name: 'Show me' }).click();
  await page.getByRole('button', { name: 'Watch a channel being stolen' }).click();
  await box(page, '172', '.current').waitFor();
  await save(page, 'workbench');
}

async function breakpoint(page: Page): Promise<void> {
  await openWorkbench(page);
  await control(page, 'SPS').click();
  await untilLed(page, 'TLD4');
  await page.getByLabel('Figure', { exact: true }).selectOption('13');
  await box(page, '220').click();
  await page.getByRole('button', { name: 'Break here' }).click();
  await untilStatusLine(page, 'Breakpoint');
  await page.getByRole('button', { name: 'Enlarge Flowchart' }).click();
  await save(page, 'workbench-breakpoint');
}

const browser = await startBrowser();
try {
  for (const take of [walkthrough, breakpoint]) {
    await take(await browser.visit());
    await browser.leave();
  }
  for (const [name, play] of Object.entries({ rhythm, sequencer, 'tone-module': toneModule, organ, arpeggio })) {
    const page = await browser.visit({ hash: `#${name}` });
    await page.setViewportSize({ width: 1360, height: 758 });
    await play(page);
    await save(page, name);
    await browser.leave();
  }
} finally {
  await browser.close();
}
