import type { JSX } from 'preact';
import { addressRange } from '../../../emulator/board/map-tables.ts';
import type { Breakpoint, Guard } from '../../../emulator/debug/breakpoints.ts';
import { ColumnHeadings } from '../column-headings.tsx';
import type { ViewProps } from '../context.ts';
import { describePlace } from '../places.ts';
import { ACCESS_WORDS, BreakpointForm } from './breakpoint-form.tsx';
import './state.css';
import './breakpoints.css';

const GUARDS: Readonly<Record<Guard, string>> = {
  'rom-write': 'a write to ROM',
  'stack-overflow': 'stack overflow',
  mismatch: 'a mismatch with the flowchart',
};

export function BreakpointsView({ workbench }: ViewProps): JSX.Element {
  const { breakpoints, guards } = workbench.status;
  const setGuard = (guard: Guard, isOn: boolean): void =>
    workbench.attempt({
      type: 'set-guards',
      guards: isOn ? [...guards, guard] : guards.filter((each) => each !== guard),
    });
  return (
    <div class="column">
      <BreakpointForm workbench={workbench} />
      <div class="scrolls">
        {breakpoints.length === 0 ? (
          <p class="empty dim">No breakpoints yet. Add one above, or click an address beside the source.</p>
        ) : (
          <table class="data breakpoints" aria-label="Breakpoints">
            <ColumnHeadings titles={['On', 'Stops', 'Condition', 'Address', 'Where', '']} />
            <tbody>
              {breakpoints.map((breakpoint) => (
                <Row key={breakpoint.id} workbench={workbench} breakpoint={breakpoint} />
              ))}
            </tbody>
          </table>
        )}
      </div>
      <fieldset class="toolbar guards" aria-label="Guards">
        <span class="dim">Also stop on</span>
        {(Object.keys(GUARDS) as Guard[]).map((guard) => (
          <label key={guard}>
            <input
              type="checkbox"
              checked={guards.includes(guard)}
              onChange={(event): void => setGuard(guard, event.currentTarget.checked)}
            />
            {GUARDS[guard]}
          </label>
        ))}
        <button
          type="button"
          disabled={breakpoints.length === 0}
          onClick={(): void => workbench.attempt({ type: 'remove-breakpoint' })}
        >
          Delete all
        </button>
      </fieldset>
    </div>
  );
}

function Row({ workbench, breakpoint }: ViewProps & { readonly breakpoint: Breakpoint }): JSX.Element {
  const { id, on, place, condition, address, length, isEnabled, warning } = breakpoint;
  const source = on === 'code' ? workbench.sourceMap.placeOf(address) : undefined;
  // One that was asked for by line is the better for a label.
  const sourceCaption =
    source && place.includes(':') ? workbench.symbols.describe(address) : source && describePlace(source);
  const enable = (): void => workbench.attempt({ type: 'enable-breakpoint', id, isEnabled: !isEnabled });
  return (
    <tr class={isEnabled ? undefined : 'dim'} aria-current={workbench.status.stop?.id === id}>
      <td>
        <label>
          <input type="checkbox" aria-label={`Breakpoint ${id} is on`} checked={isEnabled} onChange={enable} />
          {id}
        </label>
      </td>
      <td>
        {on === 'code' ? 'at ' : `when ${on === 'port' ? 'port ' : ''}`}
        <span class="mono">{place}</span> {on !== 'code' && ACCESS_WORDS[breakpoint.access]}
        {warning && (
          <p class="warning" role="alert">
            Warning: {warning}
          </p>
        )}
      </td>
      <td class="mono">{condition}</td>
      <td class="mono">{addressRange(address, length, on === 'port' ? 2 : 4)}</td>
      <td>
        {on !== 'port' && (
          <button
            type="button"
            class="link"
            onClick={(): void => (source ? workbench.showSource(source) : workbench.showMemory(address))}
          >
            {source ? sourceCaption : 'memory'}
          </button>
        )}
      </td>
      <td>
        <button
          type="button"
          aria-label={`Delete breakpoint ${id}`}
          onClick={(): void => workbench.attempt({ type: 'remove-breakpoint', id })}
        >
          Delete
        </button>
      </td>
    </tr>
  );
}
