import type { JSX } from 'preact';
import type { FrameView } from '../../../emulator/debug/inspect/frames.ts';
import type { ViewProps } from '../context.ts';
import { describePlace } from '../places.ts';

/** Innermost first. A frame with no source leads to its bytes. */
export function CallStack({ workbench, frames }: ViewProps & { readonly frames: readonly FrameView[] }): JSX.Element {
  return (
    <section class="call-stack" aria-label="Call stack">
      <h3 class="dim">Call stack</h3>
      {workbench.status.isRealTime && <p class="dim">Pause to see it, and to change a register.</p>}
      <ol hidden={workbench.status.isRealTime}>
        {frames.map(({ address, name, source, interrupt }, depth) => (
          <li key={depth}>
            <button
              type="button"
              class="link mono"
              onClick={(): void => (source ? workbench.showSource(source) : workbench.showMemory(address))}
            >
              {name}
            </button>
            <span class="dim" title={source ? describePlace(source) : undefined}>
              {source ? describePlace(source) : 'no source'}
            </span>
            {interrupt && <span class="interrupt">{interrupt} interrupt</span>}
          </li>
        ))}
      </ol>
    </section>
  );
}
