import { InputError } from '../../base/input-error.ts';
import { MAX_LINE_WORDS, MAX_WORD_LENGTH, PAST_LIMIT } from '../limits.ts';
import { withoutLookAlikes } from '../text.ts';

/** Where in a scenario something was asked for. */
export class ScenarioLine {
  constructor(
    readonly file: string,
    readonly number: number,
  ) {}

  refuse(reason: string): never {
    throw new InputError(this.file, this.number, reason);
  }
}

/** What a line says, without its comment: ASCII in place of its look-alikes, and single spaces between words. */
export function plainText(typed: string): string {
  const plain = withoutLookAlikes(typed);
  const comment = plain.search(/(?:^|\s)#/);
  return (comment < 0 ? plain : plain.slice(0, comment))
    .replaceAll('、', ',')
    .replaceAll('♯', '#')
    .replaceAll('♭', 'b')
    .replace(/\s+/g, ' ')
    .trim();
}

/** Splits at spaces and commas, but keeps `TABLE + 2` and `reading = printed` whole. */
export function splitWords(text: string, line: ScenarioLine): string[] {
  const words: string[] = [];
  for (const [word] of text.replace(/ ?([+=]) ?/g, '$1').matchAll(/[^ ,]+/g)) {
    if (word.length > MAX_WORD_LENGTH) line.refuse(PAST_LIMIT.word);
    if (words.push(word) > MAX_LINE_WORDS) line.refuse(PAST_LIMIT.words);
  }
  return words;
}
