import { describe, expect, test } from 'vitest';
import { SOCKETS } from '../../../emulator/board/address-map.ts';
import { fromSeconds } from '../../../emulator/chips/clock.ts';
import { describeChips } from '../../../emulator/debug/inspect/chips.ts';
import { addressBefore, disassembly } from '../../../emulator/debug/inspect/disassembly.ts';
import { describeFrames } from '../../../emulator/debug/inspect/frames.ts';
import { describeName } from '../../../emulator/debug/inspect/names.ts';
import { patchedLines, sourceAt } from '../../../emulator/debug/inspect/source-line.ts';
import { complete } from '../../../emulator/debug/stop.ts';
import { Comparison } from '../../../emulator/runtime/comparison.ts';
import { buildFirmware } from '../../../emulator/runtime/firmware.ts';
import { rhythm } from '../../../firmware/rhythm/instrument.ts';
import { debugging, RHYTHM_CHARTS, RHYTHM_SOURCES } from '../../support/debugging.ts';
import { BUILT } from '../../support/player.ts';

function ranFor(seconds, scenario) {
  const debug = debugging(scenario);
  debug.runUntil(fromSeconds(seconds));
  return debug;
}

function stoppedAt(place, scenario = '100ms tap SPS') {
  const debug = debugging(scenario);
  debug.breakpoints.add({ on: 'code', place });
  expect(complete(debug.run(null, fromSeconds(1)))?.reason).toBe('breakpoint');
  return debug;
}

const poke = (debug, address, ...bytes) => debug.edit([{ kind: 'poke', symbol: '', address, bytes }]);
const textOf = ({ file, line }) => RHYTHM_SOURCES.files[file].split('\n')[line - 1];

function chip(debug, name) {
  const { registers, table } = describeChips(debug.machine, rhythm.soundNames).find((each) => each.name === name);
  return { ...Object.fromEntries(registers), rows: table.slice(1) };
}

describe('chips', () => {
  test('every chip is described in a regular table, and looking changes nothing', () => {
    const debug = ranFor(0.2, '100ms tap SPS\n+0ms down C3\n199ms midi 90 3C 64 90 3E 64');
    const { hash } = debug;
    const chips = describeChips(debug.machine);
    expect(chips.map(({ name }) => name)).toEqual(Object.keys(SOCKETS));
    for (const { table } of chips) for (const row of table) expect(row).toHaveLength(table[0].length);
    expect(JSON.stringify(chips)).not.toMatch(/undefined|NaN|Infinity/);
    expect(debug.hash).toBe(hash);
  });

  test('timers give their periods, and the time to the next pulse', () => {
    const debug = ranFor(0.135, '100ms set TMN 150');
    // 60 s / (150 × 8); and pulses every 20 ms from power-on, so the next is at 140 ms.
    expect(chip(debug, 'tempoTimer')).toMatchObject({ 'Beats a minute': '150', Period: '50.000 ms' });
    expect(chip(debug, 'truncateTimer')['Next pulse']).toMatch(/^in (4\.99\d|5\.000) ms$/);
    expect(chip(debug, 'knobs').TMN).toBe('150 beats a minute');
  });

  test('the UART counts what is still on the cable', () => {
    // A byte takes 320 µs, so after 700 µs two of the five have come.
    expect(chip(ranFor(0.1007, '100ms midi F8 FE F8 F8 F8'), 'uart')).toMatchObject({
      Received: expect.stringMatching(/^FEh/),
      'On the cable': '3 bytes',
      Overrun: 'no',
    });
  });

  test('a pad and a key show in the matrices and in their time slots', () => {
    const debug = ranFor(0.13, '100ms press PDS32\n+0ms down A3');
    expect(chip(debug, 'switches')['Closed when sampled']).toBe('PDS32');
    expect(chip(debug, 'keyboard')['Closed now']).toBe('A3');
    const drums = chip(debug, 'rhythmTones').rows;
    expect(drums[0].slice(0, 3)).toEqual(['1', 'sounding', '32 Conga']);
    expect(drums.slice(1).map((row) => row[1])).toEqual(Array(7).fill('silent'));
    const tones = chip(debug, 'keyboardTones').rows;
    expect(tones).toHaveLength(16 + 3);
    expect(tones[0].slice(0, 3)).toEqual(['1', 'held', '69 A3']);
    expect(tones.slice(0, 4).map((row) => row.at(-1))).toContainEqual(expect.stringMatching(/\* +4(39|40)\.\d Hz/));
  });

  test('the interrupt controller shows a request that waits', () => {
    const debug = ranFor(0.105, '');
    poke(debug, 0x9000, 0xf3, 0x76); // di, halt
    debug.edit([{ kind: 'register', name: 'pc', value: 0x9000 }]);
    debug.runUntil(fromSeconds(0.121));
    const controller = chip(debug, 'interrupts');
    expect(controller['INT line']).toBe('active');
    expect(controller.rows[0]).toEqual(['midi', '00h', 'yes', 'no']);
    expect(controller.rows[3]).toEqual(['truncate', '06h', expect.anything(), 'yes']);
  });
});

describe('disassembly', () => {
  test('it has the labels, the names of operands and the source line', () => {
    const debug = ranFor(0, '');
    const ach = debug.symbols.valueOf('ACH');
    const [store, back] = disassembly(debug, debug.symbols.valueOf('step_174'), 2);
    expect(store).toMatchObject({ labels: ['step_174'], text: 'ld (ACH),a', bytes: [0x32, ach & 0xff, ach >> 8] });
    expect(textOf(store.source)).toMatch(/ld\s+\(ACH\),a/);
    expect(back.text).toBe('ret');
  });

  test('going back lands on the starts of the lines that the assembler made', () => {
    const debug = ranFor(0, '');
    const spans = RHYTHM_SOURCES.lines.filter(({ file }) => file.endsWith('fig17-truncate-interrupt.asm'));
    for (let index = 5; index < spans.length; index++) {
      expect(addressBefore(debug, spans[index].address, 5)).toBe(spans[index - 5].address);
    }
    expect(addressBefore(debug, 0, 5)).toBe(0);
    // From the middle of a table's row, too. Each row of RPMEM is two bytes.
    const table = debug.symbols.valueOf('RPMEM');
    expect(addressBefore(debug, table + 7, 2)).toBe(table + 2);
  });

  test('data is not read as code, no line hides PC, and the end of memory wraps', () => {
    const debug = ranFor(0.1, '');
    expect(disassembly(debug, debug.symbols.valueOf('PTNNUM'), 1)[0].text).toBe('db 10h');
    poke(debug, 0x9000, 0x21, 0x3c, 0xc9);
    expect(disassembly(debug, 0x9000, 1)[0]).toMatchObject({ text: 'ld hl,0C93Ch', source: null });
    debug.edit([{ kind: 'register', name: 'pc', value: 0x9001 }]);
    expect(disassembly(debug, 0x9000, 3).map(({ text }) => text)).toEqual(['db 21h', 'inc a', 'ret']);
    expect(disassembly(debug, 0xffff, 2).map(({ address }) => address)).toEqual([0xffff, 0]);
  });

  test('a patch to any byte of a line takes its source away, until it is undone', () => {
    const debug = ranFor(0.1, '');
    const address = debug.symbols.valueOf('step_174');
    const [line, byte] = [sourceAt(debug, address), debug.machine.board.memory[address + 2]];
    poke(debug, address + 2, byte ^ 1);
    expect(sourceAt(debug, address)).toBeNull();
    expect(patchedLines(debug)).toMatchObject([line]);
    poke(debug, address + 2, byte);
    expect(patchedLines(debug)).toEqual([]);
  });
});

test('the call stack leads from a subroutine through its caller and an interrupt to the main routine', () => {
  const frames = describeFrames(stoppedAt('step_170'));
  expect(frames[0]).toMatchObject({ name: expect.stringMatching(/step_170|channel_assignment/), interrupt: null });
  expect(textOf(frames[1].source)).toMatch(/call\s+channel_assignment/);
  expect(frames.flatMap(({ interrupt }) => interrupt ?? [])).toEqual(['tempo']);
  expect(frames.at(-1)).toMatchObject({ source: { file: 'rhythm/figures/fig06-main-routine.asm' }, interrupt: null });
});

test('a name is told as what it is', () => {
  const debug = ranFor(0.11, '100ms poke TPCTR 2A\n+0ms poke VLM 01 02 03 04 05 06 07 FF');
  debug.edit([
    { kind: 'register', name: 'h', value: 0x80 },
    { kind: 'register', name: 'l', value: 0x1f },
  ]);
  expect(describeName(debug, 'TPCTR').value).toMatch(/^TPCTR at 80..h = 2Ah \(42\)$/);
  expect(describeName(debug, 'VLM').value).toBe('VLM at 8018h = 1, 2, 3, 4, 5, 6, 7, 255');
  expect(describeName(debug, 'hl').about).toBe('Points at VLM(8), which holds FFh (255).');
  expect(describeName(debug, 'CHANNELS').value).toBe('CHANNELS = 8');
  expect(describeName(debug, 'RHYTHM_KON').value).toMatch(/^RHYTHM_KON is port 53h/);
  for (const word of ['', 'sound', 'constructor']) expect(describeName(debug, word)).toBeNull();
});

describe('checking an edit', () => {
  const NINE_PADS = { 'every-arrow-nine.play': '100ms tap PDS1 PDS2 PDS3 PDS4 PDS5 PDS6 PDS7 PDS8 PDS9\n150ms end' };

  async function verdict(from, to, present) {
    const file = 'rhythm/figures/fig11-channel-assignment.asm';
    const files = { ...RHYTHM_SOURCES.files, [file]: RHYTHM_SOURCES.files[file].replace(from, to) };
    expect(files[file]).not.toBe(RHYTHM_SOURCES.files[file]);
    const { wiring } = rhythm;
    const firmware = buildFirmware(RHYTHM_SOURCES.entry, (path) => files[path], RHYTHM_CHARTS, wiring.options);
    const instrument = { ...BUILT.rhythm, loadScenarios: async () => NINE_PADS };
    return [...(await Comparison.open({ instrument, firmware })).playOwnScenarios(present)].at(-1);
  }

  test('one that only moves the code agrees in all 2 × 4 × 2 settings', async () => {
    expect(await verdict('most_faded_channel:', '$& nop', {})).toEqual({ agreed: 16, total: 16, mismatch: null });
  });

  test('a fault of one setting is found from any other, and first of all from its own', async () => {
    const alwaysSteal = [/jr\s+nz,_take/, 'jr _take'] as const;
    const fromOther = await verdict(...alwaysSteal, {});
    expect(fromOther.mismatch).toMatchObject({
      figure: '12',
      scenario: 'every-arrow-nine.play',
      settings: { priority: 'first' },
    });
    expect(fromOther.agreed).toBeGreaterThan(0);
    const present = { reading: 'printed', truncate: 'tempo', priority: 'first' };
    expect(await verdict(...alwaysSteal, present)).toMatchObject({ agreed: 0, mismatch: { settings: present } });
  });
});
