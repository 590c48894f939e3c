import { areSameBlocks, type Blocks } from '../board/battery.ts';
import { READY_TIME, T_STATES_PER_MS } from '../chips/clock.ts';
import { lastingKnobs } from './battery.ts';
import { blocksAtPowerOn } from './boot.ts';
import type { DebugSession } from './debugging.ts';
import type { ChangeCause, MachineHost } from './host.ts';

/** Every firmware has acted on a press by then. */
const PRESS_TIME = 50 * T_STATES_PER_MS;

export interface MemoryChange {
  /** Undefined for the factory's memory. */
  readonly blocks: Blocks | undefined;
  readonly cause: ChangeCause;
  /**
   * What it is to the memory before it.
   * - `amends`: the same step, which the firmware had not finished.
   * - `continues`: the next step of the same piece.
   * - `replaces`: another piece, or one that has lost a part.
   * - `aside`: the player made it on a scenario's machine, and their own memory is as it was.
   * - `first`: there was none before it, and the front end has not seen this one.
   */
  readonly relation: 'amends' | 'continues' | 'replaces' | 'aside' | 'first';
}

/** What a front end needs in order to store the player's work. */
export interface PieceReport {
  readonly change?: MemoryChange;
  readonly controls: MachineHost['controls'];
}

/** Reports each change to the player's memory and controls, so that the old contents can be kept outside the machine. */
export class MemoryWatch {
  private known: Blocks;
  private knownControls: string;
  /** Of the change that the next check may find. */
  private cause: ChangeCause = 'panel';
  private last: { cause: ChangeCause; writer: DebugSession; actionsDone: number; hasShrunk: boolean } | undefined;
  /** A scenario's machine, as it was when the player last pressed a switch on it. */
  private pressed: { session: DebugSession; blocks: Blocks; t: number } | undefined;
  private readonly factory: Blocks;
  private reportsFirst = false;

  /** What the first machine starts with is no change. */
  constructor(
    private readonly host: Pick<MachineHost, 'player' | 'session' | 'controls' | 'hasScenario' | 'dataTitle'>,
    private readonly report: (report: PieceReport) => void,
  ) {
    const { config, instrument } = host.player;
    this.factory = blocksAtPowerOn({ instrument });
    this.known = this.normalised(config.blocks ? blocksAtPowerOn(config) : this.factory);
    this.knownControls = JSON.stringify(host.controls);
  }

  /** The player's memory, as it is compared. */
  get blocks(): Blocks {
    return this.normalised(this.host.player.blocks);
  }

  /** Call it often, and before anything that may change the memory, so that no finished piece goes unseen. */
  check(): void {
    this.checkScenario();
    const { player, controls } = this.host;
    // Until then the firmware is filling a new battery; and a look at the past undoes nothing.
    if (player.machine.now < READY_TIME || player.machine.now < player.debug.history.present) return;
    const { blocks } = this;
    const found = areSameBlocks(this.known, blocks) ? undefined : this.describeChange(blocks);
    const change = found && this.reportsFirst ? { ...found, relation: 'first' as const } : found;
    this.reportsFirst = false;
    const text = JSON.stringify(controls);
    if (change !== undefined || text !== this.knownControls) this.report({ change, controls });
    [this.known, this.knownControls, this.cause] = [blocks, text, 'panel'];
  }

  beforeChange(cause: ChangeCause): void {
    this.check();
    this.cause = cause;
  }

  beforePress(): void {
    this.check();
    const { session, hasScenario } = this.host;
    if (hasScenario) this.pressed = { session, blocks: this.normalised(session.blocks), t: session.machine.now };
  }

  /** The front end has put in a memory that it holds already, which is therefore no change. */
  accept(blocks: Blocks): void {
    [this.known, this.last] = [this.normalised(blocks), undefined];
  }

  /** For a front end that does not know what the first machine starts with, as when a link brought it. */
  reportFirst(): void {
    this.accept({});
    this.reportsFirst = true;
  }

  private describeChange(blocks: Blocks): MemoryChange {
    const { cause, last } = this;
    const { player } = this.host;
    const { actionsDone } = player.machine;
    const { battery } = player.instrument;
    const [before, after] = [this.known, blocks].map(battery.items);
    const hasShrunk = after.length < before.length;
    const lost = countLost(before, after);
    const isCorrection = lost === 1 && !hasShrunk && before.length > 2;
    // The piece was kept before the first of several deletions, and each of the others is a part of it.
    const isDeleting = cause === 'editor' && hasShrunk && last?.hasShrunk && countLost(after, before) === 0;
    const isSameWork = cause !== 'file' && last?.cause === cause && last.writer === player;
    const isSameStep = isSameWork && cause === 'panel' && last.actionsDone === actionsDone;
    const isNextStep =
      isSameWork && (battery.isNextStep?.(this.known, blocks) ?? (lost === 0 || isCorrection || isDeleting));
    this.last = { cause, writer: player, actionsDone, hasShrunk };
    if (cause === 'panel' && lost > 0) this.host.dataTitle = undefined;
    return {
      blocks: areSameBlocks(blocks, this.factory) ? undefined : blocks,
      cause,
      relation: isSameStep ? 'amends' : isNextStep ? 'continues' : 'replaces',
    };
  }

  /** A scenario changes its own memory too, so only what follows hard on a press counts as the player's. */
  private checkScenario(): void {
    if (this.pressed === undefined) return;
    const { session, blocks: before, t } = this.pressed;
    const blocks = this.normalised(session.blocks);
    const hasChanged = !areSameBlocks(before, blocks);
    if (hasChanged || session !== this.host.session || session.machine.now > t + PRESS_TIME) this.pressed = undefined;
    if (!hasChanged || areSameBlocks(blocks, this.factory)) return;
    const { machine, instrument, inputTimer } = session;
    const controls = { knobs: lastingKnobs(machine, instrument.battery, inputTimer.knobs), selected: '' };
    this.report({ change: { blocks, cause: 'panel', relation: 'aside' }, controls });
  }

  /** Every block, though edited firmware may have moved one out of the battery, and no marks of mere playing. */
  private normalised(blocks: Blocks): Blocks {
    const whole = { ...this.factory, ...blocks };
    return this.host.player.instrument.battery.withoutTraces?.(whole) ?? whole;
  }
}

/** An item that stands twice must be there twice. */
function countLost(before: readonly string[], after: readonly string[]): number {
  const left = new Map<string, number>();
  for (const item of after) left.set(item, (left.get(item) ?? 0) + 1);
  for (const item of before) left.set(item, (left.get(item) ?? 0) - 1);
  return [...left.values()].reduce((sum, count) => sum + Math.max(0, -count), 0);
}
