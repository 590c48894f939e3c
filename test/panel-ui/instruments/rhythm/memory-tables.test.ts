import { expect, test } from 'vitest';
import { fromSeconds } from '../../../../emulator/chips/clock.ts';
import { instrument as rhythm } from '../../../../panel-ui/instruments/rhythm/index.ts';
import { cellName, readTable } from '../../../../panel-ui/workbench/state/read-table.ts';
import { debugging } from '../../../support/debugging.ts';

const [CHANNELS, PATTERN] = rhythm.tables;

function read(table, scenario, seconds = 0.2, settings = {}) {
  const debug = debugging(scenario);
  debug.runUntil(fromSeconds(seconds));
  return { ...readTable(table, debug.machine.board.memory, debug.symbols, settings), debug };
}

const track = ([code, roll, ...cells]) => [
  code.value,
  roll.value,
  cells.flatMap(({ value, index }) => (value ? index : [])),
];

test('the channel table is Fig. 5(B), and each cell is the byte of its name', () => {
  const { rows, pointedRow, debug } = read(CHANNELS, '100ms tap PDS32\n+30ms tap PDS2');
  expect(rows.map(([{ column, value }]) => column.meaning(value))).toEqual(['Conga', 'Snare', ...Array(6).fill('')]);
  expect(pointedRow).toBe(1);
  for (const [row, cells] of rows.entries()) {
    for (const cell of cells) expect(debug.symbols.describe(cell.address)).toBe(cellName(cell, row));
  }
});

test('the last rhythm reads as the example of Fig. 4', () => {
  const beats = (...numbers) => [0, 32].flatMap((bar) => numbers.map((beat) => bar + 8 * (beat - 1)));
  const roll = [0, 32].flatMap((bar) => Array.from({ length: 16 }, (_, step) => bar + step));
  expect(read(PATTERN, '100ms tap RSS16').rows.map(track)).toEqual([
    [1, 0, beats(1, 3)],
    [2, 0, beats(2, 4)],
    [2, 1, roll],
  ]);
});

test("the player's pattern has 16 tracks, and the cursor is at TPCTR", () => {
  const { rows } = read(PATTERN, '100ms tap RSSM\n150ms poke RPMEM_M+10 07 01 00 02\n+0ms poke TPCTR 09');
  expect(rows).toHaveLength(16);
  expect(track(rows[1])).toEqual([7, 1, [9]]);
  expect(rows[1].filter(({ isPointedAt }) => isPointedAt)).toMatchObject([{ index: 9, value: 1 }]);
});

test('a waltz has 48 steps, but 64 as printed; and there is no pattern before power-on has chosen one', () => {
  const steps = (reading) => read(PATTERN, '100ms tap RSS9', 0.2, { reading }).rows[0].length - 2;
  expect([steps('mended'), steps('printed')]).toEqual([48, 64]);
  expect(read(PATTERN, '', 0).rows).toEqual([]);
});

test('a symbol that an edit has removed is named', () => {
  const table = { ...CHANNELS, rowCursor: 'GONE' };
  expect(() => read(table, '')).toThrow(/needs the symbol GONE/);
});
