import { LineError } from './problems.ts';
import { type Token, wordOf } from './tokens.ts';

/** A place in a line's tokens. */
export class TokenReader {
  private position = 0;

  constructor(private readonly tokens: readonly Token[]) {}

  get isAtEnd(): boolean {
    return this.position >= this.tokens.length;
  }

  peek(): Token | undefined {
    return this.tokens[this.position];
  }

  skip(): void {
    this.position += 1;
  }

  /** Takes the next token if it is this reserved word or sign. */
  accept(word: string): boolean {
    const isThere = wordOf(this.peek()) === word;
    if (isThere) this.skip();
    return isThere;
  }

  expect(word: string): void {
    if (!this.accept(word)) throw this.unexpected(`"${word}"`);
  }

  expectEnd(): void {
    if (!this.isAtEnd) throw this.unexpected('the end of the line');
  }

  name(): string {
    const token = this.peek();
    if (token?.kind !== 'name') throw this.unexpected('a name');
    this.skip();
    return token.name;
  }

  /** Takes a name and the comma after it, if both are there. */
  nameBeforeComma(): string | undefined {
    if (this.peek()?.kind !== 'name' || wordOf(this.tokens[this.position + 1]) !== ',') return undefined;
    const name = this.name();
    this.skip();
    return name;
  }

  /** The rest of the line as a list of names, which may be empty. */
  names(): string[] {
    const names: string[] = [];
    if (this.isAtEnd) return names;
    do names.push(this.name());
    while (this.accept(','));
    return names;
  }

  verbatim(wanted: string): string {
    const token = this.peek();
    if (token?.kind !== 'verbatim') throw this.unexpected(wanted);
    this.skip();
    return token.text;
  }

  /** Takes the rest of the line, cut at its commas. */
  items(): Token[][] {
    const items: Token[][] = [];
    if (this.isAtEnd) return items;
    for (let start = this.position; start <= this.tokens.length; this.skip()) {
      const token = this.peek();
      if (token?.kind === 'bad') throw new LineError(token.reason);
      if (token !== undefined && wordOf(token) !== ',') continue;
      items.push(this.tokens.slice(start, this.position));
      start = this.position + 1;
    }
    return items;
  }

  skipRest(): void {
    this.position = this.tokens.length;
  }

  unexpected(wanted: string): LineError {
    const token = this.peek();
    if (token === undefined) return new LineError(`expected ${wanted}, but found nothing`);
    if (token.kind === 'bad') return new LineError(token.reason);
    const isReserved = token.kind === 'word' && /^[a-z]/.test(token.word);
    return new LineError(`expected ${wanted}, but found ${isReserved ? 'the reserved word ' : ''}"${token.text}"`);
  }
}
