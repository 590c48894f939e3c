/** All that a box may learn from outside the chart, as the hardware offered it while the firmware was in that box. */
export interface ChartInputPort {
  /** The switches that are down, in the order of the wiring. It is the same array for as long as none moves. */
  switchesDown(): readonly string[];
  /** The keys that are down, lowest first; likewise. */
  keysDown(): readonly number[];
  /** An input of the expansion, by the number that the expansion gives it. */
  expansionInput(input: number): number;
  knob(name: string): number;
  /** From 0 at one tempo clock up to 1 at the next. */
  tempoPhase(): number;
  /** Whether this source has asked for an interrupt that has not been taken yet. */
  isInterruptWaiting(source: string): boolean;
  /** The byte in the UART's receiver. */
  midiByte(): number;
  /** Whether the UART's transmitter can take a byte. */
  hasRoomToSend(): boolean;
  /** A byte of the data in ROM, for tables that are reached through pointers. */
  rom(address: number): number;
}

/** All that a box may do outside the chart. The comparer holds the firmware to it. Channels count from 1. */
export interface ChartOutputPort {
  setLed(name: string, on: boolean): void;
  /** On the digits, in decimal, with leading zeros dark. */
  showNumber(value: number): void;
  /** Lines and columns count from 0. */
  writeLcd(line: number, column: number, text: string): void;
  placeLcdCursor(line: number, column: number): void;

  setTempo(beatsPerMinute: number): void;
  setPulsesPerBeat(pulses: number): void;
  /** 0 stops the timer. */
  setTimerPeriod(timer: 'roll' | 'truncate', milliseconds: number): void;

  drum(channel: number, instrument: number, volume: number): void;
  noteOn(channel: number, key: number, velocity: number): void;
  /** Also for a damp, and before `noteOn`, where the channel's key was still held. */
  noteOff(channel: number, key: number): void;
  setToneParameters(channel: number, bytes: ArrayLike<number>, firstIndex?: number): void;
  /** 0 to 16,383, with none at 8,192. */
  setBend(channel: number, bend: number): void;
  setChannelLevel(channel: number, level: number): void;
  setMasterVolume(volume: number): void;

  sendMidi(byte: number): void;
}

export type ChartIo = ChartInputPort & ChartOutputPort;
