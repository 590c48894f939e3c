/** How the page may edit an instrument's data, where that is typed as text. */
import type { ViewState } from './live-view.ts';

export interface TextEditor {
  readonly title: string;
  /** Of the instrument's data file, which is how the machine gets the text. */
  readonly extension: string;
  /** The commonest things to type, each with its meaning. */
  readonly cheatSheet: readonly (readonly [typed: string, meaning: string])[];
  /** Shown in place of an empty text. */
  readonly placeholder: string;
  /** What the machine holds; empty if it holds nothing. */
  textIn(viewState: ViewState): string;
  /** Throws an `InputError` if the text has a fault. */
  summary(text: string): string;
  /** A scenario that loads a faultless text and plays it: with the given scenario, or else in its own way. */
  scenarioFor(text: string, scenario?: string): string;
}
