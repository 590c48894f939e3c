/** The rows of the analyser that come from the CPU's machine cycles, and the clock that they keep to. */
import { slotAt } from '../../chips/rhythm-tone-generator.ts';
import { CYCLE_NAMES } from '../../z80/bus.ts';
import { addressIn, type BusCycle, dataIn, halfOf, STROBES, tStateName } from './strobes.ts';
import { SignalTrack } from './track.ts';

export const BUS_ROWS = ['CYCLE', 'STATE', 'CLK', 'ADDRESS', 'DATA', ...STROBES, 'SLOT'] as const;
export type BusRow = (typeof BUS_ROWS)[number];

export function busTracks(cycles: readonly BusCycle[]): Record<BusRow, SignalTrack> {
  const tracks = Object.fromEntries(BUS_ROWS.map((row) => [row, new SignalTrack()])) as Record<BusRow, SignalTrack>;
  for (const cycle of cycles) {
    tracks.CYCLE.begin(cycle.t, CYCLE_NAMES[cycle.kind]);
    for (let index = 0; index < 2 * cycle.length; index++) {
      const t = cycle.t + index / 2;
      const half = halfOf(cycle, index);
      if (index % 2 === 0) tracks.STATE.begin(t, tStateName(cycle.kind, index / 2));
      tracks.CLK.set(t, 1 - (index % 2));
      tracks.ADDRESS.set(t, addressIn(cycle, half));
      tracks.DATA.set(t, dataIn(cycle, half));
      for (const [pin, strobe] of STROBES.entries()) tracks[strobe].set(t, half.levels[pin]);
      tracks.SLOT.set(t, slotAt(t));
    }
  }
  return tracks;
}
