import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { hex } from '../../../emulator/base/hex.ts';
import { counted, grouped } from '../../../emulator/base/wording.ts';
import { MEMORY_MAP } from '../../../emulator/board/address-map.ts';
import { HEAT_ACCESSES, type HeatRegion } from '../../../emulator/debug/profile/heat.ts';
import { ADDRESS_SPACE } from '../../../emulator/z80/bus.ts';
import type { ViewProps, WorkbenchContext } from '../context.ts';
import { useInspection } from '../use-inspection.ts';
import { drawHeat, gridOf, type Name, offsetAt } from './draw-heat.ts';
import { showAddress } from './show-address.ts';
import { RECENT_SPANS, refreshMs, SpanChoice } from './span-choice.tsx';
import { useCanvas } from './use-canvas.ts';
import './signals.css';

const AREA_NAMES: Readonly<Record<HeatRegion['area'], string>> = {
  ROM: 'ROM',
  WORK_RAM: 'Working RAM',
  STACK: 'Stack',
  BATTERY_RAM: 'Battery RAM',
};
const HINT = 'Point at a byte, or use the arrow keys. A click or Enter shows it in the source or in memory.';

export function HeatView({ workbench }: ViewProps): JSX.Element {
  const [seconds, setSeconds] = useState(1);
  const [chosen, choose] = useState<number | null>(null);
  const heat = useInspection(workbench, 'heat', { seconds }, { everyMs: refreshMs(seconds) });
  const regions = heat?.regions ?? [];
  const hottest = useMemo(
    () => Math.max(1, ...regions.flatMap(({ counts }) => HEAT_ACCESSES.map((access) => largest(counts[access])))),
    [heat],
  );
  const names = useMemo(() => namesOf(workbench), [workbench.symbols]);
  const grids = (isRom: boolean): JSX.Element[] =>
    regions
      .filter(({ area }) => (area === 'ROM') === isRom)
      .map((region, index) => <RegionGrid key={index} {...{ workbench, region, names, hottest, chosen, choose }} />);

  return (
    <div class="column signals heat">
      <div class="toolbar">
        <SpanChoice label="The last" choices={RECENT_SPANS} seconds={seconds} onChange={setSeconds} />
        {HEAT_ACCESSES.map((access) => (
          <span key={access} class="swatch" style={{ '--colour': `var(--heat-${access})` }}>
            {access}
          </span>
        ))}
        <span class="dim pushed">{heat ? `From once (dim) to ${counted(hottest, 'time')} (bright)` : 'Counting…'}</span>
      </div>
      <Overview regions={regions} />
      <div class="scrolls heat-grids">
        <div>{grids(true)}</div>
        <div>{grids(false)}</div>
      </div>
      <div class="readout">
        <p
          class={chosen === null ? 'dim' : 'mono'}
          data-readout="byte"
          aria-live={workbench.status.isRunning ? 'off' : 'polite'}
        >
          {chosen === null ? HINT : describeByte(workbench, regions, chosen)}
        </p>
      </div>
    </div>
  );
}

/** All 64 KiB to scale, with the parts that the grids enlarge. */
function Overview({ regions }: { regions: readonly HeatRegion[] }): JSX.Element {
  const extent = ({ start, size }: { start: number; size: number }): { left: string; width: string } => ({
    left: `${(100 * start) / ADDRESS_SPACE}%`,
    width: `${(100 * size) / ADDRESS_SPACE}%`,
  });
  const used = regions.reduce((sum, { size }) => sum + size, 0);
  return (
    <div
      class="overview"
      role="img"
      aria-label={`The 64 KiB of memory, of which ${grouped(used)} bytes are shown below`}
    >
      {Object.entries(MEMORY_MAP).map(([area, place]) => (
        <span key={area} class="area" style={extent(place)}>
          {AREA_NAMES[area as HeatRegion['area']]}
        </span>
      ))}
      {regions.map((region) => (
        <span key={region.start} class="used" style={extent(region)} />
      ))}
    </div>
  );
}

interface GridProps extends ViewProps {
  readonly region: HeatRegion;
  readonly names: readonly Name[];
  readonly hottest: number;
  readonly chosen: number | null;
  choose(address: number | null): void;
}

function RegionGrid({ workbench, region, names, hottest, chosen, choose }: GridProps): JSX.Element {
  const { start, size } = region;
  const { columns, width, height } = gridOf(region);
  const offset = chosen !== null && chosen >= start && chosen < start + size ? chosen - start : null;
  const canvas = useCanvas((surface) => drawHeat(surface, region, names, hottest, offset), [region, names, offset]);
  const title = `${AREA_NAMES[region.area]}, ${hex(start, 4)}h to ${hex(start + size - 1, 4)}h`;

  const addressUnder = ({ offsetX, offsetY }: MouseEvent): number | null => {
    const pointed = offsetAt(region, offsetX, offsetY);
    return pointed === null ? null : start + pointed;
  };
  const open = (address: number | null): void => {
    if (address !== null) showAddress(workbench, address);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const page = 8 * columns;
    const moves: Record<string, number> = {
      ArrowLeft: -1,
      ArrowRight: 1,
      ArrowUp: -columns,
      ArrowDown: columns,
      PageUp: -page,
      PageDown: page,
      Home: -size,
      End: size,
    };
    if (event.key === 'Enter') open(chosen);
    else if (event.key in moves) choose(start + Math.max(0, Math.min(size - 1, (offset ?? 0) + moves[event.key])));
    else return;
    event.preventDefault();
    event.stopPropagation();
  };

  return (
    <figure>
      <figcaption>{title}</figcaption>
      <canvas
        ref={canvas}
        style={{ width: `${width}px`, height: `${height}px` }}
        tabIndex={0}
        aria-label={`${title}. ${HINT}`}
        onFocus={(): void => choose(start + (offset ?? 0))}
        onPointerMove={(event): void => choose(addressUnder(event))}
        onPointerLeave={(): void => choose(null)}
        onClick={(event): void => open(addressUnder(event))}
        onKeyDown={onKeyDown}
      />
    </figure>
  );
}

function largest(counts: Uint32Array): number {
  return counts.reduce((most, count) => Math.max(most, count), 0);
}

/** In code, where each source file starts; in data, the variables. */
function namesOf({ sources, symbols }: WorkbenchContext): Name[] {
  const files = Object.keys(sources.files).flatMap((file) => {
    const first = sources.lines.find((line) => line.file === file && line.size > 0);
    return first ? [{ address: first.address, name: file.replace(/^.*\/|\.\w+$/g, '') }] : [];
  });
  return [...files, ...symbols.variables].sort((a, b) => a.address - b.address);
}

function describeByte({ symbols }: WorkbenchContext, regions: readonly HeatRegion[], address: number): string {
  const region = regions.find(({ start, size }) => address >= start && address < start + size);
  const uses = HEAT_ACCESSES.flatMap((access) => {
    const count = region?.counts[access][address - region.start] ?? 0;
    return count > 0 ? [`${access} ${counted(count, 'time')}`] : [];
  });
  const names = new Set([`${hex(address, 4)}h`, symbols.describe(address)]);
  return `${[...names].join(' ')}: ${uses.join(', ') || 'untouched'}`;
}
