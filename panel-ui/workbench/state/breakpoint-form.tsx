import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { fittedPorts } from '../../../emulator/board/address-map.ts';
import { ACCESSES, type BreakpointRequest, type WatchAccess } from '../../../emulator/debug/breakpoints.ts';
import type { ViewProps, WorkbenchContext } from '../context.ts';
import { withHexMark } from '../places.ts';

type Kind = BreakpointRequest['on'];

export const ACCESS_WORDS: Readonly<Record<WatchAccess, string>> = {
  change: 'changes',
  write: 'is written',
  read: 'is read',
  access: 'is read or written',
};

const KINDS: Readonly<
  Record<Kind, { title: string; hint: string; names(workbench: WorkbenchContext): readonly string[] }>
> = {
  code: {
    title: 'Break at',
    hint: 'label, 0100h, FILE:LINE, box STEP',
    names: ({ sources, steps }) => [...steps.map(({ step }) => `box ${step}`), ...sources.labels],
  },
  memory: {
    title: 'Watch memory',
    hint: 'variable or address',
    names: ({ symbols }) => symbols.variables.map(({ name }) => name),
  },
  port: {
    title: 'Watch port',
    hint: 'port name or number',
    names: ({ instrument }) => fittedPorts(instrument.wiring).map(({ name }) => name),
  },
};

export function BreakpointForm({ workbench }: ViewProps): JSX.Element {
  const [on, setOn] = useState<Kind>('code');
  const [place, setPlace] = useState('');
  const [condition, setCondition] = useState('');
  const [wantedAccess, setAccess] = useState<WatchAccess>('change');
  const [problem, setProblem] = useState('');
  const names = useMemo(
    () => KINDS[on].names(workbench).map((name) => <option key={name} value={name} />),
    [on, workbench.symbols],
  );
  // A port keeps no value that could change.
  const accesses = ACCESSES.filter((each) => on !== 'port' || each !== 'change');
  const access = accesses.includes(wantedAccess) ? wantedAccess : accesses[0];

  const add = async (event: Event): Promise<void> => {
    event.preventDefault();
    const typed = {
      place: withHexMark(place, workbench.symbols, on === 'port' ? 2 : 4),
      ...(condition.trim() !== '' && { condition: condition.trim() }),
    };
    try {
      await workbench.command({
        type: 'add-breakpoint',
        request: on === 'code' ? { on, ...typed } : { on, access, ...typed },
      });
      setPlace('');
      setCondition('');
    } catch (error) {
      setProblem((error as Error).message);
    }
  };
  return (
    <form onSubmit={add} onInput={(): void => setProblem('')}>
      <div class="toolbar breakpoint-form">
        <select aria-label="Kind" value={on} onInput={(event): void => setOn(event.currentTarget.value as Kind)}>
          {Object.entries(KINDS).map(([kind, { title }]) => (
            <option key={kind} value={kind}>
              {title}
            </option>
          ))}
        </select>
        <input
          class="mono"
          list="breakpoint-places"
          aria-label="Place"
          placeholder={KINDS[on].hint}
          spellcheck={false}
          autocomplete="off"
          value={place}
          onInput={(event): void => setPlace(event.currentTarget.value)}
        />
        <datalist id="breakpoint-places">{names}</datalist>
        {on !== 'code' && (
          <select
            aria-label="When it"
            value={access}
            onInput={(event): void => setAccess(event.currentTarget.value as WatchAccess)}
          >
            {accesses.map((each) => (
              <option key={each} value={each}>
                {ACCESS_WORDS[each]}
              </option>
            ))}
          </select>
        )}
        <span class="dim">if</span>
        <input
          class="mono"
          aria-label="Condition"
          placeholder={on === 'code' ? 'optional: a == 3 && zf' : 'optional: value > 5'}
          spellcheck={false}
          autocomplete="off"
          value={condition}
          onInput={(event): void => setCondition(event.currentTarget.value)}
        />
        <button type="submit">Add</button>
      </div>
      {problem && (
        <p class="refusal" role="alert">
          {problem}
        </p>
      )}
    </form>
  );
}
