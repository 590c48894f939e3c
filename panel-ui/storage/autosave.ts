import { InputError } from '../../emulator/base/input-error.ts';
import type { Piece } from '../../emulator/runtime/boot.ts';
import type { Instrument } from '../../emulator/runtime/instrument.ts';
import type { MachineClient } from '../client/machine-client.ts';
import { clearNotice, clearProblem, showNotice, showProblem } from '../ui/page.tsx';
import { Store } from '../ui/store.ts';
import { MemoryHistory, type Storages } from './history.ts';
import { temporaryStorage } from './temporary-storage.ts';
import type { Version } from './versions.ts';

const BROWSER: Storages = { local: () => localStorage, tab: () => sessionStorage };
const OTHER_TAB = 'Another tab has saved a version of its own. Neither overwrites the other, and Files lists both.';
const ASIDE =
  'The demo or scenario runs on a machine of its own, so your memory is unchanged. What you made on it is listed in Files.';

/** Joins the machine to its history: saves each change as it is reported, and carries out Undo, Redo and Open. */
export class Autosave {
  readonly history: MemoryHistory;
  /** Is set whenever the history has changed. */
  readonly changes: Store<MemoryHistory>;
  /** In a temporary session, the memory that a link brought, and those that the user has stored since. */
  private readonly kept = new Map<string | undefined, 'link' | 'browser'>();
  /** Whether the last Undo or Redo still says truly what the memory holds. */
  private hasDescribed = false;

  /** @param isTemporary For a link or a lesson. The user's own memory is not read, and nothing is saved unasked. */
  constructor(
    private readonly instrument: Instrument,
    private readonly machine: MachineClient,
    readonly isTemporary: boolean,
  ) {
    const [local, tab] = [temporaryStorage(), temporaryStorage()];
    this.history = new MemoryHistory(
      instrument,
      isTemporary ? { local: (): Storage => local, tab: (): Storage => tab } : BROWSER,
    );
    this.changes = new Store(this.history);
    machine.on('powered-on', () => this.history.endAside());
    machine.on('memory', (report) => {
      this.update(() => {
        this.history.record(report);
        if (report.change?.relation === 'first') this.kept.set(this.history.current?.memory, 'link');
      });
      if (report.change && this.hasDescribed) clearNotice();
      this.hasDescribed &&= report.change === undefined;
      if (report.change?.relation === 'aside') showNotice(ASIDE);
    });
    if (isTemporary) return;
    let hasHeardOfOtherTab = false;
    addEventListener('storage', ({ key, oldValue }) => {
      if (!key?.startsWith(`tokkyo.memory/${instrument.wiring.name}/`)) return;
      this.changes.set(this.history);
      if (oldValue === null && !hasHeardOfOtherTab) showNotice(OTHER_TAB);
      hasHeardOfOtherTab ||= oldValue === null;
    });
  }

  /** Where a temporary session's memory could be found again; undefined if it has changed since. */
  get keptIn(): 'link' | 'browser' | undefined {
    return this.kept.get(this.history.current?.memory);
  }

  /** Whether a temporary session has a version that nothing else holds. */
  get hasTemporaryWork(): boolean {
    return (
      this.isTemporary &&
      this.keptIn !== 'browser' &&
      this.history.versions.all.some(({ memory }) => !this.kept.has(memory))
    );
  }

  /** After a reload, what this tab had; in a new tab, what the last one had. */
  initialPiece(): Piece {
    const { history } = this;
    try {
      const piece = history.initialPiece();
      const summary = history.current && history.describe(history.current);
      const { about, recall } = this.instrument.battery;
      if (summary !== undefined) showNotice(`This browser has saved ${about}. ${recall}`);
      return piece;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      showProblem(`${error.message}. It is left in storage, and this is a new memory.`);
      return {};
    }
  }

  /** Gives what to tell the user. */
  async move(way: 'undo' | 'redo'): Promise<string> {
    const { history } = this;
    if (!(await this.restore(() => history.move(way)))) return `There is nothing to ${way}.`;
    const summary = (history.current && history.describe(history.current)) ?? "the factory's";
    this.hasDescribed = true;
    const ended = this.instrument.battery.finishRecording ? ' Any recording has ended.' : '';
    return `${way === 'undo' ? 'Undone' : 'Redone'}. The memory is now: ${summary}.${ended}`;
  }

  async open(version: Version): Promise<void> {
    await this.restore(() => this.history.open(version));
  }

  /** Stores a temporary session's memory beside the user's own. Throws an error whose message is for the user. */
  async saveInBrowser(): Promise<void> {
    await this.machine.api.checkMemory();
    // The tab's own storage stays as it is, so that leaving the link brings the user's own memory back.
    const tab = temporaryStorage();
    const lasting = new MemoryHistory(this.instrument, { ...BROWSER, tab: (): Storage => tab });
    this.history.copyTo(lasting);
    if (lasting.failure) throw new Error(lasting.failure);
    this.update(() => this.kept.set(this.history.current?.memory, 'browser'));
  }

  /** Changes the history, and reports a failure of the storage once. */
  update<Result>(change: () => Result): Result {
    const { failure } = this.history;
    const result = change();
    if (this.history.failure && !failure) showProblem(this.history.failure);
    this.changes.set(this.history);
    return result;
  }

  private async restore(choose: () => Piece | undefined): Promise<boolean> {
    // A change that has not been reported yet is the one to undo.
    await this.machine.api.checkMemory();
    const piece = this.update(choose);
    if (piece === undefined) return false;
    if (!this.history.failure) clearProblem();
    await this.machine.api.restore(piece);
    return true;
  }
}
