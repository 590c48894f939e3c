import { InputError } from '../../base/input-error.ts';
import { LIMITS } from './limits.ts';

export interface SourceLocation {
  readonly file: string;
  readonly line: number;
}

export interface Problem extends SourceLocation {
  readonly reason: string;
}

/** One reading of a line. A macro's line is read once for each call. */
export interface LineVisit extends SourceLocation {
  /** How many lines were read before this one. */
  readonly order: number;
  /** The innermost macro being expanded, and the line outside all macros that led to it. */
  readonly call?: SourceLocation & { readonly macro: string };
}

export class AssemblyError extends InputError {
  /** @param errors In the order of the source; the first is the message. */
  constructor(readonly errors: readonly Problem[]) {
    super(errors[0].file, errors[0].line, errors[0].reason);
  }
}

/** An error in the line being assembled. The code that catches it adds the location. */
export class LineError extends Error {}

/** A fault after which the rest of the source would only give misleading errors. */
export class FatalLineError extends LineError {}

/** Abandons a line that depends on one whose fault is already reported. */
export class FollowOnError extends LineError {}

export function describePlace({ file, line }: SourceLocation): string {
  return `${file}:${line}`;
}

/** Collects errors and warnings. */
export class Problems {
  private readonly errors: [LineVisit, string][] = [];
  private readonly warned: [LineVisit, string][] = [];

  get warnings(): Problem[] {
    return inSourceOrder(this.warned);
  }

  /** Runs `work`, and blames `site` for a fault in it. Returns undefined after a fault. */
  attempt<Result>(site: LineVisit, work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      this.blame(site, error);
      return undefined;
    }
  }

  blame(site: LineVisit, error: unknown): void {
    if (!(error instanceof LineError)) throw error;
    if (error instanceof FollowOnError) return;
    this.errors.push([site, error.message]);
    if (error instanceof FatalLineError || this.errors.length >= LIMITS.errors) this.throwIfAny();
  }

  warn(site: LineVisit, reason: string): void {
    if (this.warned.length < LIMITS.errors) this.warned.push([site, reason]);
  }

  throwIfAny(): void {
    if (this.errors.length > 0) throw new AssemblyError(inSourceOrder(this.errors));
  }
}

function inSourceOrder(found: readonly [LineVisit, string][]): Problem[] {
  const problems = found
    .toSorted(([a], [b]) => a.order - b.order)
    .map(([{ file, line, call }, reason]) => ({
      file,
      line,
      reason: call === undefined ? reason : `${reason} (in macro ${call.macro}, from ${describePlace(call)})`,
    }));
  // A REPT block would otherwise give the same problem once for each turn.
  return [...new Map(problems.map((problem) => [`${describePlace(problem)} ${problem.reason}`, problem])).values()];
}
