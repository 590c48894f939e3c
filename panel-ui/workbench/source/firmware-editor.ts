import type { CheckProgress } from '../../../emulator/runtime/comparison.ts';
import type { Firmware } from '../../../emulator/runtime/firmware.ts';
import type { Problem } from '../../../emulator/z80/assembler/assemble.ts';
import { WAVE_ROM_FILE } from '../../../roms/rom-files.ts';
import { readRomFile } from '../../read-rom-file.ts';
import type { Command } from '../../worker/commands.ts';
import type { FoundMismatch, WorkbenchContext } from '../context.ts';
import { AssemblerClient } from './assembler-client.ts';
import type { Build } from './assembler-worker.ts';
import { Edits } from './edits.ts';
import { movedLine } from './moved-line.ts';

const TYPING_PAUSE_MS = 300;

/** Edit and run: the texts, what the assembler makes of them, and what the comparer makes of that. */
export class FirmwareEditor {
  readonly edits: Edits;
  /** Of the present texts; undefined until the assembler has answered. */
  build: Build | undefined;
  /** Of the running firmware, if that is an edited one. */
  verdict: CheckProgress | { readonly failure: string } | undefined;

  private readonly assembler: AssemblerClient;
  private building: Promise<Build> | undefined;
  private running: Firmware | null = null;
  /** The first that playing the running firmware has shown. It outlasts a restart, and a move back in time. */
  private playedMismatch: FoundMismatch | null = null;
  private wasRunningBeforeRestore = false;
  private typingTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly workbench: () => WorkbenchContext,
    private readonly onChange: () => void,
    storage: () => Storage,
  ) {
    const { instrument, originalSources } = workbench();
    this.edits = new Edits(instrument.wiring.name, originalSources.files, storage);
    this.assembler = new AssemblerClient(instrument.wiring.name);
    if (this.edits.changedFiles.length > 0) this.textsChanged();
    addEventListener('storage', ({ key }) => {
      if (this.edits.load(key)) this.textsChanged();
    });
  }

  /** Whether the running ROM was made from other texts than the present ones. */
  get isAhead(): boolean {
    const { files } = this.edits;
    return Object.entries(this.workbench().sources.files).some(([file, text]) => files[file] !== text);
  }

  /** Of the running firmware. The scenarios cannot try every value, so playing may find one where they found none. */
  get mismatch(): FoundMismatch | null {
    return this.playedMismatch ?? (this.verdict && 'mismatch' in this.verdict ? this.verdict.mismatch : null);
  }

  noteMismatch(mismatch: FoundMismatch | null): void {
    this.playedMismatch ??= mismatch;
  }

  /** The texts of the edited files. */
  get texts(): Record<string, string> {
    const { files, changedFiles } = this.edits;
    return Object.fromEntries(changedFiles.map((file) => [file, files[file]]));
  }

  setText(file: string, text: string): void {
    this.edits.setText(file, text);
    this.textsChanged();
  }

  /** Gives these files these texts, and every other file its original. */
  setTexts(texts: Readonly<Record<string, string>>): void {
    const { files } = this.workbench().originalSources;
    for (const file of new Set([...this.edits.changedFiles, ...Object.keys(texts)])) {
      this.edits.setText(file, texts[file] ?? files[file]);
    }
    this.textsChanged();
  }

  /** Shows a link's edits. The machine is running them already, unless they do not assemble. */
  async adopt(texts: Readonly<Record<string, string>>, firmware: Firmware | undefined): Promise<void> {
    this.setTexts(texts);
    if (firmware === undefined) return;
    this.workbench().showFirmware(firmware);
    this.running = firmware;
    await this.check(firmware);
  }

  /** With errors, the machine runs on as it was, and the first of them is given back. */
  async run(): Promise<Problem | undefined> {
    const { firmware, problems } = await this.assemble();
    if (firmware === null) {
      this.workbench().say('The firmware does not assemble, so the machine keeps the ROM that it had.');
      return problems[0];
    }
    await this.load(this.edits.changedFiles.length > 0 ? firmware : null);
    return undefined;
  }

  async restore(): Promise<void> {
    this.wasRunningBeforeRestore = this.running !== null && !this.isAhead;
    this.edits.restore();
    this.textsChanged();
    if (this.running !== null) await this.load(null);
  }

  async undoRestore(): Promise<void> {
    this.edits.undoRestore();
    this.textsChanged();
    if (this.wasRunningBeforeRestore) await this.run();
  }

  discardSetAside(): void {
    this.edits.discardSetAside();
    this.onChange();
  }

  dismissNotices(): void {
    this.edits.notices = [];
    this.onChange();
  }

  private textsChanged(): void {
    this.build = undefined;
    this.building = undefined;
    clearTimeout(this.typingTimer);
    if (this.edits.changedFiles.length > 0) {
      const say = ({ message }: Error): void => this.workbench().say(message);
      this.typingTimer = setTimeout(() => this.assemble().catch(say), TYPING_PAUSE_MS);
    }
    this.onChange();
  }

  private async assemble(): Promise<Build> {
    this.building ??= this.assembler.assemble(this.workbench().originalSources.entry, this.edits.files);
    const { building } = this;
    const { firmware, problems } = await building.catch((error: unknown) => {
      this.building = undefined;
      throw error;
    });
    // An error in another file most often follows from one in an edited file.
    const { changedFiles } = this.edits;
    const rank = ({ file }: Problem): number => (changedFiles.includes(file) ? 0 : 1);
    const build = { firmware, problems: problems.toSorted((a, b) => rank(a) - rank(b)) };
    if (building === this.building) this.build = build;
    this.onChange();
    return build;
  }

  private async load(firmware: Firmware | null): Promise<void> {
    // A copy, so that each run of the same build has a verdict of its own.
    const loaded = firmware && { ...firmware };
    this.running = loaded;
    this.verdict = undefined;
    await loadFirmware(this.workbench, firmware);
    // Not before, since the last machine's reports were still on their way.
    this.playedMismatch = null;
    if (loaded !== null) await this.check(loaded);
  }

  private async check(loaded: Firmware): Promise<void> {
    const tell = (verdict: FirmwareEditor['verdict']): void => {
      if (this.running === loaded) this.verdict = verdict;
      this.onChange();
    };
    const checking = this.assembler.check(loaded, this.workbench().status.settings, tell);
    await checking.catch(({ message }: Error) => tell({ failure: message }));
  }
}

/** Restarts the machine on another ROM. A breakpoint that was asked for by line goes where its line has gone. */
async function loadFirmware(latest: () => WorkbenchContext, firmware: Firmware | null): Promise<void> {
  // An edit may give drums to an instrument that had none.
  const waves = firmware && latest().instrument.isDrumless ? await readRomFile(WAVE_ROM_FILE) : undefined;
  const workbench = latest();
  const { files } = firmware?.sources ?? workbench.originalSources;
  const moved = workbench.status.breakpoints.flatMap((breakpoint) => {
    const span =
      breakpoint.on === 'code' && /:\d+$/.test(breakpoint.place) && workbench.sourceMap.placeOf(breakpoint.address);
    if (!span || !(span.file in files)) return [];
    const line = movedLine(workbench.sources.files[span.file], files[span.file], span.line);
    return line === span.line ? [] : { ...breakpoint, place: `${span.file}:${line}` };
  });
  const commands: Command[] = [
    ...moved.map(({ id }) => ({ type: 'remove-breakpoint', id }) as const),
    { type: 'load-firmware', firmware, waves },
    ...moved.map((request) => ({ type: 'add-breakpoint', request }) as const),
  ];
  // Sent together, so that the new machine does not run far without them.
  await Promise.all(commands.map((command) => workbench.command(command)));
  for (const { id, place } of latest().status.breakpoints) {
    if (moved.some((each) => each.place === place && !each.isEnabled))
      workbench.attempt({ type: 'enable-breakpoint', id, isEnabled: false });
  }
}
