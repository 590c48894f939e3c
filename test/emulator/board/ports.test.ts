import { describe, expect, test } from 'vitest';
import { MEMORY_MAP, mapPorts } from '../../../emulator/board/address-map.ts';
import { ALL_SOCKETS } from '../../../roms/builder/board-includes.ts';
import { boardRunning } from '../../support/bare-board.ts';

const MS = 6000;
const MIDI_BYTE = 1920;

const WITH_HANDLERS = (main: string) => `
        ld sp,STACK+STACK_SIZE
        ld a,1
        ld i,a
        im 2
        ${main}
        org 100h
        dw handler,handler,handler,handler
handler: ei
        reti`;

describe('the address map', () => {
  test('gives no port to two chips', () => {
    const ports = mapPorts(ALL_SOCKETS).flatMap(({ address, count }) =>
      Array.from({ length: count }, (_, i) => address + i),
    );
    expect(new Set(ports).size).toBe(ports.length);
  });

  test('covers the 64 KiB with no gap', () => {
    const regions = Object.values(MEMORY_MAP);
    expect(regions.map(({ start, size }) => start + size)).toEqual([...regions.slice(1).map((r) => r.start), 0x10000]);
  });

  test('keeps ROM from writes, and reads FFh where nothing answers', () => {
    const { machine, memory } = boardRunning(`
        in a,(0F0h)
        ld (8000h),a
        xor a
        ld (7FFFh),a
        in a,(LED_LATCH)
        ld (8001h),a
        halt`);
    machine.runUntil(MS);

    expect([...memory.subarray(0x7fff, 0x8002)]).toEqual([0xff, 0xff, 0xff]);
  });
});

describe('the interrupt controller', () => {
  test('latches each request once while it is masked, and then serves MIDI, tempo, roll, truncate', () => {
    // The loop takes 22,000 × 26 T-states, or 95 ms: every timer has pulsed, the truncate timer four times.
    const { machine, events } = boardRunning(
      WITH_HANDLERS(`
        ei
        ld bc,22000
wait:   dec bc
        ld a,b
        or c
        jr nz,wait
        ld a,0Fh
        out (IRQ_ENABLE),a
        jr $`),
    );
    machine.schedule([{ t: 90 * MS, kind: 'midi', bytes: [0xfe] }]);
    machine.runUntil(99 * MS);

    expect(events.map(({ source }) => source)).toEqual(['midi', 'tempo', 'roll', 'truncate']);
    expect(events[0].t).toBeGreaterThan(95 * MS);
  });

  test('wakes a halted CPU within one fetch of each pulse, at the power-on periods', () => {
    const { machine, events } = boardRunning(WITH_HANDLERS('ld a,0Eh\n out (IRQ_ENABLE),a\n ei\nidle: halt\n jr idle'));
    machine.runUntil(200 * MS - 1000);

    for (const [source, periodMs, count] of [
      ['tempo', 62.5, 3],
      ['roll', 55, 3],
      ['truncate', 20, 9],
    ]) {
      const delays = events.filter((e) => e.source === source).map(({ t }, i) => t - (i + 1) * periodMs * MS);
      expect(delays).toHaveLength(count);
      expect(delays.filter((delay) => delay < 0 || delay > 3)).toEqual([]);
    }
  });
});

describe('the MIDI UART', () => {
  test('loses a byte that is not read before the next, 1,920 T-states later', () => {
    const { machine, events } = boardRunning(' halt');
    machine.schedule([
      { t: 1001, kind: 'midi', bytes: [1, 2] },
      { t: 1500, kind: 'midi', bytes: [3] },
    ]);
    machine.runUntil(10 * MS);

    expect(events).toEqual([2, 3].map((byte) => ({ t: 1001 + byte * MIDI_BYTE, type: 'overrun' })));
    const { uart } = machine.board.chips;
    expect([uart.read(1), uart.read(0), uart.read(1)]).toEqual([0b111, 3, 0b010]);
  });

  test('shows a byte to a read in its T-state of arrival, and not one T-state sooner', () => {
    // The IN starts at 2,000, and moves its data 9 T-states in.
    const statusAt = (arrival: number) => {
      const { machine, memory } = boardRunning(' ds 500\n in a,(MIDI_STATUS)\n ld (8000h),a\n halt');
      machine.schedule([{ t: arrival - MIDI_BYTE, kind: 'midi', bytes: [1] }]);
      machine.runUntil(MS);
      return memory[0x8000] & 1;
    };

    expect([statusAt(2009), statusAt(2010)]).toEqual([1, 0]);
  });

  test('sends polled bytes back to back at wire speed', () => {
    const { machine, events } = boardRunning(`
        ld b,4
poll:   in a,(MIDI_STATUS)
        and 2
        jr z,poll
        ld a,b
        out (MIDI_DATA),a
        djnz poll
        halt`);
    machine.runUntil(10 * MS);

    expect(events.map(({ t, byte }) => [t - events[0].t, byte])).toEqual(
      [4, 3, 2, 1].map((b, i) => [i * MIDI_BYTE, b]),
    );
  });
});

describe('the panel', () => {
  test('shows switches, keys and knobs as they were when sampled', () => {
    const { machine, memory } = boardRunning(
      `
        out (SWITCH_SAMPLE),a
        out (KEYBOARD_SAMPLE),a
        xor a
        out (KNOB_SAMPLE),a
        djnz $
        irp port,SWITCH_ROW,KEYBOARD_ROW+7,KNOB_LOW,KNOB_HIGH,OPTION_SWITCH+1
        in a,(port)
        ld (hl),a
        dec hl
        endm
        halt`,
      { truncate: 'assign' },
    );
    machine.schedule([
      { t: 0, kind: 'switch', control: 'RSS2', closed: true },
      { t: 0, kind: 'key', key: 60, down: true },
      { t: 0, kind: 'knob', control: 'TMN', value: 300 },
      { t: 100, kind: 'switch', control: 'RSS3', closed: true },
      { t: 100, kind: 'key', key: 60, down: false },
      { t: 100, kind: 'knob', control: 'TMN', value: 30 },
    ]);
    machine.runUntil(MS);

    expect([...memory.slice(-5).reverse()]).toEqual([0b10, 1 << (60 - 56), 300 - 256, 1, 2]);
  });

  test('reports an LED only when it changes', () => {
    const { machine, events } = boardRunning(' irp bits,1,1,2\n ld a,bits\n out (LED_LATCH),a\n endm\n halt');
    machine.runUntil(MS);

    expect(events.map(({ name, on }) => `${name} ${on}`)).toEqual(['LD1 true', 'LD1 false', 'LD2 true']);
    expect(machine.litLeds()).toEqual(['LD2']);
  });
});
