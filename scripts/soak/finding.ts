/** One thing that a check measured, and whether that was good enough. */
export interface Finding {
  readonly subject: string;
  readonly holds: boolean;
  readonly measured: string;
}

export function describeFinding({ subject, holds, measured }: Finding): string {
  return `${holds ? 'ok  ' : 'FAIL'} ${subject}: ${measured}`;
}

export function grouped(count: number): string {
  return count.toLocaleString('en');
}
