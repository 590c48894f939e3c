import { Machine } from '../../../emulator/board/machine.ts';
import { fromSeconds } from '../../../emulator/chips/clock.ts';
import type { BuiltInstrument } from '../../../emulator/runtime/instrument.ts';
import { playAllDay } from './day.ts';
import type { Finding } from './finding.ts';
import { floodWithMidi } from './midi.ts';
import { MIDI_TRIALS } from './midi-trials.ts';
import { renderTwoLengths } from './streams.ts';
import type { Throttle } from './throttle.ts';

export interface Plan {
  /** In seconds; emulated ones, but for the page. */
  readonly length: number;
  /** The second since power-on at which the day begins. */
  readonly from: number;
  readonly throttle: Throttle;
}

type Report = (title: string, findings: readonly Finding[]) => void;

interface Check {
  readonly about: string;
  readonly fullLength: number;
  /** Left out where a short run would show nothing, or would be a test of speed. */
  readonly shortLength?: number;
  run(instrument: BuiltInstrument, plan: Plan, report: Report): void | Promise<void>;
}

export const CHECKS = {
  day: {
    about: 'tempo, notes, memory and rewind, left playing',
    fullLength: 24 * 3600,
    shortLength: 15,
    run({ wiring, roms }, { length, from }, report): void {
      playAllDay(new Machine(wiring, roms), length, fromSeconds(from), (seconds, findings) =>
        report(`after ${asClock(seconds)}`, findings),
      );
    },
  },
  midi: {
    about: 'MIDI IN at wire speed while the panel is worked',
    fullLength: 600,
    shortLength: 4,
    run({ wiring, roms }, { length }, report): void {
      for (const trial of MIDI_TRIALS[wiring.name]) {
        report(trial.title, floodWithMidi(new Machine(wiring, roms, trial.settings), trial, length));
      }
    },
  },
  streams: {
    about: "a render's memory and time, against those of a tenth of it",
    fullLength: 3600,
    run: (instrument, { length }, report): void => report(`${length} s`, renderTwoLengths(instrument, length)),
  },
  page: {
    about: 'underruns in a throttled Chromium, with the workbench open',
    fullLength: 300,
    async run(instrument, { length, throttle }, report): Promise<void> {
      const { CHROMIUM, startBrowser } = await import('../../support/browser.ts');
      const { openSlowly, playInPage } = await import('./page.ts');
      if (CHROMIUM === undefined) throw new Error('there is no chromium on the PATH');
      const browser = await startBrowser();
      try {
        const { page, throttled } = await openSlowly(browser.visit, instrument.wiring.name, throttle);
        report(`${length} s`, [throttled, ...(await playInPage(page, instrument, length))]);
        await browser.leave();
      } finally {
        await browser.close();
      }
    },
  },
} as const satisfies Record<string, Check>;

export type CheckName = keyof typeof CHECKS;

/** `25:03:00`. */
function asClock(seconds: number): string {
  const whole = Math.round(seconds);
  const [minutes, rest] = [Math.floor(whole / 60) % 60, whole % 60].map((count) => `${count}`.padStart(2, '0'));
  return `${Math.floor(whole / 3600)}:${minutes}:${rest}`;
}
