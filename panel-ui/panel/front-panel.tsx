/** The playable panel: a canvas that is painted each frame, under the accessible controls that take the input. */

import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { MachineClient } from '../client/machine-client.ts';
import type { Painter } from '../draw/painter.ts';
import { DARK, type Faceplate, knobOf, layoutFor } from '../draw/scene.ts';
import { listenToKeys } from '../input/computer-keys.ts';
import { PointerInput, partFinder, pressablesOf } from '../input/pointer-input.ts';
import type { PanelInstrument } from '../instruments/common/instrument.ts';
import { Store } from '../ui/store.ts';
import { AccessibleControl } from './accessible-controls.tsx';
import { createPainter, REDUCED_MOTION } from './canvas.ts';
import { listenForReleases, type PanelFrame, type PanelIo } from './input-controls.tsx';

/** With reduced motion, live views change this often and do not glide. The lights stay the machine's. */
const REDUCED_MOTION_MS = 500;
/** A knob that shows what sounds stays under the user's hand for this long, while the firmware catches up. */
const TURN_MS = 300;
const NUDGE_MS = 50;

interface FrontPanelProps {
  readonly instrument: PanelInstrument;
  readonly machine: MachineClient;
  readonly keyLabel: Faceplate['keyLabel'];
}

/** Sends the user's input to the machine, and makes a frame of its latest snapshot at each animation frame. */
function connect({ wiring, panel }: PanelInstrument, machine: MachineClient): PanelIo {
  const { knobs } = machine;
  for (const { name, initial } of wiring.knobs) knobs[name] ??= initial;
  const pointer = new PointerInput((input) => machine.input(input), knobs);
  listenToKeys(pressablesOf(panel), pointer);
  listenForReleases(pointer);
  // A new machine has every switch open.
  machine.on('powered-on', () => pointer.releaseAll());

  const frames = new Store<PanelFrame>({ ...DARK, held: [], knobs });
  const partsOf = partFinder(panel);
  const scrolledRows: Record<string, number> = {};
  /** When the user last turned each knob. */
  const turnedAt = new Map<string, number>();
  let viewStateAt = 0;
  const nextFrame = (now: number): void => {
    requestAnimationFrame(nextFrame);
    machine.look();
    const { outputs = DARK, held = [], playing, hint } = machine.snapshot ?? {};
    let { viewState } = frames.value;
    if (!REDUCED_MOTION.matches || viewState === undefined || now - viewStateAt >= REDUCED_MOTION_MS) {
      [viewState, viewStateAt] = [outputs.viewState, now];
    }
    const suggested = playing ? undefined : hint?.control;
    const sounding = Object.entries((outputs.viewState && panel.knobValues?.(outputs.viewState)) ?? {});
    const settled = sounding.filter(([name]) => now - (turnedAt.get(name) ?? 0) > TURN_MS);
    const shown = { ...knobs, ...Object.fromEntries(settled) };
    frames.set({
      ...outputs,
      viewState,
      held: [...pointer.held, ...partsOf(held)],
      knobs: shown,
      scrolledRows,
      suggested,
    });
  };
  nextFrame(0);
  const turn = (control: string, value: number): void => {
    const now = performance.now();
    turnedAt.set(control, now);
    if (knobs[control] === value && frames.value.knobs[control] !== value) {
      // It stands there already, though it showed another value. The firmware acts only on a knob that moves.
      const { min } = knobOf({ knobs: wiring.knobs }, control);
      machine.input({ kind: 'knob', control, value: value > min ? value - 1 : value + 1 });
      setTimeout(() => turnedAt.get(control) === now && turn(control, value), NUDGE_MS);
    } else machine.input({ kind: 'knob', control, value });
    frames.set({ ...frames.value, knobs: { ...frames.value.knobs, [control]: value } });
  };
  const scroll = (view: string, rows: number): void => {
    scrolledRows[view] = rows;
  };
  return { frames, pointer, turn, scroll };
}

export function FrontPanel({ instrument, machine, keyLabel }: FrontPanelProps): JSX.Element {
  const { panel, wiring } = instrument;
  const io = useMemo(() => connect(instrument, machine), []);
  const [layout, setLayout] = useState(() => layoutFor(panel, innerWidth));
  const containerRef = useRef<HTMLElement>(null);
  const canvasRef = useRef<HTMLCanvasElement>(null);
  /** The control that had the focus in the last layout. */
  const focused = useRef<string | undefined>(undefined);
  const faceplate = { layout, knobs: wiring.knobs, keyLabel };

  useLayoutEffect(() => {
    const [container, canvas] = [containerRef.current, canvasRef.current];
    if (!container || !canvas) return undefined;
    container.querySelector<HTMLElement>(`[data-control="${focused.current}"]`)?.focus();
    let painter: Painter | undefined;
    /** The pixel ratio that the canvas was fitted at; 0 if it has to be fitted again. */
    let fittedAt = 0;
    /** Chooses the layout, and gives the canvas one pixel for each of the screen's. */
    const fit = (): void => {
      fittedAt = devicePixelRatio;
      const fitting = layoutFor(panel, container.clientWidth);
      if (fitting !== layout) {
        focused.current = container.querySelector<HTMLElement>(':focus')?.dataset.control;
        setLayout(fitting);
        return;
      }
      const bounds = canvas.getBoundingClientRect();
      const [width, height] = [bounds.width, bounds.height].map((length) => Math.round(length * fittedAt));
      if (width > 0 && !(painter && width === canvas.width)) painter = createPainter(canvas, width, height, faceplate);
    };
    const paint = (): void => {
      if (fittedAt !== devicePixelRatio) fit();
      painter?.paint(io.frames.value);
    };
    const observer = new ResizeObserver(() => {
      fittedAt = 0;
    });
    for (const element of [container, canvas]) observer.observe(element);
    // A phone may take a background tab's canvases away, and give them back blank.
    canvas.oncontextrestored = (): void => {
      [painter, fittedAt] = [undefined, 0];
    };
    paint();
    const stopPainting = io.frames.subscribe(paint);
    return (): void => {
      observer.disconnect();
      stopPainting();
    };
  }, [layout]);

  const { width, height, minWidth, parts } = layout;
  return (
    <section id="panel" aria-label="Front panel" ref={containerRef}>
      <div
        class={width > height ? 'panel landscape' : 'panel'}
        style={{ '--aspect': width / height, '--min-width': `${minWidth}px` }}
      >
        {/* biome-ignore lint/a11y/noAriaHiddenOnFocusable: a canvas takes no focus */}
        <canvas aria-hidden="true" ref={canvasRef} />
        {parts.map((part, index) => (
          <AccessibleControl key={`${minWidth} ${index}`} part={part} faceplate={faceplate} {...io} />
        ))}
      </div>
    </section>
  );
}
