/** A guided lesson. Each step sets its own scene on a new machine, so the steps can be taken in any order. */

import type { Machine } from '../../../emulator/board/machine.ts';
import type { Settings } from '../../../emulator/chips/option-switches.ts';
import type { TraceEvent } from '../../../emulator/chips/trace.ts';
import type { ViewState } from './live-view.ts';

export type Lesson = readonly LessonStep[];

export interface LessonStep {
  readonly heading: string;
  readonly text: string;
  readonly scene: LessonScene;
  /** The lesson waits until it is done. */
  readonly task?: ActionTask | Question | Exercise;
}

export interface LessonSetup {
  readonly settings?: Settings;
  /** The text of one of the instrument's data files. */
  readonly data?: string;
  /** A scenario. */
  readonly play?: string;
}

export interface LessonScene extends LessonSetup {
  /** The machine stops before this box, when the condition holds. */
  readonly stopAt?: { readonly step: string; readonly when?: string };
  /** The workbench opens on this view; or on the source, at the line that has this text. */
  readonly view?: 'flowchart' | 'analyser' | 'scope' | { readonly file: string; readonly at: string };
}

/** The machine and the events of a scene or a check so far. */
export interface Observation {
  readonly machine: Machine;
  readonly events: readonly TraceEvent[];
}

interface LiveObservation extends Observation {
  readonly viewState: ViewState | undefined;
  /** The box in which the machine stands still; undefined while it runs. */
  readonly stoppedIn: string | undefined;
}

/** Something to do on the live machine. Where the scene has a stop, it counts from then on. */
export interface ActionTask {
  readonly kind: 'action';
  readonly ask: string;
  isDone(seen: LiveObservation): boolean;
  /** What to add to the scene, or the debugger's move to make until it is done. */
  readonly solution: LessonSetup | { readonly move: 'tick' | 'box' | 'interrupt' };
}

interface Question {
  readonly kind: 'question';
  readonly ask: string;
  /** Finds out, from a copy of the machine at the scene's stop. */
  answer(machine: Machine): number;
  readonly hint: string;
}

/** Work on the firmware, or on the memory and the knobs. Each of its checks then runs on a new machine. */
interface Exercise {
  readonly kind: 'exercise';
  readonly ask: string;
  readonly checks: readonly ExerciseCheck[];
  readonly solution: LessonSetup | { readonly edits: readonly SourceEdit[] };
}

export interface ExerciseCheck extends LessonSetup {
  /** It starts with the learner's memory and knobs. */
  readonly isOnOwnMemory?: true;
  readonly seesSteps?: true;
  /** What is still wrong, as a sentence; undefined if nothing is. */
  fault(seen: Observation): string | undefined;
}

export interface SourceEdit {
  /** Below firmware/. */
  readonly file: string;
  /** Text that stands once in the file. */
  readonly from: string;
  readonly to: string;
}

/** The files that the edits change, with their new texts. */
export function applyEdits(
  files: Readonly<Record<string, string>>,
  edits: readonly SourceEdit[],
): Record<string, string> {
  const changed: Record<string, string> = {};
  for (const { file, from, to } of edits) {
    const parts = (changed[file] ?? files[file]).split(from);
    if (parts.length !== 2) throw new RangeError(`${file} has "${from}" ${parts.length - 1} times`);
    changed[file] = parts.join(to);
  }
  return changed;
}

export function eventsOf<Type extends TraceEvent['type']>(
  { events }: Observation,
  type: Type,
): (TraceEvent & { type: Type })[] {
  return events.filter((event): event is TraceEvent & { type: Type } => event.type === type);
}

export function stepOnTo(step: string, ask: string): ActionTask {
  return { kind: 'action', ask, isDone: ({ stoppedIn }) => stoppedIn === step, solution: { move: 'box' } };
}

/** Scenario lines that play keys one after another. A key may have its keyboard before it. */
export function melody(startMs: number, eachMs: number, keys: readonly string[]): string {
  const held = Math.round(eachMs * 0.8);
  return keys.map((key, index) => `${startMs + index * eachMs}ms down ${key}\n+${held}ms up ${key}`).join('\n');
}

/** Scenario lines that tap switches one after another. */
export function taps(startMs: number, eachMs: number, switches: string): string {
  return switches
    .split(' ')
    .map((name, index) => `${startMs + index * eachMs}ms tap ${name}`)
    .join('\n');
}
