import type { MachineClient } from '../client/machine-client.ts';
import { applyEdits, type Lesson, type LessonScene, type LessonStep } from '../instruments/common/lesson.ts';
import type { WorkbenchContext } from '../workbench/context.ts';
import type { WorkbenchLoader } from '../workbench/loader.ts';
import type { StepProgress } from '../worker/requests/lessons.ts';

export interface Feedback {
  readonly isRight: boolean;
  readonly text: string;
}

/** Drives the machine and the workbench for a lesson. The worker checks the answers. */
export class LessonRunner {
  index = 0;
  /** Undefined until a step has needed it. */
  private context: (() => WorkbenchContext) | undefined;

  constructor(
    private readonly id: string,
    readonly steps: Lesson,
    private readonly machine: MachineClient,
    private readonly workbench: WorkbenchLoader,
  ) {}

  get step(): LessonStep {
    return this.steps[this.index];
  }

  async goTo(index: number): Promise<void> {
    this.index = index;
    const { view } = this.step.scene;
    if (view !== undefined && this.context === undefined) {
      const { context, simplify } = await this.workbench.load();
      simplify();
      this.context = context;
    }
    await this.workbench.setOpen(view !== undefined);
    await this.setEdits({});
    await this.machine.api.request('begin-step', { lesson: this.id, index });
    this.show(this.step.scene);
  }

  replay(): Promise<void> {
    return this.machine.api.request('replay-scene');
  }

  progress(): Promise<StepProgress> {
    return this.machine.api.request('standing');
  }

  async answer(typed: string): Promise<Feedback> {
    const { task } = this.step;
    const right = await this.machine.api.request('right-answer');
    const digits = typed.normalize('NFKC').replace(/[\s,.']/g, '');
    if (right === undefined) return { isRight: false, text: 'Wait for the machine to stop.' };
    if (!/^\d+$/.test(digits)) return { isRight: false, text: 'The answer is a whole number.' };
    if (Number(digits) === right) return { isRight: true, text: 'Right: the machine gives the same.' };
    return { isRight: false, text: `No. ${task?.kind === 'question' ? task.hint : ''}` };
  }

  /** Edited firmware is run first, and then plays the scene, so that the learner hears what the verdict is about. */
  async check(): Promise<Feedback> {
    const { task } = this.step;
    if (task?.kind === 'exercise' && 'edits' in task.solution && this.context) {
      const problem = await this.context().firmwareEditor().run();
      if (problem) {
        this.context().showSource({ ...problem, isAsTyped: true });
        return { isRight: false, text: `Line ${problem.line} does not assemble: ${problem.reason}` };
      }
      await this.replay();
    }
    const fault = await this.machine.api.request('find-fault');
    return { isRight: fault === undefined, text: fault ?? 'Done: it passes the check.' };
  }

  /** Does the task in the learner's place, and gives the answer to a question. */
  async solve(): Promise<number | undefined> {
    const { task } = this.step;
    if (task?.kind === 'question') return this.machine.api.request('right-answer');
    if (task && 'edits' in task.solution && this.context) {
      this.context().firmwareEditor().setTexts(applyEdits(this.context().originalSources.files, task.solution.edits));
      this.show(this.step.scene);
    } else await this.machine.api.request('solve');
    return undefined;
  }

  private async setEdits(texts: Readonly<Record<string, string>>): Promise<void> {
    const context = this.context?.();
    context?.firmwareEditor().setTexts(texts);
    if (context?.status.isEdited) await context.firmwareEditor().run();
  }

  private show({ view, stopAt }: LessonScene): void {
    const context = this.context?.();
    if (context === undefined || view === undefined) return;
    if (typeof view === 'object') {
      const [before] = context.originalSources.files[view.file].split(view.at);
      context.showSource({ file: view.file, line: before.split('\n').length });
    } else if (view === 'flowchart' && stopAt) context.showBox(stopAt.step);
    else context.showView(view);
  }
}
