/** State that lives outside components, and the hooks that render a component only when its part of it changes. */
import { useLayoutEffect, useReducer, useRef } from 'preact/hooks';
import type { MachineClient, MachineEvent } from '../client/machine-client.ts';
import type { Snapshot, WorkerEvent } from '../worker/protocol.ts';

type Subscribe = (listener: () => void) => () => void;

export class Store<Value> {
  private readonly listeners = new Set<() => void>();

  constructor(public value: Value) {}

  set(value: Value): void {
    this.value = value;
    for (const listener of this.listeners) listener();
  }

  readonly subscribe: Subscribe = (listener) => {
    this.listeners.add(listener);
    return (): void => void this.listeners.delete(listener);
  };
}

/** Arrays and objects are compared one level deep, so that a selector may make a new one each time. */
function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!(a instanceof Object && b instanceof Object)) return false;
  const entries = Object.entries(a);
  return entries.length === Object.keys(b).length && entries.every(([key, value]) => value === Reflect.get(b, key));
}

/** The value of the last render, for a listener that was added at the first. */
function useLatest<Value>(value: Value): { readonly current: Value } {
  const latest = useRef(value);
  latest.current = value;
  return latest;
}

export function useRerender(): () => void {
  return useReducer<number, void>((count) => count + 1, 0)[1];
}

function useSelection<Part>(subscribe: Subscribe, read: () => Part): Part {
  const rerender = useRerender();
  const latest = useLatest({ read, shown: read() });
  useLayoutEffect(() => subscribe(() => isSame(latest.current.read(), latest.current.shown) || rerender()), []);
  return latest.current.shown;
}

export function useStore<Value, Part>(store: Store<Value>, select: (value: Value) => Part): Part {
  return useSelection(store.subscribe, () => select(store.value));
}

/** Undefined until the first snapshot. */
export function useSnapshot<Part>(machine: MachineClient, select: (snapshot: Snapshot) => Part): Part | undefined {
  return useSelection(
    (listener) => machine.on('snapshot', listener),
    () => machine.snapshot && select(machine.snapshot),
  );
}

export function useMachineEvent<Type extends WorkerEvent['type']>(
  machine: MachineClient,
  type: Type,
  listener: (event: MachineEvent<Type>) => void,
): void {
  const latest = useLatest(listener);
  useLayoutEffect(() => machine.on(type, (event) => latest.current(event)), []);
}

export function useWindowEvent<Type extends keyof WindowEventMap>(
  type: Type,
  listener: (event: WindowEventMap[Type]) => void,
): void {
  const latest = useLatest(listener);
  useLayoutEffect(() => {
    const onEvent = (event: WindowEventMap[Type]): void => latest.current(event);
    addEventListener(type, onEvent);
    return (): void => removeEventListener(type, onEvent);
  }, []);
}
