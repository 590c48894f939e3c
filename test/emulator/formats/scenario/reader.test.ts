import { describe, expect, test } from 'vitest';
import { MS, parse, refusal } from '../support.ts';

/** `+PMS@100` is PMS closing at 100 ms. */
function switching(text: string) {
  return parse(text)
    .actions.map(
      (action) => action.kind === 'switch' && `${action.closed ? '+' : '-'}${action.control}@${action.t / MS}`,
    )
    .join(' ');
}

test('every action of the language', () => {
  const performance = parse(`# A comment
    0ms    option reading=printed truncate=tempo
    100ms  tap PMS      # another
    +50ms  set TMN 120
    +0ms   set STYLE bossa nova
    +50ms  press RLS
    +50ms  release RLS
    1s     down C3 67
    2s     up C#3
    2s     midi 90 3C 64
    3s     poke TCTR+2 05 00
    3s     peek ICODE 8
    3s     peek 0x8001
    3s     watch START TCTR
    4s     expect START 01
    5s     end`);

  expect(performance).toEqual({
    settings: { reading: 'printed', truncate: 'tempo' },
    end: 5000 * MS,
    stopsAtEnd: true,
    actions: [
      { t: 100 * MS, kind: 'switch', control: 'PMS', closed: true },
      { t: 120 * MS, kind: 'switch', control: 'PMS', closed: false },
      { t: 150 * MS, kind: 'knob', control: 'TMN', value: 120 },
      { t: 150 * MS, kind: 'knob', control: 'STYLE', value: 2 },
      { t: 200 * MS, kind: 'switch', control: 'RLS', closed: true },
      { t: 250 * MS, kind: 'switch', control: 'RLS', closed: false },
      { t: 1000 * MS, kind: 'key', key: 60, down: true },
      { t: 1000 * MS, kind: 'key', key: 67, down: true },
      { t: 2000 * MS, kind: 'key', key: 61, down: false },
      { t: 2000 * MS, kind: 'midi', bytes: [0x90, 0x3c, 0x64] },
      { t: 3000 * MS, kind: 'poke', symbol: 'TCTR+2', address: 0x8022, bytes: [5, 0] },
      { t: 3000 * MS, kind: 'peek', symbol: 'ICODE', address: 0x8010, length: 8 },
      { t: 3000 * MS, kind: 'peek', symbol: '8001h', address: 0x8001, length: 1 },
      { t: 3000 * MS, kind: 'watch', symbol: 'START', address: 0x8000 },
      { t: 3000 * MS, kind: 'watch', symbol: 'TCTR', address: 0x8020 },
      { t: 4000 * MS, kind: 'expect', symbol: 'START', address: 0x8000, bytes: [1], place: 'a.play:15' },
    ],
  });
});

describe('time', () => {
  test.each([
    ['200 ms', 200],
    ['1,5s', 1500],
    ['0,500s', 500],
    ['1.500s', 1500],
    ['.5S', 500],
    ['+ 50ms', 50],
    ['２５０ｍｓ', 250],
    ['2 seconds:', 2000],
    ['500µs', 0.5],
    ['500μs', 0.5],
    ['1.5min', 90_000],
    ['48h', 172_800_000],
    ['0', 0],
  ])('%s is %d ms', (time, milliseconds) => {
    expect(parse(`${time} end`).end).toBe(milliseconds * MS);
  });

  test('steps of less than a T-state add up exactly', () => {
    expect(parse('+0.0001ms up 0\n'.repeat(10_000)).end).toBe(MS);
  });

  test('lines out of order are sorted stably, and + counts from the line above', () => {
    expect(switching('2s press PDS2\n1s press PDS1\n+1s press PDS3')).toBe('+PDS1@1000 +PDS2@2000 +PDS3@2000');
  });

  test('with no end line, the input ends at the last release', () => {
    expect(parse('1s tap PMS\n+5ms down C3')).toMatchObject({ end: 1020 * MS, stopsAtEnd: false });
  });

  test('nothing happens after the end', () => {
    expect(switching('1s press PDS1\n1s end\n1s press PDS2\n2s press PDS3')).toBe('+PDS1@1000 +PDS2@1000');
  });
});

test.each([
  ['100ms tap PMS\n+20ms tap PMS', '+PMS@100 -PMS@118 +PMS@120 -PMS@140'],
  ['110ms tap PMS\n100ms tap PMS', '+PMS@100 -PMS@108 +PMS@110 -PMS@130'],
  ['100ms tap PMS\n+4ms tap PMS', '+PMS@100 -PMS@102 +PMS@104 -PMS@124'],
  ['100ms tap PMS\n+22ms tap PMS', '+PMS@100 -PMS@120 +PMS@122 -PMS@142'],
  ['100ms tap PMS\n+10ms press PMS', '+PMS@100 -PMS@108 +PMS@110'],
  ['100ms press PMS\n1s release PMS\n1s tap PMS', '+PMS@100 -PMS@998 +PMS@1000 -PMS@1020'],
  ['100ms tap PMS\n+10ms tap SPS', '+PMS@100 +SPS@110 -PMS@120 -SPS@130'],
])('presses beside a tap stay apart: %j', (text, expected) => {
  expect(switching(text)).toBe(expected);
});

test.each([
  ['1S TAP pds1,Pds2', '1s tap PDS1 PDS2'],
  ['\t1s\u00A0tap\u3000PDS1、ＰＤＳ２\u200B\u3000＃ メモ', '1s tap PDS1 PDS2'],
  ['1s down Db3 db3 C♯3 D♭3 c＃3 # sharp', '1s down 61 61 61 61 61'],
  ['1s down C-2 G8 B2 Cb3 B#2 bb3 C−1', '1s down 0 127 59 59 60 70 12'],
  ['1s midi 0x90, 3ch, $64, 0F7H, 5', '1s midi 90 3C 64 F7 05'],
  ['1s peek tctr + 0Ah 0x10', '1s peek TCTR+10 16'],
  ['1s watch 0x8000 32768 0c000H', '1s watch 8000h 8000h C000h'],
  ['1s set tmn = 90 BPM\n1s set roll 40ms\n1s set style a', '1s set TMN 90\n1s set ROLL 40\n1s set STYLE A'],
  ['0 OPTION Reading = Printed', '0ms option reading=printed'],
  ['1s tap PMS\r\n\r\n2s tap SPS\r3s end', '1s tap PMS\n2s tap SPS\n3s end\n'],
])('%j means the same as %j', (typed, clean) => {
  expect(parse(typed)).toEqual(parse(clean));
});

test.each([
  ['tap PMS', '1: a line starts with a time such as 250ms, 1.5s or +20ms, not "tap PMS"'],
  ['-1s end', '1: a line starts with a time'],
  ['100 tap PMS', '1: the time "100 tap" needs the unit ms or s'],
  ['1,500s end', '1: the time 1,500s can be read in two ways; write 1500s or 1.5s'],
  ['1.2.3s end', '1: "1.2.3" is not a number'],
  ['48h up 0\n+1us end', '2: this is later than the limit of 48 hours'],
  [`${'9'.repeat(400)}s end`, '1: this is later than the limit of 48 hours'],
  ['\n\n1s', '3: an action must follow the time; choose tap, press,'],
  ['1s relaese RLS', '1: there is no action "relaese"; did you mean release?'],
  ['1s constructor', '1: there is no action "constructor"; choose tap,'],
  ['1s tap', '1: tap needs more after it'],
  ['1s tap PDZ12', '1: rhythm has no control "PDZ12"; did you mean PDS12?'],
  ['1s tap tmn', '1: TMN is not a switch; write: set TMN VALUE'],
  ['1s set PMS 1', '1: PMS is a switch; use tap, press or release'],
  ['1s set reading printed', '1: reading is an option; write: 0ms option reading=VALUE'],
  ['1s set TMN 301', '1: TMN cannot be "301"; it takes a whole number from 30 to 300 beats a minute'],
  ['1s set TMN 29', '1: TMN cannot be "29"'],
  ['1s set TMN 120,5', '1: TMN cannot be "120 5"'],
  ['1s set ROLL 50s', '1: ROLL cannot be "50s"'],
  ['1s set TMN', '1: TMN needs a value'],
  ['1s set STYLE jazz', '1: STYLE cannot be "jazz"; choose rock, bossa nova or A'],
  ['1s down H3', '1: "H3" is not a key'],
  ['1s down G#8', '1: key "G#8" is outside C-2 to G8 (0 to 127)'],
  ['1s down Cb-2', '1: key "Cb-2" is outside'],
  ['1s midi 144 60', '1: "144" is not a byte'],
  ['1s peek ICOED', '1: rhythm has no symbol "ICOED"; did you mean ICODE?'],
  ['1s peek toString', '1: rhythm has no symbol "toString"'],
  ['1s peek 8000', '1: rhythm has no symbol "8000"; for an address, write 8000h'],
  ['1s peek TCTR+A', '1: "A" is not an offset'],
  ['1s peek TCTR 0', '1: "0" is not a length'],
  ['1s peek 10000h', '1: "10000h" is past the last address, FFFFh'],
  ['1s poke FFFFh 01 02', '1: 2 bytes from FFFFh run past the last address, FFFFh'],
  ['1s poke 7FFFh 00', '1: cannot poke 7FFFh: 7FFFh is outside RAM, 8000h to FFFFh'],
  ['1s poke TRUNCATE_VALUES 00', '1: cannot poke TRUNCATE_VALUES: 1000h is outside RAM'],
  ['1s expect START', '1: bytes must follow START'],
  ['1s end\n2s expect START 01', '2: this expect comes after "end"'],
  ['1s end now', '1: nothing may follow end'],
  ['1ms option reading=printed', '1: option switches are set before power-on'],
  ['0s option reading=printed\n0s option reading=mended', '2: option reading is already set to printed'],
  ['1s tap PMS\n+3ms tap PMS', '2: PMS is pressed again too soon after line 1; leave at least 4ms between'],
  ['1s press RLS\n2s tap RLS', '2: RLS is still held from line 1; release it first'],
  [`1s tap ${'A'.repeat(101)}`, '1: a word is longer than the limit of 100 characters'],
])('refusal %#', (text, message) => {
  expect(refusal(() => parse(text))).toContain(`a.play:${message}`);
});

test('a file past a limit is refused', () => {
  expect(refusal(() => parse(`${'\n'.repeat(1_000_000)}1s end`))).toContain('limit of 1,000,000 lines');
  expect(refusal(() => parse('#'.repeat(2 ** 24 + 1)))).toContain('limit of 16 MiB');
});

test('a line of 200,000 bytes overflows no stack', () => {
  expect(parse(`1s midi ${'00 '.repeat(200_000)}`).actions).toMatchObject([{ bytes: { length: 200_000 } }]);
});

test.each([
  ['1s end\n2s tap SPS', 'a.play:2: warning: this line comes after the end at 1s, so it is skipped'],
  [
    '5s tap SPS PMS\n1s end\n9s end',
    'a.play:1: warning: this line comes after the end at 1s, so it is skipped, as is 1 other',
  ],
  ['1s tap SPS\n1s end', undefined],
])('what the end cuts off gets a warning: %j', (text, warning) => {
  expect(
    parse(text)
      .warnings?.map(({ message }) => message)
      .join(),
  ).toBe(warning);
});
