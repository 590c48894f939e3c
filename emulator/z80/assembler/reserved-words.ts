import { OPCODES } from '../opcode-table.ts';

function words(list: string): ReadonlySet<string> {
  return new Set(list.split(' '));
}

export const MNEMONICS: ReadonlySet<string> = new Set(OPCODES.map((opcode) => opcode.mnemonic));

export const DIRECTIVES = words(
  'org equ defl db defb defm dw defw ds defs include incbin if else endif macro endm exitm .shift rept irp ' +
    'proc endp local public .error .warning end',
);

const DOTTED = 'org equ defl db defb defm dw defw ds defs include incbin if else endif macro endm rept irp end';

/**
 * Directives of other assemblers, and the one that each stands for. They are not reserved, since pasmo takes them
 * for names: `.end` is a common label.
 */
export const OTHER_DIRECTIVES: ReadonlyMap<string, string> = new Map([
  ...DOTTED.split(' ').map((word): [string, string] => [`.${word}`, word]),
  ...Object.entries({
    db: '.byte .ascii',
    dw: '.word',
    ds: '.block .space',
    defl: '.set',
    endm: '.endr',
    elseif: 'elseif .elseif elif .elif',
    ifdef: 'ifdef .ifdef',
    ifndef: 'ifndef .ifndef',
  }).flatMap(([directive, list]) => list.split(' ').map((word): [string, string] => [word, directive])),
]);

export const REGISTERS_AND_CONDITIONS = words(
  "a b c d e h l i r af af' bc de hl sp ix iy ixh ixl iyh iyl nz z nc po pe p m",
);

const OPERATORS = words('mod shl shr eq ne lt le gt ge not and or xor high low nul defined');

export const RESERVED_WORDS: ReadonlySet<string> = new Set([
  ...MNEMONICS,
  ...DIRECTIVES,
  ...REGISTERS_AND_CONDITIONS,
  ...OPERATORS,
]);
