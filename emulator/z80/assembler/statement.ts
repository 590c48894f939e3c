import { suggestion } from '../../base/suggestion.ts';
import type { Macro, Macros } from './macros.ts';
import { LineError } from './problems.ts';
import { DIRECTIVES, MNEMONICS, OTHER_DIRECTIVES } from './reserved-words.ts';
import type { TokenisedLine } from './source-files.ts';
import { TokenReader } from './token-reader.ts';
import { type Token, wordOf } from './tokens.ts';

export interface Statement {
  readonly label?: string;
  /** A mnemonic or directive in lower case, or the macro called. */
  readonly operation?: string | Macro;
  readonly operands: TokenReader;
  /** The line is one indented name with no colon, which is more often a misspelling than a label. */
  readonly isDoubtful?: boolean;
  /** Why there is no operation. The label stands all the same, or each use of it would be an error too. */
  readonly fault?: LineError;
}

const NAMING_DIRECTIVES = new Set<string | undefined>(['equ', 'defl', 'macro']);

/** Alone in the first column, any other of `OTHER_DIRECTIVES` is a label. */
const BARE_DIRECTIVES = new Set<string | undefined>(['else', 'elseif', 'endif', 'endm']);

function reservedOperation(token: Token | undefined): string | undefined {
  const word = wordOf(token);
  return word !== undefined && (MNEMONICS.has(word) || DIRECTIVES.has(word)) ? word : undefined;
}

function otherDirective(token: Token | undefined): string | undefined {
  return token?.kind === 'name' ? OTHER_DIRECTIVES.get(token.text.toLowerCase()) : undefined;
}

function operationOf(token: Token | undefined): string | undefined {
  return reservedOperation(token) ?? otherDirective(token);
}

/** Whether the first token is a name that is not used as a directive. */
function startsWithName({ text, tokens: [first, second, third] }: TokenisedLine): boolean {
  const directive = otherDirective(first);
  if (directive === undefined) return first?.kind === 'name';
  if (second === undefined) return !BARE_DIRECTIVES.has(directive) && !/^\s/.test(text);
  // In `.word .end` the second name is a value, but in `.word .db 1` it is the directive.
  const isOperationNext =
    reservedOperation(second) ?? (third !== undefined && third.kind !== 'word' && otherDirective(second));
  return wordOf(second) === ':' || Boolean(isOperationNext);
}

/** A line's mnemonic or directive, found without knowing any macro: enough to match IF with ENDIF, MACRO with ENDM. */
export function keywordOf(line: TokenisedLine): string | undefined {
  const { tokens } = line;
  return operationOf(startsWithName(line) ? tokens[wordOf(tokens[1]) === ':' ? 2 : 1] : tokens[0]);
}

/** Tells a line's label from its operation. A label may stand in any column, and needs no colon. */
export function parseStatement(line: TokenisedLine, macros: Macros): Statement {
  const { text, tokens } = line;
  const reader = new TokenReader(tokens);
  const [first, second] = tokens;
  const hasColon = wordOf(second) === ':';
  const isIndented = /^\s/.test(text);
  const isNamed = hasColon || NAMING_DIRECTIVES.has(first.kind === 'name' ? operationOf(second) : wordOf(second));
  if (isNamed && first.kind === 'word') throw new LineError(`${first.text} is a reserved word, so it cannot be a name`);

  let label: string | undefined;
  if (first.kind === 'name' && startsWithName(line)) {
    const couldBeLabel = operationOf(second) !== undefined || (second === undefined && !isIndented);
    const macro = macros.find(first.name);
    const isCall = macro !== undefined && (macro.name === first.name || !couldBeLabel);
    if (isNamed || !isCall) label = reader.name();
    if (hasColon) reader.skip();
  }

  const token = reader.peek();
  if (token === undefined)
    return { label, operands: reader, isDoubtful: label !== undefined && isIndented && !hasColon };
  const operation = (token.kind === 'name' ? macros.find(token.name) : undefined) ?? operationOf(token);
  if (operation !== undefined) {
    reader.skip();
    return { label, operation, operands: reader };
  }
  if (label === undefined || hasColon || token.kind === 'bad')
    return { label, operands: reader, fault: unknown(reader, macros) };
  if (wordOf(token) === '=')
    return { label, operands: reader, fault: new LineError(`write "${label} equ" to define a constant`) };
  // With no colon to go by, the first name may itself be the misspelt instruction.
  if (isIndented || token.kind !== 'name') return { operands: reader, fault: unknown(new TokenReader(tokens), macros) };
  return { label, operands: reader, fault: unknown(reader, macros) };
}

function unknown(reader: TokenReader, macros: Macros): LineError {
  const token = reader.peek();
  if (token?.kind !== 'name') return reader.unexpected('an instruction');
  return new LineError(
    `${token.text} is not an instruction, a directive or a macro${nearestOperation(token.text, macros)}`,
  );
}

export function nearestOperation(name: string, macros: Macros): string {
  return suggestion(name, [...macros.names, ...MNEMONICS, ...DIRECTIVES]);
}
