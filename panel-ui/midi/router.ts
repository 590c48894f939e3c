import type { DueMessage } from '../worker/midi/out.ts';
import type { OneWayCalls } from '../worker/protocol.ts';
import { type DeviceChoice, deviceOf, findPort } from './choice.ts';
import { OutputQueue } from './output-queue.ts';

/** Time code, clock and active sensing. They come without end from devices that nobody is touching. */
const HEARTBEATS = [0xf1, 0xf8, 0xfe];

export interface RouterListener {
  readonly machine: Pick<OneWayCalls, 'receiveMidi' | 'unplugMidi'>;
  readonly onChange: () => void;
  readonly onActivity: (direction: 'in' | 'out') => void;
}

function pluggedIn<Port extends MIDIPort>(ports: { forEach(visit: (port: Port) => void): void }): Port[] {
  const found: Port[] = [];
  ports.forEach((port) => {
    if (port.state === 'connected') found.push(port);
  });
  return found;
}

/** Keeps the chosen devices joined to the machine, as they come and go. */
export class MidiRouter {
  inputs: MIDIInput[] = [];
  outputs: MIDIOutput[] = [];
  heard: MIDIInput[] = [];
  /** Chosen for input, with the name of the output: it may be a loop, and is heard only if the user says so. */
  suspect: MIDIInput | undefined;
  /** Chosen, but they would not open. On Windows only one program can have a port. */
  readonly refused = new Set<MIDIPort>();
  private queue: OutputQueue | undefined;
  private readonly queues = new Map<string, OutputQueue>();

  constructor(
    private readonly access: MIDIAccess,
    public choice: DeviceChoice,
    private readonly listener: RouterListener,
  ) {}

  get output(): MIDIOutput | undefined {
    return this.queue?.port;
  }

  choose(choice: DeviceChoice): void {
    this.choice = choice;
    this.connect();
  }

  connect(): void {
    const { input, output, trustsOutput } = this.choice;
    this.access.onstatechange = (): void => this.connect();
    this.inputs = pluggedIn(this.access.inputs);
    this.outputs = pluggedIn(this.access.outputs);
    const target = output === 'none' ? undefined : findPort(this.outputs, output);
    const only = typeof input === 'string' ? undefined : findPort(this.inputs, input);
    const chosen = this.inputs.filter((port) => input === 'every' || port === only);
    const suspects = chosen.filter((port) => target && deviceOf(port).name === deviceOf(target).name);
    [this.suspect] = suspects;
    this.hear(chosen.filter((port) => trustsOutput || !suspects.includes(port)));
    this.playTo(target);
    this.listener.onChange();
  }

  play(messages: readonly DueMessage[]): void {
    if (this.queue === undefined) return;
    for (const { bytes, at } of messages) this.queue.send(bytes, at - performance.timeOrigin);
    this.listener.onActivity('out');
  }

  silence(): void {
    this.queue?.silence();
  }

  /** For a page that is closing. If the browser brings it back, `connect` takes the devices up again. */
  leave(): void {
    this.access.onstatechange = null;
    this.queue?.abandon();
    this.queue = undefined;
    this.hear([]);
  }

  private hear(ports: MIDIInput[]): void {
    const before = this.heard;
    this.heard = ports;
    for (const port of before.filter((each) => !ports.includes(each))) {
      port.onmidimessage = null;
      this.refused.delete(port);
      // So that another program can have it. One that cannot be closed has gone already.
      port.close().catch(() => undefined);
      this.listener.machine.unplugMidi(port.id);
    }
    for (const port of ports.filter((each) => !before.includes(each))) {
      // Web MIDI gives one whole message in each event.
      port.onmidimessage = ({ data }): void => {
        if (!data?.length || HEARTBEATS.includes(data[0])) return;
        this.listener.machine.receiveMidi(port.id, [...data]);
        this.listener.onActivity('in');
      };
      this.open(port);
    }
  }

  private playTo(port: MIDIOutput | undefined): void {
    if (port === this.output) return;
    // It is left open, as closing it would drop the releases that wait their turn.
    this.silence();
    if (this.output) this.refused.delete(this.output);
    this.queue = port && (this.queues.get(port.id) ?? new OutputQueue(port));
    if (port === undefined || this.queue === undefined) return;
    this.queue.port = port;
    this.queues.set(port.id, this.queue);
    this.open(port);
    // It may have been unplugged in the middle of a note.
    this.silence();
  }

  private open(port: MIDIPort): void {
    port.open().catch(() => {
      this.refused.add(port);
      this.listener.onChange();
    });
  }
}
