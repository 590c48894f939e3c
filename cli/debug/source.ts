import { type SourceLine, sourceAt } from '../../emulator/debug/inspect/source-line.ts';
import type { TerminalSession } from './session.ts';

export interface SourceText extends SourceLine {
  readonly text: string;
}

export function linesOf({ core }: TerminalSession, file: string): string[] {
  return (core.sourceMap.sources.files[file] ?? '').trimEnd().split('\n');
}

export function sourceTextAt(session: TerminalSession, address: number): SourceText | null {
  const source = sourceAt(session.core, address);
  return source && { ...source, text: linesOf(session, source.file)[source.line - 1] ?? '' };
}

/** As a place is typed. */
export function describeLine({ file, line }: SourceLine): string {
  return `${file}:${line}`;
}
