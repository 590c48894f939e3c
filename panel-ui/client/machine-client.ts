import { transfer, wrap } from 'comlink';
import type { Input } from '../../emulator/runtime/input.ts';
import type { MachineApi, Snapshot, WorkerEvent } from '../worker/protocol.ts';

export type MachineEvent<Type extends WorkerEvent['type']> = Extract<WorkerEvent, { type: Type }>;

/** The page's end of the machine's worker. */
export class MachineClient {
  private readonly worker = new Worker('worker.js', { type: 'module' });
  private readonly remote = wrap<MachineApi>(this.worker);
  /** Comlink's types lose the type parameters of a method, which the cast brings back. */
  readonly api = this.remote as Omit<MachineApi, 'input' | 'connectAudio'>;
  /** The machine's knob positions, under the turns that have not reached it yet. */
  readonly knobs: Record<string, number> = {};
  private readonly turnsInFlight = new Map<string, Extract<Input, { kind: 'knob' }>>();
  /** The latest. It is set before any other listener hears of it. */
  snapshot: Snapshot | undefined;
  private isLooking = false;

  constructor(onFailure: (message: string) => void) {
    this.worker.addEventListener('error', ({ message }) => {
      onFailure(`The emulator has stopped (${message ?? 'worker.js did not load'}). Reload the page.`);
    });
    this.on('snapshot', ({ snapshot }) => this.takeSnapshot(snapshot));
  }

  /** Asks for a snapshot, unless the last one is still on its way. */
  async look(): Promise<void> {
    if (this.isLooking) return;
    this.isLooking = true;
    await this.remote.look();
    this.isLooking = false;
  }

  async input(input: Input): Promise<void> {
    const arrival = this.remote.input(input);
    if (input.kind !== 'knob') return;
    this.knobs[input.control] = input.value;
    this.turnsInFlight.set(input.control, input);
    await arrival;
    if (this.turnsInFlight.get(input.control) === input) this.turnsInFlight.delete(input.control);
  }

  connectAudio(port: MessagePort): void {
    this.remote.connectAudio(transfer(port, [port]));
  }

  /** Returns the function that stops listening. */
  on<Type extends WorkerEvent['type']>(type: Type, listener: (event: MachineEvent<Type>) => void): () => void {
    const onMessage = ({ data }: MessageEvent): void => {
      if (data.type === type) listener(data);
    };
    this.worker.addEventListener('message', onMessage);
    return (): void => this.worker.removeEventListener('message', onMessage);
  }

  next<Type extends WorkerEvent['type']>(type: Type): Promise<MachineEvent<Type>> {
    return new Promise((resolve) => {
      const stop = this.on(type, (event) => {
        stop();
        resolve(event);
      });
    });
  }

  close(): void {
    this.worker.terminate();
  }

  private takeSnapshot(snapshot: Snapshot): void {
    this.snapshot = snapshot;
    Object.assign(this.knobs, snapshot.knobs);
    for (const { control, value } of this.turnsInFlight.values()) this.knobs[control] = value;
  }
}
