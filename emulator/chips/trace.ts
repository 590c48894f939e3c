/** What the hardware saw, as `--trace` writes it. `t` is in T-states since power-on. */
export type TraceEvent = { readonly t: number } & (
  | { readonly type: 'drum'; readonly channel: number; readonly instrument: number; readonly volume: number }
  | { readonly type: 'note-on'; readonly channel: number; readonly key: number; readonly velocity: number }
  | { readonly type: 'note-off'; readonly channel: number; readonly key: number }
  | { readonly type: 'irq'; readonly source: string }
  | { readonly type: 'overrun' }
  | { readonly type: 'midi-out'; readonly byte: number }
  | { readonly type: 'led'; readonly name: string; readonly on: boolean }
  | { readonly type: 'lcd'; readonly lines: readonly string[] }
  | { readonly type: 'step'; readonly figure: string; readonly step: string }
  | { readonly type: 'bus'; readonly kind: string; readonly address: number; readonly data: number | null }
  | { readonly type: 'peek'; readonly symbol: string; readonly bytes: readonly number[] }
  | { readonly type: 'change'; readonly symbol: string; readonly value: number }
);

export type EventType = TraceEvent['type'];

export const EVENT_TYPES: readonly EventType[] = [
  'drum',
  'note-on',
  'note-off',
  'irq',
  'overrun',
  'midi-out',
  'led',
  'lcd',
  'step',
  'bus',
  'peek',
  'change',
];

/** These come by the million and slow the machine, so they are traced only on request. */
export const DENSE_EVENT_TYPES: readonly EventType[] = ['step', 'bus'];
