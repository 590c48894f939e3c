import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { describe, expect, test } from 'vitest';
import { COMMAND } from '../../support/built.ts';
import { jsonLines, scratchFolder, tokkyo } from '../../support/cli.ts';

const scratch = scratchFolder();
const MS = 6000;
// Fig. 4, whose first step sounds at the tempo clock of 250 ms: the bass drum, then the snare roll.
const FIG_4 = scratch('fig4.play', '100ms tap RSS16\n200ms tap SPS\n2s end\n');
const SILENCE = scratch('silence.play', '1s end\n');
const { symbols, steps } = JSON.parse(tokkyo('map', 'rhythm', '--json').stdout);

function debug(input: string | Uint8Array, ...args: string[]) {
  return spawnSync(process.execPath, [COMMAND, 'debug', 'rhythm', ...args], { input, encoding: 'utf8' });
}

/** Runs lines as one script. One that starts `name: ` has its answer kept under that name. */
function answers(script: string, ...args: string[]) {
  const lines = script
    .trim()
    .split('\n')
    .map((line) => /^\s*(?:(\w+): )?(.*)$/.exec(line));
  const { stdout, status, stderr } = debug(lines.map(([, , command]) => command).join('\n'), ...args, '--json');
  const all = jsonLines(stdout);
  expect(all).toHaveLength(lines.length);
  const named = Object.fromEntries(lines.map(([, name], index) => [name, all[index]]));
  return { ...named, all, status, stderr, errors: all.flatMap(({ error }) => error ?? []) };
}

test("the manual's transcript is what the debugger says today", () => {
  const PROMPT = '(rhythm) ';
  const blocks = readFileSync('docs/guide/debugger.md', 'utf8').split('```\n');
  const lines = blocks.filter((block) => block.startsWith(PROMPT)).flatMap((block) => block.split(/(?<=\n)/));
  const typed = lines.filter((line) => line.startsWith(PROMPT)).map((line) => line.slice(PROMPT.length));

  expect(typed).not.toEqual([]);
  expect(debug(typed.join('')).stdout).toBe(lines.filter((line) => !line.startsWith(PROMPT)).join(''));
});

describe('moving', () => {
  test('by T-state and by instruction follows the manual: JP nn is an opcode fetch and two reads, 4 + 3 + 3', () => {
    const a = answers(`
      start: where
      inside: tick 5
      ticked: tick 5
      back: back
      stepped: step
      far: step 5000
      returned: back 5000
      none: step 0`);

    expect(a.start).toMatchObject({
      t: 0,
      pc: 0,
      instruction: { bytes: [0xc3, expect.anything(), expect.anything()] },
    });
    expect(a.inside).toMatchObject({ t: 5, pc: 0, pins: { address: 1 } });
    expect(a.stepped).toMatchObject({ t: 10, pc: symbols.main_routine, hash: a.ticked.hash });
    expect(a.back.hash).toBe(a.start.hash);
    expect(new Set([a.start, a.inside, a.stepped, a.far].map(({ hash }) => hash)).size).toBe(4);
    expect([a.returned.hash, a.none.hash]).toEqual([a.stepped.hash, a.stepped.hash]);
  });

  test('through one key-on of Fig. 13, forwards and back', () => {
    const a = answers(
      `
      break box 220
      hit: continue
      step
      over: next
      rc
      keyed: key-on
      stack: bt
      out: finish
      box: box
      backBox: back-box
      writer: last-write TCTR(1)
      delete
      break step_238 if TPCTR == 16
      sixteen: c
      break step_220
      earlier: reverse-continue
      delete
      start: rc
      again: goto 1.25s
      tempo: interrupt tempo
      until: until fig17:9`,
      FIG_4,
    );

    expect(a.errors).toEqual([]);
    expect(a.hit).toMatchObject({ pc: symbols.step_220, stop: { reason: 'breakpoint', id: 1 }, box: { step: '220' } });
    expect(a.hit.t / MS).toBeCloseTo(250, -1);
    // LD A,(nn) and CALL nn are three bytes each.
    expect([a.over.pc, a.out.pc]).toEqual([symbols.step_220 + 6, symbols.step_220 + 6]);
    expect(a.keyed.stop.reason).toBe('key-on');
    expect(JSON.stringify(a.stack.frames)).toMatch(/key_on.*step_220.*tempo/);
    expect([a.box.box.step, a.backBox.hash]).toEqual(['232', a.hit.hash]);
    expect(a.writer).toMatchObject({ box: { step: '216' }, source: { text: expect.stringContaining('CH_TCTR),a') } });
    expect(a.sixteen.t / MS).toBeCloseTo(1250, -1);
    expect([a.earlier.pc, a.earlier.t < a.sixteen.t]).toEqual([symbols.step_220, true]);
    expect(a.start).toMatchObject({ t: 0, stop: { reason: 'history-start' } });
    expect([a.again.t, a.tempo.stop.reason, a.until.box.figure]).toEqual([1250 * MS, 'interrupt', '17']);
  });

  test("continue ends at the scenario's end and stays, unless it is given a duration", () => {
    const a = answers('end: continue\nagain: continue\non: continue 50ms\nhistory: history', SILENCE);
    expect(a.end.stop.reason).toBe('end');
    expect([a.end.t / MS, a.on.t / MS].map(Math.round)).toEqual([1000, 1050]);
    expect(a.again).toEqual(a.end);
    expect(a.history).toMatchObject({ start: 0, present: a.on.t, end: 1000 * MS });
    expect(Math.round(answers('end: c', '--seconds', '0.3').end.t / MS)).toBe(300);
  });

  test('gives up on a ROM that hangs, and a mismatch stops a script only if asked to', () => {
    const hangs = scratch('hangs.bin', Uint8Array.of(0x31, 0x00, 0xe0, 0xcd, 0x06, 0x00, 0x18, 0xfe));
    const a = answers(
      `
      step
      next: next
      finish: finish
      box: box 5
      goto start
      guard mismatch on
      guarded: continue`,
      SILENCE,
      '--rom',
      hangs,
    );
    const ends = [a.next, a.finish, a.box].map(({ t, stop }) => `${stop.reason} at ${Math.round(t / MS / 1000)} s`);
    expect(ends).toEqual(['limit at 10 s', 'limit at 20 s', 'limit at 30 s']);
    expect(a.guarded.stop.reason).toBe('mismatch');
  });
});

test('a box that these options leave out of the chart is no box, though the CPU may be sent there', () => {
  const a = answers('step 500\nset pc = step_270a\nstrayed: step\nexplain 270a', '--set', 'reading=printed');
  expect(a.strayed.pc).toBe(symbols.step_272);
  expect(a.errors).toEqual([expect.stringContaining('there is no box "270a"')]);
});

test('watchpoints and guards stop a run, and can be switched off', () => {
  const a = answers(
    `
    watch START
    change: continue
    watch write port RHYTHM_KON
    port: continue
    disable 2
    watch read TPCTR if value == 3
    read: continue
    refused: delete 1 7
    list: breakpoints
    delete
    set hl = 100h
    set [pc] = 77h
    rom: continue
    guards: guard rom-write off`,
    FIG_4,
  );

  expect(a.change.stop.message).toBe('Watchpoint 1: START ← 1 (was 0)');
  expect([a.port.stop.id, a.read.stop.message]).toEqual([2, 'Watchpoint 3: TPCTR read as 3']);
  expect(a.errors).toEqual([a.refused.error]);
  expect(a.list.breakpoints.map(({ isEnabled }) => isEnabled)).toEqual([true, false, true]);
  expect([a.rom.stop.reason, a.guards.guards]).toEqual(['rom-write', ['stack-overflow']]);
});

describe('changing', () => {
  test('registers and memory shows at once', () => {
    const a = answers(`
      set hl = 1234h
      set a -1
      set f = 0
      set ZF=1
      register B 7F
      regs: info registers
      set TCTR(3) = 2 * 10, h
      poke TCTR+7 FF
      table: print tctr
      set word(VLM) = hl
      dump: x VLM + 0 2
      vars: vars
      display TCTR(3) + 1
      moved: tick
      set c = 1
      finished: where`);

    expect(a.errors).toEqual([]);
    expect(a.regs.registers).toMatchObject({ h: 0x12, l: 0x34, af: 0xff40, b: 0x7f });
    expect(a.table.value).toEqual([0, 0, 20, 0x12, 0, 0, 0, 0xff]);
    expect(a.dump).toMatchObject({ address: symbols.VLM, bytes: [0x34, 0x12] });
    expect(a.vars.variables.TCTR).toEqual(a.table.value);
    expect([a.moved.displays, a.finished.t]).toEqual([{ 'TCTR(3) + 1': 21 }, 10]);
  });

  test('a live input does what the same line of a scenario does, and in the past it discards the later history', () => {
    const scripted = answers('end: goto 1s', FIG_4).end;
    const a = answers(
      `
      first: tap RSS16
      200ms tap SPS
      end: goto 1s
      goto 150ms
      past: set TMN 140
      history: history
      goto 1s
      stopped: print START
      tap SPS
      tap SPS
      watch START
      on: continue 100ms
      off: continue 100ms`,
      SILENCE,
    );

    expect(a.first).toMatchObject({ due: 100 * MS, newFuture: false });
    expect(a.end.hash).toBe(scripted.hash);
    expect([a.past.newFuture, a.history.present, a.stopped.value]).toEqual([true, 150 * MS, 0]);
    expect([a.on, a.off].map(({ stop }) => /← (\d)/.exec(stop.message)?.[1])).toEqual(['1', '0']);
  });
});

describe('a script', () => {
  const MISTAKES = {
    stpe: 'did you mean step?',
    constructor: 'there is no command',
    'break setp_220': 'did you mean step_220?',
    'break box 9999': 'there is no box',
    'break step_220 if': 'an expression is missing',
    'print process.exit(1)': 'brackets after a name',
    watch: 'as in: watch TPCTR',
    'watch FFFFh, 2': 'from 0 to 1',
    'step -1': 'not a count',
    'step 1.5': 'not a count',
    'back 99999999999': 'from 0 to 10,000,000',
    'tick 99999999999999': 'at most 10 minutes',
    'goto -1s': 'the history starts at',
    'goto soon': 'not a time',
    'regs now': 'regs takes nothing',
    finish: 'nothing to finish',
    'tap PSD1': 'did you mean PDS1?',
    'set a = 256': 'does not fit',
    'interrupt temp': 'did you mean tempo?',
    'print \x1b[A': 'control code',
    [`print ${'1'.repeat(5000)}`]: 'limit of 4,096',
  };

  test('gets the cause of each mistake, which changes nothing, not even the exit status', () => {
    const { all, status, stderr } = answers([...Object.keys(MISTAKES), 'quit'].join('\n'));
    const { t, pc, hash } = all.at(-1);
    expect(all.slice(0, -1)).toEqual(
      Object.values(MISTAKES).map((cause) => ({ t, pc, hash, error: expect.stringContaining(cause) })),
    );
    expect([t, status, stderr]).toEqual([0, 0, '']);
  });

  test('reads the same as people save it, and ends at quit', () => {
    const clean = debug('step 3\nregs\nquit\n', '--json').stdout;
    const typed = '\uFEFF# 三歩\r\n\r\n  STEP\t3  # three\r\nRegs\r\nQUIT\r\nstep';
    expect(jsonLines(clean)).toHaveLength(3);
    expect(debug(typed, '--json').stdout).toBe(clean);
    expect(debug(Buffer.from(typed, 'utf16le'), '--json').stdout).toBe(clean);
  });

  test('without --json has no prompt, and names the line of a mistake on standard error', () => {
    const { stdout, stderr } = debug('print 10h + 1\n\nbrak 0\n');
    expect(stdout).toBe('10h + 1 = 17 (11h)\n');
    expect(stderr).toBe('standard input:3: there is no command "brak"; did you mean break?\n');
  });

  test('reports a failed expect once, and exits 1', () => {
    const wrong = scratch('wrong.play', '200ms expect START 01\n300ms end');
    const a = answers('first: continue\ngoto start\nsecond: continue\nholds: expect START 00', wrong);
    expect(a.first.failures).toEqual([`${wrong}:1: START holds 00, not 01`]);
    expect([a.second.failures, a.holds.holds, a.status]).toEqual([undefined, true, 1]);
    expect(a.stderr).toBe(`${a.first.failures[0]}\n`);
  });

  test('is answered line by line, so a program can hold a dialogue and leave its end open', async () => {
    const child = spawn(process.execPath, [COMMAND, 'debug', 'rhythm', '--json']);
    const lines = createInterface({ input: child.stdout });
    child.stdin.write('step\n');
    const [answer] = await once(lines, 'line');
    child.stdin.write('quit\n');
    expect([JSON.parse(answer).t, (await once(child, 'exit'))[0]]).toEqual([10, 0]);
  });
});

test('the views agree with the map, and with the patent', () => {
  const a = answers(
    `
    until step_276
    explain: explain 274
    list: list step_276, 5
    code: disassemble step_276 2
    chips: chips tempo
    pins: pins
    goto 1250ms
    profile: profile 500ms`,
    FIG_4,
  );

  expect(a.errors).toEqual([]);
  expect(a.explain.box).toMatchObject({ figure: '17', kind: 'decision', exits: { yes: '278', no: '276' } });
  expect(a.list.source.map(({ text }) => text)).toContain('step_276:');
  expect(a.code.instructions[0].address).toBe(steps.find(({ step }) => step === '276').address);
  expect(a.code.instructions.map(({ text }) => text)).toEqual(['add a,d', 'ld (hl),a']);
  expect(JSON.stringify(a.chips.chips)).toContain('120');
  expect(a.pins.pins.address).toBe(symbols.step_276);
  expect(a.profile).toMatchObject({ from: 750 * MS, to: 1250 * MS });
});
