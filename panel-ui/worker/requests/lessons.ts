/** The worker's side of a lesson: it sets each scene, and judges what the learner has done. */

import { getOrInsert } from '../../../emulator/base/get-or-insert.ts';
import type { Machine } from '../../../emulator/board/machine.ts';
import type { Performance, TimedAction } from '../../../emulator/board/performance.ts';
import { runLength } from '../../../emulator/board/performance.ts';
import { SAMPLE_RATE } from '../../../emulator/chips/clock.ts';
import { DENSE_EVENT_TYPES, EVENT_TYPES, type TraceEvent } from '../../../emulator/chips/trace.ts';
import type { Task } from '../../../emulator/debug/stop.ts';
import { parseScenario } from '../../../emulator/formats/scenario/reader.ts';
import { boot, type Piece } from '../../../emulator/runtime/boot.ts';
import { readInstrumentFile } from '../../../emulator/runtime/files.ts';
import { FACTORY_STATE } from '../../../emulator/runtime/host.ts';
import type { Instrument } from '../../../emulator/runtime/instrument.ts';
import { TraceRecorder } from '../../../emulator/runtime/recorders/trace.ts';
import type { ExerciseCheck, LessonSetup, LessonStep } from '../../instruments/common/lesson.ts';
import { LESSONS } from '../../instruments/lessons.ts';
import type { Controller } from '../controller.ts';
import { runInSlices } from '../tasks.ts';

const EVENTS_KEPT = 2000;
const MOST_MOVES = 100;
/** The samples of a scene that are run at once, before the analyser is shown. */
const ANALYSER_HEAD_START = Math.round(SAMPLE_RATE / 5);

interface StepAttempt {
  readonly step: LessonStep;
  machine: Machine;
  events: TraceEvent[];
  /** The machine as it was at the scene's stop. */
  copyAtStop?: () => Machine;
}

export interface StepProgress {
  /** The scene has come to its stop, or has none. */
  readonly isReady: boolean;
  readonly isDone: boolean;
}

const attempts = new WeakMap<Controller, StepAttempt>();
/** The memory and knobs with which the learner left each exercise that is done on the panel. */
const pieces = new WeakMap<Controller, Map<LessonStep, Piece>>();

function attemptOf(controller: Controller): StepAttempt {
  const attempt = attempts.get(controller);
  if (attempt === undefined) throw new Error('No lesson has begun.');
  return attempt;
}

function performanceOf({ data, play }: LessonSetup, instrument: Instrument, { roms }: Machine): Performance {
  const loading =
    data &&
    readInstrumentFile(
      new TextEncoder().encode(data),
      `lesson${instrument.dataFiles?.[0].extensions[0]}`,
      instrument,
      roms.symbols,
    );
  const playing = parseScenario(play ?? '0ms end', 'the lesson', instrument.wiring, roms.symbols);
  const actions: TimedAction[] = [...(loading ? loading.performance.actions : []), ...playing.actions];
  return { ...playing, actions };
}

/** The learner may have restarted the machine since the last look. */
function follow(attempt: StepAttempt, machine: Machine): void {
  Object.assign(attempt, { machine, events: [] });
  machine.listen((event) => {
    if (attempt.machine !== machine || event.type === 'led' || event.type === 'midi-out') return;
    if (attempt.events.push(event) > 2 * EVENTS_KEPT) attempt.events = attempt.events.slice(-EVENTS_KEPT);
  });
}

/** Notes what the learner has made in the step that is ending, and gives what was made in the next one. */
function swapPiece(controller: Controller, next: LessonStep): Piece | undefined {
  const kept = getOrInsert(pieces, controller, () => new Map());
  const step = attempts.get(controller)?.step;
  if (step?.task?.kind === 'exercise' && step.task.checks.some(({ isOnOwnMemory }) => isOnOwnMemory)) {
    const { blocks, knobs, selected } = controller.host.config;
    kept.set(step, { blocks, knobs, selected });
  }
  return kept.get(next);
}

async function setScene(controller: Controller, step: LessonStep, ...additions: LessonSetup[]): Promise<void> {
  const { host } = controller;
  const { settings = {}, stopAt } = step.scene;
  const piece = swapPiece(controller, step);
  // A solution starts from the factory's memory.
  host.restart({ ...FACTORY_STATE, ...(additions.length === 0 && piece), settings });
  const { machine } = controller.debug;
  const attempt = { step, machine, events: [] };
  follow(attempt, machine);
  attempts.set(controller, attempt);
  controller.debug.input(
    [step.scene, ...additions].flatMap((setting) => performanceOf(setting, host.session.instrument, machine).actions),
  );
  await Promise.all([
    controller.command({ type: 'set-speed', slow: null }),
    controller.command({ type: 'remove-breakpoint' }),
    // A lesson parts from the flowcharts on purpose.
    controller.command({ type: 'set-guards', guards: [] }),
    stopAt &&
      controller.command({
        type: 'add-breakpoint',
        request: { on: 'code', place: `step_${stopAt.step}`, condition: stopAt.when },
      }),
  ]);
  // At power-on there is nothing to draw, and on a busy computer the audio clock may be slow to start the machine.
  if (step.scene.view === 'analyser') controller.run(ANALYSER_HEAD_START);
}

function progress(controller: Controller): StepProgress {
  const attempt = attemptOf(controller);
  const { machine, history } = controller.debug;
  if (machine !== attempt.machine) follow(attempt, machine);
  const { status, outputs } = controller.snapshot();
  if (status.stop?.reason === 'breakpoint' && attempt.copyAtStop === undefined) {
    const { t } = status;
    attempt.copyAtStop = (): Machine => history.copyAt(t);
    // Or it would stop each of the learner's longer moves.
    controller.command({ type: 'remove-breakpoint' });
  }
  const { scene, task } = attempt.step;
  const isReady = scene.stopAt === undefined || attempt.copyAtStop !== undefined;
  const seen = { ...attempt, viewState: outputs.viewState, stoppedIn: status.isRunning ? undefined : status.step };
  return { isReady, isDone: isReady && task?.kind === 'action' && task.isDone(seen) };
}

function* runCheck(check: ExerciseCheck, { host }: Controller): Task<string | undefined> {
  const machine = boot({ ...host.config, ...(!check.isOnOwnMemory && FACTORY_STATE), settings: check.settings });
  const performance = performanceOf(check, host.session.instrument, machine);
  machine.schedule(performance.actions);
  const types = EVENT_TYPES.filter((type) => !DENSE_EVENT_TYPES.includes(type) || (type === 'step' && check.seesSteps));
  const trace = new TraceRecorder(machine, types);
  yield* runInSlices(machine, runLength(performance));
  return check.fault({ machine, events: trace.drain() });
}

export const lessonRequests = {
  async 'begin-step'(controller: Controller, { lesson, index }: { lesson: string; index: number }): Promise<void> {
    const steps = await LESSONS.find(({ id }) => id === lesson)?.load();
    if (steps?.[index] === undefined) throw new RangeError(`there is no step ${index} in a lesson ${lesson}`);
    await setScene(controller, steps[index]);
  },
  'replay-scene': (controller: Controller): Promise<void> => setScene(controller, attemptOf(controller).step),
  progress,

  /** Undefined until the scene has come to its stop. */
  'right-answer'(controller: Controller): number | undefined {
    progress(controller);
    const { step, copyAtStop } = attemptOf(controller);
    return step.task?.kind === 'question' && copyAtStop ? step.task.answer(copyAtStop()) : undefined;
  },

  /** The first thing that is still wrong with an exercise. */
  *'find-fault'(controller: Controller): Task<string | undefined> {
    const { task } = attemptOf(controller).step;
    for (const check of task?.kind === 'exercise' ? task.checks : []) {
      const fault = yield* runCheck(check, controller);
      if (fault !== undefined) return fault;
    }
    return undefined;
  },

  /** Edits to the source are the page's to make. */
  async solve(controller: Controller): Promise<void> {
    const { step } = attemptOf(controller);
    if (step.task === undefined || step.task.kind === 'question') return;
    const { solution } = step.task;
    if ('edits' in solution) return;
    if (!('move' in solution)) return setScene(controller, step, solution);
    for (let moves = 0; moves < MOST_MOVES; moves++) {
      const { isReady, isDone } = progress(controller);
      if (!isReady || isDone || controller.snapshot().status.isRunning) return;
      await controller.command({ type: solution.move });
    }
  },
};
