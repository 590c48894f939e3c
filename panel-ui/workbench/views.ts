import type { ComponentType } from 'preact';
import type { ViewProps } from './context.ts';

/**
 * Where a view's tab is. At 1366 × 768, `chart` is about 790 × 380 pixels, `code` 490 × 230 and `state` 300 × 230.
 * A `wide` view takes the place of all three, 790 × 640. Any pane can be enlarged to the whole window.
 */
export type ViewPlace = 'chart' | 'code' | 'state' | 'wide';

export interface View {
  /** `showSource`, `showBox` and `showMemory` look for `source`, `flowchart` and `memory`. */
  readonly id: string;
  readonly title: string;
  readonly place: ViewPlace;
  /** Called when the view is first shown. It then stays mounted, in a box of fixed size that scrolls. */
  readonly load: () => Promise<ComponentType<ViewProps>>;
}

/** In the order of their tabs. The first of each place is shown at the start. */
export const VIEWS: readonly View[] = [
  {
    id: 'flowchart',
    title: 'Flowchart',
    place: 'chart',
    load: async () => (await import('./chart/flowchart-view.tsx')).FlowchartView,
  },
  {
    id: 'source',
    title: 'Source',
    place: 'code',
    load: async () => (await import('./source/source-view.tsx')).SourceView,
  },
  {
    id: 'registers',
    title: 'Registers',
    place: 'state',
    load: async () => (await import('./state/registers-view.tsx')).RegistersView,
  },
  {
    id: 'tables',
    title: 'Tables',
    place: 'chart',
    load: async () => (await import('./state/tables-view.tsx')).TablesView,
  },
  {
    id: 'memory',
    title: 'Memory',
    place: 'chart',
    load: async () => (await import('./state/memory-view.tsx')).MemoryView,
  },
  { id: 'chips', title: 'Chips', place: 'chart', load: async () => (await import('./state/chips-view.tsx')).ChipsView },
  {
    id: 'breakpoints',
    title: 'Breakpoints',
    place: 'chart',
    load: async () => (await import('./state/breakpoints-view.tsx')).BreakpointsView,
  },
  {
    id: 'analyser',
    title: 'Analyser',
    place: 'wide',
    load: async () => (await import('./signals/analyser-view.tsx')).AnalyserView,
  },
  {
    id: 'scope',
    title: 'Oscilloscope',
    place: 'wide',
    load: async () => (await import('./signals/scope-view.tsx')).ScopeView,
  },
  {
    id: 'profile',
    title: 'Profile',
    place: 'wide',
    load: async () => (await import('./signals/profile-view.tsx')).ProfileView,
  },
  {
    id: 'heat',
    title: 'Heat map',
    place: 'wide',
    load: async () => (await import('./signals/heat-view.tsx')).HeatView,
  },
];
