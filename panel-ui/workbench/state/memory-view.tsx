import type { JSX, TargetedSubmitEvent } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { MEMORY_MAP } from '../../../emulator/board/address-map.ts';
import { addressRange } from '../../../emulator/board/map-tables.ts';
import type { ViewProps } from '../context.ts';
import { withHexMark } from '../places.ts';
import { useInspection } from '../use-inspection.ts';
import { ByteBar } from './byte-bar.tsx';
import { type ByteSelection, HexGrid } from './hex-grid.tsx';
import { MemoryMap } from './memory-map.tsx';
import { useBaseline } from './use-baseline.ts';
import './state.css';
import './memory.css';

export function MemoryView({ workbench }: ViewProps): JSX.Element | null {
  const { symbols, sources, focus } = workbench;
  const reading = useInspection(workbench, 'memory', undefined);
  const baseline = useBaseline(reading, workbench.status);
  const [choice, setChoice] = useState<ByteSelection>({ address: MEMORY_MAP.WORK_RAM.start, isJump: true });
  const [showsMap, setShowsMap] = useState(false);
  const [problem, setProblem] = useState('');
  const view = useRef<HTMLDivElement>(null);
  const names = useMemo(() => {
    const addresses = [
      ...sources.labels.map((name) => symbols.valueOf(name)),
      ...symbols.variables.map((each) => each.address),
    ];
    return new Map(addresses.map((address) => [address, symbols.nameAt(address) as string]));
  }, [symbols]);

  const jumpTo = (address: number): void => {
    setChoice({ address, isJump: true });
    setShowsMap(false);
    setProblem('');
  };
  const enterAt = (address: number): void => {
    jumpTo(address);
    requestAnimationFrame(() => view.current?.querySelector<HTMLElement>('.hex-grid')?.focus());
  };
  useEffect(() => focus.memory && jumpTo(focus.memory.address), [focus.memory]);
  if (reading === undefined) return null;

  const goTo = (event: TargetedSubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    workbench
      .ask('addressOf', withHexMark(`${new FormData(event.currentTarget).get('place')}`, symbols))
      .then(enterAt, (error: Error) => setProblem(error.message));
  };
  return (
    <div class="column" ref={view}>
      <form class="toolbar" onSubmit={goTo}>
        <input
          name="place"
          class="mono go-to"
          list="memory-names"
          aria-label="Go to a symbol, address or expression"
          aria-invalid={problem !== ''}
          placeholder="symbol, 8000h, hl+2"
          spellcheck={false}
          autocomplete="off"
          onInput={(): void => setProblem('')}
        />
        <datalist id="memory-names">
          {symbols.variables.map(({ name }) => (
            <option key={name} value={name} />
          ))}
        </datalist>
        <button type="submit">Go to</button>
        <span class="regions">
          {Object.entries(MEMORY_MAP).map(([name, { start, size, meaning }]) => (
            <button
              key={name}
              type="button"
              title={`${addressRange(start, size, 4)}: ${meaning}`}
              aria-pressed={!showsMap && choice.address >= start && choice.address < start + size}
              onClick={(): void => jumpTo(start)}
            >
              {name}
            </button>
          ))}
        </span>
        <button type="button" aria-pressed={showsMap} onClick={(): void => setShowsMap(!showsMap)}>
          Memory map
        </button>
      </form>
      {problem && (
        <p class="refusal" role="alert">
          {problem}
        </p>
      )}
      {showsMap ? (
        <MemoryMap symbols={symbols} onChoose={enterAt} />
      ) : (
        <>
          <HexGrid
            workbench={workbench}
            memory={reading.bytes}
            before={(baseline ?? reading).bytes}
            names={names}
            choice={choice}
            onChoose={setChoice}
          />
          <ByteBar workbench={workbench} address={choice.address} value={reading.bytes[choice.address]} />
        </>
      )}
    </div>
  );
}
