import { constant, type ExpressionContext, type LazyValue, parseExpression } from './expression.ts';
import type { Encoding } from './instruction.ts';
import { MacroArguments } from './macros.ts';
import type { CurrentLine, DirectiveActions, Pass } from './pass.ts';
import { FollowOnError, LineError } from './problems.ts';
import { TokenReader } from './token-reader.ts';
import type { Token } from './tokens.ts';
import { signedWord, toByte, toWord } from './values.ts';

export const DIRECTIVE_ACTIONS: DirectiveActions = {
  org(current, pass): void {
    pass.output.moveTo(valueNow(current));
    pass.defineLabel(current);
  },
  equ: naming('equ'),
  defl: naming('defl'),

  db: data(encodeBytes),
  defb: data(encodeBytes),
  defm: data(encodeBytes),
  dw: data(encodeWords),
  defw: data(encodeWords),
  ds: data(encodeSpace),
  defs: data(encodeSpace),

  include({ operands, site, frame }, pass): void {
    pass.include(pass.files.include(operands.verbatim("a file's name"), site.file), frame);
  },
  incbin({ operands, site }, pass): void {
    const contents = pass.files.binary(operands.verbatim("a file's name"), site.file);
    pass.output.place({ size: contents.length, bytes: (): ArrayLike<number> => contents }, site, false);
  },

  if: opening(valueNow),
  ifdef: opening((current) => Number(current.isDefined(current.operands.name()))),
  ifndef: opening((current) => Number(!current.isDefined(current.operands.name()))),
  elseif(current, pass): void {
    current.frame.conditions.otherwiseIf(() =>
      pass.problems.attempt(current.site, () => wholeCondition(current, valueNow)),
    );
    current.operands.skipRest();
  },
  else: ({ frame }): void => frame.conditions.otherwise(),
  endif: ({ frame }): void => frame.conditions.end(),

  macro({ label, operands, body }, pass): void {
    const name = label ?? operands.name();
    if (label === undefined && !operands.isAtEnd) operands.expect(',');
    pass.macros.define({ name, parameters: operands.names(), body });
    pass.symbols.endStretch();
  },
  rept: repeat,
  irp({ operands, body, frame }, pass): void {
    const parameter = operands.name();
    operands.expect(',');
    for (const item of operands.items())
      if (!pass.expand(body, frame.call, new MacroArguments([parameter], [item]))) return;
  },
  endm(): void {
    throw new LineError('ENDM has no MACRO, REPT or IRP');
  },
  exitm({ frame }, pass): void {
    if (frame === pass.program) throw new LineError('EXITM belongs inside a MACRO, REPT or IRP');
    frame.hasExited = true;
  },
  '.shift'({ frame }): void {
    if (frame.args === undefined) throw new LineError('.SHIFT belongs directly inside a MACRO');
    frame.args.shift();
  },

  proc({ frame, site }, pass): void {
    pass.symbols.openBlock();
    frame.procs.push(site);
  },
  endp({ frame }, pass): void {
    if (frame.procs.pop() === undefined) throw new LineError('ENDP has no PROC');
    pass.symbols.closeBlock();
    pass.symbols.endStretch();
  },
  local({ operands, site }, pass): void {
    for (const name of operands.names()) pass.symbols.declareLocal(name, site);
    pass.symbols.endStretch();
  },
  // Every global symbol is public here.
  public: ({ operands }): void => void operands.names(),

  '.error'({ operands }): void {
    throw new LineError(operands.verbatim('a message'));
  },
  '.warning': (current): void => current.warn(current.operands.verbatim('a message')),
  end(current, pass): void {
    pass.hasEnded = true;
    if (!current.operands.isAtEnd)
      pass.entry = { site: current.site, value: parseExpression(current.operands, current) };
  },
};

function valueNow(current: CurrentLine): number {
  return parseExpression(current.operands, current)();
}

type Test = (current: CurrentLine) => number;

function opening(test: Test): DirectiveActions[string] {
  return (current, pass) => {
    current.frame.conditions.begin(
      current.site,
      pass.problems.attempt(current.site, () => wholeCondition(current, test)),
    );
    current.operands.skipRest();
  };
}

function wholeCondition(current: CurrentLine, test: Test): number {
  const condition = test(current);
  current.operands.expectEnd();
  return condition;
}

function data(encode: (reader: TokenReader, surroundings: ExpressionContext) => Encoding): DirectiveActions[string] {
  return (current, pass) => pass.output.place(encode(current.operands, current), current.site, false);
}

function naming(kind: 'equ' | 'defl'): DirectiveActions[string] {
  return (current, pass) => {
    const { operands, site } = current;
    // GNU's assembler puts the name after the directive: .equ NAME,VALUE
    const label = current.label ?? operands.nameBeforeComma();
    if (label === undefined) throw new LineError(`${kind.toUpperCase()} needs a name before it`);
    // The name is defined even if its expression is faulty, or each use of it would be an error too.
    let expression: LazyValue = () => {
      throw new FollowOnError();
    };
    try {
      expression = parseExpression(operands, current);
    } finally {
      pass.symbols.define({ name: label, kind, site, expression });
    }
  };
}

/** `REPT count[,counter[,first[,stride]]]` */
function repeat(current: CurrentLine, pass: Pass): void {
  const { operands, site, frame, body } = current;
  const count = valueNow(current);
  const name = operands.accept(',') ? operands.name() : undefined;
  const first = operands.accept(',') ? valueNow(current) : 0;
  const stride = operands.accept(',') ? valueNow(current) : 1;
  for (let turn = 0; turn < count; turn++) {
    const setCounter = (): void => {
      if (name === undefined) return;
      const value = (first + turn * stride) & 0xffff;
      pass.symbols.declareLocal(name, site);
      pass.symbols.define({ name, kind: 'defl', site, expression: constant(value), value });
    };
    if (!pass.expand(body, frame.call, undefined, setCounter)) return;
  }
}

/** DB: strings and bytes. */
function encodeBytes(reader: TokenReader, surroundings: ExpressionContext): Encoding {
  const values = listed(reader).flatMap((item) =>
    item.length === 1 && item[0].kind === 'string' ? item[0].bytes.map(constant) : [parseItem(item, surroundings)],
  );
  return { size: values.length, bytes: (): ArrayLike<number> => values.map((value) => toByte(value, surroundings)) };
}

/** DW: words, low byte first. */
function encodeWords(reader: TokenReader, surroundings: ExpressionContext): Encoding {
  const values = listed(reader).map((item) => parseItem(item, surroundings));
  return {
    size: 2 * values.length,
    bytes: (): ArrayLike<number> => values.flatMap((value) => toWord(value, surroundings)),
  };
}

/** DS: a count, and the byte to repeat. */
function encodeSpace(reader: TokenReader, surroundings: ExpressionContext): Encoding {
  const size = parseExpression(reader, surroundings)();
  const filler = reader.accept(',') ? parseExpression(reader, surroundings) : constant(0);
  if (surroundings.address + size > 0x10000 && signedWord(size) < 0) {
    throw new LineError(`the size is ${signedWord(size)} (or ${size}, which runs past 0FFFFh)`);
  }
  return { size, bytes: (): ArrayLike<number> => new Uint8Array(size).fill(toByte(filler, surroundings)) };
}

function listed(reader: TokenReader): Token[][] {
  if (reader.isAtEnd) throw reader.unexpected('a value');
  return reader.items();
}

function parseItem(item: readonly Token[], surroundings: ExpressionContext): LazyValue {
  const reader = new TokenReader(item);
  const value = parseExpression(reader, surroundings);
  if (!reader.isAtEnd) throw reader.unexpected('a comma');
  return value;
}
