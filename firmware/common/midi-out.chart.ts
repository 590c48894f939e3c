/** MIDI OUT: a queue of bytes, which the main routine hands to the UART as it finds room. */

import { act, ask, type BoxBuilder, type ChartIo } from '../../emulator/flowchart/chart.ts';

export interface MidiOutScratch {
  /** Bytes that wait to be sent, oldest first. */
  midiOutQueue: number[];
}

export function midiOutScratch(): MidiOutScratch {
  return { midiOutQueue: [] };
}

export function canSendByte(r: MidiOutScratch, io: ChartIo): boolean {
  return r.midiOutQueue.length > 0 && io.hasRoomToSend();
}

export function sendOldestByte(r: MidiOutScratch, io: ChartIo): void {
  const byte = r.midiOutQueue.shift();
  if (byte !== undefined) io.sendMidi(byte);
}

/** The two boxes with which a service routine empties the queue. @param about What the instrument sends. */
export function sendingMidi<R extends MidiOutScratch>(next: string, about: string): BoxBuilder<R>[] {
  return [
    ask('can_send', 'A byte for MIDI OUT, and room?', canSendByte, {
      no: next,
      about: 'A byte takes 320 microseconds to send. The bytes wait in a queue, so that the music need not.',
    }),
    act('send', 'Send the oldest byte', sendOldestByte, { next: 'can_send', about }),
  ];
}
