import { readdirSync, readFileSync } from 'node:fs';
import { chromium, type Page } from 'playwright-core';
import { beforeAll, describe, expect, test } from 'vitest';
import { BOLD_STRETCH, textWidth } from '../../../../emulator/flowchart/drawing/text.ts';
import { CHROMIUM } from '../../../support/browser.ts';
import { findArial } from '../../../support/outside.ts';

describe.skipIf(!CHROMIUM)('the drawings, inlined in a page', () => {
  let page: Page;
  const styleOf = (selector: string, property: string) =>
    page.$eval(selector, (found, name) => getComputedStyle(found).getPropertyValue(name), property);

  beforeAll(async () => {
    const browser = await chromium.launch({ executablePath: CHROMIUM });
    page = await browser.newPage();
    // test/scripts/docs.slow.test.ts shows that these are the current drawings.
    const drawings = readdirSync('docs/charts')
      .map((name) => readFileSync(`docs/charts/${name}`, 'utf8'))
      .join('');
    await page.setContent(`${drawings}<svg id="other"><rect class="shape"></rect></svg>`);
    return () => browser.close();
  }, 60_000);

  test.skipIf(!findArial())('no text is wider than the layout allowed for', async () => {
    const measured = await page.$$eval('text', (all) =>
      (all as SVGTextElement[]).map((text) => ({
        words: text.textContent ?? '',
        isBold: text.closest('.title') !== null,
        width: text.getComputedTextLength(),
      })),
    );
    expect(measured.length).toBeGreaterThan(100);
    expect(
      measured.filter(({ words, isBold, width }) => width > textWidth(words) * (isBold ? BOLD_STRETCH : 1) + 1),
    ).toEqual([]);
  });

  test('the page colours a current box and a taken arrow', async () => {
    await page.evaluate(() => {
      document.body.style.cssText = '--chart-current-fill: rgb(1, 2, 3); --chart-taken: rgb(4, 5, 6)';
      document.querySelector('[data-step="202a"]')?.classList.add('current');
      document.querySelector('[data-arrow="204 yes 206"]')?.classList.add('taken');
    });
    expect(await styleOf('[data-step="202a"] .shape', 'fill')).toBe('rgb(1, 2, 3)');
    expect(await styleOf('[data-arrow="204 yes 206"] path', 'stroke')).toBe('rgb(4, 5, 6)');
    expect(await styleOf('[data-arrow="204 no 222"] path', 'stroke')).toBe('none');
  });

  test('their styles reach nothing else', async () => {
    expect(await styleOf('#other .shape', 'stroke')).toBe('none');
  });
});
