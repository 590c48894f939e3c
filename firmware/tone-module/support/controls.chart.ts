/** Which switch an on-event belongs to, and where the cursor stands. */
import type { ToneState } from '../fig04-memory.chart.ts';
import { TEN_KEYS, toneModuleWiring } from '../wiring.ts';

export const MODE_LEDS = ['TCSET', 'PSR'];
const FIRST_TEN_KEY = toneModuleWiring.switches.indexOf(TEN_KEYS[0]);

export function isEventOf(r: ToneState, name: string): boolean {
  return toneModuleWiring.switches[r.EVENT] === name;
}

export function isEventOfTenKey(r: ToneState): boolean {
  return r.EVENT >= FIRST_TEN_KEY && r.EVENT < FIRST_TEN_KEY + TEN_KEYS.length;
}

export function pressedDigit(r: ToneState): number {
  return r.EVENT - FIRST_TEN_KEY;
}

export function isCursorOnChannel(r: ToneState): boolean {
  return r.CSR % 2 === 0;
}

/** In a gap, it is the channel on the right, as step 51 has it. */
export function cursorChannel(r: ToneState): number {
  return Math.ceil(r.CSR / 2) + 1;
}

export function takeCursorChannel(r: ToneState): void {
  r.CHNO = cursorChannel(r);
}
