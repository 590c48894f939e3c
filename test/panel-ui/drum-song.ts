import { type MidiEvent, writeMidi } from 'midi-file';

const TICKS_PER_BEAT = 96;

/** A MIDI file of five minutes that strikes the keys in turn, one each beat, on a channel counted from 1. */
export function drumSong(channel: number, keys: number[], beats = 600) {
  const notes = Array.from(
    { length: beats },
    (_, beat): MidiEvent => ({
      type: 'noteOn',
      deltaTime: beat === 0 ? 0 : TICKS_PER_BEAT,
      channel: channel - 1,
      noteNumber: keys[beat % keys.length],
      velocity: 100,
    }),
  );
  const end: MidiEvent = { type: 'endOfTrack', meta: true, deltaTime: TICKS_PER_BEAT };
  return Uint8Array.from(
    writeMidi({ header: { format: 0, numTracks: 1, ticksPerBeat: TICKS_PER_BEAT }, tracks: [[...notes, end]] }),
  );
}
