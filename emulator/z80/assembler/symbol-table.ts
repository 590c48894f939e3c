import { suggestion } from '../../base/suggestion.ts';
import { type Definition, Evaluator } from './definitions.ts';
import type { LazyValue } from './expression.ts';
import { LIMITS } from './limits.ts';
import { describePlace, FatalLineError, LineError, type LineVisit, type Problems } from './problems.ts';

interface Entry {
  readonly name: string;
  /** The order of the line from which the name is visible: that of its LOCAL, or 0. */
  readonly from: number;
  /** Several only for DEFL; none for a LOCAL that is not yet defined. */
  readonly definitions: Definition[];
}

/** Entries by the lower case of their names. */
type Index = Map<string, Entry[]>;

/**
 * Scopes come in pairs. A block (the program, a PROC, one expansion of a macro) holds the names declared LOCAL in it.
 * Inside it, a stretch holds the `_names` from one ordinary name's definition to the next. Sections, which hold the
 * `.names` from one ordinary label to the next, are a chain of their own.
 */
interface Scope {
  readonly outer?: Scope;
  readonly index: Index;
}

function scopeIn(outer?: Scope): Scope {
  return { outer, index: new Map() };
}

function add(index: Index, entry: Entry): Entry {
  const key = entry.name.toLowerCase();
  const entries = index.get(key);
  if (entries === undefined) index.set(key, [entry]);
  else entries.push(entry);
  return entry;
}

function inAnyCase(index: Index, name: string): readonly Entry[] {
  return index.get(name.toLowerCase()) ?? [];
}

function exactly(index: Index, name: string): Entry | undefined {
  return inAnyCase(index, name).find((entry) => entry.name === name);
}

export class SymbolTable {
  private readonly program = scopeIn();
  private block = this.program;
  private stretch = scopeIn(this.program);
  private section = scopeIn();
  private readonly enclosing: { block: Scope; stretch: Scope; section: Scope }[] = [];
  /** Every `_name` and `.name`, for a source that uses one outside its scope. */
  private readonly locals: Index = new Map();
  private readonly definitions: Definition[] = [];
  private readonly globalDefinitions: Definition[] = [];
  private readonly evaluator: Evaluator;

  constructor(problems: Problems) {
    this.evaluator = new Evaluator(problems);
  }

  /** The global labels and EQUs, in the order of the source. A `.name` that is defined only once is as good as global. */
  get globals(): readonly Definition[] {
    return this.globalDefinitions.filter(({ name }) => inAnyCase(this.locals, name).length <= 1);
  }

  openBlock(): void {
    if (this.enclosing.length === LIMITS.blockDepth) {
      throw new FatalLineError(`macros and blocks nest more than ${LIMITS.blockDepth} deep`);
    }
    this.enclosing.push({ block: this.block, stretch: this.stretch, section: this.section });
    this.section = scopeIn(this.section);
    this.block = scopeIn(this.stretch);
    this.endStretch();
  }

  closeBlock(): void {
    Object.assign(this, this.enclosing.pop());
  }

  endStretch(): void {
    this.stretch = scopeIn(this.block);
  }

  declareLocal(name: string, site: LineVisit): void {
    if (this.block === this.program) throw new LineError('LOCAL belongs inside a PROC, MACRO, REPT or IRP');
    if (!exactly(this.block.index, name)) add(this.block.index, { name, from: site.order, definitions: [] });
  }

  define(definition: Definition): void {
    const { name, kind } = definition;
    const isUnderscored = name.startsWith('_');
    if (!isUnderscored) this.endStretch();
    const isDotted = name.startsWith('.') && kind !== 'defl';
    const local = this.declaredLocal(name);
    if (kind === 'label' && !isUnderscored && !isDotted && local === undefined)
      this.section = scopeIn(this.section.outer);
    const { index } = isUnderscored ? this.stretch : isDotted ? this.section : this.program;
    const entry = local ?? exactly(index, name) ?? add(index, { name, from: 0, definitions: [] });
    const first = entry.definitions.at(0);
    if (first !== undefined && (kind !== 'defl' || first.kind !== 'defl')) {
      throw new LineError(`${name} is already defined, at ${describePlace(first.site.call ?? first.site)}`);
    }
    entry.definitions.push(definition);
    this.definitions.push(definition);
    if (local !== undefined || first !== undefined) return;
    if (isUnderscored || isDotted) add(this.locals, entry);
    if (!isUnderscored && kind !== 'defl') this.globalDefinitions.push(definition);
  }

  /** Whether the name, in just this spelling, has been defined by now. */
  isDefined(name: string, site: LineVisit): boolean {
    const dotted = name.startsWith('.') ? inAnyCase(this.locals, name) : [];
    const entry = [...visible(this.stretch, name, site).flat(), ...dotted].find((candidate) => candidate.name === name);
    return entry !== undefined && entry.definitions.length > 0;
  }

  refer(name: string, site: LineVisit): LazyValue {
    const { stretch, section } = this;
    return (origins): number => this.evaluator.valueOf(inForce(this.find(name, stretch, section, site), site), origins);
  }

  /** Gives every definition its value, once the whole source is read. */
  settle(): void {
    this.evaluator.isFinal = true;
    for (const definition of this.definitions) if (definition.value === undefined) this.evaluator.settle(definition);
  }

  private declaredLocal(name: string): Entry | undefined {
    for (let block: Scope | undefined = this.block; block?.outer !== undefined; block = block.outer.outer) {
      const entry = exactly(block.index, name);
      if (entry !== undefined) return entry;
    }
    return undefined;
  }

  private find(name: string, scope: Scope, section: Scope, site: LineVisit): Entry {
    // By far the commonest case, and outside all blocks nothing can hide a global.
    const global = scope.outer === this.program && !name.startsWith('_') && exactly(this.program.index, name);
    if (global) return global;
    const candidates = this.candidates(name, [scope, section], site);
    const defined = candidates.filter((entry) => entry.definitions.length > 0);
    if (defined.length === 1) return defined[0];
    if (defined.length > 1) {
      const [one, other] = defined.map((entry) => `${entry.name} at ${describePlace(entry.definitions[0].site)}`);
      throw new LineError(`${name} is not defined here, and could mean ${one} or ${other}`);
    }
    if (!this.evaluator.isFinal) {
      throw new LineError(`${name} must be defined before this line, which needs its value${this.hint(name, scope)}`);
    }
    if (candidates.length > 0) throw new LineError(`${name} is declared LOCAL but never defined`);
    throw new LineError(`${name} is not defined${this.hint(name, scope)}`);
  }

  /** What a name may mean: itself if in scope, else another case of it in scope, else a local from anywhere. */
  private candidates(name: string, scopes: readonly Scope[], site: LineVisit): readonly Entry[] {
    const isExact = (entry: Entry): boolean => entry.name === name;
    const near = scopes.flatMap((scope) => visible(scope, name, site));
    for (const entries of near) if (entries.some(isExact)) return entries.filter(isExact);
    if (near.length > 0) return near[0];
    const far = inAnyCase(this.locals, name);
    return far.some(isExact) ? far.filter(isExact) : far;
  }

  private hint(name: string, innermost: Scope): string {
    if (/^[a-f][\da-f]*h$/i.test(name)) return `; a number starts with a digit: 0${name}`;
    const known: Entry[][][] = [];
    for (let scope: Scope | undefined = innermost; scope; scope = scope.outer) known.push([...scope.index.values()]);
    const names = known.flat(2).map((entry) => entry.name);
    return suggestion(
      name,
      names.filter((other) => other !== name),
    );
  }
}

/** For each scope that has any, innermost first: the entries that spell `name` in some case. */
function visible(innermost: Scope, name: string, site: LineVisit): Entry[][] {
  const key = name.toLowerCase();
  const found: Entry[][] = [];
  for (let scope: Scope | undefined = innermost; scope; scope = scope.outer) {
    const entries = scope.index.get(key)?.filter((entry) => entry.from <= site.order);
    if (entries?.length) found.push(entries);
  }
  return found;
}

/** The definition that a line sees: for a DEFL, the last one before it. */
function inForce({ name, definitions }: Entry, site: LineVisit): Definition {
  if (definitions[0].kind !== 'defl') return definitions[0];
  let [before, after] = [-1, definitions.length];
  while (after - before > 1) {
    const middle = (before + after) >> 1;
    if (definitions[middle].site.order < site.order) before = middle;
    else after = middle;
  }
  if (before < 0) throw new LineError(`${name} is used before its first DEFL`);
  return definitions[before];
}
