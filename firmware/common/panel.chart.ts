/** The panel as the charts see it: presses that become on-events, one for each pass, and rows of LEDs. */
import type { Wiring } from '../../emulator/board/wiring.ts';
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
function sampleSwitches(r: PanelScratch, io: ChartIo, switches: readonly string[]): void {
  const down = io.switchesDown();
  if (down === r.switchesDown) return;
  const pressed = down.filter((name) => !r.switchesDown.includes(name)).map((name) => switches.indexOf(name));
  r.waitingPresses = [...new Set([...r.waitingPresses, ...pressed])].sort((a, b) => a - b);
  r.switchesDown = down;
}

/** The action that sets EVENT to the index of the switch whose turn it is, or to `NO_EVENT`. */
export function scanSwitches({ switches }: Wiring): (r: PanelScratch & { EVENT: number }, io: ChartIo) => void {
  return (r, io) => {
    sampleSwitches(r, io, switches);
    r.EVENT = r.waitingPresses.shift() ?? NO_EVENT;
  };
}

export function followTempoKnob(_: unknown, io: ChartIo): void {
  const tempo = io.knob('TMN');
  io.setTempo(tempo);
  io.showNumber(tempo);
}

/** Lights the LED at `position`, counted from 1, and darkens the rest of its row. */
export function lightAlone(io: ChartIo, row: readonly string[], position: number): void {
  for (const [index, name] of row.entries()) io.setLed(name, index + 1 === position);
}

export function darken(io: ChartIo, row: readonly string[]): void {
  for (const name of row) io.setLed(name, false);
}
