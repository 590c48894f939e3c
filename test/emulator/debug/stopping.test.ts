import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fromSeconds } from '../../../emulator/chips/clock.ts';
import { DebugError } from '../../../emulator/debug/debug-error.ts';
import { complete } from '../../../emulator/debug/stop.ts';
import { parseAddress, parseCondition } from '../../../emulator/debug/symbols/expression.ts';
import { assemble } from '../../../emulator/z80/assembler/assemble.ts';
import { disassembleAt } from '../../../emulator/z80/disassembler.ts';
import { debugging, RHYTHM_SOURCES } from '../../support/debugging.ts';

// Fig. 4, whose first step sounds at the tempo clock of 250 ms: the bass drum, then the snare roll.
const FIG_4 = '100ms tap RSS16\n200ms tap SPS';
const LIMIT = fromSeconds(3);

const go = (session, goal = null) => complete(session.run(goal, LIMIT));
const where = (session) => session.symbols.describe(session.machine.board.cpu.pc);
const value = (session, text: string) => parseCondition(text, session.symbols)(session.machine);
const instruction = ({ machine: { board } }) => disassembleAt((at) => board.memory[at], board.cpu.pc).text;

function stoppedAt(place: string, condition = undefined) {
  const session = debugging(FIG_4);
  session.breakpoints.add({ on: 'code', place, condition });
  expect(go(session).reason).toBe('breakpoint');
  return session;
}

describe('a breakpoint', () => {
  const file = 'rhythm/figures/fig13-tempo-interrupt.asm';
  const line = RHYTHM_SOURCES.files[file].split('\n').indexOf('step_220:') + 1;

  test.each(['step_220', 'STEP_220', 'box 220', `fig13:${line}`, `firmware/${file}:${line}`, 'step_218 + 3'])(
    'at %s stops before that instruction, with the chart on its box',
    (place) => {
      const session = stoppedAt(place);
      expect([where(session), session.lockstep.currentStep]).toEqual(['step_220', '220']);
    },
  );

  test('with a condition waits for it: step 16 is two beats, or a second, after the first', () => {
    const session = stoppedAt('step_238', 'TPCTR == 16');
    expect(session.t / fromSeconds(1)).toBeCloseTo(1.25, 2);
  });

  test('is found again going back, nearest first, and not where it is switched off or deleted', () => {
    const session = stoppedAt('step_238');
    const times = [session.t];
    while (times.length < 7 && go(session)) times.push(session.t);
    const earlier = times.slice(1).map(() => complete(session.reverseContinue()) && session.t);

    expect(earlier).toEqual(times.slice(0, -1).reverse());
    expect([complete(session.reverseContinue()).reason, session.t]).toEqual(['history-start', 0]);
    session.breakpoints.setEnabled(1, false);
    expect(complete(session.run(null, fromSeconds(0.4)))).toBeNull();
    session.breakpoints.remove(1);
    expect(() => session.breakpoints.remove(1)).toThrow('there is no breakpoint 1');
  });
});

describe('a breakpoint that may never stop has a warning', () => {
  const { breakpoints } = debugging('');
  const warningAt = (place: string) => breakpoints.add({ on: 'code', place }).warning;

  test.each([
    ['220', 'write box 220'],
    ['TCTR', 'use watch'],
    ['0C000h', 'use watch'],
    ['VOLUME_VALUES', 'use watch'],
    ['7000h', 'no code'],
    ['step_238 + 1', 'inside the instruction at step_238;'],
  ])('at %s', (place, advice) => {
    expect(warningAt(place)).toContain(advice);
  });

  test.each(['box 220', 'step_220', 'step_238 + 3', 'fig13:40', '0'])('but not at %s', (place) => {
    expect(warningAt(place)).toBeUndefined();
  });
});

describe('a watchpoint', () => {
  function firstStop(request) {
    const session = debugging(FIG_4);
    session.breakpoints.add(request);
    return { session, message: go(session).message };
  }

  test('on a change passes over a write of the same value, which one on a write does not', () => {
    expect(firstStop({ on: 'memory', place: 'START', access: 'change' }).message).toBe(
      'Watchpoint 1: START ← 1 (was 0)',
    );
    expect(firstStop({ on: 'memory', place: 'START', access: 'write' }).message).toBe(
      'Watchpoint 1: START ← 0 (was 0)',
    );
  });

  test('on a table covers all of it, and its condition sees the write done', () => {
    const { message } = firstStop({ on: 'memory', place: 'RLFLG', access: 'change', condition: 'RLFLG(2) == value' });
    expect(message).toBe('Watchpoint 1: RLFLG(2) ← 1 (was 0)');
  });

  test('on a read stops after the instruction that read', () => {
    const { session } = firstStop({ on: 'memory', place: 'VOLUME_VALUES(0)', access: 'read' });
    complete(session.back());
    expect([instruction(session), value(session, 'hl == address(VOLUME_VALUES)')]).toEqual(['ld a,(hl)', 1]);
  });

  test('on a port names it', () => {
    const { message } = firstStop({ on: 'port', place: 'rhythm_icode', access: 'write', condition: 'value != 1' });
    expect(message).toBe('Watchpoint 1: RHYTHM_ICODE ← 2');
  });
});

describe('a guard', () => {
  test.each([
    ['rom-write', ' ld (1234h),a\n halt', 3],
    // 128 calls fill the 256 bytes, and the next overflows them.
    ['stack-overflow', ' ld sp,0E000h\n ld b,0\n inc b\n call $-1', 5],
  ])('stops a %s only while it is set', (guard, source, pc) => {
    const { bytes } = assemble('test', () => source);
    expect(debugging('', bytes).runUntil(4000)).toBeNull();

    const session = debugging('', bytes);
    session.breakpoints.guards = [guard];
    expect([session.runUntil(4000).reason, value(session, 'pc')]).toEqual([guard, pc]);
    if (guard === 'stack-overflow') expect(value(session, 'b')).toBe(129);
  });

  test('stops where a patched ROM leaves its chart', () => {
    const session = stoppedAt('step_238');
    session.breakpoints.guards = ['mismatch'];
    // INC (HL) becomes DEC (HL).
    session.edit([{ kind: 'poke', symbol: '', address: value(session, 'step_238 + 3'), bytes: [0x35] }]);

    expect(go(session).message).toBe('Mismatch in Fig. 13, step 238: TPCTR: the chart has 1, the firmware 255');
  });
});

describe('stepping', () => {
  test('over runs a whole call, and out returns to the caller', () => {
    const session = stoppedAt('step_206');
    go(session, { to: 'next' });
    expect(where(session)).toBe('step_208');

    complete(session.backBox(2));
    expect(where(session)).toBe('step_170');
    go(session, { to: 'finish' });
    expect(where(session)).toBe('step_208');
  });

  test('over passes an interrupt that comes first', () => {
    const session = debugging(FIG_4);
    expect(go(session, { to: 'interrupt', source: 'tempo' }).reason).toBe('interrupt');
    expect([where(session), session.callStack.frames.at(-1).interrupt]).toEqual(['tempo_vector', 'tempo']);

    complete(session.back());
    const [{ t }, depth] = [session, session.callStack.frames.length];
    go(session, { to: 'next' });
    expect(session.callStack.frames.length).toBeLessThanOrEqual(depth);
    expect(session.t - t).toBeGreaterThan(200);
  });

  test('by box follows the chart', () => {
    const session = stoppedAt('step_204');
    const steps = Array.from({ length: 6 }, () => go(session, { to: 'box' }) && session.lockstep.currentStep);

    expect(steps).toEqual(['206', '170', '172', '208', '214', '216']);
  });

  test('to a key-on shows who asked for it, through the interrupt', () => {
    const session = debugging(FIG_4);
    expect(go(session, { to: 'key-on' }).message).toMatch(/^Key-on: instrument 1 on channel 1/);

    const frames = session.callStack.frames.slice(-3);
    expect(frames.map(({ interrupt }) => interrupt)).toEqual(['tempo', null, null]);
    expect(session.symbols.describe(frames[2].from)).toBe('step_220+3');
  });

  test('out of the main routine is refused', () => {
    expect(() => go(stoppedAt('step_72'), { to: 'finish' })).toThrow('outermost');
  });
});

describe.each(['rst 38h', 'call 38h', 'call nz,38h'])('%s with a data byte after it', (call) => {
  const ROUTINES = [
    'ex (sp),hl\n ld a,(hl)\n inc hl\n ex (sp),hl\n nop\n ret',
    'ex (sp),ix\n inc ix\n call other\n ex (sp),ix\n ret z\n ret nz',
    'pop hl\n inc hl\n call other\n push hl\n ret',
    'pop hl\n inc hl\n push hl\n call nested\n db 0\n ret',
    'pop de\n inc de\n call nested\n db 0\n ex de,hl\n jp (hl)',
  ];

  function atTheCall(routine: string) {
    const source = ` ld sp,0E000h\n or 0FFh\n inc a\n inc a\nstart: ${call}\n db 76h\nafter: jr start
      org 38h\n ${routine}\nother: ret\nnested: pop hl\n inc hl\n jp (hl)`;
    const { bytes, symbols } = assemble('test', () => source);
    const session = debugging('', bytes);
    go(session, { to: 'address', address: symbols.start });
    return { session, after: symbols.after };
  }

  test.each(ROUTINES)('next stops after the byte, which is skipped by %j', (routine) => {
    const { session, after } = atTheCall(routine);
    go(session, { to: 'next' });

    expect([value(session, 'pc'), session.callStack.frames]).toEqual([after, []]);
  });

  test.each(ROUTINES)('finish stops after the byte, from every instruction of %j', (routine) => {
    const { session, after } = atTheCall(routine);
    for (complete(session.step()); value(session, 'pc') !== after; go(session, { to: 'next' })) {
      const { t } = session;
      go(session, { to: 'finish' });
      expect(value(session, 'pc')).toBe(after);
      session.seek(t);
    }
  });
});

test('a routine that throws its return address away leaves no pile of frames', () => {
  const { bytes } = assemble('test', () => ' ld sp,0E000h\nloop: call away\naway: pop hl\n jr loop');
  const session = debugging('', bytes);
  session.runUntil(10_000);

  expect(session.callStack.frames.length).toBeLessThanOrEqual(1);
});

describe('who last wrote a byte', () => {
  test('lands on that instruction, before it runs; asked again, on the one before', () => {
    const session = stoppedAt('step_220');
    const { address } = session.places.memory('TCTR(1)');
    complete(session.lastWrite(address));
    expect([instruction(session), value(session, 'TCTR(1)')]).toEqual(['ld (iy+8),a', 0]);
    complete(session.step());
    expect(value(session, 'TCTR(1) == TRUNCATE_VALUES(1)')).toBe(1);

    complete(session.back());
    complete(session.lastWrite(address));
    expect(where(session)).toMatch(/^reset_board/);
  });

  test('tells of a poke, and stays where nothing did', () => {
    const session = debugging('300ms poke C000h 01');
    session.runUntil(fromSeconds(0.6));
    const { t } = session;
    expect([complete(session.lastWrite(0xc001)).message, session.t]).toEqual(['Nothing in the history wrote C001h', t]);

    expect(complete(session.lastWrite(0xc000)).message).toContain('poke');
    expect(session.t / fromSeconds(1)).toBeCloseTo(0.3, 4);
  });
});

describe('an expression', () => {
  const session = debugging('0ms poke TCTR 01 02 03\n0ms poke TPCTR 10\n0ms register A 7F\n0ms register F 41');

  test.each([
    ['TPCTR == 16 && tctr(3) < 5', 1],
    ['TPCTR = 16', 1],
    ['TCTR[2] + TCTR(TCTR(3)) * 2', 8],
    ['0x10 + 10h + $10 + 0FFh + E000h', 48 + 255 + 0xe000],
    ['[TCTR + 1] | byte(TCTR + 2) << 4', 0x32],
    ['word(TCTR)', 0x0201],
    ["AF + af' * 0", 0x7f41],
    ['zf + cf + sf', 2],
    ['!(pc != 0) + -7 / 2 + 1 / 0', -2],
  ])('%s is %i', (text, expected) => {
    expect(value(session, text)).toBe(expected);
  });

  test('for a place takes a variable as its address', () => {
    expect(parseAddress('TCTR(3)', session.symbols)(session.machine)).toBe(session.machine.addressOf('TCTR') + 2);
  });

  test.each([
    ['TPCRT == 1', 'did you mean TPCTR?'],
    ['TCTR(9)', 'from 1 to 8'],
    ['START(1)', 'takes no index'],
    ['(1 + ', 'cannot read'],
    ['1.5', 'not a whole number'],
    ['process.exit(1)', 'one index'],
    ['constructor', 'no symbol or register'],
    ['('.repeat(501), 'up to 500'],
  ])('%s is refused', (text, reason) => {
    expect(() => value(session, text)).toThrow(reason);
  });

  test('of any words gives a number or a clear refusal', () => {
    const word = fc.constantFrom(
      ...'a TCTR START ( ) [ ] , . ? : 1 0FFh " + - ! == && ** this null true word $ ;'.split(' '),
    );
    fc.assert(
      fc.property(fc.array(word, { maxLength: 8 }), (words) => {
        try {
          expect(Number.isInteger(value(session, words.join(' ')))).toBe(true);
        } catch (error) {
          expect(error).toBeInstanceOf(DebugError);
        }
      }),
      { seed: 7, numRuns: 3000 },
    );
  });
});
