import { hexBytes } from '../base/hex.ts';
import { NEVER } from '../chips/clock.ts';
import { KEYBOARDS } from '../chips/expansion.ts';
import type { Settings } from '../chips/option-switches.ts';
import type { TraceEvent } from '../chips/trace.ts';
import { REGISTERS } from '../z80/register-file.ts';
import { ActionLog } from './action-log.ts';
import { Board } from './board.ts';
import { ByteWatcher } from './byte-watcher.ts';
import type { Action, ContactAction, Location, TimedAction } from './performance.ts';
import type { RomSet, Wiring } from './wiring.ts';

/** An instrument, switched on: the board, with its controls and memory known by name, and a log of timed actions. */
export class Machine {
  readonly board: Board;
  /** One line for each `expect` that has failed. */
  readonly failures = new Set<string>();
  /** The index in the log of the next action. */
  actionsDone = 0;

  private readonly watcher: ByteWatcher;

  constructor(
    readonly wiring: Wiring,
    readonly roms: RomSet,
    readonly settings: Settings = {},
    readonly log = new ActionLog(),
  ) {
    this.board = new Board(wiring, roms, settings);
    this.watcher = new ByteWatcher(this.board);
  }

  get now(): number {
    return this.board.cpu.now;
  }

  get watched(): Location[] {
    return this.watcher.watched;
  }

  /** Each action happens at the first instruction boundary at or after its time. */
  schedule(actions: readonly TimedAction[]): void {
    // One that is late is logged as due now, or a replay would do it sooner than this run did.
    const due = actions.map((action) => (action.t < this.now ? { ...action, t: this.now } : action));
    this.log.insert(this.actionsDone, due);
  }

  /** Runs to the first instruction boundary at or after `t`. Returns false if a probe stopped it. */
  runUntil(t: number): boolean {
    const { board } = this;
    do {
      board.runUntil(Math.min(t, this.nextActionTime()));
      while (this.nextActionTime() <= this.now) {
        const action = this.log.at(this.actionsDone++) as TimedAction;
        this.perform(action, action.t);
      }
    } while (!board.isStopping && this.now < t);
    return !board.isStopping;
  }

  /** @param t When the action was due. The MIDI cable keeps to that, as it does not wait for the CPU. */
  perform(action: Action, t = this.now): void {
    const { board, wiring } = this;
    board.probes.hooks.action?.(action);
    switch (action.kind) {
      case 'switch':
        board.chips.switches.setContact(positionOf(action.control, wiring.switches), action.closed);
        board.expansion?.setSwitch(action.control, action.closed, this.now);
        break;
      case 'knob': {
        const names = wiring.knobs.map((knob) => knob.name);
        board.chips.knobs.state.positions[positionOf(action.control, names)] = action.value;
        board.expansion?.setKnob(action.control, action.value, this.now);
        break;
      }
      case 'key':
        if (board.expansion) board.expansion.setKey(action.keyboard ?? 'upper', action.key, action.down);
        else board.chips.keyboard.setContact(action.key, action.down);
        break;
      case 'midi':
        board.chips.uart.feed(action.bytes, t);
        break;
      case 'poke':
        for (const [offset, value] of action.bytes.entries()) this.poke(action.address + offset, value);
        break;
      case 'register':
        REGISTERS[action.name].set(board.cpu, action.value);
        // Whoever moves PC means the CPU to run from there.
        if (action.name === 'pc') board.cpu.halted = false;
        break;
      case 'peek':
        board.report({ t: this.now, type: 'peek', symbol: action.symbol, bytes: this.read(action, action.length) });
        break;
      case 'watch':
        this.watcher.watch(action);
        break;
      case 'expect': {
        const [wanted, found] = [action.bytes, this.read(action, action.bytes.length)].map(hexBytes);
        if (found !== wanted) this.failures.add(`${action.place}: ${action.symbol} holds ${found}, not ${wanted}`);
        break;
      }
    }
  }

  /** Returns the function that ends the listening. */
  listen(listener: (event: TraceEvent) => void): () => void {
    return this.board.probes.attach({ event: listener });
  }

  /** The samples are valid only during the call. */
  listenToSamples(listener: (samples: Int16Array) => void): () => void {
    return this.board.probes.attach({ samples: listener });
  }

  addressOf(symbol: string): number {
    if (!Object.hasOwn(this.roms.symbols, symbol)) throw new RangeError(`${this.wiring.name} has no symbol ${symbol}`);
    return this.roms.symbols[symbol];
  }

  peek(symbol: string, length = 1): Uint8Array {
    const address = this.addressOf(symbol);
    return this.board.memory.slice(address, address + length);
  }

  /** The switches and keys that are down, as the actions that would press them. */
  closedContacts(): ContactAction[] {
    const { switches, keyboard } = this.board.chips;
    return [
      ...switches
        .closed()
        .map((n): ContactAction => ({ kind: 'switch', control: this.wiring.switches[n], closed: true })),
      ...keyboard.closed().map((key): ContactAction => ({ kind: 'key', key, down: true })),
      ...KEYBOARDS.flatMap((name) =>
        (this.board.expansion?.keysDown(name) ?? []).map(
          (key): ContactAction => ({ kind: 'key', key, down: true, keyboard: name }),
        ),
      ),
    ];
  }

  litLeds(): string[] {
    return [...this.board.chips.leds.lit(), ...(this.board.expansion?.litLeds() ?? [])];
  }

  /** The segments of the numeric display, leftmost digit first. */
  digits(): Uint8Array {
    return this.board.chips.leds.state.digits.slice();
  }

  private nextActionTime(): number {
    return this.log.at(this.actionsDone)?.t ?? NEVER;
  }

  private read({ address }: { address: number }, length: number): number[] {
    return [...this.board.memory.subarray(address, address + length)];
  }

  private poke(address: number, value: number): void {
    this.watcher.notice(address, value, this.now);
    this.board.memory[address] = value;
  }
}

function positionOf(control: string, names: readonly string[]): number {
  const position = names.indexOf(control);
  if (position < 0) throw new RangeError(`there is no control ${control}`);
  return position;
}
