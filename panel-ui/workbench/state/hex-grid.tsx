// biome-ignore-all lint/a11y/useSemanticElements: a table cannot leave out the rows that are scrolled away.
// biome-ignore-all lint/a11y/useFocusableInteractive: the grid keeps the focus, and names its active cell.
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { hex } from '../../../emulator/base/hex.ts';
import { ADDRESS_SPACE } from '../../../emulator/z80/bus.ts';
import type { ViewProps } from '../context.ts';
import { goToLastWrite, poke } from './byte-bar.tsx';
import { moveInGrid } from './grid-keys.ts';

const COLUMNS = 16;
const ROWS = ADDRESS_SPACE / COLUMNS;
const ROW_HEIGHT = 18;
const OFFSETS = Array.from({ length: COLUMNS }, (_, column) => column);

export interface ByteSelection {
  readonly address: number;
  /** It was reached by a jump, so its row goes to the top. */
  readonly isJump: boolean;
}

interface Props extends ViewProps {
  readonly memory: Uint8Array;
  readonly before: Uint8Array;
  /** The names that begin at each address. */
  readonly names: ReadonlyMap<number, string>;
  readonly choice: ByteSelection;
  readonly onChoose: (choice: ByteSelection) => void;
}

/** All 64 KiB. Only the rows in sight are drawn. */
export function HexGrid({ workbench, memory, before, names, choice, onChoose }: Props): JSX.Element {
  const scroller = useRef<HTMLDivElement>(null);
  const [scroll, setScroll] = useState({ top: 0, height: 0 });
  const [firstDigit, setFirstDigit] = useState('');
  const { address } = choice;
  const at = { row: Math.floor(address / COLUMNS), column: address % COLUMNS };
  const choose = (chosen: number): void => onChoose({ address: chosen, isJump: false });

  const measure = (): void => {
    const { scrollTop, clientHeight } = scroller.current as HTMLElement;
    if (clientHeight > 0) setScroll({ top: scrollTop, height: clientHeight });
  };
  const reveal = (): void => {
    const element = scroller.current as HTMLElement;
    const top = at.row * ROW_HEIGHT;
    const least = top + 2 * ROW_HEIGHT - element.clientHeight;
    element.scrollTop = choice.isJump ? top : Math.max(least, Math.min(top, element.scrollTop));
    measure();
  };
  useLayoutEffect(() => {
    setFirstDigit('');
    reveal();
    // A hidden element forgets its scrolling, so this is done again when the tab comes back.
    const observer = new ResizeObserver(reveal);
    observer.observe(scroller.current as HTMLElement);
    return (): void => observer.disconnect();
  }, [choice]);

  const typeDigit = (digit: string): void => {
    setFirstDigit(firstDigit === '' ? digit : '');
    if (firstDigit === '') return;
    poke(workbench, address, Number.parseInt(firstDigit + digit, 16));
    choose(Math.min(address + 1, ADDRESS_SPACE - 1));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const to = moveInGrid(event, at, { row: ROWS, column: COLUMNS });
    if (to !== undefined) choose(to.row * COLUMNS + to.column);
    else if (event.ctrlKey || event.metaKey || event.altKey) return;
    else if (/^[\da-f]$/i.test(event.key)) typeDigit(event.key.toUpperCase());
    else if (event.key === '?') goToLastWrite(workbench, address);
    else if (firstDigit !== '' && ['Escape', 'Backspace'].includes(event.key)) setFirstDigit('');
    else return;
    event.preventDefault();
    event.stopPropagation();
  };

  const watches = workbench.status.breakpoints.filter(({ on }) => on === 'memory');
  const cell = (here: number): JSX.Element => {
    const classes = [
      memory[here] === 0 && 'zero',
      memory[here] !== before[here] && 'changed',
      names.has(here) && 'named',
      watches.some((watch) => here >= watch.address && here < watch.address + watch.length) && 'watched',
    ];
    return (
      <span
        key={here}
        id={`byte-${here}`}
        role="gridcell"
        class={classes.filter(Boolean).join(' ')}
        title={workbench.symbols.describe(here)}
        aria-selected={here === address}
        onPointerDown={(): void => choose(here)}
      >
        {here === address && firstDigit !== '' ? `${firstDigit}_` : hex(memory[here], 2)}
      </span>
    );
  };
  const row = (index: number): JSX.Element => {
    const addresses = OFFSETS.map((column) => index * COLUMNS + column);
    const namesInRow = addresses.flatMap((here) => names.get(here) ?? []).join(' ');
    return (
      <div key={index} role="row" aria-rowindex={index + 2} style={{ top: `${(index + 1) * ROW_HEIGHT}px` }}>
        <span role="rowheader">{hex(addresses[0], 4)}</span>
        {addresses.map(cell)}
        <span role="gridcell" class="hex-text">
          {addresses.map((here) => printable(memory[here])).join('')}
        </span>
        <span role="gridcell" class={namesInRow ? 'hex-names' : 'dim'} title={namesInRow}>
          {namesInRow || workbench.symbols.describe(addresses[0]).replace(/^[\dA-F]{4}h$/, '')}
        </span>
      </div>
    );
  };

  const first = Math.floor(scroll.top / ROW_HEIGHT);
  const count = Math.min(ROWS - first, Math.ceil(scroll.height / ROW_HEIGHT) + 1);
  return (
    <div
      ref={scroller}
      class="hex-grid scrolls mono"
      style={{ '--row-height': `${ROW_HEIGHT}px` }}
      role="grid"
      tabIndex={0}
      aria-label="Memory. Type two hexadecimal digits to change a byte"
      aria-rowcount={ROWS + 1}
      aria-activedescendant={`byte-${address}`}
      onScroll={measure}
      onKeyDown={onKeyDown}
      onBlur={(): void => setFirstDigit('')}
    >
      <div role="rowgroup" style={{ height: `${(ROWS + 1) * ROW_HEIGHT}px` }}>
        <div role="row" class="hex-heading" aria-rowindex={1}>
          {['', ...OFFSETS.map((column) => hex(column, 1)), 'Text', 'Names'].map((heading) => (
            <span key={heading} role="columnheader">
              {heading}
            </span>
          ))}
        </div>
        {Array.from({ length: count }, (_, offset) => row(first + offset))}
      </div>
    </div>
  );
}

function printable(byte: number): string {
  return byte >= 0x20 && byte < 0x7f ? String.fromCharCode(byte) : '·';
}
