import { FatalLineError, LineError, type LineVisit, type Problems } from './problems.ts';

interface OpenIf {
  readonly site: LineVisit;
  /** `neither` inside a branch that is not taken, and after a fault in the condition. */
  readonly taken: 'then' | 'else' | 'neither';
  branch: 'then' | 'else';
}

/** The open IFs of the program, or of one expansion. */
export class Conditions {
  private readonly open: OpenIf[] = [];

  get isActive(): boolean {
    const innermost = this.open.at(-1);
    return innermost === undefined || innermost.taken === innermost.branch;
  }

  begin(site: LineVisit, condition: number | undefined): void {
    const taken = condition === undefined ? 'neither' : condition === 0 ? 'else' : 'then';
    this.open.push({ site, taken, branch: 'then' });
  }

  otherwise(): void {
    const innermost = this.open.at(-1);
    if (innermost === undefined) throw new LineError('ELSE has no IF');
    if (innermost.branch === 'else') throw new LineError(`the IF on line ${innermost.site.line} already has an ELSE`);
    innermost.branch = 'else';
  }

  end(): void {
    if (this.open.pop() === undefined) throw new LineError('ENDIF has no IF');
  }

  checkClosed(problems: Problems): void {
    const unclosed = this.open.at(-1);
    if (unclosed !== undefined) problems.blame(unclosed.site, new FatalLineError('IF has no ENDIF'));
  }
}
