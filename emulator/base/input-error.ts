import { harmless } from './wording.ts';

/** A fault in what the user gave us. Its message is one line: the file, the place in it and the cause. */
export class InputError extends Error {
  override readonly name = 'InputError';

  /**
   * @param source A file's name, or the flag or argument that is wrong.
   * @param place A line number, or words such as `byte 14`.
   */
  constructor(
    readonly source: string,
    readonly place: number | string | TextPlace | null,
    readonly reason: string,
  ) {
    super(harmless(`${source}${describePlace(place)}: ${reason}`));
  }
}

/** A mark in a user's file that was skipped, or that has more than one reading. The file is used all the same. */
export class InputWarning {
  /** One line, like an error's. */
  readonly message: string;

  constructor(
    readonly source: string,
    readonly place: InputError['place'],
    readonly reason: string,
  ) {
    this.message = harmless(`${source}${describePlace(place)}: warning: ${reason}`);
  }
}

/** A character of a text file. Lines and columns count from 1. */
export class TextPlace {
  constructor(
    readonly file: string,
    readonly line: number,
    readonly column: number,
  ) {}

  after(characters: number): TextPlace {
    return new TextPlace(this.file, this.line, this.column + characters);
  }

  refuse(reason: string): never {
    throw new InputError(this.file, this, reason);
  }

  toString(): string {
    return `line ${this.line}, column ${this.column}`;
  }
}

function describePlace(place: InputError['place']): string {
  if (place === null) return '';
  return typeof place === 'number' ? `:${place}` : `: ${place}`;
}
