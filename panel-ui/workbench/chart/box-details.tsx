import type { JSX } from 'preact';
import type { Box, BoxOrigin } from '../../../emulator/flowchart/chart.ts';
import type { ViewProps } from '../context.ts';
import { sourceOfBox } from './box-source.ts';
import { figureOf } from './lighting.ts';

const MARKS: Readonly<Record<BoxOrigin, string>> = {
  unnumbered: 'in the patent, unnumbered',
  added: 'added: not in the patent',
  mended: 'corrects the printed chart',
  variant: 'a variant in the patent',
};

/** The column is narrow, so the source's wide gaps are closed up. */
function collapseSpaces(line: string): string {
  return line.replace(/^\s+/, '  ').replace(/(?<=\S)\s+/g, ' ');
}

export function BoxDetails({ workbench, box }: ViewProps & { readonly box: Box }): JSX.Element {
  const { step, caption, about, mark } = box;
  const address = workbench.steps.find((each) => each.step === step)?.address;
  const source = address === undefined ? undefined : sourceOfBox(workbench.sourceMap, step, address);
  const breakpoint = workbench.status.breakpoints.find((each) => each.on === 'code' && each.address === address);
  const toggleBreakpoint = (): void =>
    workbench.attempt(
      breakpoint
        ? { type: 'remove-breakpoint', id: breakpoint.id }
        : { type: 'add-breakpoint', request: { on: 'code', place: `box ${step}` } },
    );
  return (
    <section class="box-details" aria-label={`Step ${step}`}>
      <div class="heading">
        <h3 title={caption}>Step {step}</h3>
        {mark && <span data-mark={mark}>{MARKS[mark]}</span>}
        <button type="button" aria-pressed={breakpoint !== undefined} disabled={!source} onClick={toggleBreakpoint}>
          Break here
        </button>
      </div>
      <p class="about">
        {about}{' '}
        {box.kind === 'call' && (
          <button type="button" class="link" onClick={(): void => workbench.showBox(box.entry)}>
            Go to Fig. {figureOf(workbench.figures, box.entry)?.id}
          </button>
        )}
      </p>
      {source ? (
        <div class="code">
          <pre class="mono">{source.lines.map(collapseSpaces).join('\n')}</pre>
          <button type="button" class="link" onClick={(): void => workbench.showSource(source)}>
            {source.file}:{source.line}
          </button>
        </div>
      ) : (
        <p class="bad">The running firmware has no label for this box.</p>
      )}
    </section>
  );
}
