import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { runLength } from '../../../emulator/board/performance.ts';
import { readMidiFile } from '../../../emulator/formats/midi/reader.ts';
import { GENERAL_MIDI_DRUMS } from '../../../roms/drums/general-midi.ts';
import { instrumentCode } from '../../../roms/drums/names.ts';
import { tokkyo } from '../../support/cli.ts';
import { findShared } from '../../support/outside.ts';
import { inMs, newMachine, Player } from '../../support/player.ts';
import { traceOf } from '../../support/songs.ts';
import { keysOf } from './support.ts';

const SCALE = [60, 62, 64, 65, 67, 69, 71, 72];
const folder = findShared('midi-files');
const pathOf = (name: string) => `${folder}/test-${name}.mid`;

function played(name: string) {
  const machine = newMachine('tone-module');
  const performance = readMidiFile(readFileSync(pathOf(name)), name);
  machine.schedule(performance.actions);
  const player = new Player(machine);
  machine.runUntil(runLength(performance));

  expect(player.eventsOf('overrun')).toEqual([]);
  expect(player.held).toEqual([]);
  return player;
}

/** From the file's time zero, to the nearest tenth. */
const secondsOf = (events) => events.map(({ t }) => Math.round((inMs(t) - 100) / 100) / 10);

describe.skipIf(!folder)('jazz-soft/test-midi-files, through the firmware (Fig. M2)', () => {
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
  ])('%s sounds the scale', (name) => {
    const { notes } = played(name);

    expect(keysOf(notes)).toEqual(SCALE);
    expect(secondsOf(notes)).toEqual(SCALE.map((_, index) => index / 2));
  });

  test.each(['2-tracks-type-0', '2-tracks-type-1'])('%s sounds two scales at once', (name) => {
    const times = secondsOf(played(name).notes);

    expect(times.map((time) => time - times[0])).toEqual(SCALE.flatMap((_, index) => [index / 2, index / 2]));
  });

  test('format 2 sounds one scale after the other', () => {
    const { notes } = played('2-tracks-type-2');

    expect(keysOf(notes).slice(0, 8)).toEqual(SCALE);
    expect(new Set(secondsOf(notes)).size).toBe(16);
  });

  test('the karaoke file sounds 29 notes', () => {
    expect(played('karaoke-kar').notes).toHaveLength(29);
  });

  test('key 60 sounds nine times, each louder', () => {
    const { notes } = played('note-on-velocity');

    expect(keysOf(notes)).toEqual(Array(9).fill(60));
    expect(notes.slice(1).every(({ velocity }, index) => velocity > notes[index].velocity)).toBe(true);
  });

  test('the pedal holds the second arpeggio', () => {
    const { events, notes } = played('control-40-damper');
    const order = events.flatMap(({ type }) => (type.startsWith('note-') ? [type.slice(5)] : []));

    expect(keysOf(notes)).toEqual([60, 64, 67, 72, 60, 64, 67, 72]);
    expect(order.join(' ')).toBe('on off on off on off on off on on on on off off off off');
  });

  test('the run lasts to the end of the track, and a tail', () => {
    const { notes, now } = played('track-length');

    expect(notes).toHaveLength(1);
    expect(now).toBeCloseTo(100 + 1500 + 2000, 0);
  });

  test('the percussion file sounds a drum for each key from 35 to 81, on the rhythm machine', () => {
    const drums = GENERAL_MIDI_DRUMS.flatMap(([, sound]) => Array(3).fill({ instrument: instrumentCode(sound) }));

    expect(traceOf('rhythm', pathOf('all-gm-percussion'), ['drum'])).toMatchObject(drums);
  });

  test.each(['empty', 'silence-all-notes-off'])('%s is silence', (name) => {
    expect(played(name).notes).toEqual([]);
  });

  test('a file that is not MIDI ends the command with status 2, its name and the cause', () => {
    const { status, stderr } = tokkyo('run', 'tone-module', pathOf('not-a-midi-file'));

    expect(status).toBe(2);
    expect(stderr).toMatch(/^.*not-a-midi-file\.mid.*not a MIDI file.*\n$/);
  });
});
