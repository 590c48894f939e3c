import { Speaker } from '../audio/speaker.ts';
import { MachineLink } from '../page/machine-link.ts';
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
  private readonly link: MachineLink;
  private readonly speaker: Speaker;
  private isOver = false;

  constructor(
    instrument: string,
    private readonly listener: AuditionListener,
  ) {
    const link = new MachineLink((message) => this.end(message));
    link.open(instrument);
    let knobs = {};
    let hasBegun = false;
    this.link = link;
    link.on('problem', ({ message }) => this.end(message));
    link.on('knobs', ({ values }) => {
      knobs = values;
    });
    link.on('snapshot', ({ snapshot }) => {
      if (this.isOver) return;
      if (hasBegun && !snapshot.playing) return this.end();
      hasBegun = snapshot.playing !== undefined;
      if (hasBegun) listener.onSnapshot(snapshot, knobs);
      // In a hidden tab this waits, while the demo plays to its end.
      requestAnimationFrame(() => link.send({ type: 'look' }));
    });
    this.speaker = new Speaker(link, {
      onState: (state): void => {
        if (state === 'unavailable') this.end('This browser gives the page no sound.');
      },
      onHealth: (): void => {},
    });
    this.speaker.setVolume(VOLUME);
    link.send({ type: 'play-demo' });
    link.send({ type: 'look' });
  }

  end(problem?: string): void {
    if (this.isOver) return;
    this.isOver = true;
    this.link.close();
    this.speaker.close();
    this.listener.onEnd(problem);
  }
}
