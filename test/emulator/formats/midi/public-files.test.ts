import { readFileSync } from 'node:fs';
import { parseMidi } from 'midi-file';
import { describe, expect, test } from 'vitest';
import { readPerformanceFile } from '../../../../emulator/runtime/files.ts';
import { findShared, findSongs } from '../../../support/outside.ts';
import { MS, refusal, wiring } from '../support.ts';

const SECOND = 1000 * MS;
const TIME_ZERO = 100 * MS;
const folder = findShared('midi-files');
const songs = findSongs();

function readPath(path: string) {
  const { actions, end } = readPerformanceFile(readFileSync(path), path, wiring, {});
  const messages = actions.flatMap((action) =>
    action.kind === 'midi' ? [{ seconds: (action.t - TIME_ZERO) / SECOND, bytes: action.bytes }] : [],
  );
  const notes = messages
    .filter(({ bytes }) => bytes[0] >> 4 === 9 && bytes[2] > 0)
    .map(({ seconds, bytes: [status, key, velocity] }) => ({ seconds, channel: (status & 15) + 1, key, velocity }));
  return { messages, notes, seconds: (end - TIME_ZERO) / SECOND };
}

describe.skipIf(!folder)('jazz-soft/test-midi-files', () => {
  const read = (name: string) => readPath(`${folder}/test-${name}.mid`);
  const SCALE = [60, 62, 64, 65, 67, 69, 71, 72];

  test.each([
    'c-major-scale',
    'vlq-2-byte',
    'vlq-3-byte',
    'vlq-4-byte',
    'running-status-metaevent',
    'running-status-sysex',
    'non-midi-track',
    'corrupt-file-extra-byte',
    'corrupt-file-missing-byte',
    'smpte-offset',
  ])('%s is the scale', (name) => {
    expect(read(name).notes).toMatchObject(SCALE.map((key, index) => ({ key, channel: 1, seconds: index / 2 })));
  });

  test.each(['2-tracks-type-0', '2-tracks-type-1'])('%s is two scales at once', (name) => {
    const { notes } = read(name);
    expect(notes.map(({ seconds }) => seconds - notes[0].seconds)).toEqual(SCALE.flatMap((_, n) => [n / 2, n / 2]));
  });

  test('format 2 is two scales, one after the other', () => {
    const { notes } = read('2-tracks-type-2');
    expect(notes.slice(0, 8).map(({ key }) => key)).toEqual(SCALE);
    expect(new Set(notes.map(({ seconds }) => seconds)).size).toBe(16);
  });

  test('the karaoke file has 29 notes', () => {
    expect(read('karaoke-kar').notes).toHaveLength(29);
  });

  test('key 60 is struck nine times, each louder', () => {
    const { notes } = read('note-on-velocity');
    expect(notes.map(({ key }) => key)).toEqual(Array(9).fill(60));
    expect(notes.slice(1).every(({ velocity }, index) => velocity > notes[index].velocity)).toBe(true);
  });

  test('the damper is down for the second arpeggio', () => {
    const events = read('control-40-damper').messages.flatMap(({ bytes: [status, first, second] }): unknown[] => {
      if (status === 0xb0 && first === 0x40) return [second >= 64 ? 'down' : 'up'];
      return status === 0x90 && second > 0 ? [first] : [];
    });
    expect(events).toEqual([60, 64, 67, 72, 'down', 60, 64, 67, 72, 'up']);
  });

  test('the run lasts to the end of the track', () => {
    expect(read('track-length')).toMatchObject({ notes: { length: 1 }, seconds: 1.5 });
  });

  test('keys 27 to 87 sound three times each on channel 10', () => {
    const expected = Array.from({ length: 61 * 3 }, (_, index) => ({ channel: 10, key: 27 + Math.floor(index / 3) }));
    expect(read('all-gm-percussion').notes).toMatchObject(expected);
  });

  test.each(['empty', 'silence-all-notes-off'])('%s is silence', (name) => {
    expect(read(name).notes).toEqual([]);
  });

  test('a file that is not MIDI is refused as that', () => {
    expect(refusal(() => read('not-a-midi-file'))).toContain('not-a-midi-file.mid: byte 0: this is not a MIDI file');
  });
});

/** The notes and the length of a song, by the `midi-file` package and plain floating point. */
function secondOpinion(path: string) {
  const { header, tracks } = parseMidi(readFileSync(path));
  const events = tracks.flatMap((track) => {
    let tick = 0;
    return track.map((event) => {
      tick += event.deltaTime;
      return { tick, event };
    });
  });
  const notes = [];
  let [seconds, lastTick, secondsPerBeat] = [0, 0, 0.5];
  for (const { tick, event } of events.sort((a, b) => a.tick - b.tick)) {
    seconds += ((tick - lastTick) / Number(header.ticksPerBeat)) * secondsPerBeat;
    lastTick = tick;
    if (event.type === 'setTempo') secondsPerBeat = event.microsecondsPerBeat / 1e6;
    if (event.type === 'noteOn')
      notes.push({ seconds, channel: event.channel + 1, key: event.noteNumber, velocity: event.velocity });
  }
  return { notes, seconds, messageCount: events.filter(({ event }) => !('meta' in event)).length };
}

test.skipIf(!songs)('every OpenMSX song agrees with an independent reader, to the T-state', () => {
  const spell = ({ channel, key, velocity }: Record<string, number>) => `${channel} ${key} ${velocity}`;
  for (const path of songs ?? []) {
    const [ours, theirs] = [readPath(path), secondOpinion(path)];
    expect(ours.messages.length, path).toBe(theirs.messageCount);
    expect(ours.notes.map(spell).join(), path).toBe(theirs.notes.map(spell).join());
    const errors = ours.notes.map(({ seconds }, index) => Math.abs(seconds - theirs.notes[index].seconds));
    expect(Math.max(...errors, Math.abs(ours.seconds - theirs.seconds)) * SECOND, path).toBeLessThan(0.51);
  }
});
