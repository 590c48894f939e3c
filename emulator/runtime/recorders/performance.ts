import { fromSeconds, toSeconds } from '../../chips/clock.ts';
import { withDefaults } from '../../chips/option-switches.ts';
import type { MachineConfig, NamedPerformance } from '../boot.ts';
import type { DebugSession } from '../debugging.ts';
import { FACTORY_STATE, type MachineHost } from '../host.ts';

/** Less than the history holds, so the log still has the first action. */
export const MAX_RECORDING_MINUTES = 10;

/** Booting this plays the recording again. Its performance has the memory and the knobs that it began with. */
export type Take = MachineConfig & { readonly performance: NamedPerformance };

/** A recording is the log of a machine from its power-on, so it replays to the T-state. */
export class PerformanceRecorder {
  take: Take | undefined;
  private session: DebugSession | undefined;

  constructor(
    private readonly host: Pick<MachineHost, 'restart' | 'session'>,
    private readonly onEnd: () => void,
  ) {}

  get seconds(): number | undefined {
    return this.session && toSeconds(this.session.machine.now);
  }

  start(): void {
    this.host.restart();
    this.session = this.host.session;
  }

  checkLength(): void {
    if (this.session && this.session.machine.now >= fromSeconds(60 * MAX_RECORDING_MINUTES)) this.stop();
  }

  stop(): void {
    if (this.session === undefined) return;
    const { config, machine, debug } = this.session;
    const end = debug.history.present;
    const settings = withDefaults(machine.wiring.options, machine.settings);
    const performance = { name: 'the recording', actions: machine.log.from(0, end), end, stopsAtEnd: true, settings };
    this.take = { ...config, ...FACTORY_STATE, performance };
    this.session = undefined;
    this.onEnd();
  }
}
