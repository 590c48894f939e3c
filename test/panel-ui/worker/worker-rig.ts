import type { RomSet } from '../../../emulator/board/wiring.ts';
import { SAMPLE_RATE } from '../../../emulator/chips/clock.ts';
import { loadRomSet } from '../../../roms/rom-files.ts';
import { BUILT, readRomFile } from '../../support/player.ts';
import { newController } from './controllers.ts';

export const ROMS = await loadRomSet('rhythm', readRomFile);
/** Open hat, crash, ride, the toms, splash and ride bell: each outlasts the others' taps. */
export const EIGHT_LONG_SOUNDS = [6, 7, 8, 9, 10, 11, 12, 13].map((code) => `PDS${code}`);

/** The rhythm machine as the page's worker runs it, with the test as its clock. */
export function switchOn(roms: RomSet = ROMS) {
  const replies = [];
  const controller = newController('rhythm', replies, { instrument: { ...BUILT.rhythm, roms } });
  const wait = (seconds: number) => controller.run(Math.round(seconds * SAMPLE_RATE));
  /** Every press and release arrives at the same emulated moment. */
  const tap = (...controls: string[]) => {
    for (const control of controls) {
      for (const closed of [true, false]) controller.perform({ kind: 'switch', control, closed });
    }
  };
  const outputs = () => controller.snapshot().outputs;
  const status = () => controller.snapshot().status;
  const thefts = () => outputs().channels.filter(({ stolen }) => stolen);
  return { controller, host: controller.host, replies, wait, tap, outputs, status, thefts };
}
