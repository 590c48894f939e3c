import { counted } from '../../base/wording.ts';
import { Conditions } from './conditions.ts';
import { constant, type ExpressionContext, type LazyValue } from './expression.ts';
import { encodeInstruction } from './instruction.ts';
import { LIMITS } from './limits.ts';
import { Budget, LineStream, opensBody } from './line-stream.ts';
import { type Macro, MacroArguments, Macros, substituteArguments } from './macros.ts';
import { Output } from './output.ts';
import { FatalLineError, LineError, type LineVisit, Problems } from './problems.ts';
import type { SourceFiles, TokenisedLine } from './source-files.ts';
import { keywordOf, nearestOperation, parseStatement, type Statement } from './statement.ts';
import { SymbolTable } from './symbol-table.ts';
import { LINE_NUMBER } from './tokens.ts';

/** The program, or one expansion of a MACRO, REPT or IRP. The files that it includes share its frame. */
export interface MacroFrame {
  readonly call?: LineVisit['call'];
  readonly args?: MacroArguments;
  readonly conditions: Conditions;
  readonly procs: LineVisit[];
  hasExited: boolean;
}

/** The line being assembled. */
export interface CurrentLine extends Statement, ExpressionContext {
  readonly site: LineVisit;
  readonly frame: MacroFrame;
  /** The lines up to ENDM, if this line opens a block. */
  readonly body: readonly TokenisedLine[];
}

/** Directives that give their label something other than the address before them. */
const OWNS_LABEL = new Set<Statement['operation']>(['equ', 'defl', 'macro', 'org']);

const OPENS_IF = new Set<string | undefined>(['if', 'ifdef', 'ifndef']);
/** Skipping one of these would skip the branch that it was meant to begin. */
const LIKE_ELSE = /^\s*([#.%]?(?:else_?(?:if\w*)?|els?if\w*))(?![\w:])/i;

/** A line in a branch that is not taken matters only if it opens or closes a branch. */
function skipLine(line: TokenisedLine, keyword: string | undefined, site: LineVisit, conditions: Conditions): void {
  if (OPENS_IF.has(keyword)) conditions.begin(site, undefined);
  else if (keyword === 'else') conditions.otherwise();
  else if (keyword === 'endif') conditions.end();
  else {
    const word = keyword === undefined ? LIKE_ELSE.exec(line.text)?.[1] : undefined;
    if (word !== undefined) throw new LineError(`${word} is not a directive; write ELSE or ELSEIF`);
  }
  // ELSE IF would otherwise pass for a plain ELSE.
  if (keyword === 'else') parseStatement(line, new Macros()).operands.expectEnd();
}

function newFrame(call?: LineVisit['call'], args?: MacroArguments): MacroFrame {
  return { call, args, conditions: new Conditions(), procs: [], hasExited: false };
}

/**
 * The one reading of the source. No Z80 instruction's size depends on a value, so every address is known as its line
 * is read, and operands can wait until the end. Only ORG, DS, IF and REPT need their values at once.
 */
export type DirectiveActions = Readonly<Record<string, (current: CurrentLine, pass: Pass) => void>>;

export class Pass {
  readonly problems = new Problems();
  readonly symbols = new SymbolTable(this.problems);
  readonly output = new Output();
  /** The lines of the files in the order read, each with the number of spans that came before it. */
  readonly read: { line: TokenisedLine; spansBefore: number }[] = [];
  readonly macros = new Macros();
  readonly program = newFrame();
  /** Set by END. */
  hasEnded = false;
  /** The operand of END. */
  entry?: { readonly site: LineVisit; readonly value: LazyValue };
  private readonly budget = new Budget();
  private readonly including: (readonly TokenisedLine[])[] = [];
  private order = 0;

  constructor(
    readonly files: SourceFiles,
    private readonly directives: DirectiveActions,
  ) {}

  run(): void {
    this.runFile(this.files.entryLines(), this.program);
    if (!this.hasEnded) this.program.conditions.checkClosed(this.problems);
    this.closeProcs(this.program);
  }

  private runFile(lines: readonly TokenisedLine[], frame: MacroFrame): void {
    const note = (line: TokenisedLine): void => void this.read.push({ line, spansBefore: this.output.spans.length });
    this.including.push(lines);
    const stream = new LineStream(lines, this.budget, frame === this.program ? note : undefined);
    this.warnAt(
      lines.find(({ text }) => LINE_NUMBER.test(text)),
      'a number in the first column is skipped as a line number',
    );
    this.runLines(stream, frame);
    if (this.hasEnded)
      this.warnAt(stream.nextStatement, 'this line and the rest of the file are skipped, because END came before');
    this.including.pop();
  }

  private warnAt(line: TokenisedLine | undefined, reason: string): void {
    if (line !== undefined) this.problems.warn({ file: line.file, line: line.line, order: this.order }, reason);
  }

  private runLines(stream: LineStream, frame: MacroFrame): void {
    while (!this.hasEnded && !frame.hasExited) {
      const line = stream.next();
      if (line === undefined) return;
      const site = { file: line.file, line: line.line, order: ++this.order, call: frame.call };
      this.problems.attempt(site, () => this.runLine(stream.expand(line, frame.args), site, stream, frame));
    }
  }

  private runLine(expanded: TokenisedLine, site: LineVisit, stream: LineStream, frame: MacroFrame): void {
    if (expanded.tokens.length === 0) return;
    const line = frame === this.program ? expanded : { ...expanded, tokens: substituteArguments(expanded.tokens) };
    const keyword = keywordOf(line);
    // As in pasmo, a macro defined inside another does not see the outer one's arguments.
    const body = opensBody(keyword) ? stream.body(keyword, keyword === 'macro' ? undefined : frame.args) : [];
    if (!frame.conditions.isActive && keyword !== 'elseif') {
      skipLine(line, keyword, site, frame.conditions);
      return;
    }
    for (const token of line.tokens) if (token.kind === 'string' && token.doubt) this.problems.warn(site, token.doubt);
    const { label, operation, operands, isDoubtful, fault } = parseStatement(line, this.macros);
    const current: CurrentLine = {
      label,
      operation,
      operands,
      site,
      frame,
      body,
      address: this.output.address,
      refer: (name) => this.symbols.refer(name, site),
      isDefined: (name) => this.symbols.isDefined(name, site),
      warn: (reason) => this.problems.warn(site, reason),
    };
    if (isDoubtful && label) current.warn(`${label} is taken as a label${nearestOperation(label, this.macros)}`);
    if (label !== undefined && !OWNS_LABEL.has(operation)) this.problems.attempt(site, () => this.defineLabel(current));
    if (fault !== undefined) throw fault;
    if (typeof operation === 'object') this.callMacro(operation, current);
    else if (operation !== undefined) this.perform(operation, current);
    operands.expectEnd();
  }

  private perform(operation: string, current: CurrentLine): void {
    if (Object.hasOwn(this.directives, operation)) this.directives[operation](current, this);
    else this.output.place(encodeInstruction(operation, current.operands, current), current.site, true);
  }

  defineLabel({ label, site }: CurrentLine): void {
    if (label === undefined) return;
    const value = this.output.address & 0xffff;
    this.symbols.define({ name: label, kind: 'label', site, expression: constant(value), value });
  }

  include(lines: readonly TokenisedLine[], frame: MacroFrame): void {
    if (this.including.length > LIMITS.includeDepth) {
      const cause = this.including.includes(lines) ? `; ${lines[0].file} includes itself` : '';
      throw new FatalLineError(`includes nest more than ${LIMITS.includeDepth} deep${cause}`);
    }
    this.runFile(lines, frame);
  }

  /**
   * Reads a body in a scope of its own. Returns false if it left by EXITM or END.
   * @param prepare Runs first, inside that scope.
   */
  expand(
    body: readonly TokenisedLine[],
    call: LineVisit['call'],
    args?: MacroArguments,
    prepare?: () => void,
  ): boolean {
    const frame = newFrame(call, args);
    this.budget.spend(1);
    this.symbols.openBlock();
    prepare?.();
    this.runLines(new LineStream(body, this.budget), frame);
    this.closeProcs(frame);
    this.symbols.closeBlock();
    return !frame.hasExited && !this.hasEnded;
  }

  private callMacro(macro: Macro, { site, operands }: CurrentLine): void {
    const { file, line } = site.call ?? site;
    const { name, parameters, body } = macro;
    const values = operands.items();
    if (values.length > parameters.length && !body.some((bodyLine) => keywordOf(bodyLine) === '.shift')) {
      this.problems.warn(site, `${name} takes ${counted(parameters.length, 'argument')}, so the rest are skipped`);
    }
    this.expand(body, { file, line, macro: name }, new MacroArguments(parameters, values));
  }

  private closeProcs(frame: MacroFrame): void {
    for (const site of frame.procs) {
      this.symbols.closeBlock();
      if (!frame.hasExited) this.problems.blame(site, new LineError('PROC has no ENDP'));
    }
  }
}
