import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { counted, grouped } from '../../../emulator/base/wording.ts';
import { fromSeconds } from '../../../emulator/chips/clock.ts';
import type { KeyOn } from '../../../emulator/debug/signals/key-on-search.ts';
import { type SignalValue, valueAt } from '../../../emulator/debug/signals/track.ts';
import {
  detailAt,
  LONGEST_BUS_VCD,
  LOOK_AHEAD,
  NARROWEST,
  WIDEST,
  WIDEST_WITH,
} from '../../../emulator/debug/signals/zoom.ts';
import { Button, download } from '../../ui/controls.tsx';
import { following, leftEdge, shows } from '../../worker/inspectors/viewport.ts';
import type { ViewProps } from '../context.ts';
import { useInspection } from '../use-inspection.ts';
import { duration, length, timestamp } from './durations.ts';
import { BUS_PRESET_ROWS, isActive, type Row, reading, signalRow } from './rows.ts';
import { TRACE_KEYS, Traces } from './traces.tsx';
import { BUS_WIDTH, useViewport } from './use-viewport.ts';
import './signals.css';

/** A preset is mostly history, with a little of what comes next. */
const PRESET_ANCHOR = 0.92;

type ValueIn = (key: string) => SignalValue;

export function AnalyserView({ workbench }: ViewProps): JSX.Element {
  const { analyserPresets: presets = [] } = workbench.instrument;
  const { isRunning } = workbench.status;
  const [preset, setPreset] = useState<number | null>(null);
  const [keyOn, setKeyOn] = useState<KeyOn | null>(null);
  const steering = useViewport(workbench);
  const { viewport, pointer } = steering;
  const detail = detailAt(viewport.width);
  const everyMs = detail === 'signals' ? 40 : 250;
  const picture = useInspection(workbench, 'analyser', { preset, viewport, isRunning }, { everyMs });
  const rows = useMemo(() => (preset === null ? BUS_PRESET_ROWS : presets[preset].signals.map(signalRow)), [preset]);

  const t = picture?.t ?? workbench.status.t;
  const left = leftEdge(viewport, t);
  const pointedAt = pointer === null ? null : Math.floor(left + pointer * viewport.width);
  const readAt = pointedAt ?? t;
  // The second half of a T-state, since most strobes fall in the middle of one.
  const valueIn: ValueIn = (key) => {
    const changes = picture && readAt >= picture.from && readAt <= picture.to ? picture.capture[key] : undefined;
    return changes ? valueAt(changes, readAt + 0.5) : null;
  };
  const shownKeyOn = keyOn !== null && viewport.left !== null && shows(viewport, keyOn.writtenAt) ? keyOn : null;

  const choose = (index: number | null): void => {
    setPreset(index);
    steering.show(
      index === null ? following(BUS_WIDTH) : following(fromSeconds(presets[index].seconds), PRESET_ANCHOR),
    );
  };
  const findKeyOn = async (direction: 'next' | 'previous'): Promise<void> => {
    const from = shownKeyOn === null ? t : shownKeyOn.writtenAt + Number(direction === 'next');
    const found = await workbench.ask('findKeyOn', { from, direction });
    if (found === null) {
      workbench.say(
        direction === 'next' ? `No key-on comes in the next ${duration(LOOK_AHEAD)}` : 'There is no earlier key-on',
      );
      return;
    }
    setPreset(null);
    setKeyOn(found);
    steering.showKeyOn(found);
  };
  const keyOnButton = (direction: 'next' | 'previous', text: string): JSX.Element => (
    <button
      type="button"
      onClick={(): void => void findKeyOn(direction).catch((error: Error) => workbench.say(error.message))}
    >
      {text}
    </button>
  );
  const saveVcd = async (): Promise<void> => {
    if (picture === undefined || picture.from === picture.to) throw new Error('Nothing is in view to save.');
    const { from, to } = picture;
    const name = `${workbench.instrument.wiring.name}.vcd`;
    download(new File([await workbench.ask('vcd', { from, to })], name));
    const limit = ` The CPU’s bus is left out, since it is saved only for ${duration(LONGEST_BUS_VCD)} or less.`;
    workbench.say(
      `${name} has ${length(to - from)} from ${timestamp(from)}.${to - from > LONGEST_BUS_VCD ? limit : ''}`,
    );
  };

  return (
    <div class="column signals analyser">
      <div class="toolbar">
        <fieldset aria-label="Signals">
          {[null, ...presets.keys()].map((index) => (
            <button key={index} type="button" aria-pressed={index === preset} onClick={(): void => choose(index)}>
              {index === null ? 'Bus' : presets[index].title}
            </button>
          ))}
        </fieldset>
        <fieldset aria-label="Zoom" class="pushed">
          <button
            type="button"
            aria-label="Zoom out"
            disabled={viewport.width >= WIDEST}
            onClick={(): void => steering.zoom(2)}
          >
            −
          </button>
          <span class="window-width">{length(viewport.width)}</span>
          <button
            type="button"
            aria-label="Zoom in"
            disabled={viewport.width <= NARROWEST}
            onClick={(): void => steering.zoom(1 / 2)}
          >
            +
          </button>
          <button
            type="button"
            aria-pressed={viewport.left === null}
            title="Keep the debugger’s time in view (Home)"
            onClick={steering.follow}
          >
            Follow
          </button>
        </fieldset>
        <fieldset aria-label="Find">
          {keyOnButton('previous', 'Last key-on')}
          {keyOnButton('next', 'Next key-on')}
        </fieldset>
        <Button
          title={`Save the stretch in view for GTKWave. Up to ${duration(LONGEST_BUS_VCD)}, it includes the CPU’s bus.`}
          onPress={(): Promise<void> => saveVcd().catch((error: Error) => workbench.say(error.message))}
        >
          Save VCD
        </Button>
      </div>
      <div class="screen" style={{ '--rows': rows.length }}>
        <RowLabels
          rows={rows}
          valueIn={valueIn}
          isCaptured={(row): boolean => picture?.capture[row.key] !== undefined}
        />
        <Traces screen={picture && { rows, picture, left, width: viewport.width, pointedAt }} controls={steering} />
        {picture === undefined && <p class="zoom-hint dim">Reading the signals…</p>}
        {picture && preset === null && detail !== 'bus' && (
          <p class="zoom-hint dim">Zoom in to {WIDEST_WITH.bus} T-states or fewer to see the bus.</p>
        )}
      </div>
      <div class="readout">
        <p class="mono" data-readout="moment" aria-live={isRunning || pointer !== null ? 'off' : 'polite'}>
          {describeTime(readAt, valueIn)}
        </p>
        <p class={shownKeyOn ? '' : 'dim'} data-readout="note" aria-live="polite">
          {shownKeyOn ? describeKeyOn(shownKeyOn) : preset === null ? TRACE_KEYS : presets[preset].about}
        </p>
      </div>
    </div>
  );
}

interface LabelProps {
  readonly rows: readonly Row[];
  readonly valueIn: ValueIn;
  isCaptured(row: Row): boolean;
}

function RowLabels({ rows, valueIn, isCaptured }: LabelProps): JSX.Element {
  return (
    <dl class="row-labels" aria-label="Signals and their values">
      {rows.map((row) => (
        <div key={row.key} title={row.about} class={isCaptured(row) ? '' : 'absent'} data-signal={row.key}>
          <dt class={row.shape}>{row.label}</dt>
          <dd class={isActive(row, valueIn(row.key)) ? 'mono changed' : 'mono dim'}>
            {reading(row, valueIn(row.key))}
          </dd>
        </div>
      ))}
    </dl>
  );
}

function describeTime(t: number, valueIn: ValueIn): string {
  if (t < 0) return 'Before power-on';
  const [box, instruction, cycle, state] = ['BOX', 'INSTRUCTION', 'CYCLE', 'STATE'].map(valueIn);
  const parts = [
    timestamp(t),
    `T-state ${grouped(t)}`,
    box !== instruction && box,
    instruction,
    cycle && `${cycle}, ${state}`,
  ];
  return parts.filter(Boolean).join(' · ');
}

function describeKeyOn({ writtenAt, pulseAt, description }: KeyOn): string {
  const written = `The firmware keys on ${description} at ${timestamp(writtenAt)}.`;
  if (pulseAt === null) return written;
  return `${written} KONP comes ${counted(pulseAt - writtenAt, 'T-state')} later, in that channel’s slot.`;
}
