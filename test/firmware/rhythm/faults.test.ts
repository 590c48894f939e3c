import { describe, expect, test } from 'vitest';
import { toSeconds } from '../../../emulator/chips/clock.ts';
import { parseScenario } from '../../../emulator/formats/scenario/reader.ts';
import { rhythmWiring } from '../../../firmware/rhythm/wiring.ts';
import { rhythmFaults } from '../../../panel-ui/instruments/rhythm/faults.ts';
import { instrumentCode } from '../../../roms/drums/names.ts';
import { loadScenarios } from '../../../roms/rom-files.ts';
import { playScenario, ROMS, readRomFile } from '../../support/player.ts';
import {
  BASS_DRUM,
  gaps,
  hitsOf,
  isRollStroke,
  litTempoLeds,
  RHYTHM_M,
  ROLL_MS,
  range,
  rhythmSwitch,
  rollStrokes,
  running,
  SNARE,
  STEP_MS,
  stepTime,
  tracksOfM,
} from './support.ts';

const scenarios = await loadScenarios('rhythm', readRomFile);

async function inBothReadings(name: string) {
  const play = (reading: string) => playScenario('rhythm', `fault-${name}.play`, { reading });
  return { printed: await play('printed'), mended: await play('mended') };
}

function expectUnbrokenRoll(rhythm, from: number, to: number) {
  const longestGap = Math.max(...gaps([from, ...rollStrokes(rhythm, from, to), to]));
  expect(longestGap).toBeLessThan(ROLL_MS + 5);
}

test('a roll outlives its rhythm (step 90), until step 92a clears the flags', async () => {
  const { printed, mended } = await inBothReadings('endless-roll');

  expectUnbrokenRoll(printed, 2250, 7000);
  expectUnbrokenRoll(mended, 2250, 2900);
  expect(rollStrokes(mended, 2905)).toEqual([]);
});

test('as printed, a roll that outlived its rhythm ends when another sound takes its channel (step 172)', () => {
  const rhythm = running([rhythmSwitch('Fig. 4')], { reading: 'printed' });
  rhythm.waitUntil(stepTime(10.5));
  rhythm.tap('RSSM');
  rhythm.waitUntil(2000);
  rhythm.tap('PDS7', 'PDS8');
  rhythm.wait(500);

  expectUnbrokenRoll(rhythm, stepTime(0), 2000);
  expect(rollStrokes(rhythm, 2050)).toEqual([]);
});

test('a roll outlives a stop (step 122), until step 122a clears the flags', async () => {
  const { printed, mended } = await inBothReadings('leftover-roll');

  for (const rhythm of [printed, mended]) {
    expectUnbrokenRoll(rhythm, stepTime(44), 3030);
    expect(rollStrokes(rhythm, 3035, 4200)).toEqual([]);
  }
  // The waltz starts again at 4,250 ms.
  expectUnbrokenRoll(printed, 4200, 4250 + 7 * STEP_MS);
  expect(rollStrokes(mended, 4200)).toEqual([]);
});

test('a roll on steps 63 and 0 misses the first pass (step 212), until step 212a starts it', async () => {
  const { printed, mended } = await inBothReadings('roll-across-bar-line');
  const beat = 8 * STEP_MS;

  for (const rhythm of [printed, mended]) {
    expect(tracksOfM(rhythm)[1]).toEqual({ instrument: SNARE, roll: 1, steps: [...range(0, 7), 63] });
    expect(hitsOf(rhythm, BASS_DRUM).slice(-2)).toEqual([4250, 8250].map((time) => expect.closeTo(time, -1)));
    expectUnbrokenRoll(rhythm, 8250 - STEP_MS, 8250 + beat);
  }
  expect(rollStrokes(printed, 4200, 8250 - 1.1 * STEP_MS)).toEqual([]);
  expectUnbrokenRoll(mended, 4250, 4250 + beat);
});

test('a sounding roll is stolen (step 256), until step 256a reloads its counter', async () => {
  const { printed, mended } = await inBothReadings('stolen-roll');
  const bellChannel = (rhythm) =>
    rhythm.drums.find(({ instrument }) => instrument === instrumentCode('rideBell')).channel;

  expect(bellChannel(printed)).toBe(printed.drums.find(isRollStroke).channel);
  expect(rollStrokes(printed, 1305)).toEqual([]);
  expect(bellChannel(mended)).toBe(3);
  expectUnbrokenRoll(mended, 400, 3300);
});

test('the end of a stolen roll finds no channel, and clears no other flag (steps 228 and 228a)', () => {
  const rhythm = running([rhythmSwitch('Fig. 4')], { reading: 'printed' });
  rhythm.waitUntil(stepTime(15.5));
  // Conga rolls on every channel, so that any flag cleared would show.
  rhythm.do(`poke ICODE ${'20 '.repeat(8)}`);
  rhythm.do(`poke RLFLG ${'01 '.repeat(8)}`);
  rhythm.do(`poke TCTR 00 ${'FF '.repeat(7)}`);
  rhythm.waitUntil(stepTime(16.5));

  // Beat 3's bass drum has taken channel 1.
  expect(rhythm.peek('ACH')).toEqual([0]);
  expect(rhythm.peek('ICODE', 8)).toEqual([BASS_DRUM, ...Array(7).fill(32)]);
  expect(rhythm.peek('RLFLG', 8)).toEqual([0, ...Array(7).fill(1)]);
});

test('a recorded hit is written a step late and sounds twice (step 152), until step 150a takes the nearest', async () => {
  const { printed, mended } = await inBothReadings('double-hit');
  const cowbell = instrumentCode('cowbell');

  expect(tracksOfM(printed)[0].steps).toEqual([1, 9, 17, 25]);
  expect(hitsOf(printed, cowbell)).toHaveLength(8);
  expect(tracksOfM(mended)[0].steps).toEqual([0, 8, 16, 24]);
  expect(hitsOf(mended, cowbell)).toHaveLength(4);
});

test('a held roll lasts one step (step 152), until step 200a writes it while it is held', async () => {
  const { printed, mended } = await inBothReadings('held-roll');

  expect(tracksOfM(printed)[0].steps).toEqual([8]);
  expect(rollStrokes(printed, stepTime(9.1), stepTime(64 + 8))).toEqual([]);
  expect(rollStrokes(printed, stepTime(64 + 9.1))).toEqual([]);
  expect(tracksOfM(mended)[0].steps).toEqual(range(8, 31));
  expectUnbrokenRoll(mended, 730, 2220);
  expect(rollStrokes(mended, 2225, stepTime(64 + 8))).toEqual([]);
  expectUnbrokenRoll(mended, stepTime(64 + 8), stepTime(64 + 32));
});

test('counters stand still while the rhythm is stopped (step 270), until step 270a lets them count', async () => {
  const { printed, mended } = await inBothReadings('frozen-counters');
  const lastChannels = (rhythm) => rhythm.drums.slice(-6).map(({ channel }) => channel);

  // Open hat, claves, three times over.
  expect(lastChannels(printed)).toEqual([8, 8, 8, 8, 8, 8]);
  expect(printed.peek('TCTR', 8)).not.toContain(0);
  expect(lastChannels(mended)).toEqual([1, 2, 1, 2, 1, 2]);
  expect(mended.peek('TCTR', 8)).toEqual(Array(8).fill(0));
});

test('a waltz has 64 steps and four tempo LEDs (step 240), until its length makes them 48 and three', async () => {
  const { printed, mended } = await inBothReadings('waltz');
  const beatsBetweenBars = (rhythm) => gaps(hitsOf(rhythm, BASS_DRUM)).map((gap) => Math.round(gap / (8 * STEP_MS)));
  const firstLeds = (rhythm) =>
    rhythm
      .eventsOf('led')
      .flatMap(({ name, on }) => (on && name.startsWith('TLD') ? [Number(name[3])] : []))
      .slice(0, 8);

  expect(beatsBetweenBars(printed)).toEqual([3, 5, 3, 5]);
  expect(firstLeds(printed)).toEqual([1, 2, 3, 4, 1, 2, 3, 4]);
  expect(beatsBetweenBars(mended)).toEqual([3, 3, 3, 3, 3]);
  expect(firstLeds(mended)).toEqual([1, 2, 3, 1, 2, 3, 1, 2]);
});

test('the wrong rhythm stays lit in program mode (step 108), until step 108a lights LDM', async () => {
  const { printed, mended } = await inBothReadings('rhythm-led');
  const rhythmLeds = (rhythm) => rhythm.lit.filter((name) => name.startsWith('LD'));

  for (const rhythm of [printed, mended]) expect(rhythm.peek('RCODE')).toEqual([RHYTHM_M]);
  expect(rhythmLeds(printed)).toEqual(['LD2']);
  expect(rhythmLeds(mended)).toEqual(['LDM']);
});

test('a tempo LED stays lit after a stop (step 122), until step 122a puts it out', async () => {
  const { printed, mended } = await inBothReadings('tempo-led');

  expect(litTempoLeds(printed)).toEqual(['TLD3']);
  expect(litTempoLeds(mended)).toEqual([]);
});

describe('the list of faults', () => {
  test('names each fault scenario once', () => {
    const files = Object.keys(scenarios).filter((file) => file.startsWith('fault-'));
    expect(rhythmFaults.map(({ scenario }) => scenario).sort()).toEqual(files.sort());
  });

  test.each(rhythmFaults)(
    '$title points at a box of the patent, and plays briefly in either reading',
    ({ scenario, figure, step }) => {
      const { symbols, steps } = ROMS.rhythm;
      const { actions, end, settings, stopsAtEnd } = parseScenario(
        scenarios[scenario],
        scenario,
        rhythmWiring,
        symbols,
      );

      expect(steps).toContainEqual(expect.objectContaining({ figure, step }));
      expect(step).toMatch(/^\d+$/);
      expect(settings).toEqual({});
      expect(actions.filter(({ kind }) => kind === 'expect' || kind === 'poke')).toEqual([]);
      expect(stopsAtEnd).toBe(true);
      expect(toSeconds(end)).toBeLessThanOrEqual(10);
    },
  );
});
