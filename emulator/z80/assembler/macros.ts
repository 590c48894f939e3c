import type { TokenisedLine } from './source-files.ts';
import { nameOrWord, type Token, wordOf } from './tokens.ts';

export interface Macro {
  readonly name: string;
  readonly parameters: readonly string[];
  readonly body: readonly TokenisedLine[];
}

/** The macros defined so far. A later one replaces an earlier one of the same name. */
export class Macros {
  private readonly byLowerCase = new Map<string, Map<string, Macro>>();

  get names(): string[] {
    return [...this.byLowerCase.values()].flatMap((spellings) => [...spellings.keys()]);
  }

  define(macro: Macro): void {
    const key = macro.name.toLowerCase();
    this.byLowerCase.set(key, (this.byLowerCase.get(key) ?? new Map()).set(macro.name, macro));
  }

  find(name: string): Macro | undefined {
    const spellings = this.byLowerCase.get(name.toLowerCase());
    return spellings?.size === 1 ? [...spellings.values()][0] : spellings?.get(name);
  }
}

/** The arguments of one expansion. */
export class MacroArguments {
  private shifts = 0;

  constructor(
    private readonly parameters: readonly string[],
    private readonly values: readonly (readonly Token[])[],
  ) {}

  shift(): void {
    this.shifts += 1;
  }

  /** What stands for this token. A parameter matches only as spelled, so that it never hides a symbol. */
  replace(token: Token): readonly Token[] {
    const index = token.kind === 'name' ? this.parameters.indexOf(token.name) : -1;
    return index < 0 ? [token] : (this.values[index + this.shifts] ?? []);
  }
}

/** Joins the tokens on either side of each `##` into one name. */
export function substituteArguments(tokens: readonly Token[]): Token[] {
  const pasted: Token[] = [];
  for (const token of tokens) {
    const left = pasted.at(-2);
    const joins =
      wordOf(pasted.at(-1)) === '##' && left !== undefined && /^[a-z_?@.][\w?@.$]*$/i.test(left.text + token.text);
    if (joins) pasted.splice(-2, 2, nameOrWord(left.text + token.text));
    else pasted.push(token);
  }
  return pasted;
}
