import { Machine } from '../../../../emulator/board/machine.ts';
import { Debugger } from '../../../../emulator/debug/debugger.ts';
import { type Changes, valueAt } from '../../../../emulator/debug/signals/track.ts';
import { assemble } from '../../../../emulator/z80/assembler/assemble.ts';
import { rhythmWiring } from '../../../../firmware/rhythm/wiring.ts';
import { boardInclude } from '../../../../roms/builder/board-includes.ts';
import { RHYTHM_CHARTS, RHYTHM_SOURCES } from '../../../support/debugging.ts';
import { ROMS } from '../../../support/player.ts';

export const MS = 6000;

/** A few lines of assembly under a debugger. Each label `step_X` is a box of a figure 1. */
export function debuggingProgram(source: string) {
  const { bytes, symbols } = assemble('test', () => `${boardInclude()}\n${source}`);
  const labels = [...source.matchAll(/^(\w+):/gm)].map(([, name]) => name);
  const steps = labels
    .filter((name) => name.startsWith('step_'))
    .map((name) => ({ figure: '1', step: name.slice(5), address: symbols[name], kind: 'action' }));
  // The charts want the rhythm machine's variables. That they disagree with this program does not matter here.
  const roms = { program: bytes, waves: ROMS.rhythm.waves, symbols: { ...ROMS.rhythm.symbols, ...symbols }, steps };
  const session = new Debugger(new Machine(rhythmWiring, roms), RHYTHM_CHARTS, { ...RHYTHM_SOURCES, labels });
  session.breakpoints.guards = [];
  return session;
}

/**
 * Takes the truncate timer's interrupt, first due at T-state 120,000. Setting up takes
 * 12 + 10 + 7 + 9 + 8 + 7 + 11 = 64 T-states.
 */
export function interrupted(main: string, handler = 'ei\n reti') {
  return debuggingProgram(`
        jr start
        org 6
        dw handler
start:  ld sp,0E000h
        ld a,0
        ld i,a
        im 2
        ld a,IRQ_TRUNCATE
        out (IRQ_ENABLE),a
        ${main}
handler: ${handler}`);
}

/** A one-bit signal as a timing diagram draws it, two letters to a T-state. */
export function drawn(changes: Changes, from: number, tStates: number) {
  const level = (t: number) => (valueAt(changes, t) === 0 ? '_' : '-');
  return Array.from({ length: tStates }, (_, index) => level(from + index) + level(from + index + 0.5)).join(' ');
}

export function eachTState(changes: Changes, from: number, tStates: number) {
  return Array.from({ length: tStates }, (_, index) => valueAt(changes, from + index));
}

/** When each pulse starts. */
export function rises({ times, values }: Changes) {
  return times.filter((_, index) => values[index] !== 0);
}
