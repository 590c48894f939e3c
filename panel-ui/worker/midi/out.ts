/** The worker's end of MIDI OUT: it gathers the port's bytes into messages, and says when each is due outside. */
import type { Debugger } from '../../../emulator/debug/debugger.ts';
import type { MessageBytes } from '../../../emulator/formats/midi/held-notes.ts';
import { MidiWireParser, type WireMessage } from '../../../emulator/formats/midi/wire.ts';
import type { WorkerEvent } from '../protocol.ts';
import { ClockMapper } from './clock-mapper.ts';

export interface DueMessage {
  readonly bytes: MessageBytes;
  /** Milliseconds since 1970, as each thread's `performance.now()` has an origin of its own. */
  readonly at: number;
}

export class MidiOut {
  private gathered: WireMessage[] = [];
  private parser = this.newParser();
  private clock = new ClockMapper();
  private hasSent = false;

  constructor(
    private readonly debug: Debugger,
    private readonly emit: (event: WorkerEvent) => void,
  ) {
    debug.machine.listen((event) => {
      if (event.type === 'midi-out' && !debug.isSeeking) this.parser.take(event.byte, event.t);
    });
  }

  /** Call it after each burst of the machine's time, which began at `from`, even if the machine stood still. */
  deliver(from: number, isRunning: boolean): void {
    const { clock } = this;
    clock.follow(from, this.debug.t, performance.timeOrigin + performance.now());
    const messages = this.gathered.splice(0).map(({ t, bytes }) => ({ bytes, at: clock.timeOf(t) }));
    if (messages.length > 0) {
      this.emit({ type: 'midi-out', messages });
      this.hasSent = true;
    }
    if (!isRunning) this.silence();
  }

  /** What the machine sends next, if anything, will not follow on from what it has sent. */
  cut(): void {
    this.gathered = [];
    this.parser = this.newParser();
    this.clock = new ClockMapper();
    this.silence();
  }

  private silence(): void {
    if (this.hasSent) this.emit({ type: 'midi-silence' });
    this.hasSent = false;
  }

  private newParser(): MidiWireParser {
    return new MidiWireParser((message) => this.gathered.push(message));
  }
}
