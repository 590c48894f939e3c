import type { RomSet } from '../../emulator/board/wiring.ts';
import { type FirmwareSources, SourceMap } from '../../emulator/debug/symbols/source-map.ts';
import { Symbols } from '../../emulator/debug/symbols/symbols.ts';
import type { Figure } from '../../emulator/flowchart/chart.ts';
import type { DebugInfo } from '../../emulator/runtime/debugging.ts';
import type { Firmware } from '../../emulator/runtime/firmware.ts';
import type { MachineClient } from '../client/machine-client.ts';
import type { PanelInstrument } from '../instruments/common/instrument.ts';
import type { Command, Status } from '../worker/commands.ts';
import { type Arrangement, arrangementOf, withInFront } from './arrangement.ts';
import type { Focus, FoundMismatch, WorkbenchContext } from './context.ts';
import { FirmwareEditor } from './source/firmware-editor.ts';
import { VIEWS } from './views.ts';

/** In real time, figures that changed more often than this could not be read. */
const REAL_TIME_REFRESH_MS = 100;
const MESSAGE_MS = 10_000;

type Program = Pick<WorkbenchContext, 'sources' | 'sourceMap' | 'symbols' | 'steps'>;
type Actions = Pick<
  WorkbenchContext,
  | 'ask'
  | 'command'
  | 'attempt'
  | 'say'
  | 'showView'
  | 'showSource'
  | 'showBox'
  | 'showMemory'
  | 'showBus'
  | 'showFirmware'
  | 'firmwareEditor'
>;

function mismatchIn({ mismatch, settings }: Status): FoundMismatch | null {
  return mismatch && { ...mismatch, settings };
}

/** The workbench's state on the page, from which each render's `WorkbenchContext` is made. */
export class WorkbenchStore {
  arrangement = arrangementOf([]);
  /** For the status line. */
  message = '';
  private focus: Focus = {};
  private program: Program;
  private readonly figures = new Map<string, readonly Figure[]>();
  private firmwareEditor: FirmwareEditor | undefined;
  private refreshedAt = 0;
  private messageTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly original: DebugInfo & { readonly instrument: PanelInstrument; readonly roms: RomSet },
    private readonly machine: MachineClient,
    private status: Status,
    private readonly onChange: () => void,
    private readonly editStorage: () => Storage,
  ) {
    this.program = this.programOf(original.roms, original.sources);
    machine.on('snapshot', ({ snapshot }) => this.takeStatus(snapshot.status));
    machine.on('notice', ({ message }) => this.say(message));
  }

  context(): WorkbenchContext {
    const { instrument, charts, sources: originalSources } = this.original;
    const { status, focus } = this;
    const key = JSON.stringify(status.settings);
    const figures = this.figures.get(key) ?? charts.figures(status.settings);
    this.figures.set(key, figures);
    const elsewhere = status.isEdited ? this.firmwareEditor?.mismatch : null;
    const mismatch = mismatchIn(status) ?? elsewhere ?? null;
    return { instrument, charts, figures, originalSources, status, mismatch, focus, ...this.program, ...this.actions };
  }

  readonly arrange = (arrangement: Arrangement): void => {
    this.arrangement = arrangement;
    this.onChange();
  };

  private readonly actions: Actions = {
    ask: (name, args) => this.machine.api.ask(name, args),
    command: (command) => this.command(command),
    attempt: (command) => void this.command(command).catch(({ message }: Error) => this.say(message)),
    say: (message) => this.say(message),
    showView: (id) => this.show(id, {}),
    showSource: (place) => this.show('source', { source: { ...place } }),
    showBox: (step) => this.show('flowchart', { box: { step } }),
    showMemory: (address) => this.show('memory', { memory: { address } }),
    showBus: (width) => this.show('analyser', { bus: { width } }),
    showFirmware: (firmware) => this.showFirmware(firmware),
    // Its constructor may report a change, which must not find the firmwareEditor still missing and make another.
    firmwareEditor: (): FirmwareEditor => {
      this.firmwareEditor ??= new FirmwareEditor(
        () => this.context(),
        () => queueMicrotask(this.onChange),
        this.editStorage,
      );
      return this.firmwareEditor;
    },
  };

  private async command(command: Command): Promise<void> {
    this.message = '';
    await this.machine.api.command(command);
    if (command.type === 'load-firmware') this.showFirmware(command.firmware);
    this.onChange();
  }

  private showFirmware(firmware: Firmware | null): void {
    const { roms, sources } = this.original;
    this.program = this.programOf({ ...roms, ...firmware }, firmware?.sources ?? sources);
  }

  private programOf(roms: RomSet, sources: FirmwareSources): Program {
    const symbols = new Symbols(roms, sources, this.original.charts.registers);
    return { sources, sourceMap: new SourceMap(sources), symbols, steps: roms.steps };
  }

  private takeStatus(status: Status): void {
    const earlier = this.status;
    this.status = status;
    if (status.isEdited) this.firmwareEditor?.noteMismatch(mismatchIn(status));
    // Why the machine has stopped matters more than what was said before.
    if (earlier.isRunning && status.stop?.message) this.message = '';
    if (status.revision === earlier.revision && status.search === earlier.search) return;
    const now = performance.now();
    if (status.isRealTime && earlier.isRealTime && now - this.refreshedAt < REAL_TIME_REFRESH_MS) return;
    this.refreshedAt = now;
    this.onChange();
  }

  private say(message: string): void {
    this.message = message;
    clearTimeout(this.messageTimer);
    if (message !== '') this.messageTimer = setTimeout(() => this.say(''), MESSAGE_MS);
    this.onChange();
  }

  private show(id: string, focus: Focus): void {
    const view = VIEWS.find((each) => each.id === id);
    if (view === undefined) throw new RangeError(`there is no view ${id}`);
    this.focus = { ...this.focus, ...focus };
    this.arrange(withInFront(this.arrangement, view));
  }
}
