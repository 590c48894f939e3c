/** MIDI that leaves the wire no rest. Each flood lasts about a second, and ends with every key up. */

import { NOTE_ON, PITCH_BEND } from '../../../emulator/formats/midi/wire.ts';

const CONTROL_CHANGE = 0xb0;
const TIMING_CLOCK = 0xf8;
const MODULATION = 1;
/** With the identity that is set aside for non-commercial use. */
const SYSTEM_EXCLUSIVE = [0xf0, 0x7d, 1, 2, 3, 4, 5, 6, 0xf7];

/** Tells a flood's notes from all others, by their velocity or by a drum's volume. */
export const FLOOD_VELOCITY = 1;

/** Both sides of the sequencer's split, and all drums of General MIDI. */
const KEYS = Array.from({ length: 46 }, (_, index) => 36 + index);
const CHORD_SIZE = 6;

type Message = readonly number[];

export interface Flood {
  readonly bytes: readonly number[];
  readonly noteOns: number;
}

/** @param channel From 1. */
export function floodsOn(channel: number): Record<string, Flood> {
  const on = (key: number): Message => [NOTE_ON + channel - 1, key, FLOOD_VELOCITY];
  const off = (key: number): Message => [NOTE_ON + channel - 1, key, 0];
  const chordOn = (root: number): number[] =>
    KEYS.filter((key) => key >= root && (key - root) % 4 === 0).slice(0, CHORD_SIZE);
  const amongOthers = (key: number): Message[] => [
    on(key),
    [TIMING_CLOCK],
    [PITCH_BEND + channel - 1, 0, key],
    [CONTROL_CHANGE + channel - 1, MODULATION, key],
    off(key),
    SYSTEM_EXCLUSIVE,
  ];
  return {
    'notes on and off': toFlood(times(17, KEYS).flatMap((key) => [on(key), off(key)])),
    chords: toFlood(times(4, KEYS.map(chordOn)).flatMap((chord) => [...chord.map(on), ...chord.map(off)])),
    'note-ons only': toFlood([...times(33, KEYS).map(on), ...KEYS.map(off)]),
    'notes among other messages': toFlood(times(3, KEYS).flatMap(amongOthers)),
  };
}

function times<Item>(count: number, items: readonly Item[]): Item[] {
  return Array.from({ length: count }, () => items).flat();
}

/** Running status packs the most messages into the wire's time. */
function toFlood(messages: readonly Message[]): Flood {
  return {
    bytes: messages.flatMap((message, index) => message.slice(message[0] === messages[index - 1]?.[0] ? 1 : 0)),
    noteOns: messages.filter(([status, , velocity]) => (status & 0xf0) === NOTE_ON && velocity > 0).length,
  };
}
