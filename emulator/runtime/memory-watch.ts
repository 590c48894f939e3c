import { areSameBlocks, type Blocks, readBlocks } from '../board/battery.ts';
import type { Machine } from '../board/machine.ts';
import { READY_TIME } from '../chips/clock.ts';
import { boot } from './boot.ts';
import type { DebugSession } from './debugging.ts';
import type { MachineHost } from './host.ts';

export interface ChangedMemory {
  readonly blocks: Blocks;
  /** It need not have grown out of the last: it is from a file, or the user's own ROM has made it. */
  readonly isForeign: boolean;
}

/** Notices when the player's battery-backed data has changed. What the first machine starts with is no change. */
export class MemoryWatch {
  private known: Blocks | undefined;
  private writer: DebugSession | undefined;

  constructor(private readonly host: Pick<MachineHost, 'player'>) {}

  takeChange(): ChangedMemory | undefined {
    const { player } = this.host;
    const { machine, debug } = player;
    // Until then the firmware is filling a new battery; and a look at the past undoes nothing.
    if (machine.now < READY_TIME || machine.now < debug.history.present) return undefined;
    const blocks = this.blocksOf(machine);
    if (this.known === undefined) [this.known, this.writer] = [this.firstBlocksOf(player), player];
    if (areSameBlocks(this.known, blocks)) return undefined;
    const { firmware, rom } = player.config;
    const isForeign =
      player !== this.writer &&
      ((firmware ?? rom) !== undefined || !areSameBlocks(this.known, this.firstBlocksOf(player)));
    [this.known, this.writer] = [blocks, player];
    return { blocks, isForeign };
  }

  /** As the firmware leaves them at power-on. The player or a file may have changed them before the first look. */
  private firstBlocksOf({ config }: DebugSession): Blocks {
    const machine = boot({ ...config, performance: undefined });
    machine.runUntil(READY_TIME);
    return this.blocksOf(machine);
  }

  private blocksOf(machine: Machine): Blocks {
    const { layout, withoutTraces } = this.host.player.instrument.battery;
    const blocks = readBlocks(machine, layout);
    return withoutTraces?.(blocks) ?? blocks;
  }
}
