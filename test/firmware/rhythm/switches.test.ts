import { describe, expect, test } from 'vitest';
import { powerOn } from '../../support/player.ts';
import {
  ALL_PADS,
  BASS_DRUM,
  busiest,
  flood,
  gaps,
  hitsOf,
  READINGS,
  RHYTHM_M,
  range,
  rhythmSwitch,
  running,
  STEP_MS,
  stepTime,
  tracksOfM,
} from './support.ts';

const zeros = (length: number) => Array(length).fill(0);
const CHANNEL_MEMORY = ['ICODE', 'TCTR', 'RLFLG', 'VLM'];

describe.each(READINGS)('reading=%s', (reading) => {
  test('power-on leaves rhythm 1 chosen and stopped, in play mode, with every channel free (step 70)', () => {
    const rhythm = powerOn('rhythm', { reading });
    rhythm.wait(500);

    for (const register of ['START', 'PRGFLG', 'TPCTR', 'PTNNUM_M']) expect(rhythm.peek(register)).toEqual([0]);
    for (const registers of CHANNEL_MEMORY) expect(rhythm.peek(registers, 8)).toEqual(zeros(8));
    expect(rhythm.peek('RCODE')).toEqual([1]);
    expect(rhythm.lit).toEqual(['LD1']);
    expect(rhythm.drums).toEqual([]);
  });

  test('each rhythm switch sets its code and lights its LED alone (Fig. 7)', () => {
    const rhythm = powerOn('rhythm', { reading });
    for (const code of range(1, RHYTHM_M).reverse()) {
      const name = code === RHYTHM_M ? 'M' : code;
      rhythm.tap(`RSS${name}`);
      expect(rhythm.peek('RCODE')).toEqual([code]);
      expect(rhythm.lit).toEqual([`LD${name}`]);
    }
  });

  test('a rhythm chosen while another runs takes over at the same step (Fig. 7)', () => {
    const rhythm = running(['RSSM'], { reading });
    rhythm.waitUntil(stepTime(10.5));
    rhythm.tap(rhythmSwitch('Fig. 4'));
    rhythm.waitUntil(stepTime(20));

    expect(hitsOf(rhythm, BASS_DRUM)).toEqual([expect.closeTo(stepTime(16), -1)]);
  });

  test('PMS enters program mode with rhythm M and the channels wiped (steps 100 to 110)', () => {
    const rhythm = powerOn('rhythm', { reading });
    rhythm.do(`poke RPMEM_M ${'01 '.repeat(160)}`);
    rhythm.do('poke PTNNUM_M 10');
    for (const registers of CHANNEL_MEMORY) rhythm.do(`poke ${registers} ${'09 '.repeat(8)}`);

    rhythm.tap('PMS');

    expect(rhythm.peek('PRGFLG')).toEqual([1]);
    expect(rhythm.peek('RPMEM_M', 160)).toEqual(zeros(160));
    expect(rhythm.peek('PTNNUM_M')).toEqual([0]);
    for (const registers of CHANNEL_MEMORY) expect(rhythm.peek(registers, 8)).toEqual(zeros(8));
    expect(rhythm.peek('RCODE')).toEqual([RHYTHM_M]);
    expect(rhythm.lit).toContain('PLD');
  });

  test('PMS again returns to play mode, and keeps rhythm M chosen and whole (step 112)', () => {
    const rhythm = powerOn('rhythm', { reading });
    rhythm.tap('PMS', 'PDS1', 'PMS');

    expect(rhythm.peek('PRGFLG')).toEqual([0]);
    expect(rhythm.lit).not.toContain('PLD');
    expect(rhythm.peek('RCODE')).toEqual([RHYTHM_M]);
    expect(tracksOfM(rhythm)).toEqual([{ instrument: BASS_DRUM, roll: 0, steps: [0] }]);
  });

  test('SPS stops a running rhythm where it is (steps 120, 122 and 200)', () => {
    const rhythm = running([], { reading });
    rhythm.waitUntil(stepTime(10.5));
    expect(rhythm.peek('START')).toEqual([1]);
    rhythm.tap('SPS');
    const heard = rhythm.drums.length;
    rhythm.wait(1000);

    expect(rhythm.peek('START')).toEqual([0]);
    expect(rhythm.peek('TPCTR')).toEqual([11]);
    expect(rhythm.drums).toHaveLength(heard);
  });

  test('SPS starts again from the head of bar 1 (step 124)', () => {
    const rhythm = running([rhythmSwitch('Fig. 4')], { reading });
    rhythm.waitUntil(stepTime(20.5));
    rhythm.tap('SPS');
    rhythm.waitUntil(stepTime(25.5));
    rhythm.tap('SPS');
    expect(rhythm.peek('TPCTR')).toEqual([0]);
    rhythm.waitUntil(stepTime(43));

    const bassDrums = hitsOf(rhythm, BASS_DRUM);
    expect(gaps(bassDrums).map((gap) => Math.round(gap / STEP_MS))).toEqual([16, 10, 16]);
  });
});

describe('the scan of the panel (step 72a)', () => {
  test('a switch held down acts once', () => {
    const rhythm = powerOn('rhythm');
    rhythm.do('press PDS1');
    rhythm.wait(1000);
    rhythm.do('release PDS1');
    rhythm.wait(100);

    expect(rhythm.drums).toHaveLength(1);
  });

  test('a 20 ms press counts once at any phase of the busiest rhythm, under MIDI at wire speed', () => {
    const rhythm = busiest();
    flood(rhythm, 4500);
    // Neither has the high tom. 43.37 ms shares no short cycle with any timer.
    for (let press = 0; press < 100; press++) {
      rhythm.tap('PDS9');
      rhythm.wait(18.37);
    }

    expect(hitsOf(rhythm, 9)).toHaveLength(100);
  });

  test('all 32 pads pressed at once for 20 ms each count once, under MIDI at wire speed', () => {
    const rhythm = powerOn('rhythm');
    // Velocity 1 is quieter than any pad.
    flood(rhythm, 5500, 1);
    for (let press = 0; press < 20; press++) {
      rhythm.do(`press ${ALL_PADS.join(' ')}`);
      rhythm.wait(20);
      rhythm.do(`release ${ALL_PADS.join(' ')}`);
      rhythm.wait(251.37);
    }

    const fromPads = rhythm.drums.filter(({ volume }) => volume > 4).map(({ instrument }) => instrument);
    expect(fromPads).toEqual(range(1, 20).flatMap(() => range(1, 32)));
    expect(rhythm.eventsOf('overrun')).toEqual([]);
  });

  test('switches pressed together are taken in the order of the main routine (Fig. 6)', () => {
    const rhythm = powerOn('rhythm');
    rhythm.do('press PDS1 PMS RSS3');
    rhythm.wait(20);

    expect(rhythm.peek('RCODE')).toEqual([RHYTHM_M]);
    expect(tracksOfM(rhythm)).toMatchObject([{ instrument: BASS_DRUM }]);
  });
});
