import type { Machine } from '../../emulator/board/machine.ts';
import type { RomSet } from '../../emulator/board/wiring.ts';
import { READY_TIME } from '../../emulator/chips/clock.ts';
import type { Settings } from '../../emulator/chips/option-switches.ts';
import { Debugger } from '../../emulator/debug/debugger.ts';
import type { Stop } from '../../emulator/debug/stop.ts';
import type { FirmwareSources } from '../../emulator/debug/symbols/source-map.ts';
import type { Charts } from '../../emulator/flowchart/chart.ts';
import { PlayerInputs } from '../../emulator/runtime/input.ts';
import type { PanelInstrument } from '../instruments/common/instrument.ts';
import type { ViewState } from '../instruments/common/live-view.ts';
import type { Advice, Hint, Panel } from '../instruments/common/panel.ts';
import { CableWatch } from './midi/cable-watch.ts';
import { MidiIn } from './midi/in.ts';
import { OutputReader } from './outputs/reader.ts';
import type { Playback } from './playback.ts';
import { controlOf, type Gesture, type Snapshot } from './protocol.ts';

/** Everything that a machine is switched on with, but for its options. */
export interface Kit {
  readonly instrument: PanelInstrument;
  readonly charts: Charts;
  readonly roms: RomSet;
  readonly sources: FirmwareSources;
}

/** One machine from its power-on or a saved state, with what feeds it and what watches it. */
export class Session {
  readonly settings: Settings;
  readonly debug: Debugger;
  readonly inputs: PlayerInputs;
  readonly midiIn: MidiIn;
  playback: Playback | undefined;
  private readonly hints: Panel['hints'];
  private readonly outputs: OutputReader;

  /** @param machine New, or just resumed. */
  constructor(
    { instrument: { panel }, charts, sources }: Omit<Kit, 'roms'>,
    readonly machine: Machine,
  ) {
    this.settings = machine.settings;
    this.hints = panel.hints;
    this.outputs = new OutputReader(this.machine, panel);
    const cable = new CableWatch(this.machine);
    const companions = [cable, ...this.outputs.companions];
    this.debug = new Debugger(this.machine, charts, sources, companions);
    this.inputs = new PlayerInputs(this.debug);
    this.midiIn = new MidiIn(this.debug, cable);
  }

  /** Gives the machine what a file has for it up to `t`. */
  feed(t: number): void {
    this.midiIn.releaseStuck();
    const due = this.playback?.take(t) ?? [];
    if (due.length > 0) this.machine.schedule(due);
  }

  endPlayback(): void {
    this.playback = undefined;
    this.dropLoggedFile();
    this.midiIn.releaseFile();
  }

  /** In the past, the log holds the rest of the file, which can be stopped only by starting a new future. */
  private dropLoggedFile(): void {
    const { log, actionsDone, now } = this.machine;
    if (now >= this.debug.history.present) return;
    this.debug.input([]);
    this.inputs.startAfresh();
    log.replaceFrom(
      actionsDone,
      log.from(actionsDone).filter(({ kind }) => kind !== 'midi'),
    );
  }

  runUntil(t: number): Stop | null {
    this.feed(t);
    const stop = this.debug.runUntil(t);
    this.inputs.settle();
    return stop;
  }

  snapshot(): Omit<Snapshot, 'status' | 'recording'> {
    const { machine } = this;
    const { held } = this.inputs;
    const outputs = this.outputs.read();
    return {
      t: machine.now,
      outputs,
      held,
      hint: machine.now < READY_TIME ? undefined : this.advise(outputs.viewState, held),
      playing: this.playback?.progress(machine.now),
    };
  }

  private advise(viewState: ViewState | undefined, held: readonly Gesture[]): Advice | undefined {
    const { hints } = this;
    if (typeof hints !== 'function') return hints.find((hint) => this.fits(hint, held));
    return viewState && hints(viewState, held.map(controlOf));
  }

  private fits({ when, holding }: Hint, held: readonly Gesture[]): boolean {
    if (holding !== undefined && !held.map(controlOf).includes(holding)) return false;
    return Object.entries(when).every(([symbol, value]) => this.machine.peek(symbol)[0] === value);
  }
}
