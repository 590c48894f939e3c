import { MachineClient } from '../client/machine-client.ts';
import { Speaker } from '../client/speaker.ts';
import type { Snapshot } from '../worker/protocol.ts';

/** As the instrument's page has it at first. */
const VOLUME = 0.65;

export interface AuditionListener {
  /** Once a frame, from the start of the demo. */
  onSnapshot(snapshot: Snapshot, knobs: Readonly<Record<string, number>>): void;
  /** It is over, however that came about. */
  onEnd(problem?: string): void;
}

/** A machine that is switched on only to play its demo. Make it in answer to a click, or it will be silent. */
export class Audition {
  private readonly machine: MachineClient;
  private readonly speaker: Speaker;
  private isOver = false;

  constructor(
    instrument: string,
    private readonly listener: AuditionListener,
  ) {
    const machine = new MachineClient((message) => this.end(message));
    machine.api.open(instrument);
    let hasBegun = false;
    this.machine = machine;
    machine.on('problem', ({ message }) => this.end(message));
    machine.on('snapshot', ({ snapshot }) => {
      if (this.isOver) return;
      if (hasBegun && !snapshot.playing) return this.end();
      hasBegun = snapshot.playing !== undefined;
      if (hasBegun) listener.onSnapshot(snapshot, machine.knobs);
      // In a hidden tab this waits, while the demo plays to its end.
      requestAnimationFrame(() => machine.api.look());
    });
    this.speaker = new Speaker(machine, {
      onState: (state): void => {
        if (state === 'unavailable') this.end('This browser gives the page no sound.');
      },
      onHealth: (): void => {},
    });
    this.speaker.setVolume(VOLUME);
    machine.api.playDemo();
    machine.api.look();
  }

  end(problem?: string): void {
    if (this.isOver) return;
    this.isOver = true;
    this.machine.close();
    this.speaker.close();
    this.listener.onEnd(problem);
  }
}
