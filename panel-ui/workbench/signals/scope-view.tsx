import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { grouped } from '../../../emulator/base/wording.ts';
import type { ToneGenerator } from '../../../emulator/chips/chip.ts';
import { fromSeconds } from '../../../emulator/chips/clock.ts';
import type { MinMax } from '../../../emulator/debug/signals/oscilloscope.ts';
import type { ViewProps } from '../context.ts';
import { useInspection } from '../use-inspection.ts';
import { drawScope, type ScopeLane } from './draw-scope.ts';
import { duration } from './durations.ts';
import { SpanChoice } from './span-choice.tsx';
import { useCanvas } from './use-canvas.ts';
import './signals.css';

const TIME_BASES = [0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1];
const COLUMNS = 700;
const MIX_SHARE = 0.24;
const GENERATORS: Readonly<Record<ToneGenerator, string>> = { rhythm: 'Rhythm', keyboard: 'Keyboard' };
const FULL_SCALE = 0x8000;
const LEAST_RANGE = 256;

/** A power of two, so that the picture does not breathe with each change of level. */
function rangeFor(outlines: readonly MinMax[]): number {
  return 2 ** Math.ceil(Math.log2(Math.max(LEAST_RANGE, ...outlines.map(({ peak }) => peak))));
}

export function ScopeView({ workbench }: ViewProps): JSX.Element {
  const [seconds, setSeconds] = useState(0.5);
  const [chosen, choose] = useState<ToneGenerator>();
  const [isFitted, setFitted] = useState(true);
  const traces = useInspection(workbench, 'oscilloscope', { seconds, columns: COLUMNS }, { everyMs: 50 });
  const generators = Object.keys(GENERATORS) as ToneGenerator[];
  const sounding = (generator: ToneGenerator): number => traces?.[generator].filter(({ peak }) => peak > 0).length ?? 0;

  // Until the user chooses, the first generator to make a sound is the one to see.
  useLayoutEffect(() => choose((old) => old ?? generators.find(sounding)), [traces]);
  const generator = chosen ?? generators[0];
  const channels = traces?.[generator] ?? [];
  const mixRange = traces && isFitted ? rangeFor([traces.mix]) : FULL_SCALE;
  const channelRange = isFitted ? rangeFor(channels) : FULL_SCALE / 4;
  const share = (1 - MIX_SHARE) / channels.length;
  const lanes: ScopeLane[] = traces
    ? [
        { outline: traces.mix, range: mixRange, share: MIX_SHARE, colour: 'accent' },
        ...channels.map((outline) => ({ outline, range: channelRange, share, colour: 'trace-tone' })),
      ]
    : [];
  const canvas = useCanvas((surface) => drawScope(surface, lanes, fromSeconds(seconds)), [traces, generator, isFitted]);

  return (
    <div class="column signals scope">
      <div class="toolbar">
        <SpanChoice label="Time base" choices={TIME_BASES} seconds={seconds} onChange={setSeconds} />
        <fieldset aria-label="Tone generator">
          {generators.map((each) => (
            <button key={each} type="button" aria-pressed={each === generator} onClick={(): void => choose(each)}>
              {GENERATORS[each]} <span class="dim">{sounding(each)} sounding</span>
            </button>
          ))}
        </fieldset>
        <label class="pushed">
          <input type="checkbox" checked={isFitted} onChange={(): void => setFitted(!isFitted)} /> Fit the height
        </label>
      </div>
      <div class="screen">
        <dl class="row-labels" aria-label="Peak of each trace">
          {lanes.map((lane, index) => (
            <div
              key={index}
              style={{ flexGrow: lane.share }}
              class={lane.outline.peak === 0 ? 'absent' : ''}
              data-trace={index}
            >
              <dt>{index === 0 ? 'Mix' : `Channel ${index}`}</dt>
              <dd class="mono dim">{grouped(lane.outline.peak)}</dd>
            </div>
          ))}
        </dl>
        <canvas
          ref={canvas}
          aria-label={`The last ${duration(fromSeconds(seconds))} of the mix and of each ${generator} channel`}
        />
      </div>
      <div class="readout">
        <p class="dim">
          The numbers are peaks. The mix’s lane spans ±{grouped(mixRange)} and each channel’s ±{grouped(channelRange)}.
          The right edge is the debugger’s time.
        </p>
      </div>
    </div>
  );
}
