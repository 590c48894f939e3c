import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { parseMidi } from 'midi-file';
import { describe, test } from 'vitest';
import { runLength } from '../../emulator/board/performance.ts';
import { readMidiFile } from '../../emulator/formats/midi/reader.ts';
import { findSongs } from './outside.ts';
import { newMachine, unheard } from './player.ts';

export const DRUM_CHANNEL = 10;

/** A file's note-ons by the `midi-file` package, which shares nothing with our reader. Channels count from 1. */
export function noteOnsOf(path: string) {
  return parseMidi(readFileSync(path))
    .tracks.flat()
    .flatMap((event) =>
      event.type === 'noteOn' && event.velocity > 0 ? [{ channel: event.channel + 1, key: event.noteNumber }] : [],
    );
}

/** Plays a MIDI file to its end, and returns its events of these types. */
export function traceOf(instrument: string, path: string, types: string[]) {
  const machine = unheard(newMachine(instrument));
  const events = [];
  machine.listen((event) => types.includes(event.type) && events.push(event));
  const performance = readMidiFile(readFileSync(path), path);
  machine.schedule(performance.actions);
  machine.runUntil(runLength(performance));
  return events;
}

export const countOf = (events, type: string) => events.filter((event) => event.type === type).length;

export function testEachSong(behaviour: string, check) {
  const songs = findSongs();
  describe.skipIf(!songs)('the songs of openttd-openmsx', () => {
    for (const path of songs ?? ['none installed']) {
      test(`${basename(path)} ${behaviour}`, () => check(path));
    }
  });
}
