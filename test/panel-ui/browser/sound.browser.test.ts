import type { Page } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { CLOCK_HZ } from '../../../emulator/chips/clock.ts';
import { audioTap } from '../../support/audio-tap.ts';
import { CHROMIUM, control, untilLed } from '../../support/browser.ts';
import { useBrowser } from './fixture.ts';

declare global {
  interface Window {
    audio: { context: AudioContext; isAllowed: boolean; peak: number };
  }
}

/** A worklet that reports the loudest sample so far, so that no test has to look at the right moment. */
const METER = `class extends AudioWorkletProcessor {
  peak = 0;
  process([[samples = []]]) {
    const peak = Math.max(...samples);
    if (peak > this.peak) this.port.postMessage(this.peak = peak);
    return true;
  }
}`;

/**
 * Meters what reaches the loudspeaker. Playwright's own calls count as gestures, so this also keeps the context
 * suspended until a real one, as a browser does.
 */
const TAP = `
  window.audio = { peak: 0 };
  for (const type of ['pointerdown', 'keydown']) addEventListener(type, () => { audio.isAllowed = true; }, true);
  window.AudioContext = class extends AudioContext {
    constructor(options) {
      if (window.refusesRates && options.sampleRate) throw new DOMException('No such rate', 'NotSupportedError');
      super(options);
      audio.context = this;
      this.suspend();
    }
    resume() { return audio.isAllowed ? super.resume() : new Promise(() => {}); }
  };
  ${audioTap(METER, '(node) => { node.port.onmessage = ({ data }) => { audio.peak = data; }; }')}`;

function untilSound(page: Page, state: string) {
  return page.waitForSelector(`#sound[data-state=${state}]`);
}

async function untilMachineHasRun(page: Page, seconds: number) {
  await page.waitForFunction(() => window.spy.snapshot !== undefined);
  const start = await page.evaluate(() => window.spy.snapshot.t);
  await page.waitForFunction((t) => window.spy.snapshot.t > t, start + seconds * CLOCK_HZ);
}

describe.skipIf(!CHROMIUM)('sound', () => {
  const { visit } = useBrowser();
  const visitWith = (script = '') => visit({ prepare: (page) => page.addInitScript(`${TAP};${script}`) });

  test.each([
    ["at the machine's rate", '', true],
    ['where the browser refuses that rate', 'window.refusesRates = true', false],
  ])('the page asks for a gesture, and then a pad is heard %s', async (_, script, isNative) => {
    const page = await visitWith(script);
    await untilLed(page, 'LD1');
    expect(await page.textContent('#sound')).toMatch(/first click/);

    await control(page, 'PDS5').click();
    await untilSound(page, 'on');
    await control(page, 'PDS1').click();

    // A drum peaks near 0.12 on the board; the page makes that up.
    await page.waitForFunction(() => window.audio.peak > 0.25);
    expect(await page.evaluate(() => window.audio.context.sampleRate === 46_875)).toBe(isNative);
  });

  test('the machine follows the audio clock through a blocked page and with no frames at all', async () => {
    // The device claims twice its true rate, so its clock runs at half the speed of the wall's.
    const setUp = 'Object.defineProperty(globalThis, "sampleRate", { value: 2 * sampleRate })';
    const page = await visitWith(`window.workletSetUp = '${setUp}'`);
    await control(page, 'SPS').click();
    await untilSound(page, 'on');
    await page.waitForSelector('#sound[data-silent-seconds]');
    await untilMachineHasRun(page, 0.2);

    const { heard, ran } = await page.evaluate(async (clockHz) => {
      const { context } = window.audio;
      const { worker } = window.spy;
      const pause = () => new Promise((resolve) => setTimeout(resolve, 20));
      const silence = () => Number(document.getElementById('sound')?.dataset.silentSeconds);
      // Between two readings of the audio clock that lie close, so that a busy computer cannot blur it.
      const read = async (): Promise<{ audio: number; machine: number }> => {
        const [before, silentBefore] = [context.currentTime, silence()];
        window.spy.call('look');
        await new Promise((resolve) =>
          worker.addEventListener('message', ({ data }) => data.snapshot && resolve(data)),
        );
        const [after, machine] = [context.currentTime, window.spy.snapshot.t / clockHz];
        return after - before < 0.05 && silence() === silentBefore
          ? { audio: after / 2 - silentBefore, machine }
          : read();
      };
      // A hidden tab gets no frames.
      window.requestAnimationFrame = () => 0;
      await pause();
      const start = await read();
      const blockedUntil = context.currentTime + 1.5;
      while (context.currentTime < blockedUntil);
      while (context.currentTime < blockedUntil + 1) await pause();
      const end = await read();
      return { heard: end.audio - start.audio, ran: end.machine - start.machine };
    }, CLOCK_HZ);

    // 2.5 s by the wall. The queue may have deepened, and the count of silence may be an eighth of a second old.
    expect(Math.abs(ran - heard)).toBeLessThan(0.3);
    // More than the time after the block.
    expect(ran).toBeGreaterThan(0.65);
  });

  test('while the context is suspended the wall clock paces, and the next gesture brings the sound back', async () => {
    const page = await visitWith();
    await control(page, 'SPS').click();
    await untilSound(page, 'on');

    await page.evaluate(() => window.audio.context.suspend());
    await untilSound(page, 'waiting');
    await untilMachineHasRun(page, 0.3);

    await page.keyboard.press('KeyZ');
    await untilSound(page, 'on');
    await untilMachineHasRun(page, 0.3);
  });

  test('with no audio at all the page says so, and the rhythm runs', async () => {
    const page = await visitWith('delete window.AudioContext');
    await untilSound(page, 'unavailable');
    await page.keyboard.press('Space');

    await untilLed(page, 'TLD2');
  });
});
