/** Scenario files (`.play`): one action a line, after its time. docs/reference/formats.md has the language. */

import { InputError } from '../../base/input-error.ts';
import { findName, suggestion } from '../../base/suggestion.ts';
import { alternatives, counted, quote } from '../../base/wording.ts';
import type { Performance } from '../../board/performance.ts';
import { stoppedAt } from '../../board/performance.ts';
import type { Wiring } from '../../board/wiring.ts';
import { NEVER } from '../../chips/clock.ts';
import { MAX_ACTIONS, MAX_LINES, MAX_PERFORMANCE_FILE_BYTES, PAST_LIMIT } from '../limits.ts';
import { Warnings } from '../warnings.ts';
import { plainText, ScenarioLine, splitWords } from './line.ts';
import { ScenarioNames } from './names.ts';
import { parseSetting } from './settings.ts';
import { type ScenarioEvent, toActions } from './taps.ts';
import { formatTime, ScenarioClock } from './time.ts';
import { VERBS } from './verbs.ts';

const VERB_NAMES = [...Object.keys(VERBS), 'option', 'end'];

export function parseScenario(
  text: string,
  file: string,
  wiring: Wiring,
  symbols: Readonly<Record<string, number>>,
): Performance {
  const reader = new ScenarioReader(wiring, new ScenarioNames(wiring, symbols), new Warnings(file));
  splitLines(text, file).forEach((typed, index) => {
    const plain = plainText(typed);
    if (plain !== '') reader.readLine(plain, new ScenarioLine(file, index + 1));
  });
  return reader.performance();
}

function splitLines(text: string, file: string): string[] {
  if (text.length > MAX_PERFORMANCE_FILE_BYTES) throw new InputError(file, null, PAST_LIMIT.size);
  const lines = text.trimEnd().split(/\r\n?|[\n\u2028\u2029]/, MAX_LINES + 1);
  if (lines.length > MAX_LINES) throw new InputError(file, null, PAST_LIMIT.lines);
  return lines;
}

class ScenarioReader {
  private readonly clock = new ScenarioClock();
  private readonly events: ScenarioEvent[] = [];
  private readonly settings: Record<string, string> = {};
  private readonly ends: { readonly t: number; readonly line: ScenarioLine }[] = [];
  private end = NEVER;

  constructor(
    private readonly wiring: Wiring,
    private readonly names: ScenarioNames,
    private readonly warnings: Warnings,
  ) {}

  readLine(text: string, line: ScenarioLine): void {
    const { t, rest } = this.clock.read(text, line);
    const [typedVerb, ...words] = splitWords(rest, line);
    const verb = findVerb(typedVerb, line);
    if (verb === 'option') this.readOptions(t, words, line);
    else if (verb === 'end') this.readEnd(t, words, line);
    else this.readEvents(t, verb, words, line);
  }

  performance(): Performance {
    const actions = stoppedAt(toActions(this.events), this.end);
    const stopsAtEnd = this.end !== NEVER;
    const skipped = new Set(
      [...this.events, ...this.ends].filter(({ t }) => t > this.end).map(({ line }) => line.number),
    );
    if (skipped.size > 0) {
      const [first] = [...skipped].sort((a, b) => a - b);
      const others =
        skipped.size > 1 ? `, as ${skipped.size > 2 ? 'are' : 'is'} ${counted(skipped.size - 1, 'other')}` : '';
      this.warnings.add(first, `this line comes after the end at ${formatTime(this.end)}, so it is skipped${others}`);
    }
    const end = stopsAtEnd ? this.end : (actions.at(-1)?.t ?? 0);
    return { actions, end, stopsAtEnd, settings: this.settings, ...this.warnings.ifAny };
  }

  private readEvents(t: number, verb: string, words: readonly string[], line: ScenarioLine): void {
    const { example, read } = VERBS[verb];
    if (words.length === 0) line.refuse(`${verb} needs more after it, as in: ${verb} ${example}`);
    for (const action of read(words, this.names, line)) this.events.push({ t, action, line });
    if (this.events.length > MAX_ACTIONS) line.refuse(PAST_LIMIT.actions);
  }

  private readOptions(t: number, words: readonly string[], line: ScenarioLine): void {
    if (t !== 0) line.refuse('option switches are set before power-on, so this line needs the time 0ms');
    if (words.length === 0) line.refuse('option needs more after it, as in: option NAME=VALUE');
    for (const word of words) {
      const [[name, value]] = Object.entries(parseSetting(word, this.wiring, line.file, line.number));
      this.settings[name] ??= value;
      if (this.settings[name] !== value) line.refuse(`option ${name} is already set to ${this.settings[name]}`);
    }
  }

  private readEnd(t: number, words: readonly string[], line: ScenarioLine): void {
    if (words.length > 0) line.refuse(`nothing may follow end, but ${quote(words[0])} does; a comment starts with #`);
    this.ends.push({ t, line });
    this.end = Math.min(this.end, t);
  }
}

function findVerb(typed: string | undefined, line: ScenarioLine): string {
  const verb = typed && findName(typed, VERB_NAMES);
  if (verb) return verb;
  const listing = `; choose ${alternatives(VERB_NAMES)}`;
  if (typed === undefined) line.refuse(`an action must follow the time${listing}`);
  return line.refuse(`there is no action ${quote(typed)}${suggestion(typed, VERB_NAMES) || listing}`);
}
