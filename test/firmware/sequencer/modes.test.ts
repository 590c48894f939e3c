import { describe, expect, test } from 'vitest';
import { range } from '../../support/player.ts';
import { BAR, BREAK, C, ENDING, F, G, NORMAL, RUN, STANDBY, switchOn } from './support.ts';

const NAMES = ['normal', 'standby', 'run', 'break', 'ending'];
const WAYS_IN = [[], ['SE'], ['SS'], ['SS', 'SS'], ['SS', 'SE']];

function inMode(mode: number) {
  const sequencer = switchOn();
  for (const control of WAYS_IN[mode]) sequencer.press(control).wait(30);
  expect(sequencer.mode).toBe(mode);
  return sequencer;
}

describe('Fig. 4', () => {
  const TRANSITIONS = [
    { SS: RUN, SE: STANDBY, IF2: RUN, SEQ2: STANDBY, REC: NORMAL, key: NORMAL },
    { SS: RUN, SE: NORMAL, IF2: RUN, SEQ2: STANDBY, REC: STANDBY, key: RUN },
    { SS: BREAK, SE: ENDING, IF2: RUN, SEQ2: RUN, REC: RUN, key: RUN },
    { SS: RUN, SE: BREAK, IF2: RUN, SEQ2: BREAK, REC: BREAK, key: BREAK },
    { SS: NORMAL, SE: ENDING, IF2: ENDING, SEQ2: ENDING, REC: ENDING, key: ENDING },
  ].flatMap((row, from) => Object.entries(row).map(([cause, to]) => [NAMES[from], cause, NAMES[to]]));

  test.each(TRANSITIONS)('in %s, %s leads to %s', (from, cause, to) => {
    const sequencer = inMode(NAMES.indexOf(from));
    if (cause === 'key') sequencer.hold(C);
    else sequencer.press(cause);
    sequencer.wait(30);
    expect(NAMES[sequencer.mode]).toBe(to);
  });

  test('in standby, neither a melody key nor a key going up starts the music', () => {
    const sequencer = switchOn().hold(C).press('SE').hold();
    sequencer.down(72);
    sequencer.wait(80);
    expect(sequencer.mode).toBe(STANDBY);
  });

  test('in standby, an intro pressed together with the first chord is not lost', () => {
    const sequencer = switchOn().press('SE');
    sequencer.down(36, 40, 43);
    sequencer.press('IF3').wait(30);
    expect([sequencer.byte('FIL'), sequencer.byte('ROOT')]).toEqual([3, 1]);
  });

  test('S/S in a break starts afresh, with the counters reset (step 267)', () => {
    const sequencer = switchOn().start().at(41).press('SS').at(50).start();
    expect(sequencer.clocks[0]).toMatchObject({ MODE: RUN, CLK: 0, BARCLK: 1 });
  });

  test('with no sequence and no key, only the rhythm plays, whatever was held before', () => {
    const sequencer = switchOn().hold(F).hold().start().at(BAR);
    expect(sequencer.clocks.flatMap(({ drums }) => drums)).not.toEqual([]);
    expect(sequencer.clocks.filter(({ notes }) => notes > 0)).toEqual([]);
  });
});

test('step 329 returns into all five modes, and leaves the stack as it was', () => {
  const sequencer = switchOn().load(1, '80 01 82 0F 84 1D 88 0E');
  const { symbols } = sequencer.machine.roms;
  const entries = ['101', '171', '210', '251', '281'].map((step) => symbols[`step_${step}`]);
  const [returnedInto, depths] = [new Set(), new Set()];
  let isReturning = false;
  sequencer.machine.board.probes.attach({
    addresses: [symbols.step_329, ...entries],
    reach(address) {
      if (address !== symbols.step_329) depths.add(sequencer.machine.board.cpu.sp);
      if (isReturning) returnedInto.add(entries.indexOf(address));
      isReturning = address === symbols.step_329;
    },
  });

  for (const _ of range(1, 3)) sequencer.play(1).at(40).press('SEQ1').at(100).start().at(100);

  expect([...returnedInto].sort()).toEqual([NORMAL, STANDBY, RUN, BREAK, ENDING]);
  expect([...depths]).toEqual([symbols.STACK + symbols.STACK_SIZE]);
});

describe('the sequencer modes', () => {
  test.each([
    ['normal mode', []],
    ['standby', ['SE']],
  ])('in %s, SEQ readies playing, and with REC recording', (_, before) => {
    for (const [controls, seqmod, lit, text] of [
      [['SEQ3'], 1, ['SE', 'SEQ3'], 'Play SEQ 3'],
      [['REC', 'SEQ2'], 2, ['SE', 'REC', 'SEQ2'], 'Record SEQ 2'],
    ]) {
      const sequencer = switchOn();
      for (const control of before) sequencer.press(control);
      sequencer.press(...controls).wait(10);
      expect([sequencer.byte('SEQMOD'), sequencer.lit, sequencer.lcd[1].trim()]).toEqual([seqmod, lit, text]);
    }
  });

  test('SEQ turns the sequencer on while the rhythm runs (step 224)', () => {
    const sequencer = switchOn().load(2, '80 06').start().at(12).press('SEQ2');
    expect(sequencer.byte('SEQMOD')).toBe(1);
    expect(sequencer.at(BAR).changes('chord')).toEqual([[BAR, F]]);
  });

  test('while running, no recording can begin (step 222), and none can change sequence (step 223)', () => {
    expect(switchOn().start().at(3).press('REC', 'SEQ1').at(BAR).byte('SEQMOD')).toBe(0);

    const recording = switchOn().record(1, C).at(3).press('SEQ2').at(BAR);
    expect([recording.byte('SEQMOD'), recording.byte('N')]).toEqual([2, 1]);
  });

  test('a stop turns the sequencer off, so the next start does not record on (step 101a)', () => {
    const sequencer = switchOn().record(1, C).at(16).press('SS').at(40);
    sequencer.hold(G).start().at(16);
    expect([sequencer.byte('SEQMOD'), sequencer.stored(1)]).toEqual([0, '80 01 84 0F']);
  });

  test('S/S twice plays the recording from the top, and does not erase it (step 267a)', () => {
    const sequencer = switchOn().record(1, C).at(7).hold(G).at(16).press('SS').at(22).start().at(12);
    expect(sequencer.stored(1)).toBe('80 01 82 08 84 0F');
    expect(sequencer.changes('chord')).toEqual([
      [0, C],
      [8, G],
    ]);
  });

  test('a sequence chosen in a break comes in at the next bar (step 267b)', () => {
    const sequencer = switchOn().load(2, '80 06 88 0F').start().at(9).press('SS').at(13).press('SEQ2');
    expect(sequencer.at(18).press('IF1').at(BAR).changes('chord')).toEqual([[BAR, F]]);
  });

  test('a sequence chosen in the ending stands by after it (steps 291a, 695a)', () => {
    const sequencer = switchOn().load(2, '80 06 88 0F').start().at(2).press('SE').at(20).press('SEQ2').at(70);
    expect([sequencer.mode, sequencer.changes('N')]).toEqual([STANDBY, []]);
    expect(sequencer.start().at(4).changes('chord')).toEqual([[0, F]]);
  });
});

test.each(['3', 'Blues'])('a scenario may set STYLE to %s', (position) => {
  const sequencer = switchOn();
  sequencer.do(`set STYLE ${position}`);
  sequencer.wait(20);
  expect([sequencer.byte('STYLE'), sequencer.lcd[0].slice(10, 15)]).toEqual([3, 'Blues']);
  expect(() => sequencer.do('set STYLE 11')).toThrow('STYLE cannot be "11"; choose pop, rock');
});

test('the LEDs count the beats, and the LCD names chord, style, mode and what comes next', () => {
  const sequencer = switchOn().load(1, '80 34 90 0F').play(1);
  const beats = [1, 9, 17, 25].map((clock) => sequencer.at(clock).lit.filter((led) => led.startsWith('TLD')));
  sequencer.at(26).press('SEQ3').at(27);

  expect(beats).toEqual([['TLD1'], ['TLD2'], ['TLD3'], ['TLD4']]);
  expect(sequencer.lcd.map((line) => line.trim().split(/ {2,}/))).toEqual([
    ['Ebm7', 'Pop', 'Run'],
    ['Play SEQ 1, next SEQ 3'],
  ]);
  expect([28, 29, 30].map((clock) => sequencer.at(clock).lit.includes('SEQ3'))).toEqual([true, false, false]);
});
