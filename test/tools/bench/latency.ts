/** Times a press to its first sample at the loudspeaker's end of the audio graph, by the audio clock. */
import type { Page } from 'playwright-core';

const PRESSES = 15;
const LONGEST_WAIT_MS = 10_000;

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

/** In milliseconds, the least first. The instrument must be at rest, with its sound on. */
export function pressDelays(page: Page): Promise<number[]> {
  return page.evaluate(TIME_PRESSES);
}
