/** Setups, each TCN, GRP and ALT of all channels: the one in use and the ten presets, which a battery keeps. */
import { rowOf } from '../../../emulator/flowchart/registers.ts';
import { CHANNELS, PRESETS, SETUP_BYTES, TONES, type ToneState } from '../fig04-memory.chart.ts';

export function presetOf(r: ToneState, number: number): Uint8Array {
  return rowOf(r.PMEM, number, SETUP_BYTES);
}

export function setupInUse(r: ToneState): Uint8Array {
  return Uint8Array.from([r.TCN, r.GRP, r.ALT].flatMap((register) => [...register.subarray(1)]));
}

export function useSetup(r: ToneState, setup: Uint8Array): void {
  for (const [row, register] of [r.TCN, r.GRP, r.ALT].entries()) register.set(rowOf(setup, row, CHANNELS), 1);
}

/** Puts its factory setup in the place of each that could not have been made on the panel. */
export function replaceInvalidSetups(r: ToneState): void {
  if (!isValid(setupInUse(r))) useSetup(r, rowOf(r.FACTORY_SETUPS, 0, SETUP_BYTES));
  for (let number = 0; number < PRESETS; number++) {
    const preset = presetOf(r, number);
    if (!isValid(preset)) preset.set(rowOf(r.FACTORY_SETUPS, 1 + number, SETUP_BYTES));
  }
}

function isValid(setup: Uint8Array): boolean {
  const [tones, ...marks] = [0, 1, 2].map((row) => rowOf(setup, row, CHANNELS));
  return (
    tones.every((tone) => tone >= 1 && tone <= TONES) &&
    marks.every((row) => row[0] === 0 && row.every((mark) => mark <= 1))
  );
}
