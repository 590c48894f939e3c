import type { ComponentChildren, JSX } from 'preact';
import { hex } from '../../../emulator/base/hex.ts';
import type { ViewProps, WorkbenchContext } from '../context.ts';
import { HexField } from './hex-field.tsx';

interface Props extends ViewProps {
  readonly address: number;
  readonly value: number;
  /** In the place of what the charts say of its variable. */
  readonly note?: string;
  /** More buttons. */
  readonly children?: ComponentChildren;
}

export function poke(workbench: WorkbenchContext, address: number, value: number): void {
  const symbol = workbench.symbols.describe(address);
  workbench.attempt({ type: 'edit', actions: [{ kind: 'poke', symbol, address, bytes: [value] }] });
}

export function goToLastWrite(workbench: WorkbenchContext, address: number): void {
  workbench.showView('source');
  workbench.attempt({ type: 'last-write', address });
}

/** The chosen byte: what it is, and what can be asked about it. */
export function ByteBar({ workbench, address, value, note, children }: Props): JSX.Element {
  const name = workbench.symbols.describe(address);
  const number = `${hex(address, 4)}h`;
  const about =
    note ??
    workbench.symbols.variables.find((each) => address >= each.address && address < each.address + each.length)?.about;
  const watch = workbench.status.breakpoints.find(
    (each) => each.on === 'memory' && each.address === address && each.length === 1,
  );
  const toggleWatch = (): void => {
    const request = { on: 'memory', place: name, access: 'change', length: 1 } as const;
    workbench.attempt(watch ? { type: 'remove-breakpoint', id: watch.id } : { type: 'add-breakpoint', request });
  };

  return (
    <section class="byte-bar" aria-label="Chosen byte">
      <div class="toolbar">
        <strong class="mono">{name}</strong>
        {name !== number && <span class="mono dim">at {number}</span>}
        <HexField
          key={address}
          label={`Value of ${name}`}
          value={value}
          max={0xff}
          isChanged={false}
          onEdit={(typed): void => poke(workbench, address, typed)}
          onRefuse={workbench.say}
        />
        <span class="mono dim byte-forms">
          h = {value} = {value.toString(2).padStart(8, '0')}b
        </span>
        <button type="button" onClick={(): void => goToLastWrite(workbench, address)}>
          Who last wrote this?
        </button>
        <button type="button" aria-pressed={watch !== undefined} title="Stop when it changes" onClick={toggleWatch}>
          Watch
        </button>
        {children}
      </div>
      <p class="dim" title={about}>
        {about}
      </p>
    </section>
  );
}
