import { grouped } from '../../../emulator/base/wording.ts';

/** One thing that a check measured, and whether that was good enough. */
export interface Finding {
  readonly subject: string;
  readonly holds: boolean;
  readonly measured: string;
  /** It does not hold, and the instrument's page says so. That fails no run. */
  readonly isKnownLimit?: boolean;
}

/** Holds if the count is just what it should be: `allOf('notes', 3, 'heard', 4)` measures "3 heard of 4". */
export function allOf(subject: string, count: number, done: string, wanted: number): Finding {
  return { subject, holds: count === wanted, measured: `${grouped(count)} ${done} of ${grouped(wanted)}` };
}

export function describeFinding({ subject, holds, measured, isKnownLimit }: Finding): string {
  const verdict = holds ? 'ok' : isKnownLimit ? 'limit' : 'FAIL';
  return `${verdict.padEnd(5)} ${subject}: ${measured}`;
}
