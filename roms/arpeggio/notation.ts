/** A short notation for the factory patterns. */

import { InputError } from '../../emulator/base/input-error.ts';
import { type ArpeggioPattern, CLOCKS_PER_BAR, CLOCKS_PER_BEAT, type PatternRow, patternOf } from './pattern/bytes.ts';

/**
 * One line of music, in steps of equal length with spaces between them; `|` is a bar line.
 *
 *   3      key number 3          3'  3,   an octave up, or down      >3  (3)   accented, or soft
 *   1+2+3  several at once       .        a rest                     -         the step before lasts on
 */
export interface PatternPart {
  readonly stepsPerBeat: number;
  /** How long a note is held, in steps. Above 1, it overlaps the next. */
  readonly gate: number;
  /** How late every second step comes, in steps. */
  readonly swing?: number;
  readonly steps: string;
}

const VELOCITIES: Readonly<Record<string, number>> = { '>': 112, '': 92, '(': 70 };
const STEP = /^(?<mark>[>(]?)(?<notes>\d[',]*(\+\d[',]*)*)\)?$/;

/** The parts sound together. */
export function parseParts(name: string, parts: readonly PatternPart[]): ArpeggioPattern {
  return patternOf(parts.flatMap((part) => parsePart(`pattern ${name}`, part)));
}

function parsePart(source: string, { stepsPerBeat, gate, swing = 0, steps }: PatternPart): PatternRow[] {
  const clocks = CLOCKS_PER_BEAT / stepsPerBeat;
  const bars = steps.split('|').map((bar) => bar.trim().split(/\s+/));
  const odd = bars.findIndex((bar) => bar.length * clocks !== CLOCKS_PER_BAR);
  if (odd >= 0) throw new InputError(source, `bar ${odd + 1}`, `has ${bars[odd].length} steps, which is not 4 beats`);

  return bars.flat().flatMap((step, index, all) => {
    if (step === '.' || step === '-') return [];
    const groups = STEP.exec(step)?.groups;
    if (groups === undefined) throw new InputError(source, `step ${index + 1}`, `cannot read "${step}"`);
    let ties = 0;
    while (all[index + ties + 1] === '-') ties++;
    return groups.notes.split('+').map((note) => ({
      timing: Math.round((index + (index % 2) * swing) * clocks),
      gate: Math.round((ties + gate) * clocks),
      key: Number(note[0]),
      oct: note.split("'").length - note.split(',').length,
      vel: VELOCITIES[groups.mark],
    }));
  });
}
