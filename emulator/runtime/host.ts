import { InputError } from '../base/input-error.ts';
import type { Blocks } from '../board/battery.ts';
import type { Action, Performance, TimedAction } from '../board/performance.ts';
import { READY_TIME } from '../chips/clock.ts';
import type { Settings } from '../chips/option-switches.ts';
import { NOTE_ON } from '../formats/midi/wire.ts';
import { type KnobPositions, lastingKnobs } from './battery.ts';
import type { MachineConfig } from './boot.ts';
import { type Piece, powerOnActions } from './boot.ts';
import { memoryReader } from './data-file.ts';
import type { DebugSession } from './debugging.ts';
import { type InstrumentFile, readInstrumentFile } from './files.ts';
import type { MidiRange } from './instrument.ts';

/** These report to a trace or an exit status, and live playing has neither. */
const CHECKS: readonly Action['kind'][] = ['peek', 'watch', 'expect'];

/** A new battery, and every knob as at the factory. */
export const FACTORY_STATE = { blocks: {}, knobs: {}, selected: '' } satisfies Piece;

/** What changes the player's memory: playing the machine, an editor, or anything that brings a whole memory. */
export type ChangeCause = 'panel' | 'editor' | 'file';

export interface PlayOptions {
  /** For a scenario's machine, in the place of the player's. */
  readonly settings?: Settings;
  readonly cause?: ChangeCause;
}

export interface HostListener<Running> {
  /** The memory is about to be replaced, or the machine that holds it. */
  beforeChange(cause: ChangeCause): void;
  /** For each machine after the first, with the one that it replaces. */
  onPowerOn(earlier: Running): void;
}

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

  constructor(
    config: MachineConfig,
    private readonly open: (config: MachineConfig) => Running,
    private readonly listener: HostListener<Running>,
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
    const { config, machine, blocks } = this.player;
    const { instrument, firmware, rom, waves, patch } = config;
    return { instrument, firmware, rom, waves, patch, blocks, settings: machine.settings, ...this.controls };
  }

  /** Where the player's knobs would stand after a restart, and what is selected. */
  get controls(): Required<Omit<Piece, 'blocks'>> {
    const { config, machine, inputTimer, instrument } = this.player;
    // Until then the firmware may not have seen the press.
    const selected =
      machine.now < READY_TIME ? config.selected : instrument.battery.selector?.read(memoryReader(machine));
    return { knobs: lastingKnobs(machine, instrument.battery, inputTimer.knobs), selected: selected ?? '' };
  }

  /** The player's machine plays on after a MIDI file, so only a scenario waits for its sound to die away. */
  get isFileOver(): boolean {
    const { playback, debug, end } = this.session;
    return playback !== undefined && debug.t > (this.hasScenario ? end : playback.start + playback.performance.end);
  }

  /** The player's knobs, without the edits that do not belong to this other memory. */
  knobsWith(blocks: Blocks): KnobPositions {
    const { player } = this;
    return { ...this.controls.knobs, ...player.instrument.battery.edits?.cleared(player.blocks, blocks) };
  }

  /** Switches the player's machine off and on, with these changes. If they are refused, nothing changes. */
  restart(changes: Partial<MachineConfig> = {}): void {
    this.powerOn({ ...(changes.blocks && { knobs: this.knobsWith(changes.blocks) }), ...changes }, undefined);
    if (changes.blocks ?? changes.state) this.dataTitle = undefined;
  }

  /**
   * Puts a memory in and selects it, without a restart where the instrument allows that.
   * @param blocks As the firmware has checked them, since it will not do so again.
   */
  load(blocks: Blocks, knobs: KnobPositions): void {
    if (this.hasScenario) this.stop();
    const { config, machine, instrument } = this.player;
    const { selection, selector, afterLoading } = instrument.battery;
    const piece = { blocks, knobs: { ...knobs, ...selection }, selected: selector?.memory };
    if (afterLoading === undefined || machine.now < READY_TIME || config.state) {
      this.restart({ ...piece, knobs: { ...this.knobsWith(blocks), ...piece.knobs } });
      return;
    }
    this.listener.beforeChange('file');
    const after = afterLoading(machine.roms.symbols).map((action) => ({ ...action, t: 0 }));
    // Even if it is selected already, since selecting a rhythm is what ends a roll that the new one does not have.
    this.edit([...powerOnActions({ ...config, ...piece }), ...after]);
    this.dataTitle = undefined;
  }

  /** A file that is refused leaves whatever was playing alone. */
  play(name: string, bytes: Uint8Array, { settings, cause = 'file' }: PlayOptions = {}): InstrumentFile {
    const { instrument, firmware } = this.player.config;
    const file = readInstrumentFile(bytes, name, instrument, (firmware ?? instrument.roms).symbols);
    const actions = file.performance.actions.filter(({ kind }) => !CHECKS.includes(kind));
    const performance = { ...file.performance, name, actions };
    if (file.kind === 'data') {
      // It belongs in the player's own memory, and a song that is playing there goes on.
      if (this.hasScenario) this.stop();
      this.listener.beforeChange(cause);
      this.edit(actions);
      this.dataTitle = file.title;
    } else if (file.kind === 'scenario') {
      const merged = { ...this.player.machine.settings, ...settings, ...performance.settings };
      this.powerOn({ ...FACTORY_STATE, settings: merged, performance }, this.player);
    } else {
      const { midi } = instrument;
      if (!hasNotes(performance, midi)) throw new InputError(name, null, `it has no notes to play. ${midi.advice}`);
      this.stop();
      this.session.play(performance);
    }
    return file;
  }

  stop(): void {
    if (this.hasScenario) this.restart();
    else this.session.stop();
  }

  /** Their times count from now. The first of them show at once, even in a machine that is stopped. */
  private edit(actions: readonly TimedAction[]): void {
    const { debug } = this.session;
    debug.edit(actions.map((action) => ({ ...action, t: debug.t + action.t })));
  }

  private powerOn(changes: Partial<MachineConfig>, suspended: Running | undefined): void {
    this.listener.beforeChange('file');
    const earlier = this.session;
    this.session = this.open({ ...this.config, ...changes });
    this.suspended = suspended;
    this.listener.onPowerOn(earlier);
  }
}

function hasNotes({ actions }: Performance, { plays }: MidiRange): boolean {
  return actions.some((action) => {
    if (action.kind !== 'midi') return false;
    const [status, key, velocity] = action.bytes;
    return (status & 0xf0) === NOTE_ON && velocity > 0 && plays(status - NOTE_ON + 1, key);
  });
}
