import { FatalLineError, LineError, type LineVisit, type Problems } from './problems.ts';

interface OpenIf {
  readonly site: LineVisit;
  /** `done` after the branch that was taken, inside a branch that is not, and after a fault in a condition. */
  state: 'seeking' | 'active' | 'done';
  hasElse: boolean;
}

/** The open IFs of the program, or of one expansion. */
export class Conditions {
  private readonly open: OpenIf[] = [];

  get isActive(): boolean {
    return (this.open.at(-1)?.state ?? 'active') === 'active';
  }

  begin(site: LineVisit, condition: number | undefined): void {
    this.open.push({ site, state: stateAfter(condition), hasElse: false });
  }

  /** The condition is worked out only if no branch has been taken yet. */
  otherwiseIf(condition: () => number | undefined): void {
    this.nextBranch('ELSEIF', condition);
  }

  otherwise(): void {
    this.nextBranch('ELSE', () => 1).hasElse = true;
  }

  end(): void {
    if (this.open.pop() === undefined) throw new LineError('ENDIF has no IF');
  }

  checkClosed(problems: Problems): void {
    const unclosed = this.open.at(-1);
    if (unclosed !== undefined) problems.blame(unclosed.site, new FatalLineError('IF has no ENDIF'));
  }

  private nextBranch(directive: string, condition: () => number | undefined): OpenIf {
    const innermost = this.open.at(-1);
    if (innermost === undefined) throw new LineError(`${directive} has no IF`);
    if (innermost.hasElse) throw new LineError(`the IF on line ${innermost.site.line} already has an ELSE`);
    innermost.state = innermost.state === 'seeking' ? stateAfter(condition()) : 'done';
    return innermost;
  }
}

function stateAfter(condition: number | undefined): OpenIf['state'] {
  if (condition === undefined) return 'done';
  return condition === 0 ? 'seeking' : 'active';
}
