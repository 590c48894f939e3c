import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { captureState } from '../../../emulator/board/machine-state.ts';
import { FRAME_T_STATES, fromSeconds } from '../../../emulator/chips/clock.ts';
import { Debugger } from '../../../emulator/debug/debugger.ts';
import { stateHash } from '../../../emulator/debug/history/state-hash.ts';
import { complete } from '../../../emulator/debug/stop.ts';
import { debugging, RHYTHM_CHARTS, RHYTHM_SOURCES, scripted } from '../../support/debugging.ts';

const BUSY = `
  100ms tap SPS
  +0ms  down C3 G3
  240ms midi 99 24 7F 26 40 2A 10 31 7F 33 20 35 40 24 7F 26 40 2A 10 31 7F 33 20 35 40 24 7F 26 40 2A 10 31 7F
  249ms tap PDS7 PDS32
  250ms poke TCTR 01 02
  251ms up C3
  480ms tap PMS`;
/** Presses, MIDI bytes, a poke, a tempo clock and a snapshot all come close to this time. */
const CROWDED = fromSeconds(0.25);
const MS = fromSeconds(0.001);

function at(t: number, scenario = BUSY) {
  const session = debugging(scenario);
  complete(session.tick(t));
  return session;
}

const nearCrowd = fc.integer({ min: CROWDED - 2 * MS, max: CROWDED + 2 * MS });

describe('going forward and back', () => {
  test('any mix of steps that reaches the same time reaches the same state', () => {
    const moves = {
      tick: (d, n) => d.tick(n),
      step: (d, n) => d.step(n),
      back: (d, n) => d.back(n),
      backBox: (d, n) => d.backBox(1 + (n % 20)),
      box: (d, n) => d.run({ to: 'box', count: 1 + (n % 20) }, d.t + 50 * MS),
      next: (d) => d.run({ to: 'next' }, d.t + 50 * MS),
      interrupt: (d) => d.run({ to: 'interrupt' }, d.t + 50 * MS),
    };
    const move = fc.tuple(fc.constantFrom(...Object.keys(moves)), fc.integer({ min: 1, max: 1500 }));
    fc.assert(
      fc.property(nearCrowd, fc.array(move, { minLength: 3, maxLength: 12 }), (start, chosen) => {
        const session = at(start);
        for (const [name, count] of chosen) complete(moves[name](session, count));
        const direct = at(session.t);

        expect([session.t, session.hash]).toEqual([direct.t, direct.hash]);
        expect(session.callStack.frames).toEqual(direct.callStack.frames);
        expect(session.lockstep.save()).toEqual(direct.lockstep.save());
      }),
      { seed: 4, numRuns: 25 },
    );
  });

  test('N instructions forward and N back return to the same hash', () => {
    const session = at(CROWDED + 3 * MS);
    fc.assert(
      fc.property(nearCrowd, fc.integer({ min: 1, max: 3000 }), (start, count) => {
        session.seek(start);
        complete(session.step());
        const before = [session.t, session.hash];
        complete(session.step(count));
        expect(session.hash).not.toBe(before[1]);
        complete(session.back(count));

        expect([session.t, session.hash]).toEqual(before);
      }),
      { seed: 5, numRuns: 40 },
    );
  });

  test('after a seek, a step back replays milliseconds, and not all the time since the snapshot', () => {
    const session = at(600 * MS);
    session.seek(490 * MS);
    let replayed = 0;
    session.machine.listenToSamples((samples) => {
      replayed += samples.length * FRAME_T_STATES;
    });
    complete(session.back());
    complete(session.backBox());

    expect(replayed).toBeGreaterThan(0);
    expect(replayed).toBeLessThan(25 * MS);
    expect(session.hash).toBe(at(session.t).hash);
    expect(session.lockstep.save()).toEqual(at(session.t).lockstep.save());
  });

  test('a tick is one T-state, and the CPU moves only when its instruction is over', () => {
    // The ROM opens with JP nn, which takes 10 T-states.
    const session = debugging('');
    const seen = Array.from({ length: 10 }, () => {
      complete(session.tick());
      return { t: session.t, pc: session.machine.board.cpu.pc, hash: session.hash };
    });

    expect(seen.map(({ t }) => t)).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
    expect(seen.map(({ pc }) => pc)).toEqual([...Array(9).fill(0), session.machine.addressOf('step_70')]);
    expect(new Set(seen.map(({ hash }) => hash)).size).toBe(10);
  });

  test('going back ends at power-on, and says so', () => {
    const session = at(500);
    expect(complete(session.back(1000)).reason).toBe('history-start');
    expect(session.hash).toBe(debugging('').hash);
  });

  test('the hash covers memory, registers and chips', () => {
    const edits = [
      [],
      [{ kind: 'poke', symbol: '', address: 0xc000, bytes: [1] }],
      [{ kind: 'register', name: 'wz', value: 1 }],
      [{ kind: 'key', key: 60, down: true }],
    ];
    const hashes = edits.map((actions) => {
      const session = debugging('');
      session.edit(actions);
      return session.hash;
    });

    expect(new Set(hashes).size).toBe(edits.length);
  });
});

test('an attached debugger changes no trace and no sample, whatever it stops at', () => {
  const end = fromSeconds(0.6);
  const record = (run) => {
    const machine = scripted(BUSY);
    const events = [];
    const sound = createHash('sha256');
    machine.listen((event) => events.push(event));
    machine.listenToSamples((samples) => sound.update(samples));
    run(machine);
    return { events, sound: sound.digest('hex'), hash: stateHash(captureState(machine)) };
  };
  const plain = record((machine) => machine.runUntil(end));
  const request = fc.constantFrom(
    { on: 'code', place: 'step_220' },
    { on: 'code', place: 'box 276', condition: 'CHN == 2' },
    { on: 'code', place: 'midi_vector' },
    { on: 'memory', place: 'TCTR', access: 'write', condition: 'TCTR(1) > 3' },
    { on: 'port', place: 'MIDI_DATA', access: 'read' },
  );

  fc.assert(
    fc.property(fc.uniqueArray(request, { minLength: 1 }), fc.nat(40), (requests, ticks) => {
      let stops = 0;
      const debugged = record((machine) => {
        const session = new Debugger(machine, RHYTHM_CHARTS, RHYTHM_SOURCES);
        session.breakpoints.guards = ['rom-write', 'stack-overflow', 'mismatch'];
        for (const each of requests) session.breakpoints.add(each);
        while (session.runUntil(end) !== null) if (++stops < 10) complete(session.tick(ticks));
      });

      expect(stops).toBeGreaterThan(0);
      expect(debugged).toEqual(plain);
    }),
    { seed: 6, numRuns: 6 },
  );
});

describe('inputs', () => {
  const press = (control: string, t: number, length = 20 * MS) => [
    { kind: 'switch', control, closed: true, t },
    { kind: 'switch', control, closed: false, t: t + length },
  ];
  const started = (session) => session.machine.peek('START')[0];

  test('a press made while stopped inside an instruction is found, and is there again on replay', () => {
    const session = at(200 * MS + 1, '');
    expect(session.input(press('SPS', session.t))).toBe(false);
    session.input([{ kind: 'midi', bytes: [0x99, 38, 100] }]);
    session.runUntil(700 * MS);
    const { hash } = session;
    expect(started(session)).toBe(1);

    session.seek(100 * MS);
    expect(started(session)).toBe(0);
    session.runUntil(700 * MS);
    expect([session.hash, session.lockstep.mismatch]).toEqual([hash, null]);
  });

  test('one in the past discards the later history and its presses, but keeps the script', () => {
    const session = at(200 * MS, '600ms tap RSS2');
    session.input(press('SPS', 400 * MS));
    session.runUntil(800 * MS);
    session.seek(300 * MS);

    expect(session.input([{ kind: 'knob', control: 'TMN', value: 90 }])).toBe(true);
    expect(session.history.present).toBeLessThanOrEqual(300 * MS);
    session.runUntil(800 * MS);
    expect([started(session), session.machine.peek('RCODE')[0]]).toEqual([0, 2]);
    const { hash, t } = session;
    session.seek(0);
    session.seek(t);
    expect(session.hash).toBe(hash);
  });

  test('nothing of an old future is left, though a seek had gone there', () => {
    const session = at(490 * MS, '');
    session.seek(100 * MS);
    session.seek(450 * MS);
    // This is so near a snapshot that the foothold stays where the last seek left it.
    session.seek(260 * MS);
    session.input(press('SPS', 300 * MS));
    session.runUntil(490 * MS);
    session.seek(450 * MS);

    expect(started(session)).toBe(1);
  });

  test('a switch that is held where the future forks is still released', () => {
    const session = at(200 * MS, '');
    session.input(press('RLS', 200 * MS, 200 * MS));
    session.runUntil(500 * MS);
    session.seek(300 * MS);
    session.input([{ kind: 'knob', control: 'TMN', value: 90 }]);
    session.runUntil(500 * MS);

    expect([...session.machine.board.chips.switches.state.contacts]).toEqual(Array(8).fill(0));
  });

  test('an edit of a register or of ROM is undone by going back', () => {
    const session = at(200 * MS, '');
    const { cpu, memory } = session.machine.board;
    session.edit([
      { kind: 'register', name: 'hl_', value: 0x1234 },
      { kind: 'poke', symbol: '', address: 0x7000, bytes: [0x12] },
    ]);
    expect([cpu.hl_ >> 8, memory[0x7000]]).toEqual([0x12, 0x12]);

    complete(session.back());
    expect([cpu.hl_ >> 8, memory[0x7000]]).toEqual([0xff, 0xff]);
  });
});

test('setting PC wakes a halted CPU', () => {
  // HALT, and then JP 1234h.
  const session = debugging('', Uint8Array.of(0x76, 0x00, 0xc3, 0x34, 0x12));
  session.runUntil(100);
  session.edit([{ kind: 'register', name: 'pc', value: 2 }]);
  session.runUntil(101);

  expect([session.t, session.machine.board.cpu.pc]).toEqual([110, 0x1234]);
});

test('the history keeps more than ten minutes, forgets what is older, and works past 2^32 T-states', () => {
  // A halted CPU gets there in no time.
  const session = debugging('1000s poke C000h 01', Uint8Array.of(0x76));
  const end = fromSeconds(1200);
  while (session.t < end) session.runUntil(end);
  const { hash } = session;

  expect(session.history.start).toBeGreaterThan(0);
  expect(session.history.start).toBeLessThan(end - fromSeconds(600));
  session.seek(2 ** 32 + 1);
  expect([session.t, session.machine.board.memory[0xc000]]).toEqual([2 ** 32 + 1, 0]);
  session.seek(end);
  expect(session.hash).toBe(hash);
});
