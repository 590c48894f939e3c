/** Plays the routine in a slowed Chromium with the workbench open, and counts the gaps in the sound. */
import type { Page } from 'playwright-core';
import { toSeconds } from '../../../emulator/chips/clock.ts';
import type { BuiltInstrument } from '../../../emulator/runtime/instrument.ts';
import { EAR_SET_UP } from '../../support/audio-tap.ts';
import { openWorkbench, type Visit } from '../../support/browser.ts';
import type { Finding } from './finding.ts';
import { routineAsScenario } from './scheduling.ts';
import { prepareThrottle, type Throttle, throttle } from './throttle.ts';

const LOOK_EVERY_MS = 1000;
/** The scenario outlasts the check, since its end would stop the machine. */
const SPARE_SECONDS = 30;
/** The page's figures are a moment old. */
const MOST_LAG_SECONDS = 1;

interface Reading {
  readonly underruns: number;
  readonly silentSeconds: number;
  readonly depthSeconds: number;
  readonly audioSeconds: number;
  readonly t: number;
}

const READING = `(({ underruns, silentSeconds, depthSeconds }) => ({
  underruns: Number(underruns), silentSeconds: Number(silentSeconds), depthSeconds: Number(depthSeconds),
  audioSeconds: ear.context.currentTime, t: spy.snapshot.t,
}))(document.getElementById('sound').dataset)`;

export async function openSlowly(
  visit: (options: Visit) => Promise<Page>,
  name: string,
  slowness: Throttle,
): Promise<{ page: Page; throttled: Finding }> {
  const prepare = async (page: Page): Promise<void> => {
    await prepareThrottle(page);
    await page.addInitScript(EAR_SET_UP);
  };
  const page = await visit({ hash: `#${name}`, prepare });
  const throttled = await throttle(page, slowness);
  await openWorkbench(page);
  await page.waitForSelector('#sound[data-state=on][data-underruns]');
  return { page, throttled };
}

export async function playInPage(page: Page, instrument: BuiltInstrument, seconds: number): Promise<Finding[]> {
  const scenario = JSON.stringify(routineAsScenario(instrument, seconds + SPARE_SECONDS));
  await page.evaluate(`spy.call('playFile', new File([${scenario}], 'routine.play'))`);
  await page.waitForFunction('spy.snapshot.playing !== undefined');

  const readings: Reading[] = [await page.evaluate(READING)];
  for (const end = performance.now() + 1000 * seconds; performance.now() < end; ) {
    await page.waitForTimeout(LOOK_EVERY_MS);
    readings.push(await page.evaluate(READING));
  }
  return judgeReadings(readings);
}

function judgeReadings(readings: readonly Reading[]): Finding[] {
  const [first, last] = [readings[0], readings[readings.length - 1]];
  const [heard, ran] = [last.audioSeconds - first.audioSeconds, toSeconds(last.t - first.t)];
  const underruns = last.underruns - first.underruns;
  const times = readings
    .filter((reading, index) => reading.underruns > readings[index - 1]?.underruns)
    .map(({ audioSeconds }) => Math.round(audioSeconds - first.audioSeconds));
  const silence = (1000 * (last.silentSeconds - first.silentSeconds)).toFixed(0);
  const when = underruns > 0 ? ` (${silence} ms of silence, by seconds ${times.join(', ')})` : '';
  const depths = readings.map(({ depthSeconds }) => Math.round(1000 * depthSeconds));
  return [
    {
      subject: 'underruns',
      holds: underruns === 0,
      measured: `${underruns}${when}, and ${first.underruns} while loading; queue ${Math.min(...depths)} to ${Math.max(...depths)} ms`,
    },
    {
      subject: 'pace',
      holds: heard > 0 && Math.abs(heard - ran) < MOST_LAG_SECONDS,
      measured: `the machine ran ${ran.toFixed(1)} s in ${heard.toFixed(1)} s of sound`,
    },
  ];
}
