import { areSameBlocks } from '../../emulator/board/battery.ts';
import { withDefaults } from '../../emulator/chips/option-switches.ts';
import {
  type BreakpointList,
  DEFAULT_BREAKPOINTS,
  restoreBreakpoints,
  takeBreakpoints,
} from '../../emulator/debug/breakpoint-list.ts';
import type { Debugger } from '../../emulator/debug/debugger.ts';
import { SNAPSHOT_INTERVAL } from '../../emulator/debug/history/history.ts';
import { LOOK_AHEAD } from '../../emulator/debug/signals/zoom.ts';
import { complete, STEPPED, type Stop, type Task } from '../../emulator/debug/stop.ts';
import type { MessageBytes } from '../../emulator/formats/midi/held-notes.ts';
import { blocksAtPowerOn, type Piece } from '../../emulator/runtime/boot.ts';
import type { DebugInfo } from '../../emulator/runtime/debugging.ts';
import { MachineHost } from '../../emulator/runtime/host.ts';
import type { Input } from '../../emulator/runtime/input.ts';
import { MemoryWatch } from '../../emulator/runtime/memory-watch.ts';
import { PerformanceRecorder } from '../../emulator/runtime/recorders/performance.ts';
import type { LoadedSetup } from '../../emulator/runtime/setup.ts';
import type { Panel } from '../instruments/common/panel.ts';
import type { Command, SlowMotion, Status } from './commands.ts';
import type { Source } from './midi/in-monitor.ts';
import { MidiOut } from './midi/out.ts';
import { dispatch, type FileOutcome, type Handlers, type Snapshot, type WorkerEvent } from './protocol.ts';
import { PanelSession } from './session.ts';
import { runTask } from './tasks.ts';
import { Transport } from './transport/transport.ts';

const HISTORY_DISCARDED = 'That input was given in the past, so the later history is discarded.';
const SCENARIO_OVER: Stop = {
  reason: 'step',
  message: 'The scenario is over. You can go back through it; Stop brings back your own machine.',
};

/** Carries out what the player and the workbench ask, on whichever machine is running. */
export class Controller {
  readonly host: MachineHost<PanelSession>;
  readonly recorder: PerformanceRecorder;
  readonly memory: MemoryWatch;
  private transport: Transport;
  private midiOut: MidiOut;
  private slow: SlowMotion | null = null;
  /** The breakpoints and guards, while the workbench is closed. */
  private inactiveStops: BreakpointList | undefined;
  private search: { progress: number } | undefined;
  private hasReportedEnd = false;
  private powerOns = 1;
  private revision = 0;

  constructor(
    config: LoadedSetup,
    info: DebugInfo,
    panel: Panel,
    private readonly emit: (event: WorkerEvent) => void,
  ) {
    this.inactiveStops = { ...DEFAULT_BREAKPOINTS, breakpoints: config.breakpoints ?? [] };
    this.host = new MachineHost(config, (next) => new PanelSession(next, info, panel), {
      beforeChange: (cause): void => this.memory.beforeChange(cause),
      onPowerOn: (earlier): void => this.onPowerOn(earlier),
    });
    this.recorder = new PerformanceRecorder(this.host, () => emit({ type: 'recorded' }));
    this.memory = new MemoryWatch(this.host, (report) => emit({ type: 'memory', ...report }));
    this.transport = new Transport(this.host.session);
    this.midiOut = new MidiOut(this.debug, emit);
  }

  get debug(): Debugger {
    return this.host.session.debug;
  }

  get isWatched(): boolean {
    return this.inactiveStops === undefined;
  }

  get isLive(): boolean {
    return this.transport.isLive;
  }

  /** The user's, whether or not the workbench is open. */
  get breakpoints(): BreakpointList['breakpoints'] {
    return this.inactiveStops?.breakpoints ?? this.debug.breakpoints.all;
  }

  /** Lets the time of `count` samples pass, and returns the sound. */
  run(count: number): Int16Array<ArrayBuffer> {
    const { host, transport, debug } = this;
    const before = debug.t;
    const samples = transport.run(count);
    this.midiOut.deliver(before, transport.isRunning);
    if (debug.t !== before) this.revision++;
    if (transport.isRunning && host.isFileOver) this.endFile();
    this.recorder.checkLength();
    return samples;
  }

  perform(input: Input): void {
    if (input.kind === 'switch' && input.closed) this.memory.beforePress();
    this.search = undefined;
    this.changed(this.host.session.perform(input, this.transport.isLive));
  }

  receiveMidi(source: Source, message: MessageBytes): void {
    const { history } = this.debug;
    const { forks } = history;
    const { midiIn } = this.host.session;
    const pace = this.transport.isRealTime ? 'live' : 'slow';
    if (!midiIn.receive(source, message, this.search ? 'searching' : pace)) return;
    this.search = undefined;
    this.changed(history.forks !== forks);
  }

  /** A file would never get under way at a box a second, so only slow motion in one figure outlasts this. */
  play(name: string, bytes: Uint8Array, { isQuiet = false } = {}): FileOutcome {
    const before = this.memory.blocks;
    const { kind, performance } = this.changeFile(() => this.host.play(name, bytes));
    const messages = (performance.warnings ?? []).map(({ message }) => message);
    if (messages.length > 0 && !isQuiet) this.emit({ type: 'warnings', messages });
    if (this.slow?.figure === undefined) this.setSpeed(null);
    this.transport.resume();
    if (kind !== 'data') return 'playing';
    return areSameBlocks(before, this.memory.blocks) ? 'unchanged' : 'loaded';
  }

  /** An editor's data file. The editor shows its warnings itself, and a machine that is stopped stays so. */
  edit(name: string, text: string): void {
    this.changeFile(() => this.host.play(name, new TextEncoder().encode(text), { cause: 'editor' }));
  }

  /** Brings back a memory that the page has stored, or with no blocks the factory's. */
  restore({ blocks, knobs = {} }: Piece): void {
    const checked = blocksAtPowerOn({ instrument: this.host.player.instrument, blocks });
    this.changeFile(() => this.host.load(checked, knobs));
    this.memory.accept(checked);
  }

  /** One of the instrument's own. */
  async readScenario(name: string): Promise<Uint8Array> {
    return new TextEncoder().encode((await this.host.session.instrument.loadScenarios())[name]);
  }

  stopPlaying(): void {
    this.changeFile(() => this.host.stop());
  }

  /** Resolves when the command is done, or has left the machine running. Every command cancels a search. */
  async command(command: Command): Promise<void> {
    this.search = undefined;
    try {
      await dispatch(this.handlers, command);
    } finally {
      this.revision++;
    }
  }

  snapshot(): Snapshot {
    const { session, hasScenario } = this.host;
    return { ...session.snapshot(), hasScenario, recording: this.recorder.seconds, status: this.status() };
  }

  private readonly handlers: Handlers<Command> = {
    run: () => this.transport.resume(),
    pause: () => this.transport.pause(this.transport.isRunning ? null : this.transport.stop),
    tick: () => this.stepBy(this.debug.tick()),
    step: () => this.stepBy(this.debug.step()),
    next: () => this.transport.runTo({ to: 'next' }),
    finish: () => this.transport.runTo({ to: 'finish' }),
    box: () => this.transport.runTo({ to: 'box' }),
    interrupt: () => this.transport.runTo({ to: 'interrupt' }),
    'key-on': () => this.transport.runTo({ to: 'key-on' }),
    'run-to': ({ address }) => this.transport.runTo({ to: 'address', address }),
    back: () => this.goBack(this.debug.back()),
    'back-box': () => this.goBack(this.debug.backBox()),
    'reverse-continue': () => this.goBack(this.debug.reverseContinue()),
    'last-write': ({ address }) => this.goBack(this.debug.lastWrite(address)),
    seek: ({ t }) => this.seek(t),
    edit: ({ actions }) => this.changed(this.debug.edit(actions)),
    'add-breakpoint': ({ request }) => void this.debug.breakpoints.add(request),
    'remove-breakpoint': ({ id }) => this.debug.breakpoints.remove(id),
    'enable-breakpoint': ({ id, isEnabled }) => this.debug.breakpoints.setEnabled(id, isEnabled),
    'set-guards': ({ guards }): void => {
      this.debug.breakpoints.guards = guards;
    },
    'set-breakpoints': ({ list }): void => {
      this.debug.breakpoints.remove();
      if (this.isWatched) this.activate(list);
      else this.inactiveStops = list;
    },
    'load-firmware': ({ firmware, waves }) =>
      this.host.restart({ firmware: firmware ?? undefined, rom: undefined, ...(waves && { waves }) }),
    'set-options': ({ settings }) => this.host.restart({ settings }),
    'set-speed': ({ slow }) => this.setSpeed(slow),
    demonstrate: async ({ scenario, settings, walkthrough }): Promise<void> => {
      this.host.play(scenario, await this.readScenario(scenario), { settings });
      this.setSpeed(null);
      if (walkthrough) this.transport.startWalkthrough(walkthrough);
    },
    'set-open': ({ isOpen }) => (isOpen ? this.open() : this.close()),
  };

  private open(): void {
    if (this.inactiveStops) this.activate(this.inactiveStops);
    this.inactiveStops = undefined;
  }

  private close(): void {
    this.inactiveStops ??= takeBreakpoints(this.debug);
    const { t, history } = this.debug;
    if (t < history.present) this.seek(history.present);
    this.setSpeed(null);
    this.transport.resume();
  }

  private setSpeed(slow: SlowMotion | null): void {
    this.slow = slow;
    this.transport.setSpeed(slow);
  }

  private stepBy(task: Task): void {
    const { session } = this.host;
    this.transport.pause(null);
    session.midiIn.releaseStuck();
    this.transport.pause(complete(task));
    session.settle();
  }

  private async goBack(task: Task): Promise<void> {
    const { t, history } = this.debug;
    const search = { progress: 0 };
    this.transport.pause(null);
    this.search = search;
    const stop = await runTask(task, (stretches) => {
      search.progress = Math.min(1, (stretches * SNAPSHOT_INTERVAL) / (t - history.start));
      return this.search === search;
    });
    if (stop === undefined) return;
    this.search = undefined;
    this.stopAfterMove(stop, t);
  }

  private seek(t: number): void {
    const from = this.debug.t;
    this.transport.pause(null);
    // The analyser shows a little of what is to come, and a click there goes to it.
    this.debug.seek(t, LOOK_AHEAD);
    this.stopAfterMove(STEPPED, from);
  }

  private stopAfterMove(stop: Stop, from: number): void {
    this.transport.pause(stop);
    if (this.debug.t === from) return;
    this.transport.sound.silence();
    this.midiOut.cut();
    this.host.session.forgetInputs();
  }

  private changeFile<Result>(change: () => Result): Result {
    const { debug } = this;
    const wasPast = debug.machine.now < debug.history.present;
    const result = change();
    this.search = undefined;
    this.changed(wasPast && debug === this.debug);
    return result;
  }

  private changed(hasDiscardedHistory: boolean): void {
    this.revision++;
    if (hasDiscardedHistory) this.emit({ type: 'notice', message: HISTORY_DISCARDED });
  }

  /** With the workbench open, a scenario's machine stays, so that its history can be studied. */
  private endFile(): void {
    const { host } = this;
    if (this.inactiveStops || !host.hasScenario) this.stopPlaying();
    else if (!this.hasReportedEnd) {
      this.hasReportedEnd = true;
      this.transport.pause(SCENARIO_OVER);
    }
  }

  private onPowerOn(earlier: PanelSession): void {
    this.search = undefined;
    this.recorder.stop();
    this.hasReportedEnd = false;
    this.powerOns++;
    this.revision++;
    this.transport = new Transport(this.host.session);
    this.transport.setSpeed(this.slow);
    this.midiOut.cut();
    this.midiOut = new MidiOut(this.debug, this.emit);
    if (!this.inactiveStops) this.activate(takeBreakpoints(earlier.debug));
    this.emit({ type: 'powered-on' });
  }

  private activate(list: BreakpointList): void {
    const losses = restoreBreakpoints(this.debug, list);
    if (losses.length > 0) this.emit({ type: 'notice', message: losses.join(' ') });
  }

  private status(): Status {
    const { machine, history, lockstep, breakpoints, t } = this.debug;
    const { isRunning, isRealTime, isInWalkthrough, goal, stop } = this.transport;
    return {
      isRunning,
      isRealTime,
      isInWalkthrough,
      goal,
      stop,
      t,
      pc: machine.board.cpu.pc,
      step: lockstep.currentStep,
      historyStart: history.start,
      present: Math.max(history.present, t),
      isWatched: this.isWatched,
      breakpoints: breakpoints.all,
      guards: breakpoints.guards,
      mismatch: lockstep.mismatch,
      settings: withDefaults(machine.wiring.options, machine.settings),
      slow: this.slow,
      search: this.search?.progress ?? null,
      waitingPresses: this.host.session.waiting.length,
      isEdited: this.host.session.config.firmware !== undefined,
      ownRom: this.host.session.config.rom?.name ?? null,
      powerOns: this.powerOns,
      revision: this.revision,
    };
  }
}
