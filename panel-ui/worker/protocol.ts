/** Everything that passes between the page and the machine's worker: the page's calls, and the worker's events. */

import type { Settings } from '../../emulator/chips/option-switches.ts';
import type { MessageBytes } from '../../emulator/formats/midi/held-notes.ts';
import type { KnobPositions } from '../../emulator/runtime/battery.ts';
import type { Piece } from '../../emulator/runtime/boot.ts';
import type { Input } from '../../emulator/runtime/input.ts';
import type { PieceReport } from '../../emulator/runtime/memory-watch.ts';
import type { LoadedSetup } from '../../emulator/runtime/setup.ts';
import type { Outputs } from '../draw/scene.ts';
import type { Advice } from '../instruments/common/panel.ts';
import type { Command, Status } from './commands.ts';
import type { ArgsOf, InspectorName, ResultOf } from './inspectors/index.ts';
import type { Source } from './midi/in-monitor.ts';
import type { DueMessage } from './midi/out.ts';
import type { RequestArgs, RequestName, RequestResult } from './requests/index.ts';

/** Which clock the machine follows. */
export type Pace = 'audio' | 'wall';

/** What the first machine starts from. A link or a lesson is temporary, and has none of the user's own drum sounds. */
export type InitialState = { readonly isTemporary: boolean } & ({ readonly piece: Piece } | { readonly link: string });

/** Calls that nobody waits for. One that fails gives a `problem` event, and does not reject. */
export interface OneWayCalls {
  /** The worklet holds the other end of the port. */
  connectAudio(port: MessagePort): void;
  setPace(pace: Pace): void;
  input(input: Input): void;
  receiveMidi(source: Source, bytes: MessageBytes): void;
  /** The device has gone, or is no longer chosen. */
  unplugMidi(source: Source): void;
  setOptions(settings: Settings): void;
  /** `isQuiet` is for an editor, which shows the reader's warnings itself: there is no `warnings` event. */
  playFile(file: File, options?: { readonly isQuiet: boolean }): Promise<void>;
  /** Loads an editor's text, as a data file of this name. A run of these makes one saved version. */
  editData(name: string, text: string): Promise<void>;
  /** Resolves after any change to the memory has been sent as a `memory` event. */
  checkMemory(): Promise<void>;
  /** Brings back a stored piece. That gives no `memory` event. */
  restore(piece: Piece): Promise<void>;
  playDemo(): void;
  stopPlaying(): void;
  /** Asks for one `snapshot` event. The page asks once a frame, so nothing piles up for a slow or hidden page. */
  look(): void;
}

/** A MIDI file or a scenario plays. A data file is loaded, which changes nothing if the memory held it already. */
export type FileOutcome = 'playing' | 'loaded' | 'unchanged';

/** Each rejects with one line for the user. A command or a request sends a snapshot of its outcome before it settles. */
export interface AnsweredCalls {
  /** As `playFile`, for a caller that must know what came of it. */
  openFile(file: File): Promise<FileOutcome>;
  command(command: Command): Promise<void>;
  ask<Name extends InspectorName>(name: Name, args: ArgsOf<Name>): Promise<ResultOf<Name>>;
  request<Name extends RequestName>(name: Name, ...args: RequestArgs<Name>): Promise<RequestResult<Name>>;
}

/** What the worker exposes. Calls start in the order in which they were made. */
export interface MachineApi extends OneWayCalls, AnsweredCalls {
  /** The first call: loads this instrument's ROMs and switches on. */
  open(instrument: string, initial?: InitialState): void;
}

/** The worker's events. They share the calls' channel, so they keep their order with the answers. */
export type WorkerEvent =
  | { readonly type: 'snapshot'; readonly snapshot: Snapshot }
  /** A new machine has been switched on. */
  | { readonly type: 'powered-on' }
  /** What came of a link. With a refusal, the machine is a new one. */
  | ({ readonly type: 'link-opened'; readonly refusal?: string; readonly breakpoints?: number } & Pick<
      LoadedSetup,
      'edits' | 'firmware' | 'warning'
    >)
  /** The player's memory or controls have changed. */
  | ({ readonly type: 'memory' } & PieceReport)
  /** What the reader of a file skipped, or had to guess. */
  | { readonly type: 'warnings'; readonly messages: readonly string[] }
  /** A recording has ended, however that came about. */
  | { readonly type: 'recorded' }
  | { readonly type: 'midi-out'; readonly messages: readonly DueMessage[] }
  /** The machine will not end the notes that it has sent. */
  | { readonly type: 'midi-silence' }
  /** For the workbench's status line. */
  | { readonly type: 'notice'; readonly message: string }
  /** One line for the user. */
  | { readonly type: 'problem'; readonly message: string };

export interface PlaybackProgress {
  readonly name: string;
  readonly seconds: number;
  readonly length: number;
}

export interface Snapshot {
  /** T-states since power-on. */
  readonly t: number;
  readonly outputs: Outputs;
  /** The switches and keys that are down in the machine, or wait their turn to be. */
  readonly held: readonly Input[];
  /** The machine owns these; the page only shows them. */
  readonly knobs: KnobPositions;
  readonly hint: Advice | undefined;
  readonly playing: PlaybackProgress | undefined;
  /** This is the machine of the demo or a scenario, and not the player's. */
  readonly hasScenario: boolean;
  /** The seconds recorded so far. */
  readonly recording: number | undefined;
  readonly status: Status;
}

interface Message {
  readonly type: string;
}

/** A function for each type of message. */
export type Handlers<Union extends Message> = {
  readonly [Type in Union['type']]: (message: Extract<Union, { type: Type }>) => void | Promise<void>;
};

export function dispatch<Union extends Message>(handlers: Handlers<Union>, message: Union): void | Promise<void> {
  const handler = handlers[message.type as Union['type']] as (message: Union) => void | Promise<void>;
  return handler(message);
}
