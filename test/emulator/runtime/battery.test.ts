import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { MEMORY_MAP } from '../../../emulator/board/address-map.ts';
import { blockPokes, readBlocks } from '../../../emulator/board/battery.ts';
import { fromSeconds } from '../../../emulator/chips/clock.ts';
import { LockstepRun } from '../../../emulator/flowchart/lockstep/run.ts';
import { parseScenario } from '../../../emulator/formats/scenario/reader.ts';
import { INSTRUMENTS } from '../../../firmware/instruments.ts';
import { subjectOf } from '../../support/comparing.ts';
import { newMachine, Player, ROMS } from '../../support/player.ts';
import { mapValues, powerOnAndMake } from './support.ts';

describe.each(INSTRUMENTS)('$wiring.name', ({ wiring, battery }) => {
  const { name } = wiring;
  const { symbols } = ROMS[name];

  test('its blocks hold every byte that the firmware puts in battery-backed RAM, once', () => {
    const { machine } = powerOnAndMake(name);
    const rest = machine.board.memory.slice();
    const claimed = Object.entries(battery.layout).flatMap(([symbol, length]) => {
      rest.fill(0, symbols[symbol], symbols[symbol] + length);
      return Array.from({ length }, (_, offset) => symbols[symbol] + offset);
    });
    expect(new Set(claimed).size).toBe(claimed.length);
    expect(Math.min(...claimed)).toBe(MEMORY_MAP.BATTERY_RAM.start);
    expect(Math.max(...claimed)).toBe(MEMORY_MAP.BATTERY_RAM.start + claimed.length - 1);
    expect(rest.subarray(MEMORY_MAP.BATTERY_RAM.start).findIndex(Boolean)).toBe(-1);
  });

  test('with any bytes in the battery, it plays them and stays with its charts', async () => {
    const subject = await subjectOf(name);
    const made = readBlocks(powerOnAndMake(name).machine, battery.layout);
    const filled = (byte: number) => mapValues(made, (bytes) => bytes.slice().fill(byte));
    const noise = (bytes: Uint8Array) => fc.uint8Array({ minLength: bytes.length, maxLength: bytes.length });
    const fewFaults = (bytes: Uint8Array) =>
      fc
        .array(fc.tuple(fc.nat(Math.min(bytes.length, 24) - 1), fc.nat(255)), { maxLength: 3 })
        .map((faults) => Object.assign(bytes.slice(), Object.fromEntries(faults)));
    const knobs = {
      ...Object.fromEntries(wiring.knobs.map((knob) => [knob.name, knob.initial])),
      ...battery.selection,
    };
    const turns = Object.entries(knobs).map(([control, value]) => ({ t: 0, kind: 'knob', control, value }));
    const played = parseScenario(battery.preview(made, knobs).scenario, 'preview', wiring, symbols).actions;

    // The comparer reports a firmware that hangs, too.
    const staysAlive = (blocks) => {
      const comparison = new LockstepRun(subject, {});
      comparison.play([...blockPokes(blocks, symbols), ...turns, ...played], fromSeconds(0.6));
      expect(comparison.lockstep.mismatch).toBeNull();
    };
    const batteries = fc.oneof(fc.record(mapValues(made, noise)), fc.record(mapValues(made, fewFaults)));
    fc.assert(fc.property(batteries, staysAlive), {
      seed: 70,
      numRuns: Number(process.env.RUNS ?? 8),
      examples: [[filled(0xff)], [filled(0x80)], [filled(0x01)]],
    });
  });
});

describe('at power-on the rhythm machine', () => {
  const track = (code: number, roll: number) => [code, roll, 1, 2, 3, 4, 5, 6, 7, 8];

  test.each([
    ['keeps sixteen good tracks', Array(16).fill(track(32, 1)), 16, 16],
    ['counts no more than sixteen', Array(16).fill(track(1, 0)), 0xff, 16],
    ['stops at a code of 0', [track(1, 0), track(0, 0), track(2, 0)], 3, 1],
    ['stops at a code of 33', [track(33, 0), track(2, 0)], 2, 0],
    ['stops at a roll flag of 2', [track(1, 1), track(2, 0), track(3, 2)], 3, 2],
    ['empties the tracks that are not in use', [track(1, 0), track(2, 0)], 1, 1],
  ])('%s', (_, tracks, count, kept) => {
    const machine = newMachine('rhythm');
    machine.schedule(blockPokes({ RPMEM_M: tracks.flat(), PTNNUM_M: [count] }, machine.roms.symbols));
    const rhythm = new Player(machine);
    expect(rhythm.peek('PTNNUM_M')).toEqual([kept]);
    expect(rhythm.peek('RPMEM_M', 160)).toEqual([...tracks.slice(0, kept).flat(), ...Array(160 - 10 * kept).fill(0)]);
  });
});
