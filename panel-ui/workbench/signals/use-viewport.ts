import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { SLOT_T_STATES } from '../../../emulator/chips/rhythm-tone-generator.ts';
import type { KeyOn } from '../../../emulator/debug/signals/key-on-search.ts';
import { LOOK_AHEAD } from '../../../emulator/debug/signals/zoom.ts';
import { following, leftEdge, panned, shows, type Viewport, zoomed } from '../../worker/inspectors/viewport.ts';
import type { WorkbenchContext } from '../context.ts';
import type { TraceControls } from './traces.tsx';

/** At the usual size of the view, each T-state then has room for its name. */
export const BUS_WIDTH = 40;
/** A nudge is this part of the window, unless a T-state is more. */
const NUDGE = 1 / 200;

export interface ViewportControls extends TraceControls {
  readonly viewport: Viewport;
  /** Where the pointer is, from 0 to 1 across the window. */
  readonly pointer: number | null;
  show(viewport: Viewport): void;
  showKeyOn(keyOn: KeyOn): void;
}

/** The analyser's window. It stays where it is put until the machine runs, or the debugger steps out of sight. */
export function useViewport(workbench: WorkbenchContext): ViewportControls {
  const { t, isRunning, historyStart, present, powerOns } = workbench.status;
  const [viewport, setViewport] = useState(following(BUS_WIDTH));
  const [pointer, point] = useState<number | null>(null);
  const follow = (): void => setViewport((old) => ({ ...old, left: null }));

  const before = useRef({ isRunning, powerOns });
  useLayoutEffect(() => {
    const hasStarted = (isRunning && !before.current.isRunning) || powerOns !== before.current.powerOns;
    before.current = { isRunning, powerOns };
    if (hasStarted || (!isRunning && !shows(viewport, t))) follow();
  }, [t, isRunning, powerOns]);

  const { bus } = workbench.focus;
  useLayoutEffect(() => bus && setViewport(following(bus.width)), [bus]);

  const seek = (time: number): void =>
    void workbench.command({ type: 'seek', t: Math.floor(time) }).catch((error: Error) => workbench.say(error.message));
  return {
    viewport,
    pointer,
    point,
    follow,
    show: setViewport,
    // A window that follows a running machine goes on following it.
    zoom: (factor, pivot) =>
      setViewport((old) => zoomed(old, t, factor, isRunning && old.left === null ? undefined : pivot)),
    pan: (part) => setViewport((old) => panned(old, t, part, [historyStart, present + LOOK_AHEAD])),
    nudge: (direction) => seek(t + direction * Math.max(1, Math.round(viewport.width * NUDGE))),
    goTo(place): void {
      const left = leftEdge(viewport, t);
      setViewport({ ...viewport, left });
      seek(left + place * viewport.width);
    },
    showKeyOn({ writtenAt, pulseAt }): void {
      const end = pulseAt === null ? writtenAt : pulseAt + SLOT_T_STATES;
      const width = end - writtenAt + BUS_WIDTH;
      setViewport({ ...following(width), left: (writtenAt + end - width) / 2 - BUS_WIDTH / 4 });
    },
  };
}
