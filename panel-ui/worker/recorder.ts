import { fromSeconds, toSeconds } from '../../emulator/board/clock.ts';
import type { RomSet } from '../../emulator/board/instrument.ts';
import type { Performance } from '../../emulator/board/performance.ts';
import { withDefaults } from '../../emulator/chips/option-switches.ts';
import type { Session } from './session.ts';
import type { Stage } from './stage.ts';

/** Less than the history holds, so the log still has the first action. */
export const MAX_RECORDING_MINUTES = 10;

export interface Take {
  readonly performance: Performance;
  readonly roms: RomSet;
  /** The user's own ROM, edits or sounds, without which it would play differently. */
  readonly needs: readonly string[];
}

/** A recording is the log of a machine from its power-on, so it replays to the T-state. */
export class Recorder {
  take: Take | undefined;
  private running: { readonly session: Session; readonly needs: readonly string[] } | undefined;

  constructor(
    private readonly stage: Stage,
    private readonly onEnd: () => void,
  ) {}

  get seconds(): number | undefined {
    return this.running && toSeconds(this.running.session.machine.now);
  }

  start(): void {
    const { stage } = this;
    stage.restart();
    const { firmware, rom, drums } = stage.fittings;
    const needs = [firmware && 'edited firmware', rom?.name, ...(drums?.sounds.map(({ file }) => file) ?? [])];
    this.running = { session: stage.session, needs: needs.filter((need) => typeof need === 'string') };
  }

  checkLength(): void {
    if (this.running && this.running.session.machine.now >= fromSeconds(60 * MAX_RECORDING_MINUTES)) this.stop();
  }

  stop(): void {
    if (this.running === undefined) return;
    const { session, needs } = this.running;
    const { log, wiring, roms, settings } = session.machine;
    const end = session.debug.history.present;
    const actions = log.from(0).filter(({ t }) => t <= end);
    const performance = { actions, end, stopsAtEnd: true, settings: withDefaults(wiring.options, settings) };
    this.take = { performance, roms, needs };
    this.running = undefined;
    this.onEnd();
  }
}
