/** Tells a memory that the player has made from one that something else has written. */
import type { Session } from './session.ts';
import { isSameProgram } from './setup.ts';

/**
 * What may have written the session's memory besides playing the built firmware, in words that follow "comes from".
 * Undefined if nothing has. PROGRAM and RECORD are playing, whether a person or a scenario presses them.
 */
export function foreignOrigin({ config, instrument, isEdited }: Session): string | undefined {
  const { state, rom, firmware } = config;
  if (state) return 'a save state';
  const other = rom ?? firmware;
  if (other && !isSameProgram(other.program, instrument.roms.program)) return rom ? 'another ROM' : 'edited firmware';
  return isEdited ? 'a data file, a poke or a debugger' : undefined;
}
