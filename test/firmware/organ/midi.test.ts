import { describe, expect, test } from 'vitest';
import { hexBytes } from '../../../emulator/base/hex.ts';
import { range } from '../../support/player.ts';
import { key, length, Organist } from './organist.ts';

const sent = (organ: Organist) => hexBytes(organ.eventsOf('midi-out').map(({ byte }) => byte));

describe('MIDI OUT', () => {
  test('has the accompaniment on channel 2, with the note-offs of a chord before the next, and no melody', () => {
    const organ = new Organist([key(60), key(64), length(0, 1), key(64), length(0, 1)]);
    organ.act('down upper 80 lower 50 pedal 36', 'up lower 50');
    organ.play(3);

    expect(sent(organ)).toBe('91 3C 64 91 40 64 81 3C 40 81 40 40 91 40 64 81 40 40');
  });

  test.each(['press START', 'set S14 record'])('has a note-off when "%s" ends the playing', (line) => {
    const organ = new Organist([key(60), length(4)]);
    organ.play(1);
    organ.act(line, 'down lower 50');

    expect(sent(organ)).toBe('91 3C 64 81 3C 40');
  });

  test('leaves no note hanging when restarts come faster than the wire', () => {
    const organ = new Organist([...range(60, 65).map(key), length(4)]);
    organ.act('set S14 play');
    for (let toggle = 0; toggle < 200; toggle++) {
      organ.do('press START');
      organ.do('release START');
      organ.wait(6);
    }
    organ.wait(300);
    const statuses = sent(organ)
      .split(' ')
      .filter((_, place) => place % 3 === 0);
    const count = (status) => statuses.filter((each) => each === status).length;

    expect(count('91')).toBeLessThan(organ.notes.length);
    expect([count('91'), count('81')]).toEqual([statuses.length / 2, statuses.length / 2]);
  });
});

describe('MIDI IN', () => {
  const heard = (organ: Organist) => organ.held.map(({ channel, key }) => [channel, key]);

  test('plays channel 2 on the lower keyboard, 3 on the pedals, 10 nowhere and the rest on the upper', () => {
    const organ = new Organist();
    organ.send('90 3C 40 91 3D 40 92 3E 40 99 3F 40 9F 40 40');

    expect(heard(organ)).toEqual([
      [1, 60],
      [2, 64],
      [7, 61],
      [13, 62],
    ]);
  });

  test('passes over keys outside the eight octaves, and other messages', () => {
    const organ = new Organist();
    organ.send('90 17 40 18 40 77 40 78 40 A0 3C 40 C0 3C E0 3C 40 B0 3C 40');

    expect(organ.heldKeys).toEqual([24, 119]);
  });

  test('strikes a key anew whose note-off and note-on come back to back', () => {
    const organ = new Organist();
    for (const repeat of range(1, 5)) {
      organ.send('90 3C 00 3C 40');
      expect(organ.notes).toHaveLength(repeat);
    }
  });

  test('holds a key for as long as either the panel or MIDI does', () => {
    const organ = new Organist();
    organ.act('down C3', 'midi 90 3C 40', 'up C3');
    expect(organ.heldKeys).toEqual([60]);
    organ.send('80 3C 00');
    expect(organ.held).toEqual([]);
  });

  test("ends one keyboard's notes at all-notes-off", () => {
    const organ = new Organist();
    organ.send('90 3C 40 91 18 40 77 40');
    organ.send('B1 7B 00');

    expect(organ.heldKeys).toEqual([60]);
  });

  test('records a chord from channel 2, though it is let go after S0', () => {
    const organ = new Organist();
    organ.act('set S14 record', 'midi 91 3C 40 40 40');
    organ.tap('S0');
    organ.send('91 3C 00 40 00');
    organ.tap('S1', 'S0');

    expect([organ.score, organ.held]).toEqual([[key(60), key(64), length(1)], []]);
  });

  test('keeps up with a wire full of notes, twelve to an octave', () => {
    const organ = new Organist();
    const cluster = (velocity) => range(60, 71).flatMap((note) => [note, velocity]);
    for (let burst = 0; burst < 100; burst++) organ.do(`midi ${hexBytes([0x90, ...cluster(64), ...cluster(0)])}`);
    const backlogs = range(1, 1600).map(() => {
      organ.wait(1);
      return (organ.peek('QUEUE_HEAD')[0] - organ.peek('QUEUE_TAIL')[0]) & 0xff;
    });

    expect(Math.max(...backlogs)).toBeLessThan(64);
    expect([organ.eventsOf('overrun'), organ.held]).toEqual([[], []]);
    // Each note lasts under 8 ms, so a few come and go between two scans.
    expect(organ.notes.length).toBeGreaterThan(0.9 * 100 * 6);
  });
});
