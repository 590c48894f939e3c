import type { Inheritance, Reply, Request } from '../worker/protocol.ts';

/** The page's end of the worker. Any number of views may listen to each type of reply. */
export class MachineLink {
  private readonly worker = new Worker('worker.js', { type: 'module' });

  constructor(onFailure: (message: string) => void) {
    this.worker.addEventListener('error', ({ message }) => {
      onFailure(`The emulator has stopped (${message ?? 'worker.js did not load'}). Reload the page.`);
    });
  }

  /** Before any other request. */
  open(instrument: string, inheritance?: Inheritance): void {
    this.send({ type: 'open', instrument, inheritance });
  }

  send(request: Request, transfer: Transferable[] = []): void {
    this.worker.postMessage(request, transfer);
  }

  close(): void {
    this.worker.terminate();
  }

  on<Type extends Reply['type']>(type: Type, listener: (reply: Extract<Reply, { type: Type }>) => void): void {
    this.worker.addEventListener('message', ({ data }) => {
      if (data.type === type) listener(data);
    });
  }
}
