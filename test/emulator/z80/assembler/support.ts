import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { hexBytes } from '../../../../emulator/base/hex.ts';
import { AssemblyError, assemble } from '../../../../emulator/z80/assembler/assemble.ts';
import { scratchFolder } from '../../../support/cli.ts';
import { findTool } from '../../../support/outside.ts';

export const pasmo = findTool('pasmo');

export function assembled(source: string, others: Record<string, string> = {}) {
  const files = new Map(Object.entries({ 'main.asm': source, ...others }));
  return assemble('main.asm', (path) => files.get(path));
}

export function bytesOf(source: string, others?: Record<string, string>) {
  return hexBytes(assembled(source, others).bytes);
}

/** Every error, as `file:line: reason`. */
export function errorsOf(source: string, others?: Record<string, string>) {
  try {
    assembled(source, others);
  } catch (error) {
    if (!(error instanceof AssemblyError)) throw error;
    return error.errors.map(({ file, line, reason }) => `${file}:${line}: ${reason}`);
  }
  return [];
}

const scratch = scratchFolder();

export function pasmoOutput(source: string, flags = ['--alocal']) {
  execFileSync('pasmo', [...flags, scratch('main.asm', `${source}\n`), scratch('out')], { stdio: 'pipe' });
  return new Uint8Array(readFileSync(scratch('out')));
}

/** Sources and the bytes that pasmo's manual calls for; ` \ ` parts the lines. */
export const FEATURES = [
  [
    'labels in any column, with or without a colon',
    'one nop \\  two: dw one,two \\ three \\  dw three',
    '00 00 00 01 00 05 00',
  ],
  ['mnemonics and registers in any case', " LD A,(Ix+1) \\  Ex AF,af' ; it's", 'DD 7E 01 08'],
  ['line numbers', '10 nop \\ 20 x: db x', '00 01'],
  ['hexadecimal', ' db 1bh,0FFH,$1f,#1F,0x1f,&1f,&H1f', '1B FF 1F 1F 1F 1F 1F'],
  ['decimal, binary and octal', ' db 010,10d,101b,%101,&x101,17o,17q,&o17,1111$0000b', '0A 0A 05 05 05 0F 0F 0F F0'],
  ['plain strings', " db 'a;''\\n','',\"'\"", '61 3B 27 5C 6E 27'],
  ['escapes', ' db "\\n\\r\\t\\a\\x41\\101\\0\\\\\\""', '0A 0D 09 07 41 41 00 5C 22'],
  ['characters as values', " db 'A'+80h,',' \\  cp ';'", 'C1 2C FE 3B'],
  ['text in UTF-8', ' db "é"', 'C3 A9'],
  ['products before sums', ' db 1+2*3,7/2,7 mod 4,7 % 4,1+2 shl 3,(1+2)*3', '07 03 03 03 11 09'],
  ['a sign over a whole sum', ' dw -1+2,not 1+1,-1 and 3', 'FD FF FD FF 03 00'],
  ['HIGH and LOW over everything', ' db high 1234h+100h,low 1234h or 1', '13 35'],
  ['unsigned 16-bit arithmetic', ' dw 0-1,300*300,(0-2)/2,(0-1)>1', 'FF FF 90 5F FF 7F FF FF'],
  ['short circuits', ' db 0 && nowhere,1 || 1/0,1 ? 2 : nowhere', '00 FF 02'],
  ['DEFINED', ' db defined x \\ x equ 1 \\  db defined x', '00 FF'],
  ['$ at the start of its line', ' org 100h \\  dw $,$ \\  jr $', '00 01 00 01 18 FE'],
  ['ORG backwards, with a gap', ' org 4 \\  db 1 \\ x org 1 \\  db x', '01 00 00 01'],
  [
    'DS and the synonyms',
    ' ds 2 \\  defs 2,7 \\  defb 1 \\  defm "a" \\  defw 1234h \\  ds 0',
    '00 00 07 07 01 61 34 12',
  ],
  ['DEFL at its value of the moment', 'n defl 1 \\  db n+x \\ n defl n*5 \\  db n+x \\ x equ 1', '02 06'],
  ['nested IF', ' if 0 \\  if 1 \\  db 1 \\  else \\  db 2 \\  endif \\  else \\  db 3 \\  endif', '03'],
  ['a block in a branch not taken', ' if 0 \\  rept 2 \\  if 1 \\  endm \\  .error no \\  endif \\  db 1', '01'],
  ['local labels', 'one: jr _x \\ _x: nop \\ two: jr _x \\  nop \\ _x: nop', '18 00 00 18 01 00 00'],
  [
    'local labels across a call',
    'mm macro \\ _x: jr _x \\  endm \\ one: jr _x \\  mm \\  mm \\ _x:',
    '18 04 18 FE 18 FE',
  ],
  ['PROC and LOCAL', ' proc \\  db x \\  local x \\  db x \\ x: nop \\  endp \\ x: nop', '03 02 00 00'],
  ['arguments as text', 'mm macro x,y \\  ld x,y*2 \\  endm \\  mm b,1+2 \\ here mm (hl),here', '06 05 36 04'],
  ['MACRO before its name', ' macro mm,x \\  db x \\  endm \\ mm 5', '05'],
  ['LOCAL in a macro', 'mm macro \\  local x \\ x: db x \\  endm \\  mm \\  mm', '00 01'],
  ['recursion', 'mm macro n \\  if n \\  db n \\  mm n-1 \\  endm \\  mm 3', '03 02 01'],
  [
    'NUL, EXITM and .SHIFT',
    'mm macro x \\  if nul x \\  exitm \\  endif \\  .shift \\  db x \\  endm \\  mm \\  mm 1,2',
    '02',
  ],
  ['pasting', 'mm macro x \\ at_##x equ 7 \\  endm \\  mm top \\  db at_top', '07'],
  ['REPT', ' rept 3,n,5,2 \\  db n \\  endm \\  rept 0 \\  nop \\  endm', '05 07 09'],
  ['REPT in a macro', 'mm macro x \\  rept x \\  db x \\  endm \\  endm \\  mm 2', '02 02'],
  ['IRP', ' irp x,bc,ix \\  push x \\  endm', 'C5 DD E5'],
  ['brackets and parentheses', ' ld a,[3] \\  ld a,[hl] \\  ld hl,+(3) \\  cp (1)+2', '3A 03 00 7E 21 03 00 FE 03'],
  ['displacements', ' ld a,(ix) \\  ld a,(iy-128) \\  ld a,(ix-1+2)', 'DD 7E 00 FD 7E 80 DD 7E FD'],
  [
    'a displacement as a byte',
    ' ld a,(ix+0FFh) \\  ld (iy+$80),1 \\  bit 0,(ix+200)',
    'DD 7E FF FD 36 80 01 DD CB C8 46',
  ],
  ['the low byte of a value from FF00h up', ' ld a,-200 \\  ld a,0ff00h', '3E 38 3E 00'],
  ['a dotted name, used under another label', 'one: jr .x \\ two: nop \\ .x: nop', '18 01 00 00'],
  [
    "labels that are other assemblers' directives",
    '.end \\ .byte: nop \\ .word dw .end,.byte \\ elif: db .word',
    '00 00 00 00 00 01',
  ],
  ['a macro with such a name', '.byte macro x \\  db x+1 \\  endm \\  .byte 1', '02'],
  ['F as a name, and $ inside one', 'f equ 1 \\ a$b equ 2 \\  db f,ab', '01 02'],
  ['END', 'x: nop \\  public x \\  end x \\  halt', '00'],
].map(([name, source, bytes]) => ({ name, source: lines(source), bytes }));

export function lines(source: string) {
  return source.replaceAll(' \\ ', '\n');
}
