import { describe, expect, test } from 'vitest';
import { inMs, range } from '../../support/player.ts';
import { BEAT_MS, bytesOf, C_MAJOR, F_MAJOR, isLower, key, length, Organist, SIGN } from './organist.ts';

const chord = (keys: number[], bars: number, beats = 0) => [...keys.map(key), length(bars, beats)];

/** The lower keyboard's key-ons and key-offs as `+60@0`, with the beat counted from the first. */
function timeline(organ: Organist) {
  const events = organ.events.filter((event) => event.type.startsWith('note-') && isLower(event));
  const beatOf = ({ t }) => Math.round((10 * inMs(t - events[0].t)) / BEAT_MS) / 10;
  return events.map((event) => `${event.type === 'note-on' ? '+' : '-'}${event.key}@${beatOf(event)}`).join(' ');
}

describe('playback (Fig. 8)', () => {
  test.each([
    ['waltz', 11],
    ['rock', 14],
    ['march', 8],
  ])('in a %s, 3 bars and 2 beats entered on the panel last %i beats', (rhythm, beats) => {
    const organ = new Organist();
    organ.act(`set RHYTHM ${rhythm}`, 'set S14 record');
    organ.enter([60], 3, 2);
    organ.events.length = 0;
    organ.play(beats + 2);

    expect(timeline(organ)).toBe(`+60@0 -60@${beats}`);
  });

  test('keeps a rest silent, and leaves no key of a larger chord behind', () => {
    const organ = new Organist([...chord([60, 64], 0, 1), ...chord([62], 0, 2), length(1), ...chord([65], 0, 1)]);
    organ.play(10);

    expect(timeline(organ)).toBe('+60@0 +64@0 -60@1 -64@1 +62@1 -62@3 +65@7 -65@8');
  });

  test('changes chord within 4 ms of the beat', () => {
    const organ = new Organist(bytesOf('A |: B :| C D'));
    organ.play(5);
    const beats = [...new Set(organ.drums.map(({ t }) => Math.round(inMs(t))))].filter((_, eighth) => eighth % 2 === 0);

    expect(organ.passages).toBe('ABBCD');
    for (const beat of range(1, 4)) expect(Math.abs(inMs(organ.lowerNotes[beat].t) - beats[beat])).toBeLessThan(4);
  });

  test.each([
    ['struck', '+60@0 -60@1 +60@1 -60@2'],
    ['tied', '+60@0 -60@2'],
  ])('with same-key=%s, a note that a sign divides plays as %s', (setting, heard) => {
    const organ = new Organist(bytesOf('A segno A'), { 'same-key': setting });
    organ.play(3);

    expect(timeline(organ)).toBe(heard);
  });

  test('locks the lower keyboard out, while the upper and the pedals play', () => {
    const organ = new Organist(chord(C_MAJOR, 4));
    organ.play(1);
    organ.act('down lower 50 60 upper 80 pedal 36', 'up lower 60', 'midi 91 33 64 81 40 00');

    expect(organ.heldKeys).toEqual([36, ...C_MAJOR, 80]);
    expect(organ.lit).toContain('PLAY');
  });

  test('ends a lower key that is held into play, at k1', () => {
    const organ = new Organist(chord(C_MAJOR, 4));
    organ.act('down lower 50', 'set S14 play');
    expect(organ.heldKeys).toEqual([50]);
    organ.wait(4 * BEAT_MS);

    expect(organ.interrupts('int2')).toHaveLength(1);
    expect(organ.held).toEqual([]);
  });

  test('gives the lower keyboard back at the first beat after S14 leaves play, as the keys then stand', () => {
    const organ = new Organist(chord(C_MAJOR, 4));
    organ.act('down lower 50 52');
    organ.play(2);
    organ.act('set S14 off', 'up lower 50', 'down lower 55');
    expect(organ.heldKeys).toEqual(C_MAJOR);
    organ.wait(3 * BEAT_MS);
    expect(organ.heldKeys).toEqual([52, 55]);

    organ.act('up lower 52 55');
    expect(organ.held).toEqual([]);
  });

  test('waits for the first beat when the rhythm is started before play', () => {
    const organ = new Organist(chord(F_MAJOR, 1));
    const startedAt = organ.now;
    organ.tap('START');
    organ.act('set S14 play');
    organ.wait(5 * BEAT_MS);

    expect((inMs(organ.notes[0].t) - startedAt) / BEAT_MS).toBeCloseTo(4, 1);
  });

  test('stops with the rhythm, but leaves the melody; and a restart begins afresh', () => {
    const score = bytesOf('|: A Fine B :| C D.C.');
    const organ = new Organist(score);
    organ.act('down upper 90');
    organ.play(5);
    expect(organ.score).not.toEqual(score);
    organ.tap('START');
    expect([organ.heldKeys, organ.score]).toEqual([[90], score]);
    organ.play(8);

    expect(organ.passages).toBe('ABABC' + 'ABABCA');
  });

  test('clears use bits that the battery kept', () => {
    const organ = new Organist(bytesOf('|: A :| B').map((byte) => (byte >= 0xc0 ? byte | 0x20 : byte)));
    organ.play(4);

    expect(organ.passages).toBe('AAB');
  });

  test('stays silent after the end, and ends with the last byte of a full memory', () => {
    const signs = new Array(125).fill(SIGN.segno);
    const organ = new Organist([...bytesOf('A'), ...signs, ...bytesOf('B'), ...signs, ...bytesOf('C')]);
    organ.play(8);

    expect([organ.passages, organ.held]).toEqual(['ABC', []]);
  });
});
