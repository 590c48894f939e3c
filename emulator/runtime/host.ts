import { type Fittings, fitKit, NO_FITTINGS } from '../../panel-ui/worker/fittings.ts';
import { hasNotes, Playback } from '../../panel-ui/worker/playback.ts';
import { type Kit, Session } from '../../panel-ui/worker/session.ts';
import { type Belongings, belongingsOf, machineWith, NOTHING } from '../../panel-ui/worker/session-start.ts';
import { InputError } from '../base/input-error.ts';
import type { Machine } from '../board/machine.ts';
import { fromSeconds, NEVER } from '../chips/clock.ts';
import type { Settings } from '../chips/option-switches.ts';
import { debugInfoFor } from '../debug/symbols/debug-info.ts';
import { readInstrumentFile } from './instrument-file.ts';

/** For the last sounds of a scenario to die away. */
const SCENARIO_TAIL = fromSeconds(1.5);

/**
 * Decides which machine is running. A MIDI file plays into the player's own. A scenario counts its times from
 * power-on and may erase the memory, so it gets a new machine, and the player's comes back afterwards.
 */
export class MachineHost {
  session: Session;
  /** When the file that is playing is over. */
  playbackOver = NEVER;
  /** What the last data file called its data. The memory has no place for that. */
  dataTitle: string | undefined;
  fittings = NO_FITTINGS;
  /** The player's machine, while a scenario has the host. */
  private setAside: Session | undefined;
  private kit: Kit;

  /** @param onPowerOn Hears of each machine after the first, with the one that it replaces. */
  constructor(
    readonly original: Kit,
    private readonly onPowerOn: (earlier: Session) => void,
  ) {
    this.kit = original;
    this.session = this.newSession({}, NOTHING);
  }

  get isEdited(): boolean {
    return this.fittings.firmware !== null;
  }

  get hasScenario(): boolean {
    return this.setAside !== undefined;
  }

  /** The player's own machine, whether or not it has the host. */
  get player(): Session {
    return this.setAside ?? this.session;
  }

  get belongings(): Belongings {
    return belongingsOf(this.player, this.original.instrument.battery.layout);
  }

  /** Switches the player's machine off and on. */
  restart(settings = this.player.settings, belongings = this.belongings): void {
    this.givePlayer(this.newSession(settings, belongings));
  }

  /** Restarts on other ROMs, which later power-ons use too. If they are refused, nothing changes. */
  refit(changes: Partial<Fittings>): void {
    const fittings = { ...this.fittings, ...changes };
    this.kit = fitKit(this.original, fittings);
    this.fittings = fittings;
    this.restart();
  }

  /** Makes a machine that was saved the player's. Its ROMs last until it is restarted. */
  resume(machine: Machine): void {
    const { instrument, roms } = this.kit;
    this.givePlayer(
      new Session({ instrument, ...debugInfoFor(machine.roms.symbols, roms.symbols, this.kit) }, machine),
    );
  }

  /**
   * A file that is refused leaves whatever was playing alone.
   * @param settings For a scenario's machine, in the place of the player's.
   */
  play(name: string, bytes: Uint8Array, settings: Settings = {}): void {
    const { instrument, roms } = this.kit;
    const { midi } = instrument;
    const file = readInstrumentFile(bytes, name, instrument, roms.symbols);
    const { kind, performance } = file;
    if (file.kind === 'data') {
      this.dataTitle = file.title;
      // It belongs in the player's own memory, and a song that is playing there goes on.
      if (this.hasScenario) this.stop();
      const { debug } = this.session;
      debug.input(performance.actions.map((action) => ({ ...action, t: debug.t + action.t })));
      return;
    }
    const isScenario = kind === 'scenario';
    if (isScenario) {
      this.setAside ??= this.session;
      this.powerOn(this.newSession({ ...this.setAside.settings, ...settings, ...performance.settings }, NOTHING));
    } else {
      if (!hasNotes(performance, midi)) throw new InputError(name, null, `it has no notes to play. ${midi.advice}`);
      this.stop();
    }
    const playback = new Playback(name, performance, this.session.machine.now);
    this.session.playback = playback;
    this.playbackOver = playback.end + (isScenario && !performance.stopsAtEnd ? SCENARIO_TAIL : 0);
  }

  stop(): void {
    this.session.endPlayback();
    this.playbackOver = NEVER;
    if (this.setAside) this.restart();
  }

  private newSession(settings: Settings, belongings: Belongings): Session {
    const { instrument, roms } = this.kit;
    return new Session(this.kit, machineWith(instrument.wiring, roms, settings, belongings));
  }

  private givePlayer(session: Session): void {
    this.setAside = undefined;
    this.powerOn(session);
  }

  private powerOn(session: Session): void {
    const earlier = this.session;
    this.session = session;
    this.playbackOver = NEVER;
    this.onPowerOn(earlier);
  }
}
