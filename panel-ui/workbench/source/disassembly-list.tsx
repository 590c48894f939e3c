// biome-ignore-all lint/a11y/useFocusableInteractive: the list keeps the focus, and names its active line.
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { hex, hexBytes } from '../../../emulator/base/hex.ts';
import type { DisassembledLine } from '../../../emulator/debug/inspect/disassembly.ts';
import type { ViewProps } from '../context.ts';
import { moveInGrid } from '../state/grid-keys.ts';
import { useInspection } from '../use-inspection.ts';
import { toggleBreakpoint } from './code-actions.ts';
import { breakpointKind } from './line-marks.ts';
import './disassembly.css';

/** Lines each side of the middle of what is loaded. */
const REACH = 48;
/** More is loaded when the cursor is this near an end. */
const MARGIN = 16;

interface Props extends ViewProps {
  /** Every choice is a new object, so that choosing the same line again brings it into sight. */
  readonly cursor: { readonly address: number };
  readonly onChoose: (cursor: { address: number }) => void;
}

export function DisassemblyList({ workbench, cursor, onChoose }: Props): JSX.Element {
  const { pc, isRealTime, breakpoints } = workbench.status;
  const [around, setAround] = useState(cursor.address);
  const lines = useInspection(workbench, 'disassembly', { around, reach: REACH }, { everyMs: 1000 }) ?? [];
  const list = useRef<HTMLDivElement>(null);
  const chosen = lines.findIndex(
    ({ address, bytes }) => cursor.address >= address && cursor.address < address + bytes.length,
  );

  useLayoutEffect(() => {
    if (chosen < MARGIN || chosen >= lines.length - MARGIN) setAround(cursor.address);
    const element = list.current as HTMLElement;
    const row = element.querySelector<HTMLElement>('[aria-selected="true"]');
    const place = row ? row.offsetTop - element.scrollTop : 0;
    if (row && (place < 0 || place + 2 * row.offsetHeight > element.clientHeight)) {
      element.scrollTop = row.offsetTop - element.clientHeight / 2;
    }
  }, [cursor, lines[0]?.address]);

  const onKeyDown = (event: KeyboardEvent): void => {
    if (chosen < 0) return;
    const { address, source } = lines[chosen];
    const to = moveInGrid(event, { row: chosen, column: 0 }, { row: lines.length, column: 1 });
    if (to !== undefined) onChoose({ address: lines[to.row].address });
    else if (event.key === 'F9') toggleBreakpoint(workbench, address);
    else if (event.key === 'F4') workbench.attempt({ type: 'run-to', address });
    else if (event.key === 'Enter' && source) workbench.showSource(source);
    else return;
    event.preventDefault();
  };
  const drawLine = ({ address, bytes, labels, text, source }: DisassembledLine, index: number): JSX.Element => {
    const breakpoint = breakpoints.find((each) => each.on === 'code' && each.address === address);
    const isCurrent = !isRealTime && address === pc;
    const [, mnemonic, operands] = /^(\S+) ?(.*)$/.exec(text) as string[];
    const isPatched = source === null && workbench.sourceMap.placeOf(address) !== undefined;
    const classes = ['address', breakpoint && `breakpoint-${breakpointKind(breakpoint)}`, isCurrent && 'at-pc'];
    return (
      <div
        key={address}
        id={`instruction-${address}`}
        role="option"
        class={isCurrent ? 'current-line' : undefined}
        aria-selected={index === chosen}
        aria-current={isCurrent && 'step'}
        aria-description={breakpoint && 'breakpoint'}
        onPointerDown={(): void => onChoose({ address })}
      >
        <span
          class={classes.filter(Boolean).join(' ')}
          onPointerDown={(): void => toggleBreakpoint(workbench, address)}
        >
          {hex(address, 4)}
        </span>
        <span class={isPatched ? 'changed' : 'dim'} title={isPatched ? 'Patched' : undefined}>
          {hexBytes(bytes)}
        </span>
        <span class="asm-label" title={labels.join(' ')}>
          {labels.length > 0 && `${labels.at(-1)}:`}
        </span>
        <span>
          <span class="asm-mnemonic">{mnemonic.padEnd(5)}</span>
          {operands}
        </span>
      </div>
    );
  };
  const page = (caption: string, line: DisassembledLine | undefined): JSX.Element | undefined =>
    line && (
      <button type="button" class="link" tabIndex={-1} onClick={(): void => onChoose({ address: line.address })}>
        {caption}
      </button>
    );

  return (
    <div class="disassembly scrolls mono" ref={list}>
      {lines[0]?.address > 0 && page('Earlier', lines[0])}
      <div
        role="listbox"
        tabIndex={0}
        aria-label="Disassembly"
        aria-activedescendant={`instruction-${lines[chosen]?.address}`}
        onKeyDown={onKeyDown}
      >
        {lines.map(drawLine)}
      </div>
      {page('Later', lines.at(-1))}
    </div>
  );
}
