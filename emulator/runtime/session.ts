import type { Blocks } from '../board/battery.ts';
import type { Machine } from '../board/machine.ts';
import { type Action, runLength, type TimedAction } from '../board/performance.ts';
import { captureSaveState, type SaveState } from '../board/save-state.ts';
import { FRAME_T_STATES } from '../chips/clock.ts';
import { finishedBlocks } from './battery.ts';
import { boot, type MachineConfig, type NamedPerformance, powerOnActions } from './boot.ts';
import { firstReleases } from './continuation.ts';
import type { BuiltInstrument } from './instrument.ts';

/** One machine from its power-on or a save state, and the files that it plays. Every front end runs one of these. */
export class Session<Built extends BuiltInstrument = BuiltInstrument> {
  /** The last file that it was given, until that is stopped. `start` is the machine's time at the file's time zero. */
  playback: { readonly performance: NamedPerformance; readonly start: number } | undefined;
  /** The T-state at which all that it plays is over, and its sound has died away. */
  end = 0;
  /** Tells the files' actions in the log from live input. */
  private readonly played = new WeakSet<TimedAction>();
  private lastSample: number;
  private edits: number;

  constructor(
    readonly config: MachineConfig<Built>,
    readonly machine: Machine = boot(config),
  ) {
    const { performance, state } = config;
    if (performance) this.notePlayback(performance, 0, performance.actions);
    this.lastSample = state?.unheard.at(-1) ?? 0;
    machine.listenToSamples((samples) => {
      this.lastSample = samples[samples.length - 1];
    });
    // The pokes that put the memory in at power-on do not count.
    this.edits = state ? 0 : -powerOnActions(config).filter(isEdit).length;
    machine.board.probes.attach({
      action: (action): void => {
        if (isEdit(action)) this.edits++;
      },
    });
  }

  get instrument(): Built {
    return this.config.instrument;
  }

  /** Whether a data file, a scenario or a debugger has written to memory or to a register. */
  get isEdited(): boolean {
    return this.edits > 0;
  }

  /** The battery-backed memory, with any recording brought to an end. */
  get blocks(): Blocks {
    return finishedBlocks(this.machine, this.instrument.battery);
  }

  /** Plays a file beside whatever is playing. What is already due is done at once, so that its data can be read. */
  play(performance: NamedPerformance, start = this.machine.now): void {
    const { machine } = this;
    const actions = performance.actions.map((action) => ({ ...action, t: start + action.t }));
    for (const action of actions.filter(({ t }) => t <= machine.now)) machine.perform(action, action.t);
    machine.schedule(actions.filter(({ t }) => t > machine.now));
    this.notePlayback(performance, start, actions);
  }

  /** Drops the rest of every file, and lets go of the switches and keys that they hold. */
  stop(): void {
    const { machine } = this;
    const { log, actionsDone, now } = machine;
    const releases = [...firstReleases(log.from(actionsDone).filter((action) => this.played.has(action))).values()];
    log.keep(actionsDone, (action) => !this.played.has(action));
    machine.schedule(releases.filter(({ kind }) => kind !== 'midi').map((action) => ({ ...action, t: now })));
    this.playback = undefined;
    this.end = now;
  }

  /** @param heardUntil Where the run's sound ends, which may be within its last instruction. */
  capture(heardUntil = this.machine.now): SaveState {
    const { now } = this.machine;
    const state = captureSaveState(this.machine);
    const isOneUnheard = Math.floor(now / FRAME_T_STATES) > Math.floor(heardUntil / FRAME_T_STATES);
    return { ...state, scriptEnd: Math.max(this.end, state.scriptEnd), unheard: isOneUnheard ? [this.lastSample] : [] };
  }

  private notePlayback(performance: NamedPerformance, start: number, scheduled: readonly TimedAction[]): void {
    for (const action of scheduled) this.played.add(action);
    this.playback = { performance, start };
    this.end = Math.max(this.end, start + runLength(performance));
  }
}

function isEdit({ kind }: Action): boolean {
  return kind === 'poke' || kind === 'register';
}
