import type { JSX } from 'preact';
import { grouped } from '../../../emulator/base/wording.ts';
import { toSeconds } from '../../../emulator/chips/clock.ts';
import type { Mismatch } from '../../../emulator/flowchart/lockstep/mismatch.ts';
import type { ViewProps } from '../context.ts';

/** Says whether the comparer has found a mismatch. */
export function Verdict({ workbench, boxesRun }: ViewProps & { readonly boxesRun: number }): JSX.Element {
  const { mismatch } = workbench;
  if (mismatch !== null) {
    return (
      <p class="verdict" data-agrees="false" title={mismatch.message}>
        ✗ Firmware and chart differ{' '}
        <button type="button" class="link" onClick={(): void => workbench.showBox(mismatch.step)}>
          at step {mismatch.step}
        </button>
      </p>
    );
  }
  return (
    <p
      class="verdict"
      data-agrees="true"
      title="At every box, the next step, the registers, the LEDs and the tone-generator writes are compared"
    >
      ✓ Firmware and chart agree{' '}
      <span class="dim">
        {grouped(boxesRun)} {boxesRun === 1 ? 'box' : 'boxes'}
      </span>
    </p>
  );
}

export function MismatchBanner({ workbench, mismatch }: ViewProps & { readonly mismatch: Mismatch }): JSX.Element {
  const { figure, step, message, t } = mismatch;
  return (
    <div class="banner mismatch" role="alert">
      <p>
        The firmware and the chart differ at{' '}
        <button type="button" class="link" onClick={(): void => workbench.showBox(step)}>
          Fig. {figure}, step {step}
        </button>
        , {toSeconds(t).toFixed(3)} s after power-on: {message}. Nothing is compared after that.
      </p>
      {t !== workbench.status.t && t >= workbench.status.historyStart && (
        <button type="button" onClick={(): void => workbench.attempt({ type: 'seek', t })}>
          Go there
        </button>
      )}
    </div>
  );
}
