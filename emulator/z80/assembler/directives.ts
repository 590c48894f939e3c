import { encodeBytes, encodeSpace, encodeWords } from './data.ts';
import { constant, type ExpressionContext, type LazyValue, parseExpression } from './expression.ts';
import type { Encoding } from './instruction.ts';
import { MacroArguments } from './macros.ts';
import type { CurrentLine, Pass } from './pass.ts';
import { FollowOnError, LineError } from './problems.ts';
import type { TokenReader } from './token-reader.ts';

type Action = (step: CurrentLine, pass: Pass) => void;

export const DIRECTIVE_ACTIONS: Readonly<Record<string, Action>> = {
  org(step, pass): void {
    pass.output.moveTo(valueNow(step));
    pass.defineLabel(step);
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

  if(step, pass): void {
    const condition = pass.problems.attempt(step.site, () => valueNow(step));
    step.frame.conditions.begin(step.site, condition);
    if (condition === undefined) step.operands.skipRest();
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
  '.warning': (step): void => step.warn(step.operands.verbatim('a message')),
  end(step, pass): void {
    pass.hasEnded = true;
    // No output format here has a place for the entry point.
    if (!step.operands.isAtEnd) parseExpression(step.operands, step);
  },
};

function valueNow(step: CurrentLine): number {
  return parseExpression(step.operands, step)();
}

function data(encode: (reader: TokenReader, surroundings: ExpressionContext) => Encoding): Action {
  return (step, pass) => pass.output.place(encode(step.operands, step), step.site, false);
}

function naming(kind: 'equ' | 'defl'): Action {
  return (step, pass) => {
    const { label, site } = step;
    if (label === undefined) throw new LineError(`${kind.toUpperCase()} needs a name before it`);
    // The name is defined even if its expression is faulty, or each use of it would be an error too.
    let expression: LazyValue = () => {
      throw new FollowOnError();
    };
    try {
      expression = parseExpression(step.operands, step);
    } finally {
      pass.symbols.define({ name: label, kind, site, expression });
    }
  };
}

/** `REPT count[,counter[,first[,stride]]]` */
function repeat(step: CurrentLine, pass: Pass): void {
  const { operands, site, frame, body } = step;
  const count = valueNow(step);
  const name = operands.accept(',') ? operands.name() : undefined;
  const first = operands.accept(',') ? valueNow(step) : 0;
  const stride = operands.accept(',') ? valueNow(step) : 1;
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
