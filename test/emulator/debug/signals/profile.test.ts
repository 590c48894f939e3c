import { describe, expect, test } from 'vitest';
import { heat } from '../../../../emulator/debug/profile/heat.ts';
import { profile } from '../../../../emulator/debug/profile/profile.ts';
import { complete } from '../../../../emulator/debug/stop.ts';
import { debugging } from '../../../support/debugging.ts';
import { debuggingProgram, interrupted, MS } from './support.ts';

const byName = ({ routines }) =>
  Object.fromEntries(routines.map(({ name, calls, own, inclusive }) => [name, [calls, own, inclusive]]));

describe('a program whose T-states are counted from the manual', () => {
  const session = debuggingProgram(`
        jp main                 ; 10
main:   ld sp,0E000h            ; 10
step_1: call outer              ; 17
        xor a                   ; 4
step_2: call nz,inner           ; 10, not taken
        ld hl,inner             ; 10
        call jump_to_hl         ; 17
        jr step_1               ; 12
outer:  call inner              ; 17
step_3: ld (8000h),a            ; 13
        ret                     ; 10
inner:  ld a,(8001h)            ; 13
        ret                     ; 10
jump_to_hl: jp (hl)             ; 4`);
  const TURN = 70 + 40 + 2 * 23 + 4;
  const START = 20;

  test('calls, own and inclusive time', () => {
    expect(byName(complete(profile(session, START, START + 10 * TURN)))).toEqual({
      main: [0, 700, 1600],
      outer: [10, 400, 630],
      inner: [20, 500, 500],
    });
  });

  test('a span may start and end anywhere, even within an instruction of a call', () => {
    for (let offset = 0; offset < TURN; offset += 7) {
      const from = START + 1000 * TURN + offset;
      expect(byName(complete(profile(session, from, from + TURN)))).toEqual({
        main: [0, 70, 160],
        outer: [1, 40, 63],
        inner: [2, 50, 50],
      });
    }
  });

  test('a box has the routines that it calls until they come to a box, and goes on after they return', () => {
    const { boxes } = complete(profile(session, START, START + TURN));
    expect(boxes.map(({ step, visits, tStates }) => [step, visits, tStates])).toEqual([
      ['2', 1, 10 + 10 + 17 + 4 + 23 + 12],
      ['1', 1, 17 + 17 + 23 + 4],
      ['3', 1, 23],
    ]);
  });

  test('the heat map tells operands from data', () => {
    const { regions } = complete(heat(session, START, START + 10 * TURN));
    const uses = (address: number) => {
      const { start, counts } = regions.find(({ start, size }) => address >= start && address < start + size);
      return [counts.executed, counts.read, counts.written].map((each) => each[address - start]);
    };
    const { inner, main } = session.machine.roms.symbols;
    expect([main, inner, inner + 2, 0x8000, 0x8001, 0xdfff, 0xdffc].map(uses)).toEqual([
      [0, 0, 0],
      [20, 0, 0],
      [20, 0, 0],
      [0, 0, 10],
      [0, 20, 0],
      [0, 20, 20],
      [0, 10, 10],
    ]);
    expect(regions.find(({ area }) => area === 'STACK')).toMatchObject({ start: 0xdff0, size: 16 });
  });
});

test('a routine that calls itself spends each T-state once', () => {
  const session = debuggingProgram(`
        ld b,3
        call again
        halt
again:  dec b
        call nz,again
        ret`);
  const tStates = 3 * (4 + 10) + 2 * 17 + 10;
  expect(byName(complete(profile(session, 0, 1000))).again).toEqual([3, tStates, tStates]);
});

describe('interrupts', () => {
  const truncate = ({ latencies }) => latencies.find(({ source }) => source === 'truncate');

  test('a handler has the 19 T-states of the response, and the routine that it breaks into has none of it', () => {
    const measured = complete(profile(interrupted('ei\n jr $'), 100_000, 250_000));
    expect(byName(measured)).toEqual({ handler: [2, 2 * 37, 2 * 37], start: [0, 150_000 - 74, 150_000 - 74] });
    // The loop's turns start at 68 + 12n before the first, and 37 later after it.
    expect(truncate(measured)).toMatchObject({ count: 2, total: 8 + 9, worst: { tStates: 9, requestedAt: 240_000 } });
  });

  test('a request that is held off waits from its first pulse, and the second is lost', () => {
    const session = interrupted('ld bc,10000\nwait: dec bc\n ld a,b\n or c\n jr nz,wait\n ei\n jr $');
    const taken = 64 + 10 + 26 * 10_000 - 5 + 4 + 12;
    expect(truncate(complete(profile(session, 0, 300_000)))).toMatchObject({
      count: 1,
      lost: 1,
      worst: { tStates: taken - 120_000, requestedAt: 120_000 },
    });
  });
});

test('the rhythm firmware: every T-state is counted once, and the tempo interrupt comes 16 times a second', () => {
  const session = debugging('200ms tap SPS');
  session.runUntil(1300 * MS);
  const { routines } = complete(profile(session, 280 * MS, 1280 * MS));
  expect(routines.reduce((sum, { own }) => sum + own, 0)).toBe(1000 * MS);
  expect(routines.find(({ name }) => name === 'tempo_interrupt').calls).toBe(16);
});

test('a span that starts inside an interrupt knows the calls that are open', () => {
  const session = debugging('200ms tap SPS');
  session.runUntil(400 * MS);
  // The lead-in of 20 ms starts in the tempo interrupt of 250 ms.
  const { routines } = complete(profile(session, 271 * MS, 272 * MS));
  expect(routines.find(({ name }) => name === 'main_routine').inclusive).toBe(MS);
});
