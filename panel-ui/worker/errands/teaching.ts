/** The worker's side of a lesson: it sets each scene, and judges what the learner has done. */
import { T_STATES_PER_MS } from '../../../emulator/board/clock.ts';
import type { Machine } from '../../../emulator/board/machine.ts';
import type { Performance, TimedAction } from '../../../emulator/board/performance.ts';
import { runLength } from '../../../emulator/board/run-length.ts';
import { DENSE_EVENT_TYPES, EVENT_TYPES, type TraceEvent } from '../../../emulator/board/trace.ts';
import type { Task } from '../../../emulator/debug/stop.ts';
import { TraceRecorder } from '../../../emulator/debug/trace-recorder.ts';
import { parseScenario } from '../../../emulator/formats/scenario.ts';
import type { Instrument } from '../../../firmware/common/instrument.ts';
import { readInstrumentFile } from '../../../firmware/common/instrument-file.ts';
import type { LessonStep, Setting, Trial } from '../../../firmware/common/lesson.ts';
import { LESSONS } from '../../../firmware/lessons.ts';
import type { Operator } from '../operator.ts';
import { machineWith, NOTHING } from '../session-start.ts';

const EVENTS_KEPT = 2000;
const MOST_MOVES = 100;
/** About a millisecond's work. */
const SLICE = 30 * T_STATES_PER_MS;

interface Sitting {
  readonly step: LessonStep;
  machine: Machine;
  events: TraceEvent[];
  /** The machine as it was at the scene's stop. */
  copyAtStop?: () => Machine;
}

export interface Standing {
  /** The scene has come to its stop, or has none. */
  readonly isReady: boolean;
  readonly isDone: boolean;
}

const sittings = new WeakMap<Operator, Sitting>();

function sittingOf(operator: Operator): Sitting {
  const sitting = sittings.get(operator);
  if (sitting === undefined) throw new Error('No lesson has begun.');
  return sitting;
}

function performanceOf({ data, play }: Setting, instrument: Instrument, { roms }: Machine): Performance {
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
function follow(sitting: Sitting, machine: Machine): void {
  Object.assign(sitting, { machine, events: [] });
  machine.listen((event) => {
    if (sitting.machine !== machine || event.type === 'led' || event.type === 'midi-out') return;
    if (sitting.events.push(event) > 2 * EVENTS_KEPT) sitting.events = sitting.events.slice(-EVENTS_KEPT);
  });
}

async function setScene(operator: Operator, step: LessonStep, ...additions: Setting[]): Promise<void> {
  const { stage } = operator;
  const { settings = {}, stopAt } = step.scene;
  stage.restart(settings, NOTHING);
  const { machine } = operator.debug;
  const sitting = { step, machine, events: [] };
  follow(sitting, machine);
  sittings.set(operator, sitting);
  operator.debug.input(
    [step.scene, ...additions].flatMap((setting) => performanceOf(setting, stage.original.instrument, machine).actions),
  );
  await Promise.all([
    operator.command({ type: 'set-speed', slow: null }),
    operator.command({ type: 'remove-breakpoint' }),
    // A lesson parts from the flowcharts on purpose.
    operator.command({ type: 'set-guards', guards: [] }),
    stopAt &&
      operator.command({
        type: 'add-breakpoint',
        request: { on: 'code', place: `step_${stopAt.step}`, condition: stopAt.when },
      }),
  ]);
}

function standing(operator: Operator): Standing {
  const sitting = sittingOf(operator);
  const { machine, history } = operator.debug;
  if (machine !== sitting.machine) follow(sitting, machine);
  const { status, outputs } = operator.snapshot();
  if (status.stop?.reason === 'breakpoint' && sitting.copyAtStop === undefined) {
    const { t } = status;
    sitting.copyAtStop = (): Machine => history.copyAt(t);
    // Or it would stop each of the learner's longer moves.
    operator.command({ type: 'remove-breakpoint' });
  }
  const { scene, task } = sitting.step;
  const isReady = scene.stopAt === undefined || sitting.copyAtStop !== undefined;
  const seen = { ...sitting, sight: outputs.sight, stoppedIn: status.isRunning ? undefined : status.step };
  return { isReady, isDone: isReady && task?.kind === 'deed' && task.isDone(seen) };
}

function* faultIn(trial: Trial, { stage }: Operator): Task<string | undefined> {
  const { instrument } = stage.original;
  const belongings = trial.isOnOwnMemory ? stage.belongings : NOTHING;
  const machine = machineWith(instrument.wiring, stage.player.machine.roms, trial.settings ?? {}, belongings);
  const performance = performanceOf(trial, instrument, machine);
  machine.schedule(performance.actions);
  const types = EVENT_TYPES.filter((type) => !DENSE_EVENT_TYPES.includes(type) || (type === 'step' && trial.seesSteps));
  const trace = new TraceRecorder(machine, types);
  for (const end = runLength(performance); machine.now < end; yield)
    machine.runUntil(Math.min(end, machine.now + SLICE));
  return trial.fault({ machine, events: trace.drain() });
}

export const teachingErrands = {
  async 'begin-step'(operator: Operator, { lesson, index }: { lesson: string; index: number }): Promise<void> {
    const steps = await LESSONS.find(({ id }) => id === lesson)?.load();
    if (steps?.[index] === undefined) throw new RangeError(`there is no step ${index} in a lesson ${lesson}`);
    await setScene(operator, steps[index]);
  },
  'replay-scene': (operator: Operator): Promise<void> => setScene(operator, sittingOf(operator).step),
  standing,

  /** Undefined until the scene has come to its stop. */
  'right-answer'(operator: Operator): number | undefined {
    standing(operator);
    const { step, copyAtStop } = sittingOf(operator);
    return step.task?.kind === 'question' && copyAtStop ? step.task.answer(copyAtStop()) : undefined;
  },

  /** The first thing that is still wrong with an exercise. */
  *'find-fault'(operator: Operator): Task<string | undefined> {
    const { task } = sittingOf(operator).step;
    for (const trial of task?.kind === 'exercise' ? task.trials : []) {
      const fault = yield* faultIn(trial, operator);
      if (fault !== undefined) return fault;
    }
    return undefined;
  },

  /** Edits to the source are the page's to make. */
  async solve(operator: Operator): Promise<void> {
    const { step } = sittingOf(operator);
    if (step.task === undefined || step.task.kind === 'question') return;
    const { solution } = step.task;
    if ('edits' in solution) return;
    if (!('move' in solution)) return setScene(operator, step, solution);
    for (let moves = 0; moves < MOST_MOVES; moves++) {
      const { isReady, isDone } = standing(operator);
      if (!isReady || isDone || operator.snapshot().status.isRunning) return;
      await operator.command({ type: solution.move });
    }
  },
};
