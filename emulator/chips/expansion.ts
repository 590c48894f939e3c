/**
 * The board's expansion connector. An instrument whose patent has hardware that the board lacks brings it in its
 * wiring, as an `Expansion`. The rest of the emulator knows such hardware only through this file.
 */
import type { Chip, ChipContents, Socket, TestPoints, TimedChip, TraceSink } from './chip.ts';
import type { InterruptController, InterruptSource } from './interrupt-controller.ts';
import type { RhythmToneGenerator } from './rhythm-tone-generator.ts';
import type { TempoTimer } from './tempo-timer.ts';

/** What a scenario may call a keyboard. The first is meant where it names none. */
export const KEYBOARDS = ['upper', 'lower', 'pedal'] as const;
export type KeyboardName = (typeof KEYBOARDS)[number];

/** The type of a value in a state file. A number stands for the whole numbers from 0 up to it. */
export type SavedType =
  | number
  | 'flag'
  | 'text'
  | 'time'
  | readonly [item: SavedType, length?: number]
  | Readonly<{ [field: string]: SavedType }>;

/** What the board offers at the connector, beside the I/O bus. */
export interface Connector {
  readonly interrupts: InterruptController;
  readonly rhythmTones: RhythmToneGenerator;
  readonly report: TraceSink;
  readonly testPoints: TestPoints;
}

export interface Expansion {
  /** Its chips that have ports, by their names in `ExpansionBoard.chips`. */
  readonly sockets: Readonly<Record<string, Socket>>;
  readonly interruptSources: readonly InterruptSource[];
  /** Its keyboards take the place of the board's one. Each has this range of MIDI keys. */
  readonly keyRange: readonly [lowest: number, highest: number];
  /** It writes to the rhythm tone generator itself, so the drums are not the firmware's doing. */
  readonly playsDrums: boolean;
  /** What its own ROMs hold. A state file and the archive store these fields among those of the wiring. */
  readonly data: object;
  readonly stateFormat: {
    readonly data: Readonly<Record<string, SavedType>>;
    readonly chips: Readonly<Record<string, Readonly<Record<string, SavedType>> | 'tempo timer'>>;
  };
  /** The same hardware with other `data`, which has been checked against `stateFormat.data`. */
  withData(data: object): Expansion;
  plugIn(connector: Connector): ExpansionBoard;
}

/** An expansion in one machine. */
export interface ExpansionBoard {
  /** Their states are saved and restored with those of the board's chips, so the names must differ. */
  readonly chips: Readonly<Record<string, Chip>>;
  readonly timedChips: readonly TimedChip[];
  /** The timer that keeps the instrument's beat. */
  readonly tempoTimer: TempoTimer;

  /** It is told of every control by the wiring's name, and ignores those that are not wired to it. */
  setSwitch(name: string, closed: boolean, t: number): void;
  setKnob(name: string, value: number, t: number): void;
  setKey(keyboard: KeyboardName, key: number, down: boolean): void;
  /** Lowest first. */
  keysDown(keyboard: KeyboardName): number[];
  litLeds(): string[];

  /** For the flowcharts: which of its inputs a write to this socket latches. The numbers are its own. */
  inputLatchedBy(socket: string, value: number): number;
  /** What latching that input at `t` would give. */
  input(input: number, t: number): number;
  /** For the logic analyser: the present level of a wire that it reports to the test points. */
  wire(name: string): number;
  /** For the debugger: the state of the chip in this socket. */
  describe(socket: string, now: number): ChipContents;
}
