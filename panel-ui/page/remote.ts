import type { Command, Status } from '../worker/commands.ts';
import type { ArgsOf, InspectorName, ResultOf } from '../worker/inspectors/index.ts';
import type { Request } from '../worker/protocol.ts';
import type { RequestArgs, RequestName, RequestResult } from '../worker/requests/index.ts';
import type { MachineLink } from './machine-link.ts';

interface Waiter {
  readonly resolve: (result: never) => void;
  readonly reject: (error: Error) => void;
}

/** Every `Remote` hears every answer, so they count together. */
let nextId = 1;

/** The worker's debugger and its requests, as promises. */
export class Remote {
  private readonly waiters = new Map<number, Waiter>();

  constructor(readonly link: MachineLink) {
    link.on('answer', ({ id, result }) => this.takeWaiter(id)?.resolve(result as never));
    link.on('refusal', ({ id, message }) => this.takeWaiter(id)?.reject(new Error(message)));
  }

  ask<Name extends InspectorName>(name: Name, args: ArgsOf<Name>): Promise<ResultOf<Name>> {
    return this.send((id) => ({ type: 'ask', id, name, args }));
  }

  request<Name extends RequestName>(name: Name, ...[args]: RequestArgs<Name>): Promise<RequestResult<Name>> {
    return this.send((id) => ({ type: 'request', id, name, args }));
  }

  command(command: Command): Promise<void> {
    return this.send((id) => ({ type: 'command', id, command }));
  }

  nextStatus(): Promise<Status> {
    return new Promise((resolve) => this.link.on('snapshot', ({ snapshot }) => resolve(snapshot.status)));
  }

  private send<Result>(requestWith: (id: number) => Request): Promise<Result> {
    return new Promise((resolve, reject) => {
      const id = nextId++;
      this.link.send(requestWith(id));
      this.waiters.set(id, { resolve, reject });
    });
  }

  private takeWaiter(id: number): Waiter | undefined {
    const waiter = this.waiters.get(id);
    this.waiters.delete(id);
    return waiter;
  }
}
