/** Times a press to its first sample at the loudspeaker's end of the audio graph, by the audio clock. */
import type { Page } from 'playwright-core';
import { audioTap } from '../../test/support/audio-tap.ts';

const PRESSES = 15;
const LONGEST_WAIT_MS = 10_000;

/** Tells the page when sound begins after a silence, and when a silence begins. */
const EAR = `class extends AudioWorkletProcessor {
  isSilent = true;
  process([[samples = []]]) {
    const first = samples.findIndex((sample) => Math.abs(sample) > 1e-5);
    if (this.isSilent !== first < 0) this.port.postMessage(first < 0 ? null : (currentFrame + first) / sampleRate);
    this.isSilent = first < 0;
    return true;
  }
}`;

const JOIN_EAR = `(node) => {
  node.port.onmessage = ({ data }) => { ear.soundingSince = data; };
  ear.context = node.context;
}`;

export const EAR_SET_UP = `window.ear = { soundingSince: null }; ${audioTap(EAR, JOIN_EAR)}`;

const TIME_PRESSES = `(async () => {
  const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  const until = async (isSo) => {
    for (const end = performance.now() + ${LONGEST_WAIT_MS}; !isSo() && performance.now() < end; ) await pause(5);
  };
  const play = (down) => spy.worker.postMessage({ type: 'gesture', gesture: { kind: 'key', key: 84, down } });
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
