import type { ComponentType, JSX } from 'preact';
import { useContext, useEffect, useErrorBoundary, useMemo, useRef, useState } from 'preact/hooks';
import { type Arrangement, PANES, type Pane, paneOf, shownIn, withInFront } from './arrangement.ts';
import type { ViewProps } from './context.ts';
import { IsShown } from './use-inspection.ts';
import { VIEWS, type View } from './views.ts';

interface PanesProps extends ViewProps {
  readonly arrangement: Arrangement;
  readonly arrange: (arrangement: Arrangement) => void;
}

const TAB_STEPS: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

export function Panes(props: PanesProps): JSX.Element {
  const { wide, enlarged, alone } = props.arrangement;
  return (
    <div class="panes" data-single={Boolean(wide ?? enlarged ?? alone)} data-enlarged={enlarged !== undefined}>
      {PANES.map((pane) => (
        <TabbedPane key={pane} pane={pane} {...props} />
      ))}
    </div>
  );
}

function TabbedPane({ pane, workbench, arrangement, arrange }: PanesProps & { readonly pane: Pane }): JSX.Element {
  const isOpen = useContext(IsShown);
  const views = VIEWS.filter((view) => paneOf(view) === pane);
  const shown = shownIn(arrangement, pane);
  const tabs = shown === undefined ? [] : arrangement.alone ? VIEWS : views;
  const isEnlarged = arrangement.enlarged === pane;
  const moveAmongTabs = ({ key }: KeyboardEvent): void => {
    if (!(key in TAB_STEPS) || shown === undefined) return;
    const next = tabs[(tabs.indexOf(shown) + TAB_STEPS[key] + tabs.length) % tabs.length];
    arrange(withInFront(arrangement, next));
    document.getElementById(`tab-${next.id}`)?.focus();
  };
  return (
    <section class="pane" data-pane={pane} hidden={shown === undefined}>
      <div class="tab-strip">
        <div role="tablist" onKeyDown={moveAmongTabs}>
          {tabs.map((view) => (
            <button
              key={view.id}
              type="button"
              role="tab"
              id={`tab-${view.id}`}
              aria-controls={`view-${view.id}`}
              aria-selected={view === shown}
              tabIndex={view === shown ? 0 : -1}
              onClick={(): void => arrange(withInFront(arrangement, view))}
            >
              {view.title}
            </button>
          ))}
        </div>
        <button
          type="button"
          class="enlarge"
          aria-label={`Enlarge ${shown?.title}`}
          aria-pressed={isEnlarged}
          title={isEnlarged ? 'Back to all the panes' : 'Give this pane the whole window'}
          onClick={(): void => arrange({ ...arrangement, enlarged: isEnlarged ? undefined : pane })}
        >
          <svg viewBox="0 0 12 12" aria-hidden="true">
            <path d={isEnlarged ? 'M7 1v4h4M5 11V7H1' : 'M7 1h4v4M5 11H1V7M11 1 7 5M1 11l4-4'} />
          </svg>
        </button>
      </div>
      {views.map((view) => (
        <LazyView key={view.id} view={view} workbench={workbench} isShown={isOpen && view === shown} />
      ))}
    </section>
  );
}

/** It loads when it is first shown, and then keeps its state. A view that fails leaves the others working. */
function LazyView({ view, workbench, isShown }: ViewProps & { view: View; isShown: boolean }): JSX.Element {
  const [{ Loaded, failure }, setLoad] = useState<{ Loaded?: ComponentType<ViewProps>; failure?: Error }>({});
  const [crash, retry] = useErrorBoundary(reportError);
  useEffect(() => {
    if (!isShown || Loaded) return;
    view.load().then(
      (component) => setLoad({ Loaded: component }),
      (error: Error) => setLoad({ failure: error }),
    );
  }, [isShown]);

  // A hidden view keeps the workbench that it had, and so is not rendered again.
  const seen = useRef(workbench);
  if (isShown) seen.current = workbench;
  const contents = useMemo(() => Loaded && <Loaded workbench={seen.current} />, [Loaded, seen.current]);
  return (
    <div class="view" role="tabpanel" id={`view-${view.id}`} aria-labelledby={`tab-${view.id}`} hidden={!isShown}>
      {failure && <p class="failure">This view did not load ({failure.message}). Reload the page.</p>}
      {crash && (
        <p class="failure">
          This view has failed ({crash.message}).{' '}
          <button type="button" onClick={retry}>
            Try again
          </button>
        </p>
      )}
      <IsShown.Provider value={isShown}>{!crash && contents}</IsShown.Provider>
    </div>
  );
}
