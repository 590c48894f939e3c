import { VIEWS, type View, type ViewPlace } from './views.ts';

export type Pane = Exclude<ViewPlace, 'wide'>;
export const PANES: readonly Pane[] = ['chart', 'code', 'state'];

/** Which view is in front in each pane. */
export interface Arrangement {
  readonly front: Readonly<Record<Pane, View | undefined>>;
  /** A wide view, which hides all three. */
  readonly wide?: View;
  /** The pane that has the whole window. */
  readonly enlarged?: Pane;
  /** Where there is room for only one pane: that of the view last brought forward. It has every view's tab. */
  readonly alone?: Pane;
}

/** Wide views have their tabs beside the flowchart's. */
export function paneOf({ place }: View): Pane {
  return place === 'wide' ? 'chart' : place;
}

/** With the views that have these ids in front, and elsewhere the first of each pane. */
export function arrangementOf(ids: readonly string[]): Arrangement {
  const [chart, code, state] = PANES.map((pane) => VIEWS.find(({ place }) => place === pane));
  const views = ids.flatMap((id) => VIEWS.filter((view) => view.id === id));
  return views.reduce<Arrangement>(withInFront, { front: { chart, code, state } });
}

export function viewsInFront({ front, wide }: Arrangement): string[] {
  return [...Object.values(front), wide].flatMap((view) => view?.id ?? []);
}

export function withInFront({ front, enlarged, alone }: Arrangement, view: View): Arrangement {
  const pane = paneOf(view);
  const panes = { enlarged: enlarged === pane ? enlarged : undefined, alone: alone && pane };
  if (view.place === 'wide') return { front, wide: view, ...panes };
  return { front: { ...front, [view.place]: view }, ...panes };
}

/** The view that a pane shows; none if the pane is out of sight. */
export function shownIn({ front, wide, enlarged, alone }: Arrangement, pane: Pane): View | undefined {
  if ((enlarged ?? alone ?? pane) !== pane) return undefined;
  if (wide !== undefined) return pane === 'chart' ? wide : undefined;
  return front[pane];
}
