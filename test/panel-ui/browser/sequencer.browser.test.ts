import { describe, expect, test } from 'vitest';
import { CHROMIUM, control, takeInputs, untilLed, untilView } from '../../support/browser.ts';
import { useBrowser } from './fixture.ts';

describe.skipIf(!CHROMIUM)('the chord sequencer in the page', () => {
  const { visit } = useBrowser();

  test('a mouse holds REC with SEQ 2; two chord pads and an ending are recorded, and play back', async () => {
    const page = await visit({ hash: '#sequencer' });
    await control(page, 'TMN').fill('300');
    for (const name of ['REC', 'SEQ2']) await control(page, name).click();
    await untilLed(page, 'REC');
    await takeInputs(page);
    await control(page, 'CHORD-C7').click({ delay: 60 });
    expect((await takeInputs(page)).toSorted()).toEqual(['+48', '+52', '+55', '+58', '-48', '-52', '-55', '-58']);
    await untilView(page, 'sequence', 'chord C7');
    await page.keyboard.press('KeyV', { delay: 60 });
    await untilView(page, 'lcd', /^F /);
    await control(page, 'SE').click();
    await untilView(page, 'modes', 'Ending to normal');

    await page.locator('.suggested[data-control=SEQ2]').click();
    await page.locator('.suggested[data-control=SS]').click();
    await untilView(page, 'timeline', 'SEQ 2 · bar');
    await untilView(page, 'modes', 'Ending to normal');
    await untilView(page, 'timeline', /^Chord: C7, F\.$/);
  });
});
