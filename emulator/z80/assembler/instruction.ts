import { builtInValue, OPCODES, type Opcode, operandSize } from '../opcode-table.ts';
import { constant, type ExpressionContext, type LazyValue, parseExpression, parseSubtrahend } from './expression.ts';
import { LineError } from './problems.ts';
import { REGISTERS_AND_CONDITIONS } from './reserved-words.ts';
import { TokenReader } from './token-reader.ts';
import { type Token, wordOf } from './tokens.ts';
import { signedWord, toByte, toWord } from './values.ts';

/** Bytes whose number is known now, and whose values are known once every symbol is. */
export interface Encoding {
  readonly size: number;
  bytes(): ArrayLike<number>;
}

interface Operand {
  /** The operand as the opcode table writes it, with `VALUE` for any expression. */
  readonly shape: string;
  readonly value: LazyValue;
}

const VALUE = '*';
const AT_VALUE = '(*)';
const NO_VALUE = constant(0);
const POINTERS = new Set(['hl', 'ix', 'iy']);
const ARITHMETIC = new Set(['add', 'adc', 'sub', 'sbc', 'and', 'xor', 'or', 'cp']);

function shapeOf(operand: string): string {
  if (builtInValue(operand) !== undefined) return VALUE;
  return operand.replace(/\b(nn?|rel)\b/, VALUE);
}

/** Opcodes that share a shape differ only in a built-in number, and have the same size. */
const BY_SHAPE = new Map<string, Opcode[]>();
for (const opcode of OPCODES.filter(({ isDuplicate }) => !isDuplicate)) {
  const key = [opcode.mnemonic, ...opcode.operands.map(shapeOf)].join(' ');
  BY_SHAPE.set(key, [...(BY_SHAPE.get(key) ?? []), opcode]);
}

export function encodeInstruction(mnemonic: string, reader: TokenReader, surroundings: ExpressionContext): Encoding {
  const items = reader.items();
  const typed = items.map((tokens, index) =>
    mnemonic === 'in' && index === 0 && tokens.length === 1 && tokens[0].text.toLowerCase() === 'f'
      ? bare('f') // F is a register only here; elsewhere it is free to be a name.
      : parseOperand(tokens, mnemonic, surroundings),
  );
  const encoding = match(mnemonic, typed, surroundings) ?? matchLoosely(mnemonic, typed, items, surroundings);
  if (encoding !== undefined) return encoding;
  if (items.length === 0) throw new LineError(`${mnemonic} needs an operand`);
  const text = items.map((tokens) => tokens.map((token) => token.text).join('')).join(',');
  throw new LineError(`the Z80 has no instruction "${mnemonic} ${text}"`);
}

function match(mnemonic: string, operands: readonly Operand[], context: ExpressionContext): Encoding | undefined {
  const opcodes = BY_SHAPE.get(operands.reduce((key, { shape }) => `${key} ${shape}`, mnemonic));
  if (opcodes === undefined) return undefined;
  const { size } = opcodes[0];
  return {
    size,
    bytes: (): number[] => encode(chooseOpcode(opcodes, operands), operands, context.address + size, context),
  };
}

/** What the operands may stand for, where the Z80 has no instruction just as typed. */
function matchLoosely(
  mnemonic: string,
  typed: Operand[],
  items: Token[][],
  surroundings: ExpressionContext,
): Encoding | undefined {
  const attempt = (operands: Operand[]): Encoding | undefined => match(mnemonic, operands, surroundings);
  if (mnemonic === 'in') return attempt([bare('f'), ...typed]);
  if (mnemonic === 'jp' && typed.length === 1 && POINTERS.has(typed[0].shape))
    return attempt([bare(`(${typed[0].shape})`)]);
  if (ARITHMETIC.has(mnemonic)) {
    const respelled = attempt(typed.length === 2 && typed[0].shape === 'a' ? [typed[1]] : [bare('a'), ...typed]);
    if (respelled !== undefined) return respelled;
  }
  const index = typed.findIndex(({ shape }) => shape === AT_VALUE);
  if (index < 0 || mnemonic === 'jp' || wordOf(items[index][0]) === '[') return undefined;
  surroundings.warn(`this ${mnemonic} cannot read memory, so the operand in parentheses is taken as a plain value`);
  return attempt(typed.with(index, { shape: VALUE, value: typed[index].value }));
}

function bare(shape: string): Operand {
  return { shape, value: NO_VALUE };
}

function registerOf(tokens: readonly Token[]): string | undefined {
  const word = wordOf(tokens[0]);
  return tokens.length === 1 && word !== undefined && REGISTERS_AND_CONDITIONS.has(word) ? word : undefined;
}

function parseOperand(tokens: Token[], mnemonic: string, surroundings: ExpressionContext): Operand {
  const register = registerOf(tokens);
  if (register !== undefined) return bare(register);
  if (!isEnclosed(tokens)) return { shape: VALUE, value: parseWhole(tokens, surroundings) };

  const inner = tokens.slice(1, -1);
  const base = registerOf(inner.slice(0, 1));
  const isIndex = base === 'ix' || base === 'iy';
  if (base !== undefined && inner.length === 1) return bare(isIndex && mnemonic !== 'jp' ? `(${base}+d)` : `(${base})`);
  const sign = wordOf(inner[1]);
  if (!isIndex || (sign !== '+' && sign !== '-')) return { shape: AT_VALUE, value: parseWhole(inner, surroundings) };
  const distance = parseWhole(inner.slice(2), surroundings, sign === '-' ? parseSubtrahend : parseExpression);
  const value =
    sign === '-' ? (): number => -distance() & 0xffff : asSignedByte(distance, inner.slice(2), surroundings);
  return { shape: `(${base}+d)`, value };
}

/** Disassemblers print `(ix-1)` as `(ix+0FFh)`. In decimal, or by name, such a distance is more likely a mistake. */
function asSignedByte(distance: LazyValue, tokens: readonly Token[], surroundings: ExpressionContext): LazyValue {
  const isHexLiteral = tokens.length === 1 && tokens[0].kind === 'number' && !/^\d+d?$/i.test(tokens[0].text);
  return (): number => {
    const value = distance();
    if (value < 0x80 || value > 0xff) return value;
    if (!isHexLiteral) surroundings.warn(`a displacement is a signed byte, so ${value} means ${value - 0x100}`);
    return value | 0xff00;
  };
}

function parseWhole(tokens: readonly Token[], surroundings: ExpressionContext, parse = parseExpression): LazyValue {
  const reader = new TokenReader(tokens);
  const value = parse(reader, surroundings);
  if (!reader.isAtEnd) throw reader.unexpected('the end of the operand');
  return value;
}

/** True of `(1+2)` and `[hl]`, but not of `(1+2)*(3+4)`. */
function isEnclosed(tokens: readonly Token[]): boolean {
  const opener = wordOf(tokens[0]);
  if (opener !== '(') return opener === '[' && wordOf(tokens.at(-1)) === ']';
  let depth = 0;
  for (let index = 0; index < tokens.length; index++) {
    const word = wordOf(tokens[index]);
    if (word === '(') depth += 1;
    if (word === ')' && --depth === 0) return index === tokens.length - 1;
  }
  return false;
}

function chooseOpcode(opcodes: readonly Opcode[], operands: readonly Operand[]): Opcode {
  const index = opcodes[0].operands.findIndex((operand) => builtInValue(operand) !== undefined);
  if (index < 0) return opcodes[0];
  const value = operands[index].value();
  const opcode = opcodes.find((candidate) => builtInValue(candidate.operands[index]) === value);
  if (opcode !== undefined) return opcode;
  const allowed = opcodes.map((candidate) => candidate.operands[index]).join(', ');
  throw new LineError(`${opcodes[0].mnemonic} cannot take ${signedWord(value)} here, only ${allowed}`);
}

function encode(
  { code, operands: kinds }: Opcode,
  operands: readonly Operand[],
  next: number,
  context: ExpressionContext,
): number[] {
  const bytes = code.slice(0, 2);
  kinds.forEach((kind, index) => {
    if (operandSize(kind) > 0) bytes.push(...operandBytes(kind, operands[index].value, next, context));
  });
  if (code.length === 3) bytes.push(code[2]);
  return bytes;
}

function operandBytes(kind: string, value: LazyValue, next: number, context: ExpressionContext): number[] {
  if (operandSize(kind) === 2) return toWord(value, context);
  if (kind === 'rel') return [relativeJump(signedWord(value() - next))];
  return [kind.endsWith('+d)') ? displacement(signedWord(value())) : toByte(value, context)];
}

function relativeJump(distance: number): number {
  const excess = Math.max(distance - 127, -128 - distance);
  if (excess <= 0) return distance & 0xff;
  const way = distance < 0 ? 'back' : 'ahead';
  throw new LineError(`the target is ${excess} byte${excess === 1 ? '' : 's'} too far ${way} for a relative jump`);
}

function displacement(distance: number): number {
  if (distance < -128 || distance > 127) throw new LineError(`the displacement ${distance} is outside -128 to 127`);
  return distance & 0xff;
}
