import { Cycle } from '../z80/bus.ts';
import { MEMORY_MAP } from './address-map.ts';
import type { Board } from './board.ts';
import type { Location } from './performance.ts';

/** Reports a `change` event whenever a watched byte takes a new value. It joins the bus only once it has one. */
export class ByteWatcher {
  private readonly symbols = new Map<number, string>();

  constructor(private readonly board: Board) {}

  get watched(): Location[] {
    return [...this.symbols].map(([address, symbol]) => ({ symbol, address }));
  }

  watch({ address, symbol }: Location): void {
    if (this.symbols.size === 0) {
      this.board.probes.attach({
        cycle: (kind, written, value, t): void => {
          if (kind === Cycle.Write && written >= MEMORY_MAP.WORK_RAM.start) this.notice(written, value, t);
        },
      });
    }
    this.symbols.set(address, symbol);
  }

  /** Call this just before `value` is stored. */
  notice(address: number, value: number, t: number): void {
    const symbol = this.symbols.get(address);
    if (symbol === undefined || this.board.memory[address] === value) return;
    this.board.report({ t, type: 'change', symbol, value });
  }
}
