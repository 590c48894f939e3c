/** Web MIDI with no devices but the test's. It refers to nothing outside itself, so that it can also run in a page. */
export function fakeMidi() {
  const access = { inputs: new Map(), outputs: new Map(), onstatechange: null };
  const sent = [];
  const announce = () => queueMicrotask(() => access.onstatechange?.());
  return {
    access,
    sent,
    plug(kind: 'inputs' | 'outputs', id: string, name: string, isBusy = false) {
      const port = access[kind].get(id) ?? {
        id,
        name,
        open: async () => (isBusy ? Promise.reject(new DOMException('', 'InvalidAccessError')) : announce()),
        close: async () => announce(),
        send(bytes: number[], at: number) {
          if (port.state !== 'connected') throw new DOMException('', 'InvalidStateError');
          sent.push({ id, bytes, at, now: performance.now() });
        },
      };
      port.state = 'connected';
      access[kind].set(id, port);
      access.onstatechange?.();
    },
    unplug(id: string) {
      (access.inputs.get(id) ?? access.outputs.get(id)).state = 'disconnected';
      access.onstatechange?.();
    },
    play(id: string, ...messages: number[][]) {
      for (const bytes of messages) access.inputs.get(id).onmidimessage?.({ data: Uint8Array.from(bytes) });
    },
  };
}

/** The keys that these messages leave down, on any channel. */
export function keysLeftOn(messages: readonly { bytes: readonly number[] }[]) {
  const keys = new Set<number>();
  for (const { bytes } of messages) {
    if (bytes[0] >> 4 === 9 && bytes[2] > 0) keys.add(bytes[1]);
    else if (bytes[0] >> 5 === 4) keys.delete(bytes[1]);
  }
  return [...keys];
}
