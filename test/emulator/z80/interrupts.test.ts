// Lengths and machine cycles are from the Zilog Z80 CPU User Manual (UM0080), "CPU Response".
import { describe, expect, test } from 'vitest';
import { assemble } from '../../../emulator/z80/assembler/assemble.ts';
import { CYCLE_NAMES, EMPTY_BUS } from '../../../emulator/z80/bus.ts';
import { Flag } from '../../../emulator/z80/registers.ts';
import { Z80 } from '../../../emulator/z80/z80.ts';

/** A CPU that has run the first `setUp` instructions of `lines`, which start at 1000h. */
function cpuWith(lines: string[], setUp: number, supplied = [0xff], bus = {}) {
  const memory = new Uint8Array(0x10000);
  memory.set(assemble('test', () => ` org 1000h\n ${lines.join('\n ')}`).bytes, 0x1000);
  const cpu = new Z80(memory, { ...EMPTY_BUS, acknowledge: () => supplied.shift(), ...bus });
  cpu.pc = 0x1000;
  cpu.sp = 0x8000;
  for (let i = 0; i < setUp; i++) cpu.step();
  return cpu;
}

function timeStep(cpu: Z80) {
  const cycles = [];
  const start = cpu.now;
  cpu.observer = (kind, _address, _data, _t, length) => cycles.push(`${CYCLE_NAMES[kind]} ${length}`);
  cpu.step();
  cpu.observer = null;
  return { length: cpu.now - start, cycles };
}

const stackTop = (cpu: Z80) => cpu.memory[cpu.sp] | (cpu.memory[cpu.sp + 1] << 8);

describe('INT', () => {
  test('mode 0 runs the RST on the bus in 11 T-states and two waits', () => {
    const cpu = cpuWith(['im 0', 'ei', 'nop'], 3, [0xd7]);
    cpu.setInterruptLine(true);

    expect(timeStep(cpu).length).toBe(13);
    expect([cpu.pc, stackTop(cpu)]).toEqual([0x10, 0x1004]);
  });

  test('mode 0 takes all three bytes of a CALL from the device, in 17 T-states and two waits', () => {
    const cpu = cpuWith(['im 0', 'ei', 'nop'], 3, [0xcd, 0x34, 0x12]);
    cpu.setInterruptLine(true);

    expect(timeStep(cpu).length).toBe(19);
    expect([cpu.pc, stackTop(cpu)]).toEqual([0x1234, 0x1004]);
  });

  test('mode 1 restarts at 0038h in 13 T-states, whatever is on the bus', () => {
    const cpu = cpuWith(['im 1', 'ei', 'nop'], 3, [0x00]);
    cpu.setInterruptLine(true);

    expect(timeStep(cpu)).toEqual({ length: 13, cycles: ['acknowledge 6', 'stretch 1', 'write 3', 'write 3'] });
    expect([cpu.pc, stackTop(cpu), cpu.iff1, cpu.iff2]).toEqual([0x38, 0x1004, false, false]);
  });

  test('mode 2 takes 19 T-states: 7 for the vector, 6 to save PC and 6 to read the table', () => {
    const cpu = cpuWith(['ld a,20h', 'ld i,a', 'im 2', 'ei', 'nop'], 5, [0x06]);
    cpu.memory.set([0x78, 0x56], 0x2006);
    const refreshes = cpu.r;
    cpu.setInterruptLine(true);

    expect(timeStep(cpu)).toEqual({
      length: 19,
      cycles: ['acknowledge 6', 'stretch 1', 'write 3', 'write 3', 'read 3', 'read 3'],
    });
    expect([cpu.pc, stackTop(cpu), cpu.r]).toEqual([0x5678, 0x1008, refreshes + 1]);
  });

  test('is ignored after reset and after DI, and forgotten once the line drops', () => {
    const cpu = cpuWith(['im 1', 'ei', 'di', 'nop', 'ei', 'nop', 'nop'], 0);
    cpu.setInterruptLine(true);
    for (let i = 0; i < 5; i++) cpu.step();
    cpu.setInterruptLine(false);
    cpu.step();
    cpu.step();

    expect(cpu.pc).toBe(0x1008);
  });

  test.each([1, 3])('waits for the instruction after the last of %i EIs', (count) => {
    const cpu = cpuWith(['im 1', ...Array(count).fill('ei'), 'inc b', 'inc b'], 1);
    cpu.setInterruptLine(true);
    cpu.runUntil(cpu.now + 4 * count + 4 + 13);

    expect([cpu.pc, stackTop(cpu)]).toEqual([0x38, 0x1003 + count]);
  });

  test('raised by a port write in the middle of a long run is taken straight after that instruction', () => {
    const cpu = cpuWith(['im 1', 'ei', 'nop', 'out (0),a'], 0, [0xff], { output: () => cpu.setInterruptLine(true) });
    cpu.runUntil(1000);

    expect(stackTop(cpu)).toBe(0x1006);
  });

  test('comes between two rounds of LDIR, and returns to it', () => {
    const cpu = cpuWith(['im 1', 'ld bc,9', 'ei', 'ldir'], 4);
    cpu.setInterruptLine(true);
    cpu.step();

    expect([stackTop(cpu), cpu.c]).toEqual([0x1006, 8]);
  });

  test('never comes within a run of prefixes, and neither does NMI', () => {
    const cpu = cpuWith(['im 1', 'ei', 'db 0DDh,0DDh', 'ld iy,1234h'], 3);
    cpu.setInterruptLine(true);
    cpu.triggerNmi();
    cpu.runUntil(cpu.now + 4 + 14 + 11);

    expect([cpu.pc, stackTop(cpu), cpu.iy & 0xff]).toEqual([0x66, 0x1009, 0x34]);
  });

  test('straight after LD A,I leaves P/V clear, as the manual warns', () => {
    const cpu = cpuWith(['im 1', 'ei', 'ld a,i'], 3);
    expect(cpu.f & Flag.ParityOverflow).toBe(Flag.ParityOverflow);
    cpu.setInterruptLine(true);
    cpu.step();

    expect(cpu.f & Flag.ParityOverflow).toBe(0);
  });
});

describe('NMI', () => {
  test('restarts at 0066h in 11 T-states, even after DI', () => {
    const cpu = cpuWith(['di'], 1);
    cpu.triggerNmi();

    expect(timeStep(cpu)).toEqual({ length: 11, cycles: ['fetch 4', 'stretch 1', 'write 3', 'write 3'] });
    expect([cpu.pc, stackTop(cpu)]).toEqual([0x66, 0x1001]);
  });

  test('goes before INT, and holds it off until RETN has copied IFF2 back', () => {
    const cpu = cpuWith(['im 1', 'ei', 'nop', 'nop'], 3);
    cpu.memory.set([0x00, 0xed, 0x45], 0x66);
    cpu.setInterruptLine(true);
    cpu.triggerNmi();
    cpu.step();
    cpu.step();
    expect([cpu.pc, cpu.iff1, cpu.iff2]).toEqual([0x67, false, true]);

    cpu.step();
    expect([cpu.pc, cpu.iff1]).toEqual([0x1004, true]);
    cpu.runUntil(cpu.now + 4 + 13);
    expect(cpu.pc).toBe(0x38);
  });
});

describe('HALT', () => {
  test.each([false, true])('fetches every 4 T-states and keeps refreshing (observed: %s)', (isObserved) => {
    const cpu = cpuWith(['halt'], 0);
    if (isObserved) cpu.observer = () => {};
    cpu.runUntil(1001);

    expect([cpu.now, cpu.r, cpu.pc]).toEqual([1004, 251 % 128, 0x1001]);
  });

  test.each([
    ['INT', (cpu) => cpu.setInterruptLine(true), 0x38],
    ['NMI', (cpu) => cpu.triggerNmi(), 0x66],
  ])('ends with %s, which returns past it', (_, raise, handler) => {
    const cpu = cpuWith(['im 1', 'ei', 'halt'], 9);
    raise(cpu);
    cpu.step();

    expect([cpu.pc, stackTop(cpu), cpu.halted]).toEqual([handler, 0x1004, false]);
  });

  test('outlasts INT while interrupts are off', () => {
    const cpu = cpuWith(['halt'], 1);
    cpu.setInterruptLine(true);
    cpu.runUntil(400);

    expect([cpu.halted, cpu.sp]).toEqual([true, 0x8000]);
  });
});

test('a port is read and written in the third T-state of its cycle, also past 2^32', () => {
  const times = [];
  const note = (t) => times.push(t - 2 ** 32);
  const cpu = cpuWith(['out (1),a', 'in a,(2)'], 0, [], { output: (_, __, t) => note(t), input: (_, t) => note(t) });
  cpu.now = 2 ** 32;
  cpu.runUntil(2 ** 32 + 22);

  // Each is 4 + 3 + 4 T-states.
  expect(times).toEqual([7 + 2, 11 + 7 + 2]);
});

test('a deadline between two T-states is reached like any other', () => {
  const cpu = cpuWith(['nop', 'nop'], 0);
  cpu.runUntil(4.5);

  expect(cpu.now).toBe(8);
});
