import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { inMs, range } from '../../support/player.ts';
import { BEAT_MS, bytesOf, key, length, Organist, SIGN } from './organist.ts';

const FIG_9 = 'A |: B :| C segno D [1 E ToCoda F :| [2 G |: H |: I :| J :| K D.S. Coda L |: M fade';

describe('the notation-symbol routine (Table 5)', () => {
  test("plays Fig. 9, entered on the panel, in the patent's order", () => {
    const organ = new Organist();
    organ.act('set S14 record');
    for (const word of FIG_9.split(' ')) {
      if (word in SIGN) organ.tap(`S${SIGN[word] & 0x0f}`);
      else organ.enter([word.charCodeAt(0) - 5], 0, 1);
    }
    organ.events.length = 0;
    organ.play(27);

    expect(organ.passages).toBe('AB BCDEF ABCD GHI IJ HIJK DE LMMMM'.replaceAll(' ', ''));
    expect(organ.lit).toContain('FADE');
    // The walk sets the use bit of every repeat sign but the last, and of the D.S.
    const used = organ.score.filter((byte) => byte >= 0xe0).map((byte) => byte - 0x20);
    expect(used).toEqual(bytesOf('|: :| :| |: |: :| :| D.S.'));
  });

  test.each([
    ['A B :| C', 'ABABC'],
    ['|: |: A :| B :| C', 'AABABC'],
    ['|: A [1 B :| [2 C', 'ABAC'],
    ['|: A [1 B :| C |: D [1 E :| [2 F', 'ABACDEDF'],
    ['|: A [1 |: B :| C :| [2 D', 'ABBCAD'],
    ['|: A :| Fine B D.C. C', 'AABA'],
    ['A segno B ToCoda C D.S. Coda D', 'ABCBD'],
    ['|: A [1 B :| [2 C Fine D D.C.', 'ABACDAC'],
    ['|: A [1 B Fine C :| [2 D D.C.', 'ABCADAB'],
    ['A D.C. B', 'AAB'],
    ['A |] B', 'A'],
    ['A D.S. B', 'AAB'],
    ['A ToCoda B D.C.', 'ABAB'],
    ['A [1 B', 'AB'],
    [':| D.C. A', 'A'],
  ])('%s plays as %s', (layout, heard) => {
    const organ = new Organist(bytesOf(layout));
    organ.play(heard.length + 2);

    expect([organ.passages, organ.held]).toEqual([heard, []]);
  });

  test('repeats and fades for as long as the rhythm runs', () => {
    const organ = new Organist(bytesOf('A fade'));
    organ.play(40);

    expect(organ.passages).toBe('A'.repeat(40));
  });
});

describe('no score can hang the firmware', () => {
  const many = (sign: string, count: number) => new Array(count).fill(SIGN[sign]);

  test.each([
    ['an empty memory', [], ''],
    ['signs alone', many('fade', 256), ''],
    ['a fade of nothing', bytesOf('A |: fade B'), 'A'],
    ['a fade of a length of 0', [...bytesOf('A |:'), key(70), length(0), SIGN.fade], 'A'],
    ['a length of 0 between two notes', [...bytesOf('A'), key(70), length(0), ...bytesOf('B')], 'AB'],
    ['keys with no length', new Array(256).fill(key(60)), ''],
    ['the slowest searches', [...bytesOf('A D.C.'), ...many('[1', 251), SIGN[':|'], SIGN.fade], 'AA'],
    ['keys that name no note', [0x10, 0x0d, 0x7f, ...bytesOf('A')], 'A'],
    ['a chord of seven keys', [...range(60, 66).map(key), length(0, 1)], 'ABCDEF'],
  ])('%s', (_, battery, heard) => {
    const organ = new Organist(battery);
    organ.play(5);
    organ.act('down upper 90');

    expect([organ.passages, organ.heldKeys]).toEqual([heard, [90]]);
  });

  test('with any bytes, the melody is never 80 ms late, and a stop leaves no note and no use bit', () => {
    const byte = fc.oneof(fc.integer({ min: 0xc1, max: 0xca }), fc.constantFrom(0x80, 0x90, 0x31), fc.nat(255));
    const property = fc.property(fc.array(byte, { minLength: 256, maxLength: 256 }), (battery) => {
      const organ = new Organist(battery);
      organ.act('set S14 play');
      organ.do('press START');
      for (const beat of range(1, 4)) {
        organ.wait(2);
        const pressedAt = organ.now;
        organ.do(`down upper ${100 + beat}`);
        organ.wait(BEAT_MS - 2);
        const note = organ.notes.find(({ channel, key }) => channel <= 6 && key === 100 + beat);
        expect(inMs(note.t) - pressedAt).toBeLessThan(80);
      }
      organ.act('release START', 'press START');
      organ.wait(80);

      expect(organ.heldKeys).toEqual(range(101, 104));
      expect(organ.peek('PIM', 256)).toEqual(battery.map((each) => (each >= 0xc0 ? each & ~0x20 : each)));
    });
    fc.assert(property, { seed: 1979, numRuns: 20 });
  });
});
