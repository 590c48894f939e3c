import { InputWarning } from '../base/input-error.ts';

const MAX_WARNINGS = 20;

/** One file's warnings. Past the first few they are only counted, so that a long file cannot flood the terminal. */
export class Warnings {
  private readonly kept: InputWarning[] = [];
  private readonly kinds = new Set<string>();
  private omitted = 0;

  constructor(private readonly file: string) {}

  add(place: InputWarning['place'], reason: string): void {
    if (this.kept.length < MAX_WARNINGS) this.kept.push(new InputWarning(this.file, place, reason));
    else this.omitted++;
  }

  /** For a reading that holds for the whole file, and so is explained only at its first place. */
  addOnce(kind: string, place: InputWarning['place'], reason: string): void {
    if (!this.kinds.has(kind)) this.add(place, reason);
    this.kinds.add(kind);
  }

  /** To spread into a result whose `warnings` is optional. */
  get ifAny(): { readonly warnings?: readonly InputWarning[] } {
    return this.kept.length > 0 ? { warnings: this.all } : {};
  }

  get all(): readonly InputWarning[] {
    if (this.omitted === 0) return this.kept;
    return [...this.kept, new InputWarning(this.file, null, `${this.omitted} more not shown`)];
  }
}
