import type { Session } from '../../panel-ui/worker/session.ts';
import { areSameBlocks, type Blocks, readBlocks } from '../board/battery.ts';
import type { Machine } from '../board/machine.ts';
import { READY_TIME } from '../chips/clock.ts';
import type { MachineHost } from './host.ts';

export interface ChangedMemory {
  readonly blocks: Blocks;
  /** It need not have grown out of the last: it is from a file, or the user's own ROM has made it. */
  readonly isForeign: boolean;
}

/** Notices when the player's battery-backed data has changed. What the first machine starts with is no change. */
export class MemoryWatch {
  private known: Blocks | undefined;
  private maker: Session | undefined;

  constructor(private readonly host: MachineHost) {}

  takeChange(): ChangedMemory | undefined {
    const { player } = this.host;
    const { machine, debug } = player;
    // Until then the firmware is filling a new battery; and a look at the past undoes nothing.
    if (machine.now < READY_TIME || machine.now < debug.history.present) return undefined;
    const blocks = this.blocksOf(machine);
    if (this.known === undefined) [this.known, this.maker] = [this.firstBlocksOf(player), player];
    if (areSameBlocks(this.known, blocks)) return undefined;
    const { firmware, rom } = this.host.fittings;
    const isForeign =
      player !== this.maker && ((firmware ?? rom) !== null || !areSameBlocks(this.known, this.firstBlocksOf(player)));
    [this.known, this.maker] = [blocks, player];
    return { blocks, isForeign };
  }

  /** As they were when the firmware was ready, since the player may have been quicker than the first look. */
  private firstBlocksOf({ debug: { history } }: Session): Blocks {
    return this.blocksOf(history.replayMachineAt(Math.max(history.start, READY_TIME)));
  }

  private blocksOf(machine: Machine): Blocks {
    const { layout, withoutTraces } = this.host.original.instrument.battery;
    const blocks = readBlocks(machine, layout);
    return withoutTraces?.(blocks) ?? blocks;
  }
}
