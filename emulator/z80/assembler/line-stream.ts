import { grouped } from '../../base/wording.ts';
import { LIMITS } from './limits.ts';
import type { MacroArguments } from './macros.ts';
import { FatalLineError } from './problems.ts';
import type { TokenisedLine } from './source-files.ts';
import { keywordOf } from './statement.ts';

/** Counts what is read, so that an expansion without end is cut short. */
export class Budget {
  private left: number = LIMITS.tokens;

  spend(tokens: number): void {
    this.left -= tokens;
    if (this.left < 0) throw new FatalLineError(`the source expands to more than ${grouped(LIMITS.tokens)} tokens`);
  }
}

const COLON = { kind: 'word', text: ':', word: ':' } as const;
const ENDED_BY_ENDM = new Set<string | undefined>(['macro', 'rept', 'irp']);

export function opensBody(keyword: string | undefined): keyword is 'macro' | 'rept' | 'irp' {
  return ENDED_BY_ENDM.has(keyword);
}

/** The lines of a file or of a block's body, one at a time. */
export class LineStream {
  private position = 0;

  /** @param onRead Hears of every line, whether it is then assembled, skipped or kept in a body. */
  constructor(
    private readonly lines: readonly TokenisedLine[],
    private readonly budget: Budget,
    private readonly onRead?: (line: TokenisedLine) => void,
  ) {}

  next(): TokenisedLine | undefined {
    const line = this.lines.at(this.position++);
    if (line !== undefined) this.onRead?.(line);
    return line;
  }

  /** The next line that is more than a comment, left unread. */
  get nextStatement(): TokenisedLine | undefined {
    return this.lines.slice(this.position).find(({ tokens }) => tokens.length > 0);
  }

  /** The line with arguments in place of parameters. */
  expand(line: TokenisedLine, args: MacroArguments | undefined): TokenisedLine {
    this.budget.spend(line.tokens.length + 1);
    if (args === undefined) return line;
    const tokens = line.tokens.flatMap((token) => {
      const replacement = args.replace(token);
      this.budget.spend(Math.max(0, replacement.length - 1));
      return replacement;
    });
    return { ...line, tokens };
  }

  /** Takes the lines up to the ENDM that matches the block just opened. */
  body(opener: string, args?: MacroArguments): TokenisedLine[] {
    const body: TokenisedLine[] = [];
    let depth = 1;
    for (let line = this.next(); line !== undefined; line = this.next()) {
      const expanded = this.expand(line, args);
      const keyword = keywordOf(line);
      if (opensBody(keyword)) depth += 1;
      if (keyword === 'endm' && --depth === 0) {
        // A label before ENDM belongs to the body.
        if (line.tokens[0].kind === 'name' && line.tokens.length > 1)
          body.push({ ...line, tokens: [line.tokens[0], COLON] });
        return body;
      }
      body.push(expanded);
    }
    throw new FatalLineError(`${opener.toUpperCase()} has no ENDM`);
  }
}
