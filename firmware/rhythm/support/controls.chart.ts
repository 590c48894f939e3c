/** Which switch an on-event belongs to, and the rows of LEDs. */

import { SOUNDS } from '../../../roms/drums/names.ts';
import { RHYTHM_NAMES } from '../../../roms/rhythm/names.ts';
import { M, type RhythmState } from '../fig05-memory.chart.ts';
import { rhythmWiring } from '../wiring.ts';

const FIRST_RHYTHM_SWITCH = rhythmWiring.switches.indexOf('RSS1');
const FIRST_PAD = rhythmWiring.switches.indexOf('PDS1');

/** In the order of the rhythm codes. */
export const RHYTHM_LEDS = [...RHYTHM_NAMES.map((_, index) => `LD${index + 1}`), 'LDM'];
export const TEMPO_LEDS = ['TLD1', 'TLD2', 'TLD3', 'TLD4'];

export function isEventOf(r: RhythmState, name: string): boolean {
  return r.EVENT === rhythmWiring.switches.indexOf(name);
}

/** The rhythm code of the switch that was pressed, or 0 if it is no rhythm switch. */
export function pressedRhythm(r: RhythmState): number {
  return positionInRow(r.EVENT, FIRST_RHYTHM_SWITCH, M);
}

/** The instrument code of the switch that was pressed, or 0 if it is no pad. */
export function pressedPad(r: RhythmState): number {
  return positionInRow(r.EVENT, FIRST_PAD, SOUNDS.length);
}

function positionInRow(event: number, first: number, count: number): number {
  return event >= first && event < first + count ? event - first + 1 : 0;
}
