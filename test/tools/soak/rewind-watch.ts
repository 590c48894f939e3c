import { grouped } from '../../../emulator/base/wording.ts';
import type { Machine } from '../../../emulator/board/machine.ts';
import { captureState } from '../../../emulator/board/machine-state.ts';
import type { History } from '../../../emulator/debug/history/history.ts';
import { stateHash } from '../../../emulator/debug/history/state-hash.ts';
import type { Finding } from './finding.ts';

interface Moment {
  readonly t: number;
  readonly hash: string;
}

/** Notes the whole machine's hash on the way, and later goes back to see whether it comes out the same. */
export class RewindWatch {
  /** True while the machine goes over old ground, whose events are no news. */
  isReplaying = false;
  private moments: Moment[] = [];
  private rewinds = 0;
  private wrong = 0;
  private latest = 0;

  constructor(
    private readonly machine: Machine,
    private readonly history: History,
  ) {}

  mark(): void {
    this.moments.push(this.moment());
  }

  /** Goes back to each mark that the history still holds, and on from there to the present, which the run continues. */
  rewind(): void {
    const { history } = this;
    const present = this.moment();
    this.isReplaying = true;
    for (const { t, hash } of this.moments.filter((moment) => moment.t >= history.start)) {
      this.goTo(t);
      const isSame = this.moment().hash === hash;
      this.goTo(present.t);
      this.rewinds++;
      this.latest = t;
      if (!isSame || this.moment().hash !== present.hash) this.wrong++;
    }
    this.isReplaying = false;
    this.moments = [];
  }

  finding(): Finding {
    const { rewinds, wrong, latest } = this;
    return {
      subject: 'rewind',
      holds: rewinds > 0 && wrong === 0,
      measured: `${rewinds - wrong} of ${rewinds} exact, the last to T-state ${grouped(latest)} (${(latest / 2 ** 32).toFixed(2)} × 2³²)`,
    };
  }

  private goTo(t: number): void {
    this.history.approach(t);
    this.history.runUntil(t);
  }

  private moment(): Moment {
    return { t: this.machine.now, hash: stateHash(captureState(this.machine)) };
  }
}
