import { useLayoutEffect, useState } from 'preact/hooks';
import type { SourcePlace, WorkbenchContext } from '../context.ts';
import { movedLine } from './moved-line.ts';

/** What the source view shows. */
export interface SourcePosition {
  readonly file: string;
  /** A line to go to. Every request makes a new object. */
  readonly target?: SourcePlace;
  /** The target is only where PC has got to, and nobody asked to see it. */
  readonly isFollowing?: boolean;
  /** The disassembly's cursor. */
  readonly cursor: { readonly address: number };
  /** `forced` lasts only while PC has no source. */
  readonly disassembly: 'no' | 'chosen' | 'forced';
}

/**
 * The position follows PC while the machine is stopped or slowed, and goes where other views send it.
 * @param here The line at PC.
 * @param files The texts as the user has them now.
 */
export function useFollowing(
  workbench: WorkbenchContext,
  firstFile: string,
  here: SourcePlace | null,
  files: Readonly<Record<string, string>>,
): [SourcePosition, (change: Partial<SourcePosition>) => void] {
  const { pc, t, isRealTime } = workbench.status;
  const { source } = workbench.focus;
  const [position, setPosition] = useState<SourcePosition>({
    file: firstFile,
    cursor: { address: pc },
    disassembly: 'no',
  });
  const moveTo = (change: Partial<SourcePosition>): void =>
    setPosition((earlier) => ({ ...earlier, isFollowing: false, ...change }));

  const isTrue = (file: string): boolean => files[file] === workbench.sources.files[file];
  // PC and the other views know only the lines of the running ROM.
  const towards = ({ file, line, isAsTyped, isMarked }: SourcePlace): Pick<SourcePosition, 'file' | 'target'> => ({
    file,
    target: {
      file,
      isMarked,
      line: isAsTyped || isTrue(file) ? line : movedLine(workbench.sources.files[file] ?? '', files[file] ?? '', line),
    },
  });

  useLayoutEffect(() => {
    setPosition((earlier) => {
      const unforced = earlier.disassembly === 'chosen' ? 'chosen' : 'no';
      if (isRealTime) return { ...earlier, disassembly: unforced };
      const cursor = { address: pc };
      if (here === null) return { ...earlier, cursor, disassembly: unforced === 'no' ? 'forced' : 'chosen' };
      // Someone who is typing is not taken to another line.
      const mayBeTyping = workbench.status.isRunning || !isTrue(earlier.file);
      if (mayBeTyping && document.activeElement?.closest('.cm-editor')) return { ...earlier, cursor };
      return { ...towards(here), cursor, disassembly: unforced, isFollowing: true };
    });
  }, [isRealTime ? null : `${t} ${pc} ${here === null}`]);
  useLayoutEffect(() => source && moveTo({ ...towards(source), disassembly: 'no' }), [source]);
  return [position, moveTo];
}
