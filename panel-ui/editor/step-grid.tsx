/** The cells of the grid editor. They are one tab stop, and the arrow keys move among them. */
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { GridEditor, GridRow } from '../instruments/common/editors.ts';
import { blurAfterPointer } from '../ui/controls.tsx';
import { useWindowEvent } from '../ui/store.ts';
import { type GridModel, nameOf, type Stroke, withStroke } from './grid-model.ts';

/** The place, before the first step, of the button that removes a row. */
const REMOVE = -1;

interface Cell {
  readonly row: number;
  readonly step: number;
}

interface StepGridProps {
  readonly editor: GridEditor;
  readonly model: GridModel;
  readonly rows: readonly GridRow[];
  /** Drawn over the cells. */
  readonly children: ComponentChildren;
}

function cellAt({ target }: Event): Cell | undefined {
  const element = target instanceof Element ? target.closest<HTMLElement>('[data-step]') : null;
  const row = element?.closest('tr')?.sectionRowIndex;
  return row === undefined ? undefined : { row, step: Number(element?.dataset.step) };
}

function moved({ row, step }: Cell, key: string, { bars, beatsABar, stepsABeat }: GridEditor): Cell | undefined {
  const moves: Readonly<Record<string, Cell>> = {
    ArrowLeft: { row, step: step - 1 },
    ArrowRight: { row, step: step + 1 },
    ArrowUp: { row: row - 1, step },
    ArrowDown: { row: row + 1, step },
    PageUp: { row, step: Math.max(0, step - stepsABeat) },
    PageDown: { row, step: step + stepsABeat },
    Home: { row, step: 0 },
    End: { row, step: bars * beatsABar * stepsABeat - 1 },
  };
  return moves[key];
}

export function StepGrid({ editor, model, rows, children }: StepGridProps): JSX.Element {
  const { bars, beatsABar, stepsABeat } = editor;
  const stepCount = bars * beatsABar * stepsABeat;
  const [wanted, setCursor] = useState<Cell>({ row: 0, step: 0 });
  const [stroke, setStroke] = useState<Stroke>();
  const body = useRef<HTMLTableSectionElement>(null);
  const drag = useRef<Stroke | undefined>(undefined);
  /** After a click, Space stays with the panel until a key moves within the grid. */
  const isByPointer = useRef(false);
  const within = ({ row, step }: Cell): Cell => ({
    row: Math.max(0, Math.min(row, rows.length - 1)),
    step: Math.max(REMOVE, Math.min(step, stepCount - 1)),
  });
  const cursor = within(wanted);
  const focusOn = ({ row, step }: Cell): void => {
    const element = body.current?.rows[row]?.querySelector<HTMLElement>(`[data-step="${step}"]`);
    element?.focus({ preventScroll: true });
    element?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  };
  // The last row may go while it has the focus.
  const hadFocus = body.current?.contains(document.activeElement);
  useLayoutEffect(() => void (hadFocus && document.activeElement === document.body && focusOn(cursor)));

  const strokeAt = ({ row, step }: Cell): Stroke => ({
    row,
    from: step,
    to: step,
    isOn: rows[row].steps[step] !== 'x',
  });
  const onKeyDown = (event: KeyboardEvent): void => {
    const cell = cellAt(event);
    if (cell === undefined || event.ctrlKey || event.metaKey || event.altKey) return;
    const next = moved(cell, event.key, editor);
    const toggles = cell.step !== REMOVE && (event.key === 'Enter' || (event.key === ' ' && !isByPointer.current));
    if (next === undefined && !toggles) return;
    event.preventDefault();
    isByPointer.current = false;
    if (next) focusOn(within(next));
    else if (!event.repeat) model.draw(strokeAt(cell));
  };
  // A finger that moves scrolls the grid, so only a mouse or a pen draws.
  const onPointerDown = (event: PointerEvent): void => {
    const cell = cellAt(event);
    isByPointer.current = true;
    if (cell && cell.step !== REMOVE && event.button === 0 && event.pointerType !== 'touch')
      drag.current = strokeAt(cell);
  };
  const onPointerOver = (event: PointerEvent): void => {
    const cell = cellAt(event);
    if (!drag.current || !cell) return;
    drag.current = { ...drag.current, to: Math.max(0, cell.step) };
    setStroke(drag.current);
  };
  const endDrag = (): void => {
    drag.current = undefined;
    setStroke(undefined);
  };
  useWindowEvent('pointercancel', endDrag);
  useWindowEvent('pointerup', () => {
    // One that ends where it began is a click.
    if (drag.current && drag.current.to !== drag.current.from) model.draw(drag.current);
    endDrag();
  });
  useWindowEvent('keydown', ({ key }) => {
    if (key === 'Tab') isByPointer.current = false;
  });
  const onClick = (event: MouseEvent): void => {
    const cell = cellAt(event);
    if (cell?.step === REMOVE) model.remove(cell.row);
    else if (cell) model.draw(strokeAt(cell));
  };

  return (
    <div class="steps" style={{ '--steps': stepCount }}>
      {/* biome-ignore lint/a11y/noNoninteractiveElementToInteractiveRole: ARIA's own pattern for a grid */}
      <table role="grid" aria-label={editor.title} aria-describedby="grid-keys">
        <thead>
          <tr>
            <th scope="col">
              <span class="unseen">Sound</span>
            </th>
            {Array.from({ length: bars * beatsABar }, (_, beat) => (
              <th key={beat} scope="col" colSpan={stepsABeat} class={beat % beatsABar === 0 ? 'bar' : 'beat'}>
                {beat % beatsABar === 0
                  ? `Bar ${beat / beatsABar + 1}`
                  : `${Math.floor(beat / beatsABar) + 1}.${(beat % beatsABar) + 1}`}
              </th>
            ))}
          </tr>
        </thead>
        <tbody
          ref={body}
          {...{ onKeyDown, onPointerDown, onPointerOver, onClick }}
          onFocusIn={(event): void => setCursor(cellAt(event) ?? cursor)}
        >
          {(stroke ? withStroke(rows, stroke) : rows).map((row, index) => (
            <StepRow key={index} editor={editor} row={row} tabStop={index === cursor.row ? cursor.step : undefined} />
          ))}
        </tbody>
      </table>
      {children}
    </div>
  );
}

function StepRow({ editor, row, tabStop }: { editor: GridEditor; row: GridRow; tabStop?: number }): JSX.Element {
  const { beatsABar, stepsABeat } = editor;
  const name = nameOf(row);
  const renderCell = (mark: string, step: number): JSX.Element => {
    const [beat, part] = [Math.floor(step / stepsABeat), step % stepsABeat];
    const place = `bar ${Math.floor(beat / beatsABar) + 1}, beat ${(beat % beatsABar) + 1}, step ${part + 1}`;
    const line = part > 0 ? (part === stepsABeat / 2 ? 'half' : undefined) : beat % beatsABar > 0 ? 'beat' : 'bar';
    return (
      <td key={step} class={line}>
        {/* biome-ignore lint/a11y/useSemanticElements: an input would keep Space from the panel after a click */}
        <div
          role="checkbox"
          aria-checked={mark === 'x'}
          aria-label={`${name}, ${place}`}
          data-step={step}
          tabIndex={step === tabStop ? 0 : -1}
        />
      </td>
    );
  };
  // A change renders only its own row.
  return useMemo(
    () => (
      <tr class={row.roll ? 'roll' : undefined}>
        <th scope="row" aria-label={name}>
          <button
            type="button"
            aria-label={`Remove ${name}`}
            title={`Remove ${name}`}
            data-step={REMOVE}
            tabIndex={tabStop === REMOVE ? 0 : -1}
            onClick={blurAfterPointer}
          >
            ×
          </button>
          {name}
        </th>
        {[...row.steps].map(renderCell)}
      </tr>
    ),
    [name, row.steps, tabStop],
  );
}
