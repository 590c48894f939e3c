import { fromSeconds, NEVER } from '../../emulator/board/clock.ts';
import type { Settings } from '../../emulator/board/instrument.ts';
import type { Firmware } from '../../emulator/debug/build-firmware.ts';
import { InputError } from '../../emulator/formats/input-error.ts';
import { readInstrumentFile } from '../../firmware/common/instrument-file.ts';
import { hasNotes, Playback } from './playback.ts';
import { type Kit, Session } from './session.ts';

/** For the last sounds of a scenario to die away. */
const SCENARIO_TAIL = fromSeconds(1.5);

/**
 * Decides which machine is running. A MIDI file plays into the player's own. A scenario counts its times from
 * power-on and may erase the memory, so it gets a new machine, and the player's comes back afterwards.
 */
export class Stage {
  session: Session;
  /** When the file that is playing is over. */
  playbackOver = NEVER;
  /** The player's machine, while a scenario has the stage. */
  private setAside: Session | undefined;
  private kit: Kit;

  /** @param onPowerOn Hears of each machine after the first, with the one that it replaces. */
  constructor(
    private readonly original: Kit,
    private readonly onPowerOn: (earlier: Session) => void,
  ) {
    this.kit = original;
    this.session = new Session(original, {});
  }

  get isEdited(): boolean {
    return this.kit !== this.original;
  }

  get hasScenario(): boolean {
    return this.setAside !== undefined;
  }

  setOptions(settings: Settings): void {
    const player = this.setAside ?? this.session;
    this.setAside = undefined;
    this.powerOn(new Session(this.kit, settings, player));
  }

  /** `null` is the original. Later power-ons use it too. */
  loadFirmware(firmware: Firmware | null, waves = this.original.roms.waves): void {
    const { original } = this;
    if (firmware === null) this.kit = original;
    else {
      const { program, symbols, steps, sources } = firmware;
      this.kit = { ...original, roms: { waves, program, symbols, steps }, sources };
    }
    this.setOptions((this.setAside ?? this.session).settings);
  }

  /**
   * A file that is refused leaves whatever was playing alone.
   * @param settings For a scenario's machine, in the place of the player's.
   */
  play(name: string, bytes: Uint8Array, settings: Settings = {}): void {
    const { instrument, roms } = this.kit;
    const { panel, midiAdvice } = instrument;
    const { kind, performance } = readInstrumentFile(bytes, name, instrument, roms.symbols);
    if (kind === 'data') {
      // It belongs in the player's own memory, and a song that is playing there goes on.
      if (this.hasScenario) this.stop();
      const { debug } = this.session;
      debug.input(performance.actions.map((action) => ({ ...action, t: debug.t + action.t })));
      return;
    }
    const isScenario = kind === 'scenario';
    if (isScenario) {
      this.setAside ??= this.session;
      this.powerOn(new Session(this.kit, { ...this.setAside.settings, ...settings, ...performance.settings }));
    } else {
      if (!hasNotes(performance, panel.midi))
        throw new InputError(name, null, `it has no notes to play. ${midiAdvice}`);
      this.stop();
    }
    const playback = new Playback(name, performance, this.session.machine.now);
    this.session.playback = playback;
    this.playbackOver = playback.end + (isScenario && !performance.stopsAtEnd ? SCENARIO_TAIL : 0);
  }

  stop(): void {
    this.session.endPlayback();
    this.playbackOver = NEVER;
    if (this.setAside) this.setOptions(this.setAside.settings);
  }

  private powerOn(session: Session): void {
    const earlier = this.session;
    this.session = session;
    this.playbackOver = NEVER;
    this.onPowerOn(earlier);
  }
}
