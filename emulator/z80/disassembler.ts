import { hex, hexBytes } from '../base/hex.ts';
import { hexLiteral } from './assembler/values.ts';
import { builtInValue, OPCODES, type Opcode, operandSize, PREFIX } from './opcode-table.ts';

/** What an instruction may do other than go on to the next. RST is a call; a `repeat` is LDIR and its kin. */
type Flow = 'next' | 'jump' | 'call' | 'return' | 'repeat' | 'halt';

export interface DisassembledInstruction {
  readonly text: string;
  readonly size: number;
  readonly bytes: readonly number[];
  readonly flow: Flow;
  readonly isConditional: boolean;
  /** Where a jump or call goes, unless a register says. */
  readonly target?: number;
  /** Why `text` would not assemble to these bytes here and in pasmo; absent if it would. */
  readonly oddity?: string;
}

type Read = (address: number) => number;
type NameOf = (address: number) => string | undefined;

const FLOWS: readonly [RegExp, Flow][] = [
  [/^(jp|jr|djnz)$/, 'jump'],
  [/^(call|rst)$/, 'call'],
  [/^ret/, 'return'],
  [/^(ld|cp|in|ot)[id]r$/, 'repeat'],
  [/^halt$/, 'halt'],
];

/** A small constant is more often a count than an address, so it is not given a name. */
const LOWEST_NAMED_CONSTANT = 0x100;

const BY_CODE = new Map(OPCODES.map((opcode) => [opcode.code.join(), opcode]));

/** Decodes the instruction at `address`. `nameOf` supplies names for the addresses in its operands. */
export function disassembleAt(read: Read, address: number, nameOf?: NameOf): DisassembledInstruction {
  const byteAt = (offset: number): number => read((address + offset) & 0xffff);
  const opcode = BY_CODE.get(codeOf(byteAt).join());
  if (opcode === undefined) return withIdlePrefix(read, address, nameOf);

  const { mnemonic, operands, size } = opcode;
  const bytes = Array.from({ length: size }, (_, offset) => byteAt(offset));
  const values = operandValues(opcode, bytes, address + size);
  const flow = FLOWS.find(([pattern]) => pattern.test(mnemonic))?.[1] ?? 'next';
  const branches = flow === 'jump' || flow === 'call';
  const destination = branches ? values.at(-1) : undefined;
  const texts = operands.map((operand, index) => operandText(operand, values[index] ?? 0, branches, nameOf));
  return {
    text: `${mnemonic} ${texts.join(',')}`.trimEnd(),
    size,
    bytes,
    flow,
    isConditional:
      mnemonic === 'djnz' || (branches ? operands.length === 2 : flow === 'return' && operands.length === 1),
    target: destination === undefined ? undefined : destination & 0xffff,
    oddity: oddityOf(opcode, destination),
  };
}

function isIndexPrefix(byte: number): boolean {
  return byte === PREFIX.ix || byte === PREFIX.iy;
}

function codeOf(byteAt: Read): number[] {
  const first = byteAt(0);
  if (!isIndexPrefix(first) && first !== PREFIX.bits && first !== PREFIX.extended) return [first];
  const second = byteAt(1);
  return isIndexPrefix(first) && second === PREFIX.bits ? [first, second, byteAt(3)] : [first, second];
}

/** DD or FD before an instruction that has no HL to replace. Before another prefix it stands alone. */
function withIdlePrefix(read: Read, address: number, nameOf?: NameOf): DisassembledInstruction {
  const oddity = 'idle prefix';
  const prefix = read(address & 0xffff);
  const next = read((address + 1) & 0xffff);
  if (isIndexPrefix(next) || next === PREFIX.extended) {
    return { text: 'nop', size: 1, bytes: [prefix], flow: 'next', isConditional: false, oddity };
  }
  const rest = disassembleAt(read, address + 1, nameOf);
  return { ...rest, size: rest.size + 1, bytes: [prefix, ...rest.bytes], oddity };
}

/** A relative jump's value is its target, not yet wrapped to 16 bits. */
function operandValues({ code, operands }: Opcode, bytes: readonly number[], next: number): (number | undefined)[] {
  let offset = Math.min(code.length, 2);
  return operands.map((operand) => {
    const size = operandSize(operand);
    if (size === 0) return builtInValue(operand);
    const [low, high] = bytes.slice(offset);
    offset += size;
    if (size === 2) return low | (high << 8);
    const signed = (low << 24) >> 24;
    if (operand === 'rel') return next + signed;
    return operand.endsWith('+d)') ? signed : low;
  });
}

function operandText(operand: string, value: number, branches: boolean, nameOf?: NameOf): string {
  if (operandSize(operand) === 0) return operand;
  if (operand.endsWith('+d)')) return operand.replace('+d', value < 0 ? `${value}` : `+${value}`);
  if (operand === 'n' || operand === '(n)') return operand.replace('n', hexLiteral(value, 2));
  const word = value & 0xffff;
  const isAddress = branches || operand === '(nn)' || word >= LOWEST_NAMED_CONSTANT;
  const text = (isAddress ? nameOf?.(word) : undefined) ?? hexLiteral(word, 4);
  return operand === '(nn)' ? `(${text})` : text;
}

function oddityOf({ code, mnemonic, operands, isDuplicate }: Opcode, destination = 0): string | undefined {
  if (isDuplicate) return 'duplicate encoding';
  if (destination !== (destination & 0xffff)) return 'wraps round memory';
  const copiesResult = code.length === 3 && !operands[operands.length - 1].endsWith('+d)');
  const isOddPortAccess = operands[0] === 'f' || (mnemonic === 'out' && operands[1] === '0');
  return copiesResult || isOddPortAccess ? 'undocumented' : undefined;
}

const INDENT = ' '.repeat(8);
const TEXT_COLUMN = 24;

/** A source that assembles to `bytes` again, here and in pasmo. The bytes must end by FFFFh. */
export function disassembleToSource(bytes: Uint8Array, origin: number): string {
  const read = (address: number): number => bytes[address - origin] ?? 0;
  const end = origin + bytes.length;
  const starts = new Set<number>();
  const targets = new Set<number | undefined>();
  for (let address = origin; address < end; ) {
    const { size, target } = disassembleAt(read, address);
    starts.add(address);
    if (address + size <= end) targets.add(target);
    address += size;
  }
  const labelAt: NameOf = (address) =>
    starts.has(address) && targets.has(address) ? `L${hex(address, 4)}` : undefined;

  const lines = [`${INDENT}${inColumns(`org ${hexLiteral(origin, 4)}`)}`];
  for (const address of starts) {
    const label = labelAt(address);
    if (label !== undefined) lines.push(`${label}:`);
    lines.push(sourceLine(disassembleAt(read, address, labelAt), address, end));
  }
  return `${lines.join('\n')}\n`;
}

function sourceLine({ text, size, bytes, oddity }: DisassembledInstruction, address: number, end: number): string {
  const present = bytes.slice(0, end - address);
  const note = present.length < size ? 'cut short' : oddity && `${text} (${oddity})`;
  const statement = note === undefined ? text : `db ${present.map((byte) => hexLiteral(byte, 2)).join(',')}`;
  const comment = `${hex(address, 4)}  ${hexBytes(present).padEnd(11)}  ${note ?? ''}`;
  return `${INDENT}${inColumns(statement).padEnd(TEXT_COLUMN)} ; ${comment}`.trimEnd();
}

function inColumns(statement: string): string {
  return statement.replace(/^\w+ /, (mnemonic) => mnemonic.padEnd(INDENT.length));
}
