/** The switch between the two readings of a patent, its faults in either, and the instrument's walkthroughs. */
import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { fromSeconds } from '../../../emulator/chips/clock.ts';
import { withDefaults } from '../../../emulator/chips/option-switches.ts';
import type { PatentFault, Walkthrough } from '../../instruments/common/instrument.ts';
import type { ViewProps, WorkbenchContext } from '../context.ts';

const READINGS = { printed: 'As printed', mended: 'Mended' } as const;
type Reading = keyof typeof READINGS;
const MENU_ID = 'demonstrations';

type Demonstration = { readonly fault: PatentFault; readonly reading: Reading } | { readonly walkthrough: Walkthrough };

export interface DemonstrationState {
  /** Until another machine is switched on. */
  readonly showing: Demonstration | undefined;
  readonly start: (demonstration: Demonstration) => void;
}

export function useDemonstration(workbench: WorkbenchContext): DemonstrationState {
  const [started, setStarted] = useState<{ demonstration: Demonstration; powerOns: number }>();
  const start = (demonstration: Demonstration): void => {
    // What is said of a demonstration holds for the default options.
    const settings = withDefaults(workbench.instrument.wiring.options, {});
    const script =
      'walkthrough' in demonstration
        ? { scenario: demonstration.walkthrough.scenario, settings, walkthrough: demonstration.walkthrough }
        : { scenario: demonstration.fault.scenario, settings: { ...settings, reading: demonstration.reading } };
    workbench.attempt({ type: 'demonstrate', ...script });
    setStarted({ demonstration: { ...demonstration }, powerOns: workbench.status.powerOns + 1 });
  };
  return { showing: started?.powerOns === workbench.status.powerOns ? started.demonstration : undefined, start };
}

interface Props extends ViewProps {
  readonly demonstrator: DemonstrationState;
}

function readingButtons(pressed: string | undefined, choose: (reading: Reading) => void, of = ''): JSX.Element[] {
  return (Object.keys(READINGS) as Reading[]).map((reading) => (
    <button
      key={reading}
      type="button"
      aria-label={of ? `${of}: ${READINGS[reading]}` : undefined}
      aria-pressed={pressed === undefined ? undefined : pressed === reading}
      onClick={(): void => choose(reading)}
    >
      {READINGS[reading]}
    </button>
  ));
}

/** While a fault is being shown, it shows it again in the other reading. */
export function ReadingSwitch({ workbench, demonstrator: { showing, start } }: Props): JSX.Element | null {
  const { settings } = workbench.status;
  if (settings.reading === undefined) return null;
  const choose = (reading: Reading): void => {
    if (showing && 'fault' in showing) start({ ...showing, reading });
    else if (reading !== settings.reading)
      workbench.attempt({ type: 'set-options', settings: { ...settings, reading } });
  };
  return (
    <div
      class="pair reading"
      title="The flowcharts as the patent prints them, or with their faults mended. A change restarts the machine."
    >
      {readingButtons(settings.reading, choose)}
    </div>
  );
}

export function DemonstrationMenu({ workbench, demonstrator }: Props): JSX.Element | null {
  const { faults = [], walkthroughs = [] } = workbench.instrument;
  if (faults.length + walkthroughs.length === 0) return null;
  const start = (demonstration: Demonstration): void => {
    document.getElementById(MENU_ID)?.hidePopover();
    demonstrator.start(demonstration);
  };
  return (
    <>
      <button type="button" class="show-me" popovertarget={MENU_ID}>
        Show me…
      </button>
      <div id={MENU_ID} popover="auto">
        {walkthroughs.length > 0 && <h3>How it works</h3>}
        {walkthroughs.map((walkthrough) => (
          <button
            key={walkthrough.title}
            type="button"
            class="walkthrough"
            onClick={(): void => start({ walkthrough })}
          >
            {walkthrough.title}
          </button>
        ))}
        {faults.length > 0 && <h3>Faults in the printed flowcharts</h3>}
        {faults.map((fault) => (
          <div key={fault.title} class="fault">
            <span>
              {fault.title} <span class="dim">Fig. {fault.figure}</span>
            </span>
            <div class="pair">{readingButtons(undefined, (reading) => start({ fault, reading }), fault.title)}</div>
          </div>
        ))}
        <p class="dim">Each plays on a new machine. Yours comes back, with its memory, when you press Stop.</p>
      </div>
    </>
  );
}

/** What a walkthrough has to say of the last of its boxes that the machine has reached. */
function Narration({
  walkthrough,
  t,
  recent,
}: {
  walkthrough: Walkthrough;
  t: number;
  recent: readonly string[];
}): JSX.Element {
  const { introduction, after, boxes } = walkthrough;
  const said = useRef(introduction);
  const reached = recent.flatMap((step) => boxes.filter((box) => box.step === step)).at(-1);
  said.current = t < fromSeconds(after) ? introduction : (reached?.says ?? said.current);
  return <p role="status">{said.current}</p>;
}

export function DemonstrationBanner({
  workbench,
  demonstrator: { showing, start },
  recent,
}: Props & { readonly recent: readonly string[] }): JSX.Element | null {
  if (showing === undefined) return null;
  return (
    <div class="banner">
      {'walkthrough' in showing ? (
        <Narration walkthrough={showing.walkthrough} t={workbench.status.t} recent={recent} />
      ) : (
        <p role="status">
          <strong>{showing.fault.title}.</strong> {READINGS[showing.reading]}: {showing.fault[showing.reading]}
        </p>
      )}
      <button type="button" onClick={(): void => start(showing)}>
        Again
      </button>
    </div>
  );
}
