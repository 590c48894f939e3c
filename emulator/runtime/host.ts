import type { InputWarning } from '../base/input-error.ts';
import { InputError } from '../base/input-error.ts';
import type { Action, Performance } from '../board/performance.ts';
import type { Settings } from '../chips/option-switches.ts';
import { NOTE_ON } from '../formats/midi/wire.ts';
import type { MachineConfig } from './boot.ts';
import type { DebugSession } from './debugging.ts';
import { readInstrumentFile } from './files.ts';
import type { MidiRange } from './instrument.ts';

/** These report to a trace or an exit status, and live playing has neither. */
const CHECKS: readonly Action['kind'][] = ['peek', 'watch', 'expect'];

/** A new battery, and every knob as at the factory. */
export const FACTORY_STATE = { blocks: {}, knobs: {} } satisfies Partial<MachineConfig>;

/**
 * Decides which machine is running, for a front end that outlives one power-on. A MIDI file plays into the player's
 * own machine. A scenario counts its times from power-on and may erase the memory, so it gets a new machine, and the
 * player's comes back afterwards.
 */
export class MachineHost<Running extends DebugSession = DebugSession> {
  session: Running;
  /** What the last data file called its data. The memory has no place for that. */
  dataTitle: string | undefined;
  /** The player's machine, while a scenario runs. */
  private suspended: Running | undefined;

  /** @param onPowerOn Is called for each machine after the first, with the one that it replaces. */
  constructor(
    config: MachineConfig,
    private readonly open: (config: MachineConfig) => Running,
    private readonly onPowerOn: (earlier: Running) => void,
  ) {
    this.session = open(config);
  }

  get hasScenario(): boolean {
    return this.suspended !== undefined;
  }

  /** The player's own machine, whether or not it is the one that is running. */
  get player(): Running {
    return this.suspended ?? this.session;
  }

  /** What the player's machine would be switched on with now. The ROMs of a save state do not outlast it. */
  get config(): MachineConfig {
    const { config, machine, blocks, inputTimer } = this.player;
    const { instrument, firmware, rom, waves, patch } = config;
    return { instrument, firmware, rom, waves, patch, blocks, settings: machine.settings, knobs: inputTimer.knobs };
  }

  /** The player's machine plays on after a MIDI file, so only a scenario waits for its sound to die away. */
  get isFileOver(): boolean {
    const { playback, debug, end } = this.session;
    return playback !== undefined && debug.t > (this.hasScenario ? end : playback.start + playback.performance.end);
  }

  /** Switches the player's machine off and on, with these changes. If they are refused, nothing changes. */
  restart(changes: Partial<MachineConfig> = {}): void {
    this.powerOn(changes, undefined);
  }

  /**
   * A file that is refused leaves whatever was playing alone.
   * @param settings For a scenario's machine, in the place of the player's.
   */
  play(name: string, bytes: Uint8Array, settings: Settings = {}): readonly InputWarning[] {
    const { instrument, firmware } = this.player.config;
    const file = readInstrumentFile(bytes, name, instrument, (firmware ?? instrument.roms).symbols);
    const actions = file.performance.actions.filter(({ kind }) => !CHECKS.includes(kind));
    const performance = { ...file.performance, name, actions };
    if (file.kind === 'data') {
      this.dataTitle = file.title;
      // It belongs in the player's own memory, and a song that is playing there goes on.
      if (this.hasScenario) this.stop();
      const { debug } = this.session;
      debug.input(actions.map((action) => ({ ...action, t: debug.t + action.t })));
    } else if (file.kind === 'scenario') {
      const merged = { ...this.player.machine.settings, ...settings, ...performance.settings };
      this.powerOn({ ...FACTORY_STATE, settings: merged, performance }, this.player);
    } else {
      const { midi } = instrument;
      if (!hasNotes(performance, midi)) throw new InputError(name, null, `it has no notes to play. ${midi.advice}`);
      this.stop();
      this.session.play(performance);
    }
    return performance.warnings ?? [];
  }

  stop(): void {
    if (this.hasScenario) this.restart();
    else this.session.stop();
  }

  private powerOn(changes: Partial<MachineConfig>, suspended: Running | undefined): void {
    const earlier = this.session;
    this.session = this.open({ ...this.config, ...changes });
    this.suspended = suspended;
    this.onPowerOn(earlier);
  }
}

function hasNotes({ actions }: Performance, { plays }: MidiRange): boolean {
  return actions.some((action) => {
    if (action.kind !== 'midi') return false;
    const [status, key, velocity] = action.bytes;
    return (status & 0xf0) === NOTE_ON && velocity > 0 && plays(status - NOTE_ON + 1, key);
  });
}
