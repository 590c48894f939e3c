/** Choosing a pattern (JP5141012B2 steps A1 and B1), and reading its header and rows (Fig. 3(1)). */
import { MEMORY_MAP } from '../../../emulator/board/address-map.ts';
import type { ChartIo } from '../../../emulator/flowchart/chart.ts';
import { setWord, word } from '../../../emulator/flowchart/registers.ts';
import { MAX_KEY_NUMBER, MAX_LENGTH, MAX_ROWS } from '../../../roms/arpeggio/pattern/bytes.ts';
import type { ArpeggioState } from '../memory.chart.ts';
import { FACTORY_PATTERN_COUNT } from '../wiring.ts';

const USER_PATTERN = MEMORY_MAP.BATTERY_RAM.start;
const Header = { Kn: 0, Rows: 1, Length: 3, Size: 5 } as const;
export const Row = { Timing: 0, Gate: 2, Key: 4, Oct: 5, Vel: 6, Size: 7 } as const;

function wordAt(io: ChartIo, address: number): number {
  return io.rom(address) | (io.rom(address + 1) << 8);
}

/** A byte of the row that ROW points at. */
export function rowByte(r: ArpeggioState, io: ChartIo, column: number): number {
  return io.rom(word(r.ROW) + column);
}

export function rowWord(r: ArpeggioState, io: ChartIo, column: number): number {
  return wordAt(io, word(r.ROW) + column);
}

/** The user's pattern may be overwritten with anything while it plays, so a key number outside 1 to 16 wraps. */
export function asKeyNumber(byte: number): number {
  return ((byte + MAX_KEY_NUMBER - 1) % MAX_KEY_NUMBER) + 1;
}

export function keyNumberCount(r: ArpeggioState, io: ChartIo): number {
  return asKeyNumber(io.rom(word(r.PT) + Header.Kn));
}

/** How many clocks this round of the pattern has run. */
function position(r: ArpeggioState): number {
  return (word(r.NOW) - word(r.BASE)) & 0xffff;
}

export function isPatternOver(r: ArpeggioState): boolean {
  return position(r) >= word(r.LENGTH);
}

export function areRowsDone(r: ArpeggioState): boolean {
  return word(r.ROW) === word(r.ROWS_END);
}

export function isRowDue(r: ArpeggioState, io: ChartIo): boolean {
  return position(r) >= rowWord(r, io, Row.Timing);
}

export function goToNextRow(r: ArpeggioState): void {
  setWord(r.ROW, word(r.ROW) + Row.Size);
}

function goToFirstRow(r: ArpeggioState): void {
  setWord(r.ROW, word(r.PT) + Header.Size);
}

export function beginNextRound(r: ArpeggioState): void {
  setWord(r.BASE, word(r.BASE) + word(r.LENGTH));
  goToFirstRow(r);
}

export function startUnlessRunning(r: ArpeggioState): void {
  if (r.RUNNING === 1) return;
  r.RUNNING = 1;
  r.BASE.set(r.NOW);
  goToFirstRow(r);
}

export function selectPattern(r: ArpeggioState, io: ChartIo): void {
  if (io.knob('PATTERN') === r.PATTERN) return;
  r.PATTERN = io.knob('PATTERN');
  const address = addressOfPattern(r, io);
  setWord(r.PT, address);
  setWord(r.LENGTH, wordAt(io, address + Header.Length));
  setWord(r.ROWS_END, address + Header.Size + wordAt(io, address + Header.Rows) * Row.Size);
  goToFirstRow(r);
  if (r.RUNNING === 0) return;

  while (isPatternOver(r)) beginNextRound(r);
  while (!areRowsDone(r) && isRowDue(r, io)) goToNextRow(r);
}

function addressOfPattern(r: ArpeggioState, io: ChartIo): number {
  if (r.PATTERN <= FACTORY_PATTERN_COUNT) return word(r.PATTERNS, 2 * (r.PATTERN - 1));
  return hasUserPattern(io) ? USER_PATTERN : word(r.PATTERNS);
}

function hasUserPattern(io: ChartIo): boolean {
  const isFrom1To = (value: number, max: number): boolean => value >= 1 && value <= max;
  return (
    isFrom1To(io.rom(USER_PATTERN + Header.Kn), MAX_KEY_NUMBER) &&
    isFrom1To(wordAt(io, USER_PATTERN + Header.Rows), MAX_ROWS) &&
    isFrom1To(wordAt(io, USER_PATTERN + Header.Length), MAX_LENGTH)
  );
}
