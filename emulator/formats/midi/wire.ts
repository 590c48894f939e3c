/** The bytes of a MIDI cable, gathered into messages as MIDI 1.0 tells a receiver to. */

export const NOTE_OFF = 0x80;
export const NOTE_ON = 0x90;
export const PITCH_BEND = 0xe0;
export const SYSEX_START = 0xf0;
const SYSEX_END = 0xf7;
const FIRST_STATUS = 0x80;
const FIRST_REAL_TIME = 0xf8;
const PROGRAM_CHANGE = 0xc0;
/** With the status byte: time code, song position, song select and tune request. */
const SYSTEM_COMMON_LENGTHS = new Map([
  [0xf1, 2],
  [0xf2, 3],
  [0xf3, 2],
  [0xf6, 1],
]);
const UNDEFINED_REAL_TIME = [0xf9, 0xfd];
/** A longer SysEx message is dropped, so that one with no end cannot fill the memory. */
export const MAX_SYSEX_BYTES = 1 << 20;

export interface WireMessage {
  /** The time of its first byte. */
  readonly t: number;
  /** Whole: with its status byte even if that was left out, and with the F7h that ends SysEx. */
  readonly bytes: readonly number[];
}

export class MidiWireParser {
  /** The message so far. Under running status, it has a status byte that was sent earlier. */
  private bytes: number[] = [];
  private startedAt: number | undefined;

  /** A real-time byte is heard at once, and so before a message that it interrupts. */
  constructor(private readonly hear: (message: WireMessage) => void) {}

  take(byte: number, t: number): void {
    if (byte >= FIRST_REAL_TIME) {
      if (!UNDEFINED_REAL_TIME.includes(byte)) this.hear({ t, bytes: [byte] });
      return;
    }
    if (byte >= FIRST_STATUS) {
      // Any status byte ends SysEx, and abandons any other message.
      if (this.bytes[0] === SYSEX_START) this.hear({ t: this.startedAt ?? t, bytes: [...this.bytes, SYSEX_END] });
      this.restart([]);
    } else if (this.bytes.length === 0) return;

    this.startedAt ??= t;
    this.bytes.push(byte);
    const { bytes } = this;
    const length = lengthOf(bytes[0]);
    if (bytes.length === length) {
      this.hear({ t: this.startedAt, bytes });
      this.restart(bytes[0] < SYSEX_START ? [bytes[0]] : []);
    } else if (length === undefined && (bytes[0] !== SYSEX_START || bytes.length >= MAX_SYSEX_BYTES)) this.restart([]);
  }

  private restart(bytes: number[]): void {
    this.bytes = bytes;
    this.startedAt = undefined;
  }
}

function lengthOf(status: number): number | undefined {
  if (status >= SYSEX_START) return SYSTEM_COMMON_LENGTHS.get(status);
  return status >= PROGRAM_CHANGE && status < PITCH_BEND ? 2 : 3;
}
