import { grouped } from '../../emulator/formats/wording.ts';

/** One thing that a check measured, and whether that was good enough. */
export interface Finding {
  readonly subject: string;
  readonly holds: boolean;
  readonly measured: string;
}

/** Holds if the count is just what it should be: `allOf('notes', 3, 'heard', 4)` measures "3 heard of 4". */
export function allOf(subject: string, count: number, done: string, wanted: number): Finding {
  return { subject, holds: count === wanted, measured: `${grouped(count)} ${done} of ${grouped(wanted)}` };
}

export function describeFinding({ subject, holds, measured }: Finding): string {
  return `${holds ? 'ok  ' : 'FAIL'} ${subject}: ${measured}`;
}
