import type { MachineClient } from '../client/machine-client.ts';
import { applyEdits, type Lesson, type LessonScene, type LessonStep } from '../instruments/common/lesson.ts';
import type { WorkbenchSwitch } from '../page/workbench-switch.ts';
import type { WorkbenchContext } from '../workbench/context.ts';
import type { StepProgress } from '../worker/requests/lessons.ts';

export interface Verdict {
  readonly isRight: boolean;
  readonly text: string;
}

/** Works the machine and the workbench for a lesson. The judging is the worker's. */
export class LessonRunner {
  index = 0;
  /** Undefined until a step has needed it. */
  private bench: (() => WorkbenchContext) | undefined;

  constructor(
    private readonly id: string,
    readonly steps: Lesson,
    private readonly machine: MachineClient,
    private readonly workbench: WorkbenchSwitch,
  ) {}

  get step(): LessonStep {
    return this.steps[this.index];
  }

  async goTo(index: number): Promise<void> {
    this.index = index;
    const { view } = this.step.scene;
    if (view !== undefined && this.bench === undefined) {
      const { context: bench, simplify } = await this.workbench.load();
      simplify();
      this.bench = bench;
    }
    await this.workbench.setOpen(view !== undefined);
    await this.setEdits({});
    await this.machine.api.request('begin-step', { lesson: this.id, index });
    this.show(this.step.scene);
  }

  replay(): Promise<void> {
    return this.machine.api.request('replay-scene');
  }

  standing(): Promise<StepProgress> {
    return this.machine.api.request('standing');
  }

  async answer(typed: string): Promise<Verdict> {
    const { task } = this.step;
    const right = await this.machine.api.request('right-answer');
    const digits = typed.normalize('NFKC').replace(/[\s,.']/g, '');
    if (right === undefined) return { isRight: false, text: 'Wait for the machine to stop.' };
    if (!/^\d+$/.test(digits)) return { isRight: false, text: 'The answer is a whole number.' };
    if (Number(digits) === right) return { isRight: true, text: 'Right: the machine gives the same.' };
    return { isRight: false, text: `No. ${task?.kind === 'question' ? task.hint : ''}` };
  }

  /** Edited firmware is run first, and then plays the scene, so that the learner hears what the verdict is about. */
  async check(): Promise<Verdict> {
    const { task } = this.step;
    if (task?.kind === 'exercise' && 'edits' in task.solution && this.bench) {
      const problem = await this.bench().firmwareEditor().run();
      if (problem) {
        this.bench().showSource({ ...problem, isAsTyped: true });
        return { isRight: false, text: `Line ${problem.line} does not assemble: ${problem.reason}` };
      }
      await this.replay();
    }
    const fault = await this.machine.api.request('find-fault');
    return { isRight: fault === undefined, text: fault ?? 'Done: the machine has tried it, and it holds.' };
  }

  /** Does the task in the learner's place, and gives the answer to a question. */
  async solve(): Promise<number | undefined> {
    const { task } = this.step;
    if (task?.kind === 'question') return this.machine.api.request('right-answer');
    if (task && 'edits' in task.solution && this.bench) {
      this.bench().firmwareEditor().setTexts(applyEdits(this.bench().originalSources.files, task.solution.edits));
      this.show(this.step.scene);
    } else await this.machine.api.request('solve');
    return undefined;
  }

  private async setEdits(texts: Readonly<Record<string, string>>): Promise<void> {
    const bench = this.bench?.();
    bench?.firmwareEditor().setTexts(texts);
    if (bench?.status.isEdited) await bench.firmwareEditor().run();
  }

  private show({ view, stopAt }: LessonScene): void {
    const bench = this.bench?.();
    if (bench === undefined || view === undefined) return;
    if (typeof view === 'object') {
      const [before] = bench.originalSources.files[view.file].split(view.at);
      bench.showSource({ file: view.file, line: before.split('\n').length });
    } else if (view === 'flowchart' && stopAt) bench.showBox(stopAt.step);
    else bench.showView(view);
  }
}
