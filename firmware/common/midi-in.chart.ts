/** MIDI IN: Fig. M1, which we add to queue the bytes, and the parser that makes messages of them. */
import { act, addedFigure, ask, type BoxBuilder, type Figure, RETURN } from '../../emulator/flowchart/chart.ts';

export const NOTE_OFF = 0x80;
export const NOTE_ON = 0x90;
export const CONTROL_CHANGE = 0xb0;
export const PROGRAM_CHANGE = 0xc0;
export const PITCH_BEND = 0xe0;
export const DRUM_CHANNEL = 10;

const MODULATION = 1;
const ALL_SOUND_OFF = 120;
const ALL_NOTES_OFF = 123;
const FIRST_STATUS = 0x80;
const CHANNEL_PRESSURE = 0xd0;
const FIRST_SYSTEM_STATUS = 0xf0;
const FIRST_REAL_TIME_STATUS = 0xf8;

export interface MidiMessage {
  /** The status byte without its channel, such as `NOTE_ON`. */
  readonly kind: number;
  /** 1 to 16. */
  readonly channel: number;
  readonly data: readonly number[];
}

export interface MidiScratch {
  /** Bytes received and not yet parsed, oldest first. */
  midiQueue: number[];
  runningStatus: number | null;
  /** The data bytes of the message that is still arriving. */
  midiData: number[];
  /** The channel message that the last byte parsed completed, if it did. */
  midiMessage: MidiMessage | null;
}

export function midiScratch(): MidiScratch {
  return { midiQueue: [], runningStatus: null, midiData: [], midiMessage: null };
}

export function midiInterrupt<R extends MidiScratch>(): Figure<R> {
  return addedFigure<R>('M1', 'MIDI interrupt', [
    act(
      'midi_receive',
      'Queue the byte from MIDI IN',
      (r, io) => {
        r.midiQueue.push(io.midiByte());
      },
      {
        about:
          'The receiver holds one byte, and the next may come 320 microseconds later. So this interrupt may break into any other, and does no more than put the byte in a queue for the main routine.',
      },
    ),
  ]);
}

/** The boxes with which every instrument's Fig. M2 begins. */
export function takeMidiByte<R extends MidiScratch>(): BoxBuilder<R>[] {
  return [
    ask('midi_waiting', 'A byte in the queue?', (r) => r.midiQueue.length > 0, {
      no: RETURN,
      about: 'Fig. M1 queues the bytes as they arrive. This loop goes on until it has taken them all.',
    }),
    act('midi_parse', 'Take a byte and parse it', parseMidiByte, {
      about:
        'Adds the byte to the message that is arriving. A status byte holds good for the messages after it (running status), and system messages are passed over.',
    }),
  ];
}

/** The current message, for the boxes that are reached only when one is complete. */
export function messageOf(r: MidiScratch): MidiMessage {
  return r.midiMessage as MidiMessage;
}

export function isNoteOn({ kind, data: [, velocity] }: MidiMessage): boolean {
  return kind === NOTE_ON && velocity > 0;
}

export function isNoteOff({ kind, data: [, velocity] }: MidiMessage): boolean {
  return kind === NOTE_OFF || (kind === NOTE_ON && velocity === 0);
}

/** The mode messages, above all notes off, end every note too. */
export function isAllOff({ kind, data: [controller] }: MidiMessage): boolean {
  return kind === CONTROL_CHANGE && (controller === ALL_SOUND_OFF || controller >= ALL_NOTES_OFF);
}

/** For an instrument that has no drums to play: a message is complete, and is not for them. */
export function isHeard(r: MidiScratch): boolean {
  return r.midiMessage !== null && r.midiMessage.channel !== DRUM_CHANNEL;
}

/** Takes the oldest byte from the queue, and sets `midiMessage`. */
function parseMidiByte(r: MidiScratch): void {
  const byte = r.midiQueue.shift();
  r.midiMessage = null;
  // A real-time byte may stand anywhere, even inside another message.
  if (byte === undefined || byte >= FIRST_REAL_TIME_STATUS) return;
  if (byte >= FIRST_STATUS) {
    r.runningStatus = byte < FIRST_SYSTEM_STATUS ? byte : null;
    r.midiData = [];
    return;
  }
  if (r.runningStatus === null) return;

  r.midiData.push(byte);
  const kind = r.runningStatus & 0xf0;
  const dataLength = kind === PROGRAM_CHANGE || kind === CHANNEL_PRESSURE ? 1 : 2;
  if (r.midiData.length < dataLength) return;
  r.midiMessage = { kind, channel: (r.runningStatus & 0x0f) + 1, data: r.midiData };
  r.midiData = [];
}

/**
 * The controllers for a random performance. Most are modulation, which is ignored, or no chord from MIDI would grow
 * large. 122 is ignored too, and 127 is not.
 */
export function randomControllers(modulations: number): number[] {
  return [...Array(modulations).fill(MODULATION), ALL_SOUND_OFF, ALL_NOTES_OFF, 122, 127];
}
