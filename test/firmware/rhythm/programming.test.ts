import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { powerOn } from '../../support/player.ts';
import {
  ALL_PADS,
  BASS_DRUM,
  CONGA,
  hitsOf,
  normalVolume,
  READINGS,
  range,
  rhythmSwitch,
  rollStrokes,
  rollVolume,
  running,
  SNARE,
  STEP_MS,
  stepTime,
  tracksOfM,
  truncateValue,
} from './support.ts';

/** Late enough in a step that both readings write the coming one. */
const justBefore = (step: number) => stepTime(step) - 25;

function tapAt(rhythm, ms: number, ...controls: string[]) {
  rhythm.waitUntil(ms);
  rhythm.do(`press ${controls.join(' ')}`);
  rhythm.wait(20);
  rhythm.do(`release ${controls.join(' ')}`);
}

describe.each(READINGS)('reading=%s', (reading) => {
  test('each new sound takes the next track, and a sound that has one returns to it (steps 140 to 152)', () => {
    const rhythm = running(['PMS'], { reading });
    tapAt(rhythm, justBefore(2), 'PDS32');
    tapAt(rhythm, justBefore(8), 'PDS1');
    tapAt(rhythm, justBefore(12), 'PDS32');
    tapAt(rhythm, justBefore(16), 'PDS2');
    tapAt(rhythm, justBefore(24), 'PDS1');

    expect(tracksOfM(rhythm)).toEqual([
      { instrument: CONGA, roll: 0, steps: [2, 12] },
      { instrument: BASS_DRUM, roll: 0, steps: [8, 24] },
      { instrument: SNARE, roll: 0, steps: [16] },
    ]);
  });

  test('a sound and its roll have a track each: PICODE, PRLFLG, then a bit for each step (Fig. 5(A))', () => {
    const rhythm = running(['PMS'], { reading });
    tapAt(rhythm, justBefore(1), 'PDS2');
    tapAt(rhythm, justBefore(10), 'RLS', 'PDS2');
    tapAt(rhythm, justBefore(63), 'PDS2');

    expect(rhythm.peek('PTNNUM_M')).toEqual([2]);
    expect(rhythm.peek('RPMEM_M', 10)).toEqual([SNARE, 0, 0b10, 0, 0, 0, 0, 0, 0, 0b1000_0000]);
    expect(rhythm.peek('RPMEM_M', 160).slice(10)).toEqual([SNARE, 1, 0, 0b100, ...Array(146).fill(0)]);
  });

  test('a 17th sound is neither written nor sounded, and the first 16 still are (step 148)', () => {
    const rhythm = powerOn('rhythm', { reading });
    rhythm.tap('PMS', ...ALL_PADS.slice(0, 16));
    const memory = rhythm.peek('RPMEM_M', 160);

    rhythm.tap('PDS17');
    expect(rhythm.peek('RPMEM_M', 160)).toEqual(memory);
    expect(rhythm.peek('PTNNUM_M')).toEqual([16]);
    rhythm.tap('PDS16');

    expect(rhythm.drums.map(({ instrument }) => instrument)).toEqual([...range(1, 16), 16]);
  });

  test('no pad finds a track in the bytes after the 16th (step 144)', () => {
    const rhythm = powerOn('rhythm', { reading });
    // What follows the tracks may be PTNNUM(M), which would pass for instrument 16.
    const others = ALL_PADS.slice(16);
    rhythm.tap('PMS', ...others, ...ALL_PADS.slice(0, 16));

    expect(rhythm.drums.map(({ instrument }) => instrument)).toEqual(range(17, 32));
  });

  test('a recorded pad sounds at once, with its truncate value and its volume (steps 154 to 162)', () => {
    const rhythm = powerOn('rhythm', { reading });
    rhythm.tap('PMS');
    rhythm.do('press PDS32');
    rhythm.wait(5);
    rhythm.do('press RLS PDS2');
    rhythm.wait(5);

    expect(rhythm.drums).toMatchObject([
      { channel: 1, instrument: CONGA, volume: normalVolume(CONGA) },
      { channel: 2, instrument: SNARE, volume: rollVolume(SNARE) },
    ]);
    expect(rhythm.peek('ICODE', 2)).toEqual([CONGA, SNARE]);
    expect(rhythm.peek('RLFLG', 2)).toEqual([0, 1]);
    expect(rhythm.peek('TCTR', 2)).toEqual([CONGA, SNARE].map(truncateValue));
    expect(rhythm.peek('VLM', 2)).toEqual([normalVolume(CONGA), rollVolume(SNARE)]);
  });

  test('what was recorded plays every two bars, in program mode and then in play mode (Fig. 13)', () => {
    const rhythm = running(['PMS'], { reading });
    tapAt(rhythm, justBefore(5), 'PDS1');
    rhythm.waitUntil(stepTime(70));
    rhythm.tap('PMS');
    rhythm.waitUntil(stepTime(134));

    const replayed = hitsOf(rhythm, BASS_DRUM).filter((time) => time > stepTime(6));
    expect(replayed).toEqual([69, 133].map((step) => expect.closeTo(stepTime(step), -1)));
  });

  test('with a factory rhythm chosen in program mode, a pad writes rhythm M and keeps its channel (step 154)', () => {
    const rhythm = powerOn('rhythm', { reading });
    rhythm.tap('PMS', rhythmSwitch('Rock'), 'PDS32', 'PDS32');

    expect(tracksOfM(rhythm)).toEqual([{ instrument: CONGA, roll: 0, steps: [0] }]);
    expect(rhythm.drums).toMatchObject(Array(2).fill({ instrument: CONGA, channel: 1 }));
  });
});

describe('the mended recording', () => {
  test('a hit lands on the nearest step and sounds once, at any phase of the clock (step 150a)', () => {
    const phase = fc.oneof(
      fc.integer({ min: 0, max: 62_499 }).map((microseconds) => microseconds / 1000),
      // Where the pulse races the pad.
      fc.integer({ min: 61_000, max: 62_499 }).map((microseconds) => microseconds / 1000),
    );
    const property = fc.property(fc.integer({ min: 0, max: 2 }), phase, (step, ms) => {
      const rhythm = running(['PMS']);
      tapAt(rhythm, stepTime(step) + ms, 'PDS1');
      rhythm.waitUntil(stepTime(step + 2.5));

      // The firmware takes up to a millisecond to see the pad, so just before the middle either step will do.
      const nearest = [ms, ms + 1].map((seen) => [step + Math.round(seen / STEP_MS)]);
      expect(nearest).toContainEqual(tracksOfM(rhythm)[0].steps);
      expect(rhythm.drums).toHaveLength(1);
    });
    fc.assert(property, { seed: 1987, numRuns: 80 });
  });

  test('a hit just after step 63 is written there, and one just before step 0 at 0 (step 150b)', () => {
    const rhythm = running(['PMS']);
    tapAt(rhythm, stepTime(63.1), 'PDS1');
    tapAt(rhythm, stepTime(63.8), 'PDS2');

    expect(tracksOfM(rhythm).map(({ steps }) => steps)).toEqual([[63], [0]]);
  });

  test('a hit between the start and the first step belongs to step 0, not 63 (step 124a)', () => {
    const rhythm = powerOn('rhythm');
    rhythm.tap('PMS');
    tapAt(rhythm, stepTime(-0.95), 'SPS', 'PDS1');
    rhythm.waitUntil(stepTime(2));

    expect(tracksOfM(rhythm)[0].steps).toEqual([0]);
    expect(rhythm.drums).toHaveLength(1);
  });

  test('an early hit silences only its own track at the coming step (step 202a)', () => {
    const rhythm = powerOn('rhythm');
    rhythm.tap('PMS', 'PDS1', 'PDS2');
    rhythm.waitUntil(200);
    rhythm.tap('SPS');
    tapAt(rhythm, stepTime(-0.2), 'PDS1');
    rhythm.waitUntil(stepTime(2));

    expect(rhythm.drums.slice(2).map(({ instrument }) => instrument)).toEqual([BASS_DRUM, SNARE]);
  });

  test('an early hit is not silenced after a stop and a new start (step 122a)', () => {
    const rhythm = running(['PMS']);
    rhythm.do('press PDS1');
    rhythm.wait(5);
    rhythm.tap('SPS', 'SPS');
    rhythm.waitUntil(stepTime(2));

    expect(hitsOf(rhythm, BASS_DRUM)).toHaveLength(2);
  });

  test.each(['release PDS2', 'release RLS', 'press PMS'])('a held roll ends at "%s" (step 82a)', (ending) => {
    const rhythm = running(['PMS']);
    rhythm.waitUntil(justBefore(2));
    rhythm.do('press RLS PDS2');
    rhythm.waitUntil(stepTime(9.5));
    rhythm.do(ending);
    rhythm.waitUntil(stepTime(16));

    expect(tracksOfM(rhythm)).toEqual([{ instrument: SNARE, roll: 1, steps: range(2, 9) }]);
    expect(rollStrokes(rhythm, stepTime(8))).not.toEqual([]);
    expect(rollStrokes(rhythm, stepTime(9.6))).toEqual([]);
  });

  test('two rolls are held and released apart (steps 82a and 200a)', () => {
    const rhythm = running(['PMS']);
    rhythm.waitUntil(justBefore(2));
    rhythm.do('press RLS PDS2 PDS32');
    rhythm.waitUntil(stepTime(4.5));
    rhythm.do('release PDS2');
    rhythm.waitUntil(stepTime(7.5));

    expect(tracksOfM(rhythm).map(({ steps }) => steps)).toEqual([range(2, 4), range(2, 7)]);
    expect(rhythm.peek('RLFLG', 2)).toEqual([0, 1]);
  });

  test('a roll held through both bars plays without a break (step 212a)', () => {
    const rhythm = running(['PMS']);
    rhythm.do('press RLS PDS2');
    rhythm.waitUntil(stepTime(66.5));
    rhythm.do('release RLS PDS2');
    rhythm.waitUntil(stepTime(80));

    expect(tracksOfM(rhythm)[0].steps).toEqual(range(0, 63));
    expect(rollStrokes(rhythm, stepTime(70), stepTime(70) + 550)).toHaveLength(10);
  });
});
