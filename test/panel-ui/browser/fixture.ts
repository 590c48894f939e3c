import { afterAll, afterEach, beforeAll } from 'vitest';
import { startBrowser, type Visit } from '../../support/browser.ts';

/** One Chromium for a suite, and fresh pages for each of its tests. */
export function useBrowser() {
  let browser: Awaited<ReturnType<typeof startBrowser>>;
  beforeAll(async () => {
    browser = await startBrowser();
  });
  afterEach(() => browser.leave());
  afterAll(() => browser.close());
  return { visit: (options?: Visit) => browser.visit(options), url: () => browser.url, sent: () => browser.sent };
}
