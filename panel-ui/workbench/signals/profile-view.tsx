import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { grouped } from '../../../emulator/base/wording.ts';
import type { Latency } from '../../../emulator/debug/profile/latency.ts';
import type { BoxTime, RoutineTime } from '../../../emulator/debug/profile/profile.ts';
import { ColumnHeadings } from '../column-headings.tsx';
import type { ViewProps } from '../context.ts';
import { useInspection } from '../use-inspection.ts';
import { duration, timestamp } from './durations.ts';
import { showAddress } from './show-address.ts';
import { RECENT_SPANS, refreshMs, SpanChoice } from './span-choice.tsx';
import './signals.css';

interface Column<Item> {
  readonly title: string;
  readonly about: string;
  readonly of: (item: Item) => number;
  /** It is a part of the span, and has a bar. */
  readonly isShare?: boolean;
}

const ROUTINE_COLUMNS: readonly Column<RoutineTime>[] = [
  { title: 'Own', about: 'T-states in the routine itself', of: ({ own }) => own, isShare: true },
  {
    title: 'Inclusive',
    about: 'With the routines that it calls, without interrupts',
    of: ({ inclusive }) => inclusive,
    isShare: true,
  },
  { title: 'Calls', about: 'Calls that began in the span', of: ({ calls }) => calls },
  {
    title: 'Each call',
    about: 'Inclusive T-states for each call',
    of: ({ inclusive, calls }) => calls && inclusive / calls,
  },
];

const BOX_COLUMNS: readonly Column<BoxTime>[] = [
  {
    title: 'T-states',
    about: 'From this box to the next, without interrupts',
    of: ({ tStates }) => tStates,
    isShare: true,
  },
  { title: 'Visits', about: 'Visits that began in the span', of: ({ visits }) => visits },
  { title: 'Each visit', about: 'T-states for each visit', of: ({ tStates, visits }) => visits && tStates / visits },
];

export function ProfileView({ workbench }: ViewProps): JSX.Element {
  const [seconds, setSeconds] = useState(1);
  const [subject, setSubject] = useState<'Routines' | 'Boxes'>('Routines');
  const profile = useInspection(workbench, 'profile', { seconds }, { everyMs: refreshMs(seconds) });
  const total = profile ? profile.to - profile.from : 0;

  const routineName = ({ name, address }: RoutineTime): JSX.Element => (
    <button type="button" class="link mono" onClick={(): void => showAddress(workbench, address)}>
      {name}
    </button>
  );
  const boxName = ({ figure, step }: BoxTime): JSX.Element => (
    <button type="button" class="link" onClick={(): void => workbench.showBox(step)}>
      Fig. {figure}, step {step}
    </button>
  );

  return (
    <div class="column signals profile">
      <div class="toolbar">
        <SpanChoice label="The last" choices={RECENT_SPANS} seconds={seconds} onChange={setSeconds} />
        <fieldset aria-label="Count by">
          {(['Routines', 'Boxes'] as const).map((each) => (
            <button key={each} type="button" aria-pressed={each === subject} onClick={(): void => setSubject(each)}>
              {each}
            </button>
          ))}
        </fieldset>
        <span class="dim pushed">
          {profile ? `${grouped(total)} T-states, up to ${timestamp(profile.to)}` : 'Measuring…'}
        </span>
      </div>
      {profile && <Latencies workbench={workbench} latencies={profile.latencies} />}
      <div class="scrolls">
        {profile && subject === 'Routines' && (
          <Times
            heading="Routine"
            items={profile.routines}
            name={routineName}
            columns={ROUTINE_COLUMNS}
            total={total}
          />
        )}
        {profile && subject === 'Boxes' && (
          <Times heading="Box" items={profile.boxes} name={boxName} columns={BOX_COLUMNS} total={total} />
        )}
      </div>
    </div>
  );
}

function Latencies({ workbench, latencies }: ViewProps & { readonly latencies: readonly Latency[] }): JSX.Element {
  const goTo = (t: number): void => {
    workbench.attempt({ type: 'seek', t });
    workbench.showView('analyser');
  };
  return (
    <table class="data figures latencies">
      <caption>Interrupt latency, in T-states from the request to the acknowledge</caption>
      <ColumnHeadings titles={['Source', 'Taken', 'Lost', 'Mean', 'Worst', 'As a time', 'Its request']} />
      <tbody>
        {latencies.map(({ source, count, lost, total, worst }) => (
          <tr key={source} class={worst ? '' : 'dim'}>
            <th scope="row">{source}</th>
            <td>{grouped(count)}</td>
            <td class={lost > 0 ? 'bad' : ''}>{grouped(lost)}</td>
            <td>{worst ? grouped(total / count) : '–'}</td>
            <td>{worst ? grouped(worst.tStates) : '–'}</td>
            <td>{worst ? duration(worst.tStates) : '–'}</td>
            <td>
              {worst ? (
                <button
                  type="button"
                  class="link"
                  aria-label={`Go to the ${source} request at ${timestamp(worst.requestedAt)}`}
                  onClick={(): void => goTo(worst.requestedAt)}
                >
                  {timestamp(worst.requestedAt)}
                </button>
              ) : (
                '–'
              )}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

interface TimesProps<Item> {
  readonly heading: string;
  readonly items: readonly Item[];
  readonly columns: readonly Column<Item>[];
  readonly total: number;
  name(item: Item): ComponentChildren;
}

function Times<Item extends { address: number }>({
  heading,
  items,
  columns,
  total,
  name,
}: TimesProps<Item>): JSX.Element {
  const [order, setOrder] = useState(columns[0]);
  return (
    <table class="data figures times" aria-label={`T-states for each ${heading.toLowerCase()}`}>
      <thead>
        <tr>
          <th scope="col">{heading}</th>
          {columns.map((column) => (
            <th key={column.title} scope="col" aria-sort={column === order ? 'descending' : undefined}>
              <button type="button" title={column.about} onClick={(): void => setOrder(column)}>
                {column.title}
              </button>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {items
          .toSorted((a, b) => order.of(b) - order.of(a))
          .map((item) => (
            <tr key={item.address}>
              <th scope="row">{name(item)}</th>
              {columns.map(({ title, of, isShare }) =>
                isShare ? (
                  <Share key={title} tStates={of(item)} total={total} />
                ) : (
                  <td key={title}>{of(item) === 0 ? '–' : grouped(of(item))}</td>
                ),
              )}
            </tr>
          ))}
      </tbody>
    </table>
  );
}

function Share({ tStates, total }: { tStates: number; total: number }): JSX.Element {
  const percent = (100 * tStates) / Math.max(1, total);
  return (
    <td class="share" style={{ '--share': `${percent}%` }}>
      {grouped(tStates)} <span class="dim">{percent.toFixed(1)} %</span>
    </td>
  );
}
