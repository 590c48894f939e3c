import { describe, expect, test } from 'vitest';
import { act, ask, call, figure, RETURN } from '../../../emulator/flowchart/chart.ts';
import { buildFirmware } from '../../../emulator/runtime/firmware.ts';
import { boardInclude } from '../../../roms/builder/board-includes.ts';
import { compareOn, edited, subjectOf } from '../../support/comparing.ts';
import { debugging } from '../../support/debugging.ts';

const rhythm = await subjectOf('rhythm');
const PLAYING = '100ms tap SPS\n200ms tap PDS7\n400ms end';

test('in Fig. 11, the calls that led there from the main routine are waiting', () => {
  const debug = debugging('100ms tap PMS\n200ms tap PDS1');
  debug.setGoal({ to: 'box', accepts: (step) => step === '172' });
  debug.runUntil(2_000_000);

  expect(debug.lockstep.waitingSteps).toEqual(['82', '154']);
  expect(debug.lockstep.history().slice(-3)).toEqual(['154', '170', '172']);
});

test("a subroutine's first question is idling, but the first box of a figure that it jumps to is work", () => {
  const debug = debugging('100ms tap PDS1');
  const idleAt = ['pds', '180'].map((wanted) => {
    debug.setGoal({ to: 'box', accepts: (step) => step === wanted });
    debug.runUntil(2_000_000);
    return debug.lockstep.isIdle;
  });

  expect(idleAt).toEqual([true, false]);
});

describe('the comparer names the box where they part', () => {
  test.each([
    [
      'a register',
      'rhythm/figures/fig12-pad-playing.asm',
      'FULL_VELOCITY equ 127',
      'FULL_VELOCITY equ 99',
      '180a',
      'VELOCITY: the chart has 127, the firmware 99',
    ],
    [
      'a stray write',
      'rhythm/figures/fig16-roll-interrupt.asm',
      'step_252:',
      'step_252: ld (TCTR+7),a',
      '252',
      'TCTR(8): the chart has 0, the firmware 1',
    ],
    [
      'an LED',
      'rhythm/figures/fig13-tempo-interrupt.asm',
      'LED_LATCH+LED_TLD1/8',
      'LED_LATCH+LED_PLD/8',
      '236',
      'LED PLD: the chart has off, the firmware on',
    ],
    ['a key-on', 'rhythm/figures/channels.asm', /out +\(RHYTHM_KON\),a/, 'nop', '220', ', the firmware nothing'],
    [
      'a press it never looked for',
      'common/panel.asm',
      /out +\(SWITCH_SAMPLE\),a/,
      'nop',
      '72a',
      'EVENT: the chart has 18, the firmware 255',
    ],
    [
      'a hang',
      'rhythm/figures/fig09-start-stop.asm',
      'step_124:',
      'step_124: nop\n jr $\n',
      '124',
      'has not left this box after 100 ms',
    ],
    [
      'a hang in an interrupt',
      'rhythm/figures/fig13-tempo-interrupt.asm',
      'step_238:',
      'step_238: nop\n jr $\n',
      '238',
      'has not left this box',
    ],
    ['a jump into nowhere', 'rhythm/figures/fig09-start-stop.asm', 'step_124:', 'step_124: jp 7000h\n', '124', ''],
    [
      'interrupts left off',
      'rhythm/figures/fig06-main-routine.asm',
      / ei\n/,
      ' nop\n',
      '270',
      'the truncate interrupt has waited 100 ms',
    ],
    [
      'RETI with no interrupt',
      'rhythm/figures/fig09-start-stop.asm',
      'step_124:',
      'step_124: reti\n',
      '124',
      'the firmware RET',
    ],
  ])('%s', (_, file, from, to, step, message) => {
    const { mismatch } = compareOn(edited(rhythm, file, from, to), PLAYING).lockstep;
    expect(mismatch).toMatchObject({ step, message: expect.stringContaining(message) });
  });

  test('a hang just before the run ends', () => {
    const hanging = edited(rhythm, 'rhythm/figures/fig09-start-stop.asm', 'step_124:', 'step_124: nop\n jr $\n');
    expect(compareOn(hanging, '100ms press SPS\n105ms end').lockstep.mismatch.step).toBe('124');
  });
});

test('a poke reaches both sides, even one timed for the middle of an interrupt', () => {
  const pokes = Array.from({ length: 60 }, (_, i) =>
    `${125 + i * 0.05}ms poke TPCTR 0${i % 10}`.replace(/(\.\d\d)\d+/, '$1'),
  );
  const { lockstep } = compareOn(rhythm, `100ms tap SPS\n${pokes.join('\n')}\n300ms end`);

  expect(lockstep.mismatch).toBeNull();
  expect(lockstep.interpreter.countsById()['200 yes 200a']).toBe(3);
});

test('MIDI bytes that wait behind a poke keep to wire speed', () => {
  // The first tempo interrupt starts at 125 ms, and plays five drums.
  const { machine } = compareOn(rhythm, '100ms tap SPS\n126ms poke TCTR 05\n+0ms midi 99 26 7F 99 24 7F\n200ms end');
  expect(machine.board.chips.uart.state.hasOverrun).toBe(false);
});

test('a box that cannot run on a poked value is a mismatch, not an error', async () => {
  const scenario = '100ms midi 90 3C 40\n200ms poke ALFLG 01\n250ms midi 90 3E 40\n300ms end';
  const { mismatch } = compareOn(await subjectOf('tone-module'), scenario).lockstep;
  expect(mismatch.message).toContain('the chart cannot run this box');
});

test('a request that the firmware drops has stopped waiting', () => {
  // It leaves each request of a masked timer waiting for 12 ms, and then drops it.
  const source = `${boardInclude()}
            nop
step_wait:  in a,(IRQ_PENDING)
            and IRQ_TRUNCATE
            jr z,step_wait
            ld de,21
linger:     djnz linger
            dec e
            jr nz,linger
            out (IRQ_PENDING),a
            ld a,50
            out (TRUNCATE_PERIOD),a
            jr step_wait`;
  const charts = {
    registers: {},
    scratch: () => ({}),
    interrupts: { truncate: 'never' },
    idleSteps: ['wait'],
    figures: () => [
      figure('main', '', [
        act('wait', '', (_, io) => io.isInterruptWaiting('truncate') && io.setTimerPeriod('truncate', 50), {
          about: '',
          next: 'wait',
        }),
      ]),
    ],
  };
  const firmware = buildFirmware('test', () => source, charts, []);
  const subject = { wiring: { ...rhythm.wiring, options: [] }, charts, roms: { ...rhythm.roms, ...firmware } };

  expect(compareOn(subject, '300ms end').lockstep.mismatch).toBeNull();
});

test.each(Object.keys(rhythm.scenarios).filter((file) => file.startsWith('fault-')))('%s agrees as printed', (file) => {
  const { lockstep } = compareOn(rhythm, rhythm.scenarios[file], { reading: 'printed' });
  expect([lockstep.mismatch, lockstep.boxesRun > 1000]).toEqual([null, true]);
});

describe('modes that jump to one another, and an interrupt that returns elsewhere', () => {
  const about = '';
  const charts = {
    registers: { TICKS: { about } },
    scratch: () => ({}),
    interrupts: { truncate: 'clock' },
    idleSteps: ['wait', 'rest'],
    figures: () => [
      figure('waiting', '', [
        act('start', '', () => {}, { about }),
        call('wait', '', 'rest', { about, next: 'wait' }),
        act('rest', '', () => {}, { about }),
      ]),
      figure('clock', '', [
        act('count', '', (r) => r.TICKS++, { about }),
        ask('third', '', (r) => r.TICKS % 3 === 0, { about, no: RETURN }),
        act('leave', '', () => {}, { about, next: 'running', unwinds: true }),
      ]),
      figure('running', '', [act('running', '', () => {}, { about, next: 'wait' })]),
    ],
  };
  const source = (leave: string) => `${boardInclude()}
TICKS       equ WORK_RAM
step_start: ld sp,0
            ld a,1
            ld i,a
            im 2
            ld a,IRQ_TRUNCATE
            out (IRQ_ENABLE),a
            ld b,3
            ei
step_wait:  call step_rest
            jr step_wait
step_rest:  ret
step_running: jr step_wait
            org 106h
            dw step_count
step_count: ld hl,TICKS
            inc (hl)
step_third: dec b
            jr z,step_leave
            ei
            reti
step_leave: ld b,3
            ld sp,0
            ${leave}`;

  function run(leave: string) {
    const firmware = buildFirmware('test', () => source(leave), charts, []);
    const subject = { wiring: { ...rhythm.wiring, options: [] }, charts, roms: { ...rhythm.roms, ...firmware } };
    return compareOn(subject, '190ms end').lockstep;
  }

  test.each([
    ['a jump', 'ei\n jp step_running'],
    ['RETI', 'ld hl,step_running\n push hl\n ei\n reti'],
  ])('are followed where the firmware leaves by %s', (_, leave) => {
    const { mismatch, interpreter } = run(leave);

    expect(mismatch).toBeNull();
    expect(interpreter.countsById()).toMatchObject({ 'third no RET': 6, 'running next wait': 3 });
  });

  test('and a return to the wrong mode is caught', () => {
    expect(run('ei\n jp step_wait').mismatch).toMatchObject({ step: 'leave' });
  });
});
