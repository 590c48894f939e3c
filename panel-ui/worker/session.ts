import { READY_TIME, T_STATES_PER_MS, toSeconds } from '../../emulator/chips/clock.ts';
import type { Debugger } from '../../emulator/debug/debugger.ts';
import { isAtWork } from '../../emulator/debug/idling.ts';
import type { Stop } from '../../emulator/debug/stop.ts';
import type { MachineConfig } from '../../emulator/runtime/boot.ts';
import { attachDebugger, type DebugInfo, type DebugSession } from '../../emulator/runtime/debugging.ts';
import {
  controlOf,
  type Input,
  InputTimer,
  isPress,
  PANEL_TIMING,
  SHORTEST_PRESS,
} from '../../emulator/runtime/input.ts';
import { Session } from '../../emulator/runtime/session.ts';
import type { ViewState } from '../instruments/common/live-view.ts';
import type { Advice, Hint, Panel } from '../instruments/common/panel.ts';
import { MidiIn } from './midi/in.ts';
import { MidiInMonitor } from './midi/in-monitor.ts';
import { OutputReader } from './outputs/reader.ts';
import type { PlaybackProgress, Snapshot } from './protocol.ts';

type TimedInput = Input & { readonly t: number };

/** A firmware may wait up to this long for the other keys of a chord before it acts on the first. */
const CHORD_WAIT = 40 * T_STATES_PER_MS;

/** Nothing comes of a switch's release that is worth waiting for, but a key's ends its note. */
function surelySeenAt(input: TimedInput): number {
  return input.t + (isPress(input) || input.kind === 'key' ? SHORTEST_PRESS : 0);
}

/** The runtime's session, with a panel and MIDI devices attached. */
export class PanelSession extends Session implements DebugSession {
  readonly debug: Debugger;
  readonly inputTimer = new InputTimer(this.machine, PANEL_TIMING);
  readonly midiIn: MidiIn;
  /** Inputs made while the machine was stopped or slow, which the firmware has not yet taken up; the earliest first. */
  private awaited: TimedInput[] = [];
  /** By this time the firmware will have dealt with all of those, and with the ones that it has taken up. */
  inputsDoneAt = 0;
  private readonly outputs: OutputReader;

  constructor(
    config: MachineConfig,
    info: DebugInfo,
    private readonly panel: Panel,
  ) {
    super(config);
    this.outputs = new OutputReader(this.machine, panel);
    const cable = new MidiInMonitor(this.machine);
    this.debug = attachDebugger(this, info, [cable, ...this.outputs.observers]);
    this.midiIn = new MidiIn(this.debug, cable);
  }

  /** Returns whether it was given in the past, and so has discarded the later history. */
  perform(input: Input, isLive: boolean): boolean {
    const timed = this.inputTimer.time([{ ...input, t: 0 }], this.debug.t, !isLive);
    if (!isLive && input.kind !== 'knob') this.awaited.push(...timed);
    if (!isLive) {
      const wait = input.kind === 'key' && input.down ? CHORD_WAIT : SHORTEST_PRESS;
      this.inputsDoneAt = Math.max(this.inputsDoneAt, timed[0].t + wait);
    }
    return this.debug.input(timed);
  }

  /** After a move through the history. */
  forgetInputs(): void {
    this.inputTimer.reset();
    this.awaited = [];
    this.inputsDoneAt = 0;
  }

  override stop(): void {
    // In the past, the later history has the rest of the file in it.
    if (this.machine.now < this.debug.history.present) {
      this.debug.input([]);
      this.forgetInputs();
      this.machine.log.keep(this.machine.actionsDone, ({ kind }) => kind !== 'midi');
    }
    super.stop();
    this.midiIn.releaseFile();
  }

  runUntil(t: number): Stop | null {
    this.midiIn.releaseStuck();
    const stop = this.debug.runUntil(t);
    this.settle();
    return stop;
  }

  /** Stops awaiting what the firmware has begun to deal with, or has had time to. */
  settle(): void {
    if (this.awaited.length === 0) return;
    const isTakenUp = isAtWork(this.debug);
    this.awaited = this.awaited.filter((input) => this.machine.now < (isTakenUp ? input.t : surelySeenAt(input)));
  }

  /** The presses that the firmware has yet to find. */
  get waiting(): TimedInput[] {
    return this.awaited.filter(isPress);
  }

  snapshot(): Omit<Snapshot, 'status' | 'recording' | 'hasScenario'> {
    const { machine } = this;
    const held = [...machine.closedContacts(), ...this.waiting];
    const outputs = this.outputs.read();
    return {
      t: machine.now,
      outputs,
      held,
      knobs: this.inputTimer.knobs,
      hint: machine.now < READY_TIME ? undefined : this.advise(outputs.viewState, held),
      playing: this.progress(),
    };
  }

  private progress(): PlaybackProgress | undefined {
    if (this.playback === undefined) return undefined;
    const { performance, start } = this.playback;
    const played = Math.max(0, Math.min(this.machine.now - start, performance.end));
    return { name: performance.name, seconds: toSeconds(played), length: toSeconds(performance.end) };
  }

  private advise(viewState: ViewState | undefined, held: readonly Input[]): Advice | undefined {
    const { hints } = this.panel;
    if (typeof hints !== 'function') return hints.find((hint) => this.fits(hint, held));
    return viewState && hints(viewState, held.map(controlOf));
  }

  private fits({ when, holding }: Hint, held: readonly Input[]): boolean {
    if (holding !== undefined && !held.map(controlOf).includes(holding)) return false;
    return Object.entries(when).every(([symbol, value]) => this.machine.peek(symbol)[0] === value);
  }
}
