import { describe, expect, test } from 'vitest';
import { range } from '../../support/player.ts';
import { bytesOf, C_MAJOR, F_MAJOR, key, length, Organist, SIGN } from './organist.ts';

const OLD_SCORE = bytesOf('|: A B C D :| E');
const C_BYTES = [0x31, 0x35, 0x38];

function recording(battery = []) {
  const organ = new Organist(battery);
  organ.act('set S14 record');
  return organ;
}

/** The score that leaving "record" gives. */
function finish(organ: Organist) {
  organ.act('set S14 off');
  return organ.score;
}

describe('recording (Figs. 6 and 7)', () => {
  test('stores a chord as its keys and one length, and a rest as a length alone (claims 1 and 2)', () => {
    const organ = recording();
    organ.enter(C_MAJOR, 3, 2);
    organ.enter([], 12, 3);
    organ.enter([24], 0, 1);

    expect(finish(organ)).toEqual([...C_BYTES, 0b10_10_0011, 0b10_11_1100, 0x01, 0b10_01_0000]);
  });

  test('stores the twelve signs, each once however long its switch is held', () => {
    const organ = recording();
    organ.tap(...range(1, 11).map((code) => `S${code}`));
    organ.act('press S12');
    organ.wait(300);

    expect(finish(organ)).toEqual(range(0xc1, 0xcc));
  });

  test('stores keys in the order of their channels, as at A4 and A9 of Table 4, and only the lower keyboard', () => {
    const organ = recording();
    organ.act('down lower 67', 'down lower 60', 'down lower 64', 'down upper 80 pedal 36');
    organ.tap('S0', 'S1', 'S0');

    expect(finish(organ)).toEqual([...[67, 60, 64].map(key), length(1)]);
  });

  test('keeps the chord as it was at S0, while the other keyboards play on', () => {
    const organ = recording();
    organ.act('down lower 60 64 67');
    organ.tap('S0');
    organ.act('up lower 60 64 67', 'down upper 80 pedal 36');
    expect(organ.heldKeys).toEqual([36, 60, 64, 67, 80]);
    expect(organ.lit).toEqual(['RECORD', 'BARS']);
    organ.tap('S2');
    expect(organ.lit).toEqual(['RECORD', 'BEATS']);
    organ.tap('S0');

    expect(organ.heldKeys).toEqual([36, 80]);
    expect(finish(organ)).toEqual([...C_BYTES, length(2)]);
  });

  test('takes beats only from S0 to S3', () => {
    const organ = recording();
    organ.tap('S0', 'S1', 'S4', 'S12', 'S3');

    expect(finish(organ)).toEqual([length(1, 3)]);
  });

  test('ignores the switches unless S14 is at record', () => {
    const organ = new Organist(OLD_SCORE);
    organ.tap('S1', 'S0', 'S1', 'S0', 'S13');

    expect(organ.score).toEqual(OLD_SCORE);
  });

  test('zero-fills what is left of the old score on leaving, and PIMC comes round to 0', () => {
    const organ = recording(new Array(256).fill(0x81));
    organ.tap('S1');

    expect(finish(organ)).toEqual([SIGN['|:']]);
    expect(organ.peek('PIMC')).toEqual([0]);
  });

  test.each([[[]], [['S13']], [['S0']], [['S0', 'S2']], [['S0', 'S13']]])(
    'loses no score in passing through record, with the presses %j',
    (presses) => {
      const organ = recording(OLD_SCORE);
      organ.tap(...presses);

      expect(finish(organ)).toEqual(OLD_SCORE);
    },
  );

  test('gives up a length when S14 is turned, and the lower keyboard plays again', () => {
    const organ = recording();
    organ.act('down lower 60');
    organ.tap('S1', 'S0', 'S4');
    organ.act('set S14 off', 'up lower 60', 'down lower 62');
    organ.tap('S1');

    expect([organ.score, organ.heldKeys, organ.lit]).toEqual([[SIGN['|:']], [62], []]);
  });

  test('closes a recording though S14 is back at record before the interrupt is taken', () => {
    const organ = recording(OLD_SCORE);
    organ.tap('S6');
    organ.do('set S14 off');
    organ.act('set S14 record');

    expect(finish(organ)).toEqual([SIGN.segno]);
  });

  test('begins at once after play, though Q is still set', () => {
    const organ = new Organist(OLD_SCORE);
    organ.play(1);
    organ.act('set S14 record');
    expect(organ.held).toEqual([]);
    // Beats go by in this, and then Q falls.
    for (const bars of range(1, 8)) organ.enter([], bars);

    expect(finish(organ)).toEqual(range(1, 8).map((bars) => length(bars)));
  });
});

describe('correction with S13', () => {
  test('takes back a chord with its length, or a sign', () => {
    const organ = recording();
    organ.tap('S1');
    organ.enter(F_MAJOR, 2);
    organ.tap('S13');
    organ.enter([60], 1);
    organ.tap('S3', 'S13', 'S2');

    expect(finish(organ)).toEqual([SIGN['|:'], key(60), length(1), SIGN[':|']]);
  });

  test('goes back a whole entry at each further press, and stops at the start', () => {
    const organ = recording();
    organ.enter(C_MAJOR, 1);
    organ.enter([], 1);
    organ.tap('S1');
    organ.enter([60, 64], 1);
    const places = range(1, 5).map(() => {
      organ.tap('S13');
      return organ.peek('PIMC')[0];
    });

    expect(places).toEqual([6, 5, 4, 0, 0]);
    expect(finish(organ)).toEqual([]);
  });

  test('asks for the bars again when pressed for the beats', () => {
    const organ = recording();
    organ.tap('S1', 'S0', 'S5', 'S13', 'S2', 'S1');

    expect(finish(organ)).toEqual([SIGN['|:'], length(2, 1)]);
  });
});

describe('a full memory', () => {
  const CHORD = [...C_BYTES, length(1)];

  /** The patent's 64 chords of three notes, less the last. */
  function nearlyFull() {
    const organ = recording();
    organ.act('down lower 60 64 67');
    for (let chord = 0; chord < 63; chord++) organ.tap('S0', 'S1', 'S0');
    return organ;
  }

  test('holds 64 triads, says that it is full, and takes nothing more', () => {
    const organ = nearlyFull();
    expect(organ.lit).toEqual(['RECORD']);
    organ.tap('S0', 'S1', 'S0');
    expect(organ.lit).toEqual(['RECORD', 'FULL']);
    organ.tap('S2', 'S0', 'S2', 'S0');

    expect(finish(organ)).toEqual(range(1, 64).flatMap(() => CHORD));
  });

  test('refuses the whole of a chord that does not fit, and S13 makes room again', () => {
    const organ = nearlyFull();
    organ.tap('S1', 'S0', 'S1', 'S0');
    expect([organ.lit, organ.peek('PIMC')]).toEqual([['RECORD', 'FULL'], [253]]);
    // The digits show 3.
    expect([...organ.machine.digits()]).toEqual([0, 0, 0b1001111]);
    organ.tap('S13', 'S0', 'S1', 'S0', 'S13');
    expect(organ.lit).toEqual(['RECORD']);

    expect(finish(organ)).toEqual(range(1, 63).flatMap(() => CHORD));
  });
});
