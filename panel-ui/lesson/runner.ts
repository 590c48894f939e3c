import type { MachineClient } from '../client/machine-client.ts';
import { applyEdits, type Lesson, type LessonScene, type LessonStep } from '../instruments/common/lesson.ts';
import type { WorkbenchContext } from '../workbench/context.ts';
import type { WorkbenchLoader } from '../workbench/loader.ts';
import { movedLine } from '../workbench/source/moved-line.ts';
import { VIEWS } from '../workbench/views.ts';
import type { StepProgress } from '../worker/requests/lessons.ts';
import { readAnswer } from './answer.ts';

export interface Feedback {
  readonly isRight: boolean;
  readonly text: string;
}

/** Drives the machine and the workbench for a lesson. The worker checks the answers. */
export class LessonRunner {
  index = 0;
  /** The edited files of each step that the learner has left. */
  private readonly edits = new Map<number, Readonly<Record<string, string>>>();
  private isSimplified = false;

  constructor(
    private readonly id: string,
    readonly steps: Lesson,
    private readonly machine: MachineClient,
    private readonly workbench: WorkbenchLoader,
  ) {}

  get step(): LessonStep {
    return this.steps[this.index];
  }

  /** Undefined until a step or the learner has opened it. */
  private get context(): WorkbenchContext | undefined {
    return this.workbench.mounted?.context();
  }

  async goTo(index: number): Promise<void> {
    this.edits.set(this.index, this.context?.firmwareEditor().texts ?? {});
    this.index = index;
    const { view } = this.step.scene;
    if (view !== undefined && !this.isSimplified) {
      (await this.workbench.load()).simplify();
      this.isSimplified = true;
    }
    await this.workbench.setOpen(view !== undefined);
    // The original first, so that an edit which does not assemble leaves no other step's firmware running.
    for (const texts of [{}, this.edits.get(index) ?? {}]) {
      this.context?.firmwareEditor().setTexts(texts);
      if (this.context?.firmwareEditor().isAhead) await this.context.firmwareEditor().run();
    }
    // The view's code is fetched meanwhile, so that the step does not open on a blank pane.
    const loading = VIEWS.find(({ id }) => id === (typeof view === 'object' ? 'source' : view))?.load();
    await Promise.all([this.machine.api.request('begin-step', { lesson: this.id, index }), loading]);
    this.show(this.step.scene);
  }

  /** Plays the scene on the firmware as the learner has edited it, or says why it cannot. */
  async replay(): Promise<Feedback | undefined> {
    const editor = this.context?.firmwareEditor();
    const problem = editor?.isAhead ? await editor.run() : undefined;
    if (problem) {
      this.context?.showSource({ ...problem, isAsTyped: true });
      return { isRight: false, text: `Line ${problem.line} does not assemble: ${problem.reason}` };
    }
    await this.machine.api.request('replay-scene');
    return undefined;
  }

  progress(): Promise<StepProgress> {
    return this.machine.api.request('progress');
  }

  async answer(typed: string): Promise<Feedback> {
    const { task } = this.step;
    const right = await this.machine.api.request('right-answer');
    const given = readAnswer(typed);
    if (right === undefined) return { isRight: false, text: 'Wait for the machine to stop.' };
    if (given === undefined) return { isRight: false, text: 'No. The answer is a whole number.' };
    if (given === right) return { isRight: true, text: 'Right: the machine gives the same.' };
    return { isRight: false, text: `No. ${task?.kind === 'question' ? task.hint : ''}` };
  }

  /** Edited firmware is run first, and then plays the scene, so that the learner hears what the verdict is about. */
  async check(): Promise<Feedback> {
    const { task } = this.step;
    const refusal = task?.kind === 'exercise' && 'edits' in task.solution ? await this.replay() : undefined;
    if (refusal) return refusal;
    const fault = await this.machine.api.request('find-fault');
    return { isRight: fault === undefined, text: fault ?? 'Done: it passes the check.' };
  }

  /** Does the task in the learner's place, and gives the answer to a question. */
  async solve(): Promise<number | undefined> {
    const { task } = this.step;
    if (task?.kind === 'question') return this.machine.api.request('right-answer');
    const { context } = this;
    if (task && 'edits' in task.solution && context) {
      // The learner's own attempt can then be brought back.
      context.firmwareEditor().edits.restore();
      context.firmwareEditor().setTexts(applyEdits(context.originalSources.files, task.solution.edits));
      this.show(this.step.scene);
    } else await this.machine.api.request('solve');
    return undefined;
  }

  private show({ view, stopAt }: LessonScene): void {
    const { context } = this;
    if (context === undefined || view === undefined) return;
    if (typeof view === 'object') {
      const { file, at } = view;
      const original = context.originalSources.files[file];
      const typed = context.firmwareEditor().edits.files[file];
      const line = movedLine(original, typed, original.split(at)[0].split('\n').length);
      context.showSource({ file, line, isAsTyped: true, isMarked: true });
    } else if (view === 'flowchart' && stopAt) context.showBox(stopAt.step);
    else context.showView(view);
  }
}
