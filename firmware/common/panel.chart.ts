/** The panel as the charts see it: presses that become on-events, one for each pass, and rows of LEDs. */
import type { ChartIo } from '../../emulator/flowchart/chart.ts';

export const NO_EVENT = 0xff;

export interface PanelScratch {
  /** The switches that were down at the last sample. */
  switchesDown: readonly string[];
  /** Presses that have not had their turn yet, as indexes in the wiring, lowest first. */
  waitingPresses: number[];
}

export function panelScratch(): PanelScratch {
  return { switchesDown: [], waitingPresses: [] };
}

/** Notes each new press. A switch waits once, however often it is pressed before its turn. */
export function sampleSwitches(r: PanelScratch, io: ChartIo, switches: readonly string[]): void {
  const down = io.switchesDown();
  if (down === r.switchesDown) return;
  const pressed = down.filter((name) => !r.switchesDown.includes(name)).map((name) => switches.indexOf(name));
  r.waitingPresses = [...new Set([...r.waitingPresses, ...pressed])].sort((a, b) => a - b);
  r.switchesDown = down;
}

/** @returns the index of the switch whose turn it is, or `NO_EVENT`. */
export function takeEvent(r: PanelScratch): number {
  return r.waitingPresses.shift() ?? NO_EVENT;
}

/** Lights the LED at `position`, counted from 1, and darkens the rest of its row. */
export function lightAlone(io: ChartIo, row: readonly string[], position: number): void {
  for (const [index, name] of row.entries()) io.setLed(name, index + 1 === position);
}

export function darken(io: ChartIo, row: readonly string[]): void {
  for (const name of row) io.setLed(name, false);
}
