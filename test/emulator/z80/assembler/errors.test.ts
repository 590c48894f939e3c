import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../../../emulator/base/input-error.ts';
import { assembled, errorsOf, FEATURES, lines } from './support.ts';

describe('one mistake gives one error, with its line and cause', () => {
  test.each([
    ['start: nop \\  jp strat', '2: strat is not defined; did you mean start?'],
    [' ld a,FFh', '1: FFh is not defined; a number starts with a digit: 0FFh'],
    ['x equ nowhere \\ y equ x \\  jr y \\  db x', '1: nowhere is not defined'],
    ['x equ 1+ \\  db x', '1: expected a value, but found nothing'],
    ['x equ y \\ y equ x', '2: y is defined in terms of itself'],
    ['x: nop \\ x: nop', '2: x is already defined, at main.asm:1'],
    ['x equ 1 \\ x defl 2', '2: x is already defined, at main.asm:1'],
    [' db n \\ n defl 1', '1: n is used before its first DEFL'],
    ['ab: \\ AB: \\  dw Ab', '3: Ab is not defined here, and could mean ab at main.asm:1 or AB at main.asm:2'],
    ['x: \\ _l: \\ y: \\ _l: \\ w: jr _l', '5: _l is not defined here, and could mean _l at main.asm:2 or _l'],
    [' proc \\  local x \\  dw x \\  endp \\ x:', '3: x is declared LOCAL but never defined'],
    [' ds size \\ size equ 1', '1: size must be defined before this line'],
    [' if later \\  foo bar \\  else \\  foo bar \\  endif', '1: later must be defined before this line'],
    [' jr $+130', '1: the target is 1 byte too far ahead'],
    [' org 200h \\  djnz $-130', '2: the target is 4 bytes too far back'],
    [' ld a,256', '1: 256 (0100h) does not fit in a byte'],
    [' db -257', '1: -257 (0FEFFh) does not fit in a byte'],
    [' dw 65536', '1: 65536 does not fit in 16 bits'],
    [' db 12b', '1: 12b is not a number'],
    [' ld a,(ix+256)', '1: the displacement 256 is outside -128 to 127'],
    [' ld a,(ix-129)', '1: the displacement -129 is outside'],
    [' bit 8,a', '1: bit cannot take 8 here, only 0, 1, 2, 3, 4, 5, 6, 7'],
    [' rst 1', '1: rst cannot take 1 here, only 00h, 08h'],
    [' ld (hl),(hl)', '1: the Z80 has no instruction "ld (hl),(hl)"'],
    [' ld ixh,iyl', '1: the Z80 has no instruction'],
    [' ld h,ixl', '1: the Z80 has no instruction'],
    [' ex de,ix', '1: the Z80 has no instruction'],
    [' jr pe,0', '1: the Z80 has no instruction'],
    [' jp (5)', '1: the Z80 has no instruction'],
    [' push', '1: push needs an operand'],
    [' ld a,(hl+1)', '1: expected a value, but found the reserved word "hl"'],
    [' db 1 2', '1: expected a comma, but found "2"'],
    [' db 1/0', '1: division by zero'],
    [' db "open', '1: the string has no closing "'],
    [' db “a”', '1: unexpected character “ (U+201C); use a straight quotation mark'],
    [" ld hl,'ab'", "1: 'ab' is 2 bytes; a value needs one"],
    [' calll there', '1: calll is not an instruction, a directive or a macro; did you mean call?'],
    ['x: psh bc \\  jr x', '1: psh is not an instruction, a directive or a macro; did you mean push?'],
    ['x = 1', '1: write "x equ" to define a constant'],
    ['c: nop', '1: c is a reserved word'],
    [' dw 1,2 \\  org 1 \\  nop \\  nop', '3: this overlaps the byte at 0001h, written by main.asm:1'],
    [' org 0FFFFh \\  dw 1', '2: the output runs past 0FFFFh'],
    [' ds 9 \\  ds 8-$', '2: the size is -1'],
    [' nop \\  if 1 \\  nop', '2: IF has no ENDIF'],
    [' if 1 \\  else \\  else \\  endif', '3: the IF on line 1 already has an ELSE'],
    [' if 0 \\  else \\  elseif 1 \\  endif', '3: the IF on line 1 already has an ELSE'],
    [' elseif 1', '1: ELSEIF has no IF'],
    [' if 0 \\  elseif \\  endif', '2: expected a value'],
    [' if 0 \\  else if 0 \\  endif', '2: expected the end of the line'],
    [' if 0 \\  elsif 1 \\  endif', '2: elsif is not a directive; write ELSE or ELSEIF'],
    [' if 0 \\ #else \\  endif', '2: #else is not a directive'],
    ['x: \\ .l: \\ .l:', '3: .l is already defined'],
    ['x: \\ .l: \\ y: \\ .l: \\ w: jr .l', '5: .l is not defined here, and could mean'],
    [' end nowhere', '1: nowhere is not defined'],
    ['mm macro \\  nop', '1: MACRO has no ENDM'],
    [' proc', '1: PROC has no ENDP'],
    [' endif', '1: ENDIF has no IF'],
    [' endm', '1: ENDM has no MACRO'],
    [' endp', '1: ENDP has no PROC'],
    [' local x', '1: LOCAL belongs inside'],
    [" .error it's too big", "1: it's too big"],
    [' jp x \\  include "lib/x.asm"', '2: cannot find "lib/x.asm"'],
    [' rept 3 \\  db 300 \\  endm', '2: 300 (012Ch) does not fit'],
    ['mm macro x \\  db x \\  endm \\  mm 1 \\  mm y', '2: y is not defined (in macro mm, from main.asm:5)'],
  ])('%s', (source, error) => {
    expect(errorsOf(lines(source))).toEqual([expect.stringContaining(`main.asm:${error}`)]);
  });
});

test("errors come in the source's order, and the first is the message", () => {
  const [source, others] = [' jp nowhere\n include part\n ld a', { part: '\n push a' }];
  expect(errorsOf(source, others).map((error) => error.split(': ')[0])).toEqual(['main.asm:1', 'part:2', 'main.asm:3']);
  expect(() => assembled(source, others)).toThrow(InputError);
  expect(() => assembled(source, others)).toThrow(/^main\.asm:1: nowhere is not defined$/);
});

describe('limits', () => {
  test('errors stop at 50', () => {
    expect(errorsOf(' push a\n'.repeat(500))).toHaveLength(50);
  });

  test.each([
    ['a file that includes itself', ' include main.asm', 'main.asm includes itself'],
    ['a macro that calls itself', 'mm macro \\  mm \\  mm \\  endm \\  mm', 'nest more than 100 deep'],
    ['an argument that doubles', 'mm macro x \\  mm x x x x \\  endm \\  mm 1', 'more than 2,000,000 tokens'],
    ['a name that doubles', 'mm macro x \\  mm x##x \\  endm \\  mm y', 'longer than 255'],
    ['empty repeats', ' rept 65535 \\  rept 65535 \\  endm \\  endm', 'more than 2,000,000 tokens'],
    ['parentheses', ` db ${'('.repeat(2000)}`, 'nests more than 32 deep'],
    ['a long line', ` db ${'1,'.repeat(3000)}1`, 'longer than 4096'],
  ])('%s is cut short', (_, source, reason) => {
    expect(errorsOf(lines(source))).toEqual([expect.stringContaining(reason)]);
  });
});

test('a damaged source assembles, or gives errors that name its lines', () => {
  const pieces = FEATURES.flatMap(({ source }) => source.split(/(\W)/));
  const edit = fc.tuple(
    fc.nat(),
    fc.nat(3),
    fc.oneof(fc.constantFrom(...pieces), fc.string({ unit: 'binary', maxLength: 2 })),
  );
  fc.assert(
    fc.property(fc.constantFrom(...FEATURES), fc.array(edit, { minLength: 1, maxLength: 4 }), ({ source }, edits) => {
      const parts = source.split(/(\W)/);
      for (const [at, count, insert] of edits) parts.splice(at % (parts.length + 1), count, insert);
      for (const error of errorsOf(parts.join(''))) expect(error).toMatch(/^main\.asm:[1-9]\d*: [^\n]+$/);
    }),
    { seed: 1987, numRuns: 1500 },
  );
});
