import type { StepLabel } from '../../emulator/board/wiring.ts';
import type { Settings } from '../../emulator/chips/option-switches.ts';
import type { FirmwareSources, SourceMap } from '../../emulator/debug/symbols/source-map.ts';
import type { Symbols } from '../../emulator/debug/symbols/symbols.ts';
import type { Charts, Figure } from '../../emulator/flowchart/chart.ts';
import type { Mismatch } from '../../emulator/flowchart/lockstep/mismatch.ts';
import type { Firmware } from '../../emulator/runtime/firmware.ts';
import type { PanelInstrument } from '../instruments/common/instrument.ts';
import type { Command, Status } from '../worker/commands.ts';
import type { ArgsOf, InspectorName, ResultOf } from '../worker/inspectors/index.ts';
import type { FirmwareEditor } from './source/firmware-editor.ts';

export interface SourcePlace {
  readonly file: string;
  readonly line: number;
  /** The line counts in the text as the user has it now, not in that of the running ROM. */
  readonly isAsTyped?: boolean;
  /** The line is marked as the one to edit. */
  readonly isMarked?: boolean;
}

export interface FoundMismatch extends Mismatch {
  readonly settings: Settings;
  /** The scenario that showed it, unless the user's own playing did. */
  readonly scenario?: string;
}

/** What each view was last asked to show. Every request makes a new object, so an effect can depend on it. */
export interface Focus {
  readonly source?: SourcePlace;
  readonly box?: { readonly step: string };
  /** How many T-states the analyser is to show. */
  readonly bus?: { readonly width: number };
  readonly memory?: { readonly address: number };
}

/** All that a view knows of the machine and of the other views. Views render again whenever any of it changes. */
export interface WorkbenchContext {
  readonly instrument: PanelInstrument;
  readonly charts: Charts;
  /** For the options that the running machine has. */
  readonly figures: readonly Figure[];
  readonly originalSources: FirmwareSources;
  // Of the running firmware, which may be an edited one.
  readonly sources: FirmwareSources;
  readonly sourceMap: SourceMap;
  readonly symbols: Symbols;
  readonly steps: readonly StepLabel[];

  readonly status: Status;
  /** The verdict of every view: this machine's mismatch, or else one that its edited firmware has shown elsewhere. */
  readonly mismatch: FoundMismatch | null;
  readonly focus: Focus;
  /** The user's edits of the firmware. */
  firmwareEditor(): FirmwareEditor;

  /** Rejects with an error whose message is one line for the user. */
  ask<Name extends InspectorName>(name: Name, args: ArgsOf<Name>): Promise<ResultOf<Name>>;
  /** Rejects as `ask` does. When it resolves, `status` shows the outcome. */
  command(command: Command): Promise<void>;
  /** As `command`, with any refusal said in the status line. */
  attempt(command: Command): void;
  /** Puts a message in the status line. */
  say(message: string): void;

  /** Brings a view forward, by its id in `VIEWS`. */
  showView(id: string): void;
  showSource(place: SourcePlace): void;
  showBox(step: string): void;
  showMemory(address: number): void;
  showBus(width: number): void;
  /** Tells the views of an edited firmware that the machine was switched on with. */
  showFirmware(firmware: Firmware): void;
}

export interface ViewProps {
  readonly workbench: WorkbenchContext;
}
