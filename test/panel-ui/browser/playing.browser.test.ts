import { describe, expect, test } from 'vitest';
import { CHROMIUM, centreOf, control, takeInputs, untilLed, untilSounded } from '../../support/browser.ts';
import { useBrowser } from './fixture.ts';

describe.skipIf(!CHROMIUM)('playing the page', () => {
  const { visit } = useBrowser();

  test('with a mouse alone, a newcomer follows the hints and records a roll', async () => {
    const page = await visit();
    const untilHint = (text: string) => page.locator('#hint', { hasText: text }).waitFor();
    await untilHint('START/STOP');
    await control(page, 'RSS9').click();
    await untilLed(page, 'LD9');
    await untilLed(page, 'LD1', false);

    await control(page, 'PMS').click();
    await untilLed(page, 'PLD');
    await untilHint('Program mode');
    await page.locator('.suggested[data-control=SPS]').click();
    await untilHint('Recording');
    await control(page, 'RLS').click();
    await page.waitForSelector('[data-control=RLS][aria-pressed=true]');
    await untilHint('ROLL is down');
    await control(page, 'PDS2').hover();
    await page.mouse.down();
    await page.waitForSelector('[data-channel][aria-label$="Snare roll"]');

    // It lets go even away from the pad.
    await page.mouse.move(5, 5);
    await page.mouse.up();
    await control(page, 'RLS').click();
    expect((await takeInputs(page)).slice(-4)).toEqual(['+RLS', '+PDS2', '-PDS2', '-RLS']);
  });

  test('a knob turns by drag, wheel and arrow key, and the firmware shows the tempo', async () => {
    const page = await visit();
    const untilTempo = (tempo: number) => page.waitForSelector(`[data-digits="${tempo}"]`);
    await untilTempo(120);
    const { x, y } = await centreOf(page, 'TMN');

    await page.mouse.move(x + 20, y);
    await page.mouse.down();
    await page.mouse.move(x + 20, y - 30, { steps: 3 });
    await page.mouse.up();
    await untilTempo(150);
    await page.mouse.wheel(0, 100);
    await untilTempo(149);
    await page.keyboard.press('ArrowDown');
    await untilTempo(148);
    expect(await control(page, 'TMN').getAttribute('aria-valuetext')).toBe('148 beats a minute');

    await page.keyboard.press('Space');
    expect(await takeInputs(page)).toEqual(['+SPS', '-SPS']);
  });

  test('keys go by position, repeat nothing, leave shortcuts alone, and are released with the focus', async () => {
    const page = await visit({
      prepare: (page) =>
        page.addInitScript("navigator.keyboard.getLayoutMap = async () => new Map([['KeyZ', 'w'], ['Digit1', '&']])"),
    });
    const session = await page.context().newCDPSession(page);
    const azertyW = { code: 'KeyZ', key: 'w' };
    await session.send('Input.dispatchKeyEvent', { type: 'keyDown', ...azertyW });
    await session.send('Input.dispatchKeyEvent', { type: 'keyDown', ...azertyW, autoRepeat: true });
    await session.send('Input.dispatchKeyEvent', { type: 'keyUp', ...azertyW });
    await untilSounded(page, 'PDS1');
    expect(await takeInputs(page)).toEqual(['+PDS1', '-PDS1']);
    expect(await control(page, 'PDS1').getAttribute('aria-keyshortcuts')).toBe('W');
    expect(await control(page, 'PDS25').getAttribute('aria-keyshortcuts')).toBe('1');

    for (const keys of ['Control+KeyC', 'Alt+KeyX', 'Meta+KeyZ', 'Shift+Digit2', 'Shift+KeyZ'])
      await page.keyboard.press(keys);
    expect(await takeInputs(page)).toEqual(['+RSS2', '-RSS2', '+60', '-60']);

    await page.keyboard.down('KeyL');
    await page.keyboard.down('KeyX');
    await page.evaluate(() => dispatchEvent(new Event('blur')));
    expect(await takeInputs(page)).toEqual(['+RLS', '+PDS2', '-RLS', '-PDS2']);
  });

  test('Space, Enter and a synthetic click each work the focused control once, and nothing else', async () => {
    const page = await visit();
    await control(page, 'PDS3').focus();
    await page.keyboard.down('Space');
    await page.keyboard.down('Space');
    expect(await takeInputs(page)).toEqual(['+PDS3']);
    await page.keyboard.up('Space');
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await control(page, 'PDS32').evaluate((button: HTMLElement) => button.click());
    await control(page, 'ROLL').focus();
    await page.keyboard.press('Space');

    await untilSounded(page, 'PDS3', 'PDS4', 'PDS32');
    expect(await takeInputs(page)).toEqual(['-PDS3', '+PDS4', '-PDS4', '+PDS32', '-PDS32']);
  });

  test('on a phone it fits, is sharp, and takes several fingers', async () => {
    const page = await visit({
      viewport: { width: 360, height: 800 },
      deviceScaleFactor: 3,
      hasTouch: true,
      isMobile: true,
    });
    const widths = await page.evaluate(() => [
      document.documentElement.scrollWidth,
      document.querySelector('canvas')?.width,
    ]);
    expect(widths).toEqual([360, 3 * 360]);

    const session = await page.context().newCDPSession(page);
    const touch = (
      type: 'touchStart' | 'touchMove' | 'touchEnd',
      ...touchPoints: { x: number; y: number; id?: number }[]
    ) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
    const [first, second] = [
      { id: 1, ...(await centreOf(page, 'PDS1')) },
      { id: 2, ...(await centreOf(page, 'PDS4')) },
    ];
    await touch('touchStart', first);
    await touch('touchStart', first, second);
    await touch('touchEnd', first);
    await touch('touchEnd');
    await untilSounded(page, 'PDS1', 'PDS4');
    await control(page, 'PDS2').tap();
    await untilSounded(page, 'PDS2');
    expect(await takeInputs(page)).toEqual(['+PDS1', '+PDS4', '-PDS1', '-PDS4', '+PDS2', '-PDS2']);

    const knob = await centreOf(page, 'TMN');
    await touch('touchStart', knob);
    await touch('touchMove', { ...knob, x: knob.x + 40 });
    await touch('touchEnd');
    await page.waitForSelector('[data-digits="160"]');

    // A tap works a switch; a swipe from one scrolls the page instead.
    await control(page, 'RSS2').tap();
    const program = await centreOf(page, 'PMS');
    await touch('touchStart', program);
    for (const rise of [30, 60, 90]) await touch('touchMove', { ...program, y: program.y - rise });
    await touch('touchEnd');
    await page.waitForFunction(() => scrollY > 0);
    expect(await takeInputs(page)).toEqual(['+RSS2', '-RSS2']);
  });
});
