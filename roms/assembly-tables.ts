/** Commented tables of data, in assembly. */

export function table(label: string, comment: string, rows: readonly string[]): string {
  return `; ${comment}\n${label}:\n${rows.join('\n')}\n`;
}

export function row(directive: string, values: readonly (number | string)[], comment: string): string {
  return `        ${directive.padEnd(8)}${values.join(',').padEnd(15)} ; ${comment}`;
}
