const MAX_QUOTED_LENGTH = 40;

/** A user's word, fit for a one-line message: cut short, and with nothing in it that a terminal would obey. */
export function quote(typed: string): string {
  const shown = typed.length > MAX_QUOTED_LENGTH ? `${typed.slice(0, MAX_QUOTED_LENGTH)}…` : typed;
  return `"${harmless(shown)}"`;
}

/** With nothing in it that a terminal would obey. */
export function harmless(line: string): string {
  return line.replace(/[\p{C}\p{Zl}\p{Zp}]/gu, '\uFFFD');
}

/** `a, b or c`. */
export function alternatives(names: readonly string[]): string {
  return names.length < 2 ? names.join() : `${names.slice(0, -1).join(', ')} or ${names.at(-1)}`;
}

/** Rounded, as `1,200`. The first use of `Intl` would add a sixth to the start of every command. */
export function grouped(count: number): string {
  return String(Math.round(count)).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** `1 run`, `1,200 runs`. */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${grouped(count)} ${count === 1 ? noun : plural}`;
}

export function describeSize(bytes: number): string {
  return bytes >= 1 << 20 ? `${bytes / (1 << 20)} MiB` : `${bytes / 1024} KiB`;
}
