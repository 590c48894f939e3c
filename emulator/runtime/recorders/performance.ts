import type { Session } from '../../../panel-ui/worker/session.ts';
import type { Performance } from '../../board/performance.ts';
import type { RomSet } from '../../board/wiring.ts';
import { fromSeconds, toSeconds } from '../../chips/clock.ts';
import { withDefaults } from '../../chips/option-switches.ts';
import type { MachineHost } from '../host.ts';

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
    private readonly host: MachineHost,
    private readonly onEnd: () => void,
  ) {}

  get seconds(): number | undefined {
    return this.running && toSeconds(this.running.session.machine.now);
  }

  start(): void {
    const { host } = this;
    host.restart();
    const { firmware, rom, drums } = host.fittings;
    const needs = [firmware && 'edited firmware', rom?.name, ...(drums?.sounds.map(({ file }) => file) ?? [])];
    this.running = { session: host.session, needs: needs.filter((need) => typeof need === 'string') };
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
