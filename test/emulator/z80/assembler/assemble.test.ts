import { describe, expect, test } from 'vitest';
import { assemble } from '../../../../emulator/z80/assembler/assemble.ts';
import { formatListing, formatSymbols } from '../../../../emulator/z80/assembler/listing.ts';
import { assembled, bytesOf, FEATURES, lines } from './support.ts';

describe('encodings', () => {
  test.each([
    ['ld h,e', '63'],
    ['ld e,0A5h', '1E A5'],
    ['ld b,(ix+19h)', 'DD 46 19'],
    ['ld (iy+10h),97h', 'FD 36 10 97'],
    ['ld h,(ix-1)', 'DD 66 FF'],
    ['ld hl,(4545h)', '2A 45 45'],
    ['ld bc,(2130h)', 'ED 4B 30 21'],
    ['ld (4392h),ix', 'DD 22 92 43'],
    ['ld a,r', 'ED 5F'],
    ['ex (sp),iy', 'FD E3'],
    ['add ix,ix', 'DD 29'],
    ['sbc hl,de', 'ED 52'],
    ['bit 3,(ix+2)', 'DD CB 02 5E'],
    ['res 6,d', 'CB B2'],
    ['im 2', 'ED 5E'],
    ['jp c,1520h', 'DA 20 15'],
    ['jp (iy)', 'FD E9'],
    ['jr $+129', '18 7F'],
    ['djnz $-126', '10 80'],
    ['rst 18h', 'DF'],
    ['in d,(c)', 'ED 50'],
    ['outd', 'ED AB'],
    ['otir', 'ED B3'],
  ])('%s is %s, as in the Zilog manual', (text, bytes) => {
    expect(bytesOf(` ${text}`)).toBe(bytes);
  });

  test.each([
    ['ld ixh,ixl', 'DD 65'],
    ['sub iyl', 'FD 95'],
    ['sll a', 'CB 37'],
    ['rlc (ix+1),b', 'DD CB 01 00'],
    ['set 7,(iy-2),h', 'FD CB FE FC'],
    ['in f,(c)', 'ED 70'],
    ['in (c)', 'ED 70'],
    ['out (c),0', 'ED 71'],
  ])('the undocumented %s is %s', (text, bytes) => {
    expect(bytesOf(` ${text}`)).toBe(bytes);
  });
});

describe("pasmo's syntax", () => {
  test.each(FEATURES)('$name', ({ source, bytes }) => {
    expect(bytesOf(source)).toBe(bytes);
  });
});

describe('beyond pasmo', () => {
  test.each([
    ['forward chains of EQU', ' db x \\ x equ y+1 \\ y equ w+1 \\ w equ $', '03'],
    ['a symbol in another case', 'Count equ 3 \\  db COUNT', '03'],
    ['the exact case first', 'x defl 1 \\  db X,x \\ X equ 2', '02 01'],
    ['an exact global before a local in another case', 'X equ 9 \\  proc \\  local x \\ x: db X \\  endp', '09'],
    ['a macro in another case', 'Twice macro \\  dw 1 \\  endm \\  TWICE \\ TWICE: db TWICE', '01 00 02'],
    ['a local label as an argument', 'mm macro x \\  db x \\  endm \\ one: mm _x \\ _x: \\ two: mm _x \\ _x:', '01 02'],
    ['a local label in each turn', ' rept 2 \\ _x: db _x \\  endm', '00 01'],
    ['a label before ENDM', ' rept 2 \\  db _x \\ _x: endm', '01 02'],
    ['a number pasted to a name', ' irp n,1,2 \\ x##n equ n*2 \\  endm \\  db x1,x2', '02 04'],
    ['a sign after an operator', ' db 2*-1+3,1+high 200h+1', '01 04'],
    ['operators without spaces', ' db 7&3,7%10,1==1,1<>1,3^1,0b11', '03 07 FF 00 02 03'],
    ['a shift of more than 16', ' db 1 shl 33,8000h shr 32', '00 00'],
    ['A written or left out', ' add b \\  sub a,b \\  cp a,1', '80 90 FE 01'],
    ['an operand that only starts with a parenthesis', ' ld a,(1+2)*3', '3E 09'],
    ['a negative offset that is added', 'x equ -2 \\  ld a,(ix+x)', 'DD 7E FE'],
    ['JP without parentheses', ' jp hl \\  jp ix \\  JP IY', 'E9 DD E9 FD E9'],
    ['dotted directives', '.org 100h \\ n .equ 2 \\ x: .db n,"a" \\  .DW x \\ y .ds 1,7 \\  .end', '02 61 00 01 07'],
    [
      "GNU's directives",
      ' .equ n,2 \\ k .set 3 \\  .byte n,k \\  .word .end \\  .ascii "a" \\ .end: .space 1',
      '02 03 05 00 61 00',
    ],
    ['dotted blocks', '.if 0 \\  nop \\ .else \\ .rept 2 \\ .db 1 \\ .endr \\ .endif', '01 01'],
    [
      'a dotted label under each global one',
      'one: jr .x \\ n equ 1 \\ .x nop \\ two: jr .x \\  nop \\ .x: djnz .x',
      '18 00 00 18 01 00 10 FE',
    ],
    [
      'a dotted label in each call',
      'mm macro \\ .x: jr .x \\  endm \\ one: jr .x \\  mm \\  mm \\ .x:',
      '18 04 18 FE 18 FE',
    ],
    [
      'the first true ELSEIF',
      ' if 0 \\  db 1 \\  elseif 0 \\  db 2 \\  elif 1 \\  db 3 \\  elseif nowhere \\  db 4 \\  else \\  db 5 \\  endif',
      '03',
    ],
    [
      'ELSEIF inside a branch not taken',
      ' if 0 \\  ifdef x \\  elseif 1 \\  db 1 \\  endif \\  else \\  db 2 \\  endif',
      '02',
    ],
    ['IFDEF and IFNDEF', 'x equ 0 \\  ifdef x \\  db 1 \\  endif \\  ifndef x \\  db 2 \\  endif', '01'],
    ['anything in a branch not taken', ' if 0 \\  "open \\  include "none" \\  endif \\  nop', '00'],
    [
      'names that JavaScript objects have',
      'constructor equ 1 \\ __proto__ equ 2 \\  db constructor,__proto__',
      '01 02',
    ],
  ])('%s', (_, source, bytes) => {
    expect(bytesOf(lines(source))).toBe(bytes);
  });

  test('a chain of EQUs may be longer than the call stack', () => {
    const chain = Array.from({ length: 20_000 }, (_, n) => `x${n} equ x${n + 1}+1`);
    expect(bytesOf(` dw x0\n${chain.join('\n')}\nx20000 equ 0`)).toBe('20 4E');
  });

  test('a byte-order mark, odd blanks, any line ends and a Ctrl-Z change nothing', () => {
    expect(bytesOf('\ufeffx:\tld\u00a0a,\u30001\r\n\f\r jr x\x1a\x1ajunk')).toBe('3E 01 18 FC');
  });
});

describe('files', () => {
  test("an include is sought beside its includer, then beside the entry, then in the caller's folders", () => {
    const files = {
      'rhythm/main.asm': ' include "../common/x.asm"',
      'common/x.asm': " include near.asm ; bare\n include '.\\entry.asm'\n include far.asm\n incbin data.bin",
      'common/near.asm': ' db 1',
      'rhythm/near.asm': ' db 99',
      'rhythm/entry.asm': ' db 2',
      'lib/far.asm': ' db 3',
    };
    const { bytes } = assemble('rhythm/main.asm', (path) => files[path], {
      includeFolders: ['lib/'],
      readBinary: (path) => (path === 'common/data.bin' ? Uint8Array.of(4, 5) : undefined),
    });
    expect([...bytes]).toEqual([1, 2, 3, 4, 5]);
  });

  test('.include takes a file', () => {
    expect(bytesOf(' .include "lib\\x.asm"', { 'lib/x.asm': ' .db 1' })).toBe('01');
  });

  test('a file guarded by IF may be included twice', () => {
    const once = ' if !defined x\nx: db 1\n endif';
    expect(bytesOf(' include once\n include once', { once })).toBe('01');
  });
});

describe('what an assembly tells of its source', () => {
  const assembly = assembled(
    lines(
      'TWO equ 2 \\ twice macro \\  nop \\  nop \\  endm \\  org 100h \\ Start: twice \\ _x: include data \\  ds 9',
    ),
    { data: 'text: db "hello"' },
  );

  test('its global symbols, and which are labels', () => {
    expect(assembly.origin).toBe(0x100);
    expect(assembly.symbols).toEqual({ TWO: 2, Start: 0x100, text: 0x102 });
    expect(assembly.labels).toEqual([
      { name: 'Start', address: 0x100, file: 'main.asm', line: 7 },
      { name: 'text', address: 0x102, file: 'data', line: 1 },
    ]);
  });

  test("each line's bytes, with a macro's at its call", () => {
    expect(assembly.lines).toEqual([
      { file: 'main.asm', line: 7, address: 0x100, size: 2, isCode: true },
      { file: 'data', line: 1, address: 0x102, size: 5, isCode: false },
      { file: 'main.asm', line: 9, address: 0x107, size: 9, isCode: false },
    ]);
  });

  test('a listing', () => {
    expect(formatListing(assembly).split('\n').slice(0, 15)).toEqual([
      '; main.asm',
      '0002                 1  TWO equ 2',
      '                     2  twice macro',
      '                     3   nop',
      '                     4   nop',
      '                     5   endm',
      '                     6   org 100h',
      '0100  00 00          7  Start: twice',
      '                     8  _x: include data',
      '; data',
      '0102  68 65 6C 6C    1  text: db "hello"',
      '0106  6F',
      '; main.asm',
      '0107  00 x 9         9   ds 9',
      '',
    ]);
  });

  test('a symbol file that can be included', () => {
    expect(assembled(formatSymbols(assembly)).symbols).toEqual(assembly.symbols);
  });

  test.each([
    [' dw -1+2', /negates the whole sum/],
    [' ld a,(ix-1+2)', /negates the whole sum/],
    [' ld b,(8)', /plain value/],
    [' rett', /rett is taken as a label; did you mean ret/],
    [' ld a,-200', /^-200 does not fit in a byte, so its low byte, 38h, is used$/],
    [' ld a,0ff00h', /^0FF00h does not fit in a byte/],
    [' db 0FFFFh', /^0FFFFh does not fit in a byte/],
    [' cp top\ntop equ 0FFF0h', /^0FFF0h does not fit in a byte/],
    [' ds 1,0-129', /^-129 does not fit in a byte/],
    [' ld bc,1000*100/4', /cut to 16 bits/],
    [' ld a,(ix+200)', /200 means -56/],
    [' db "\\e[0m"', /\\e is not an escape/],
    ['10 nop\n20 nop', /line number/],
    [' end 1\n; done', /entry point/],
    [' .warning mind this', /^mind this$/],
  ])('a warning for%s', (source, reason) => {
    expect(assembled(source).warnings).toEqual([{ file: 'main.asm', line: 1, reason: expect.stringMatching(reason) }]);
  });

  test.each([
    [' end \\ ; more \\  nop', 3, /END came before/],
    ['mm macro x \\  db x \\  endm \\  mm 1,2', 4, /mm takes 1 argument, so the rest are skipped/],
  ])('a warning for what%s skips', (source, line, reason) => {
    expect(assembled(lines(source)).warnings).toEqual([
      { file: 'main.asm', line, reason: expect.stringMatching(reason) },
    ]);
  });

  test('no warning for a byte that is negative, a mask or a truth', () => {
    const source =
      'mask equ not 80h \\ back equ -128 \\  db mask,back,~0FFh,1=1,defined back,back+130 \\  ld a,(ix+0FFh)';
    expect(assembled(lines(source)).warnings).toEqual([]);
  });

  test('a dotted name is among the symbols unless several share it', () => {
    expect(assembled(lines('x: \\ .one: \\ .both: \\ y: \\ .both:')).symbols).toEqual({ x: 0, '.one': 0, y: 0 });
  });

  test('no warning for plain code', () => {
    expect(assembled('x\n y: dw -(1+2),(-1)+2,-2*3\n ld a,(ix-1)\n ld a,(8)').warnings).toEqual([]);
  });
});
