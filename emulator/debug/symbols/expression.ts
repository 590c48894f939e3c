/**
 * Expressions over registers, symbols and memory, with C's operators. They are parsed into closures; nothing that a
 * user types is ever run as JavaScript.
 *
 * In a condition a variable means its contents: `TABLE(3) < 5`. Where a place is wanted it means its address.
 */
import jsep from 'jsep';
import { suggestion } from '../../base/suggestion.ts';
import { quote } from '../../base/wording.ts';
import type { Machine } from '../../board/machine.ts';
import { DebugError } from '../debug-error.ts';
import { CPU_NAMES } from './cpu-names.ts';
import type { Symbols } from './symbols.ts';

const MAX_LENGTH = 500;

/** @param value The byte on the bus, in the condition of a watchpoint. */
export type Expression = (machine: Machine, value?: number) => number;

type Operation = (a: number, b: number) => number | boolean;

const BINARY: Readonly<Record<string, Operation>> = {
  '+': (a, b): number => a + b,
  '-': (a, b): number => a - b,
  '*': (a, b): number => a * b,
  '/': (a, b): number => (b === 0 ? 0 : Math.trunc(a / b)),
  '%': (a, b): number => (b === 0 ? 0 : a % b),
  '&': (a, b): number => a & b,
  '|': (a, b): number => a | b,
  '^': (a, b): number => a ^ b,
  '<<': (a, b): number => a << b,
  '>>': (a, b): number => a >> b,
  '==': (a, b): boolean => a === b,
  '!=': (a, b): boolean => a !== b,
  '<': (a, b): boolean => a < b,
  '>': (a, b): boolean => a > b,
  '<=': (a, b): boolean => a <= b,
  '>=': (a, b): boolean => a >= b,
  '&&': (a, b): boolean => a !== 0 && b !== 0,
  '||': (a, b): boolean => a !== 0 || b !== 0,
};

const UNARY: Readonly<Record<string, Operation>> = {
  '-': (a): number => -a,
  '+': (a): number => a,
  '~': (a): number => ~a,
  '!': (a): boolean => a === 0,
};

/** Names that are neither symbols nor registers. */
export const BUILT_IN_NAMES = ['t', 'value', 'byte', 'word', 'address'];

export function parseCondition(text: string, symbols: Symbols): Expression {
  return new Compiler(symbols, false).compile(parse(text));
}

export function parseAddress(text: string, symbols: Symbols): Expression {
  return new Compiler(symbols, true).compile(parse(text));
}

function parse(text: string): jsep.CoreExpression {
  if (text.length > MAX_LENGTH) throw new DebugError(`an expression may have up to ${MAX_LENGTH} characters`);
  if (text.trim() === '') throw new DebugError('an expression is missing');
  // The assembler's ways to write hexadecimal, the patent's "=" and the manual's AF′ are not C.
  const inC = text
    .normalize('NFKC')
    .replace(/(?<![\w$])(?:0x([\da-f]+)|\$([\da-f]+)|(\d[\da-f]*|[\da-f]{4})h)\b/gi, (_, ...digits: string[]) =>
      String(Number.parseInt(digits[0] ?? digits[1] ?? digits[2], 16)),
    )
    .replace(/(?<![=!<>])=(?!=)/g, '==')
    .replace(/\b(af|bc|de|hl)['′]/gi, '$1_');
  try {
    return jsep(inC) as jsep.CoreExpression;
  } catch (error) {
    const { description = 'it is malformed' } = error as { description?: string };
    throw new DebugError(`cannot read ${quote(text)}: ${description[0].toLowerCase()}${description.slice(1)}`);
  }
}

class Compiler {
  constructor(
    private readonly symbols: Symbols,
    private readonly wantsAddress: boolean,
  ) {}

  compile(expression: jsep.Expression): Expression {
    const node = expression as jsep.CoreExpression;
    switch (node.type) {
      case 'Literal':
        if (Number.isInteger(node.value)) return (): number => node.value as number;
        throw new DebugError(`${quote(node.raw)} is not a whole number`);
      case 'Identifier':
        return this.name(node.name);
      case 'UnaryExpression':
        return this.operation(UNARY, node.operator, node.argument);
      case 'BinaryExpression':
        return this.operation(BINARY, node.operator, node.left, node.right);
      case 'CallExpression':
        return this.indexed(node.callee, node.arguments);
      case 'MemberExpression':
        if (node.computed) return this.indexed(node.object, [node.property]);
        break;
      case 'ArrayExpression':
        if (node.elements.length === 1 && node.elements[0]) return byteAt(this.address(node.elements[0]));
        break;
    }
    throw new DebugError('write one expression, of numbers, names and operators, such as TABLE(3) < 5 && a == 1');
  }

  private address(node: jsep.Expression): Expression {
    return new Compiler(this.symbols, true).compile(node);
  }

  private operation(table: typeof BINARY, operator: string, ...operands: jsep.Expression[]): Expression {
    if (!Object.hasOwn(table, operator)) throw new DebugError(`there is no operator ${operator}`);
    const operate = table[operator];
    const [left, right = left] = operands.map((operand) => this.compile(operand));
    return (machine, value): number => Number(operate(left(machine, value), right(machine, value)));
  }

  /** A symbol spelled exactly outranks a register, which outranks a symbol in another case. */
  private name(typed: string): Expression {
    const lower = typed.toLowerCase();
    const symbol = this.symbols.spelling(typed);
    if (symbol !== typed) {
      if (Object.hasOwn(CPU_NAMES, lower)) return (machine): number => CPU_NAMES[lower].get(machine.board.cpu);
      if (lower === 't') return (machine): number => machine.now;
      if (lower === 'value') return (_, value = 0): number => value;
    }
    if (symbol === undefined) return this.refuseName(typed);
    const value = this.symbols.valueOf(symbol);
    return this.symbols.variable(symbol) ? this.variableAt(() => value) : (): number => value;
  }

  private indexed(callee: jsep.Expression, [argument, ...others]: jsep.Expression[]): Expression {
    if (callee.type !== 'Identifier' || !argument || others.length > 0) {
      throw new DebugError('brackets after a name hold one index, as in TABLE(3)');
    }
    const { name } = callee as jsep.Identifier;
    if (name.toLowerCase() === 'address') return this.address(argument);
    if (name.toLowerCase() === 'byte') return byteAt(this.address(argument));
    if (name.toLowerCase() === 'word') return wordAt(this.address(argument));

    const variable = this.symbols.variable(this.symbols.spelling(name) ?? this.refuseName(name));
    if (!variable?.isArray) throw new DebugError(`${name} is not a table, so it takes no index`);
    const last = variable.from + variable.length - 1;
    const { type, value: literal } = argument as jsep.Literal;
    if (type === 'Literal' && (Number(literal) < variable.from || Number(literal) > last)) {
      throw new DebugError(`the index of ${variable.name} runs from ${variable.from} to ${last}`);
    }
    const index = new Compiler(this.symbols, false).compile(argument);
    return this.variableAt((machine, value) => variable.address + index(machine, value) - variable.from);
  }

  private variableAt(address: Expression): Expression {
    return this.wantsAddress ? address : byteAt(address);
  }

  private refuseName(typed: string): never {
    const known = [...this.symbols.names, ...Object.keys(CPU_NAMES), ...BUILT_IN_NAMES];
    throw new DebugError(`there is no symbol or register ${quote(typed)}${suggestion(typed, known)}`);
  }
}

function byteAt(address: Expression): Expression {
  return (machine, value): number => machine.board.memory[address(machine, value) & 0xffff];
}

function wordAt(address: Expression): Expression {
  const [low, high] = [byteAt(address), byteAt((machine, value) => address(machine, value) + 1)];
  return (machine, value): number => low(machine, value) | (high(machine, value) << 8);
}
