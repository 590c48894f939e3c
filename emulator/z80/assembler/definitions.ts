import type { LazyValue, Origins } from './expression.ts';
import { FollowOnError, LineError, type LineVisit, type Problems } from './problems.ts';

/** A value given to a name: by a label, an EQU, or one of the name's DEFLs. */
export interface Definition {
  readonly name: string;
  readonly kind: 'label' | 'equ' | 'defl';
  readonly site: LineVisit;
  readonly expression: LazyValue;
  value?: number | 'failed';
  origins?: Origins;
}

/** Interrupts an expression that has met a definition with no value yet. */
class Unsettled {
  constructor(readonly definition: Definition) {}
}

/**
 * Works out definitions in whatever order they depend on one another. It keeps its own stack, because a chain of
 * EQUs or DEFLs can be far longer than JavaScript's.
 */
export class Evaluator {
  /** Set once the whole source is read. Until then a fault belongs to the line that needed the value early. */
  isFinal = false;
  private isBusy = false;

  constructor(private readonly problems: Problems) {}

  valueOf(definition: Definition, origins?: Origins): number {
    if (definition.value === undefined) {
      if (this.isBusy) throw new Unsettled(definition);
      this.settle(definition);
    }
    if (typeof definition.value !== 'number') throw new FollowOnError();
    for (const origin of definition.origins ?? []) origins?.add(origin);
    return definition.value;
  }

  settle(wanted: Definition): void {
    const stack = [wanted];
    const waiting = new Set(stack);
    this.isBusy = true;
    try {
      while (wanted.value === undefined) {
        const needed = this.evaluate(stack[stack.length - 1], waiting);
        if (needed === undefined) {
          stack.pop();
        } else {
          stack.push(needed);
          waiting.add(needed);
        }
      }
    } finally {
      this.isBusy = false;
    }
  }

  /** Gives the definition its value, or returns the one that it needs first. */
  private evaluate(definition: Definition, waiting: ReadonlySet<Definition>): Definition | undefined {
    try {
      definition.origins = new Set();
      definition.value = definition.expression(definition.origins);
    } catch (error) {
      if (error instanceof Unsettled && !waiting.has(error.definition)) return error.definition;
      const fault =
        error instanceof Unsettled ? new LineError(`${definition.name} is defined in terms of itself`) : error;
      if (!this.isFinal && !(fault instanceof FollowOnError)) throw fault;
      definition.value = 'failed';
      this.problems.blame(definition.site, fault);
    }
    return undefined;
  }
}
