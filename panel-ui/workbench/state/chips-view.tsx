import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { fittedPorts, type MappedPort } from '../../../emulator/board/address-map.ts';
import { addressRange } from '../../../emulator/board/map-tables.ts';
import type { ChipTable } from '../../../emulator/debug/inspect/chips.ts';
import { ColumnHeadings } from '../column-headings.tsx';
import type { ViewProps } from '../context.ts';
import { useInspection } from '../use-inspection.ts';
import { useBaseline } from './use-baseline.ts';
import './state.css';
import './chips.css';

export function ChipsView({ workbench }: ViewProps): JSX.Element | null {
  const [name, setName] = useState('rhythmTones');
  const reading = useInspection(workbench, 'chips', workbench.instrument.soundNames ?? []);
  const baseline = useBaseline(reading, workbench.status);
  if (reading === undefined) return null;

  const index = reading.chips.findIndex((chip) => chip.name === name);
  const chip = reading.chips[index];
  const before = workbench.status.isRunning ? chip : (baseline?.chips[index] ?? chip);
  return (
    <div class="chips">
      <fieldset class="chip-list" aria-label="Chip">
        {reading.chips.map((each) => (
          <label key={each.name}>
            <input type="radio" name="chip" checked={each === chip} onChange={(): void => setName(each.name)} />
            {each.title}
          </label>
        ))}
      </fieldset>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it. */}
      <section class="chip scrolls" aria-label={chip.title} tabIndex={0}>
        <Contents chip={chip} before={before} />
        <Ports ports={fittedPorts(workbench.instrument.wiring).filter(({ socket }) => socket === name)} />
      </section>
    </div>
  );
}

function Contents({ chip, before }: { readonly chip: ChipTable; readonly before: ChipTable }): JSX.Element {
  const [heading, ...rows] = chip.table;
  // Rows that have moved cannot be compared.
  const earlierRows = before.table.length === chip.table.length ? before.table.slice(1) : rows;
  const marked = (text: string, earlier: string | undefined): JSX.Element => (
    <span class={text === earlier ? undefined : 'changed'}>{text}</span>
  );
  return (
    <>
      <dl>
        {chip.registers.map(([name, value], index) => (
          <div key={name}>
            <dt class="dim">{name}</dt>
            <dd class="mono">{marked(value, before.registers[index][1])}</dd>
          </div>
        ))}
      </dl>
      {heading && (
        <table class={`data slots ${chip.name}`}>
          <ColumnHeadings titles={heading} />
          <tbody class="mono">
            {rows.map((cells, row) => (
              <tr key={row}>
                {cells.map((text, column) => (
                  <td key={heading[column]}>{marked(text, earlierRows[row]?.[column])}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </>
  );
}

function Ports({ ports }: { readonly ports: readonly MappedPort[] }): JSX.Element {
  return (
    <table class="data ports">
      <ColumnHeadings titles={['Port', 'Name', 'Access', 'Bits', 'Meaning']} />
      <tbody>
        {ports.map((port) => (
          <tr key={port.name}>
            <td class="mono">{addressRange(port.address, port.count, 2)}</td>
            <td class="mono">{port.name}</td>
            <td>{port.access}</td>
            <td class="mono">{port.bits}</td>
            <td>{port.meaning}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
