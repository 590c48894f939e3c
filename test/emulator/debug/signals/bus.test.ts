import { describe, expect, test } from 'vitest';
import { Analyser } from '../../../../emulator/debug/signals/analyser.ts';
import { pinsAt } from '../../../../emulator/debug/signals/pins.ts';
import { BOARD_SIGNALS } from '../../../../emulator/debug/signals/signal.ts';
import { valueAt } from '../../../../emulator/debug/signals/track.ts';
import { complete } from '../../../../emulator/debug/stop.ts';
import { debuggingProgram, drawn, eachTState, interrupted, rises } from './support.ts';

const capture = (session, from, to) => complete(new Analyser(session, BOARD_SIGNALS).capture(from, to));

/** The strobes that move in a stretch; the rest must stay high. */
function strobes(rows, from: number, tStates: number) {
  const diagrams = ['M1', 'MREQ', 'IORQ', 'RD', 'WR', 'RFSH'].map((pin) => [pin, drawn(rows[pin], from, tStates)]);
  return Object.fromEntries(diagrams.filter(([, diagram]) => diagram.includes('_')));
}

// biome-ignore format: the T-states line up in columns
describe('the timing diagrams of the Zilog manual', () => {
  const rows = capture(debuggingProgram(`
        ld a,5Ah                ; T-states 0 to 6
        ld (8000h),a            ; 7 to 19
        out (ROLL_PERIOD),a     ; 20 to 30
        in a,(ROLL_PERIOD)      ; 31 to 41
        inc bc                  ; 42 to 47
        add hl,bc               ; 48 to 58
        halt                    ; 59 to 62`), 0, 80);

  test('opcode fetch, with its refresh', () => {
    expect(strobes(rows, 7, 4)).toEqual({
      M1:   '__ __ -- --',
      MREQ: '-_ __ -_ _-',
      RD:   '-_ __ -- --',
      RFSH: '-- -- __ __',
    });
    expect(drawn(rows.CLK, 7, 4)).toBe('-_ -_ -_ -_');
    // One fetch has gone before, so R is 1.
    expect(eachTState(rows.ADDRESS, 7, 4)).toEqual([2, 2, 1, 1]);
    expect([valueAt(rows.DATA, 8.5), valueAt(rows.DATA, 9)]).toEqual([0x32, null]);
  });

  test('memory read', () => {
    expect(strobes(rows, 4, 3)).toEqual({ MREQ: '-_ __ _-', RD: '-_ __ _-' });
    expect(eachTState(rows.DATA, 4, 3)).toEqual([null, null, 0x5a]);
  });

  test('memory write, whose data outlasts WR at both ends', () => {
    expect(strobes(rows, 17, 3)).toEqual({ MREQ: '-_ __ _-', WR: '-- -_ _-' });
    expect([17, 17.5, 19.5].map((t) => valueAt(rows.DATA, t))).toEqual([null, 0x5a, 0x5a]);
    expect(eachTState(rows.ADDRESS, 17, 3)).toEqual([0x8000, 0x8000, 0x8000]);
  });

  test('output and input, with their wait state', () => {
    expect(strobes(rows, 27, 4)).toEqual({ IORQ: '-- __ __ _-', WR: '-- __ __ _-' });
    expect(strobes(rows, 38, 4)).toEqual({ IORQ: '-- __ __ _-', RD: '-- __ __ _-' });
    expect(eachTState(rows.STATE, 27, 4)).toEqual(['T1', 'T2', 'TW', 'T3']);
    expect([valueAt(rows.ADDRESS, 27), valueAt(rows.DATA, 41)]).toEqual([0x5a08, 0x5a]);
  });

  test('a long fetch and internal cycles leave the bus at rest', () => {
    expect(eachTState(rows.STATE, 42, 6)).toEqual(['T1', 'T2', 'T3', 'T4', 'T5', 'T6']);
    expect([strobes(rows, 46, 2), strobes(rows, 52, 7)]).toEqual([{}, {}]);
    expect(rows.CYCLE.times.filter((t) => t >= 48 && t < 59)).toEqual([48, 52, 56]);
  });

  test('each instruction is named over its own T-states', () => {
    expect(rows.INSTRUCTION.times.slice(0, 9)).toEqual([0, 7, 20, 31, 42, 48, 59, 63, 67]);
    expect(rows.INSTRUCTION.values.slice(4, 9)).toEqual(['inc bc', 'add hl,bc', 'halt', 'halted', 'halted']);
  });

  test('interrupt acknowledge, with its two wait states', () => {
    // The loop's turns start at 68 + 12n, so the first after the request is at 120,008.
    const taken = capture(interrupted('ei\n jr $'), 119_990, 120_040);
    expect(rises(taken.KCL)).toEqual([120_000]);
    expect(strobes(taken, 120_008, 7)).toEqual({
      M1:   '__ __ __ __ -- -- --',
      MREQ: '-- -- -- -- -_ _- --',
      IORQ: '-- -- -_ __ -- -- --',
      RFSH: '-- -- -- -- __ __ --',
    });
    expect(drawn(taken.INT, 119_999, 13)).toBe(`-- ${'__ '.repeat(10)}_- --`);
    expect(eachTState(taken.STATE, 120_008, 7)).toEqual(['T1', 'T2', 'TW', 'TW', 'T3', 'T4', 'T5']);
    expect(valueAt(taken.DATA, 120_011)).toBe(6);
    expect(eachTState(taken.INSTRUCTION, 120_026, 2)).toEqual(['truncate interrupt', 'ei']);
  });
});

test('INT follows the enable register at the T-state of the write', () => {
  // The request waits from 120,000. The loop ends at 10 + 26 × 5,000 − 5 = 130,005, and each OUT writes in its tenth.
  const session = debuggingProgram(`
        ld bc,5000
wait:   dec bc
        ld a,b
        or c
        jr nz,wait
        ld a,IRQ_TRUNCATE
        out (IRQ_ENABLE),a
        out (IRQ_PENDING),a
        halt`);
  const { INT } = capture(session, 130_000, 130_100);
  expect([INT.times.slice(1), INT.values]).toEqual([
    [130_021, 130_032],
    [1, 0, 1],
  ]);
});

test('a window may have any width, and edges between T-states', () => {
  const session = debuggingProgram('jr $');
  for (let from = 200_000.5; from < 200_013; from++) {
    const { M1 } = capture(session, from, from + 40.25);
    // Each JR takes 12 T-states.
    expect(M1.times.filter((_, index) => M1.values[index] === 0).every((t) => t % 12 === 0)).toBe(true);
    expect(M1.times.length).toBeGreaterThan(6);
  }
});

test('KONP fills the first slot of its channel that starts at or after the write', () => {
  // The writes are at T-states 45 and 78. Channel 3 has 32 to 47 and 160 to 175; channel 6 has 80 to 95.
  const session = debuggingProgram(`
        ld a,1
        out (RHYTHM_ICODE),a
        ld a,3
        out (RHYTHM_CH),a
        out (RHYTHM_KON),a
        ld a,6
        out (RHYTHM_CH),a
        dec a
        out (RHYTHM_KON),a
        halt`);
  const { KONP, SLOT } = capture(session, 0, 300);
  expect(KONP).toEqual({ times: [0, 80, 96, 160, 176], values: [0, 6, 0, 3, 0] });
  expect([79, 80, 95, 96, 128, 160].map((t) => valueAt(SLOT, t))).toEqual([5, 6, 6, 7, 1, 3]);
});

test('the pins at each T-state of an instruction, which looking at them does not run', () => {
  const session = debuggingProgram('ld a,5Ah\n out (ROLL_PERIOD),a\n halt');
  complete(session.tick(14));
  const states = Array.from({ length: 4 }, () => {
    const { hash } = session;
    const pins = pinsAt(session);
    expect(session.hash).toBe(hash);
    complete(session.tick());
    return pins;
  });
  expect(states[2]).toMatchObject({
    t: 16,
    cycle: 'out',
    cycleNumber: 3,
    tState: 3,
    tStateName: 'TW',
    address: 0x5a08,
  });
  expect(states.map(({ data }) => data)).toEqual([0x5a, 0x5a, 0x5a, 0x5a]);
  expect(states.flatMap(({ active }) => active.WR).map(Number)).toEqual([0, 0, 1, 1, 1, 1, 1, 0]);
});
