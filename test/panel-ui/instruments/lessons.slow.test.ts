import { describe, expect, test } from 'vitest';
import { complete } from '../../../emulator/debug/stop.ts';
import { buildFirmware } from '../../../emulator/runtime/firmware.ts';
import { CATALOGUE } from '../../../firmware/catalogue.ts';
import { applyEdits } from '../../../panel-ui/instruments/common/lesson.ts';
import { LESSONS } from '../../../panel-ui/instruments/lessons.ts';
import { signalInspectors } from '../../../panel-ui/worker/inspectors/signals.ts';
import { following } from '../../../panel-ui/worker/inspectors/viewport.ts';
import { DEBUG_INFO } from '../worker/controllers.ts';
import { openWorker } from '../worker/request-rig.ts';

/** From the Zilog manual and the design of the board; and the open hat's channel, by the lengths of the sounds. */
const ANSWERS = {
  'Which channel will the conga take?': 5,
  'How many T-states does “ld a,(hl)” take?': 7,
  'How many T-states do they take together?': 19,
  'How many T-states after the start of its frame does this KONP come?': 32,
  'How many samples a second do eight slots allow?': 46_875,
};
const LONGEST_WAIT_SECONDS = 5;

const lessons = await Promise.all(LESSONS.map(async (listing) => ({ ...listing, steps: await listing.load() })));

async function sitDown({ id, instrument }, index: number) {
  const worker = await openWorker(instrument);
  await worker.controller.command({ type: 'set-open', isOpen: true });
  await worker.request('begin-step', { lesson: id, index });
  const until = async (state: string, seconds = LONGEST_WAIT_SECONDS) => {
    for (let waited = 0; waited < seconds && !(await worker.request('progress'))[state]; waited += 0.25)
      worker.wait(0.25);
    return (await worker.request('progress'))[state];
  };
  const edit = async (edits) => {
    const { instrument } = worker.controller.host.session;
    const { charts, sources } = DEBUG_INFO[instrument.wiring.name];
    const files = { ...sources.files, ...applyEdits(sources.files, edits) };
    const firmware = buildFirmware(sources.entry, (path) => files[path], charts, instrument.wiring.options);
    await worker.controller.command({ type: 'load-firmware', firmware });
  };
  return { ...worker, until, edit };
}

test('each patent has a lesson, and each lesson breaks the firmware and ends with an exercise', () => {
  expect(new Set(lessons.map(({ instrument }) => instrument))).toEqual(new Set(CATALOGUE.map(({ name }) => name)));
  expect(lessons.map(({ steps }) => [steps.at(-2).heading, steps.at(-1).task.kind])).toEqual(
    lessons.map(() => ['Break it', 'exercise']),
  );
});

describe.each(lessons)('$title', (lesson) => {
  test.each(lesson.steps.map((step, index) => ({ ...step, index })))('$heading', async ({ index, scene, task }) => {
    const { controller, request, wait, until, edit } = await sitDown(lesson, index);
    const heard = [];
    controller.debug.machine.listen(({ type }) => heard.push(type));
    if (scene.view?.file) expect(DEBUG_INFO[lesson.instrument].sources.files[scene.view.file]).toContain(scene.view.at);
    expect(await until('isReady')).toBe(true);

    if (task === undefined) {
      wait(4);
      expect(heard.some((type) => type === 'drum' || type === 'note-on')).toBe(true);
    } else if (task.kind === 'question') {
      expect(await request('right-answer')).toBe(ANSWERS[task.ask]);
    } else if (task.kind === 'action') {
      expect(await until('isDone', 1)).toBe(false);
      await request('solve');
      expect(await until('isDone')).toBe(true);
    } else {
      wait(0.3);
      expect(await request('find-fault')).toMatch(/^[A-Z].*\.$/);
      await (task.solution.edits ? edit(task.solution.edits) : request('solve'));
      wait(1.5);
      expect(await request('find-fault')).toBeUndefined();
    }
  });
});

describe('the stuck roll is not mended by', () => {
  const [channels] = lessons;
  const file = 'rhythm/figures/fig07-rhythm-selection.asm';

  test.each([
    ['stopping the rhythm', 'xor a\n ld (START),a', 'not running'],
    ['stopping the CPU', 'di\n halt', 'does not even begin'],
    ['clearing one flag that is not the roll’s', 'xor a\n ld (RLFLG+7),a', 'went on'],
  ])('%s', async (_, code, fault) => {
    const { request, edit } = await sitDown(channels, channels.steps.length - 1);
    await edit([{ file, from: 'step_92:\n', to: `step_92:\n ${code}\n` }]);

    expect(await request('find-fault')).toContain(fault);
  });
});

test.each(['signs', 'ranks'])('what is made on the panel in the lesson "%s" outlasts Back and Next', async (id) => {
  const lesson = lessons.find((each) => each.id === id);
  const last = lesson.steps.length - 1;
  const { request, wait } = await sitDown(lesson, last);
  await request('solve');
  wait(1.8);
  for (const index of [last - 1, last]) await request('begin-step', { lesson: id, index });
  wait(0.3);

  expect(await request('find-fault')).toBeUndefined();
});

test.each([
  ['M1', 'machine cycle one'],
  ['MREQ', 'memory request'],
  ['IORQ', 'input/output request'],
  ['opcode', 'which instruction'],
  ['vector', 'which routine'],
])('the bus lesson explains %s where it first uses it', (term, explanation) => {
  const { steps } = lessons.find(({ id }) => id === 'bus');

  expect(steps.find(({ text }) => text.includes(term)).text).toContain(explanation);
});

test.each([0, 1, 2, 3])('step %i of the bus lesson has its signals before any clock has run', async (index) => {
  const { controller, request } = await sitDown({ id: 'bus', instrument: 'rhythm' }, index);
  const question = { preset: null, viewport: following(40), isRunning: false };
  const { capture } = complete(
    signalInspectors.analyser(controller.debug, question, controller.host.session.instrument),
  );

  expect((await request('progress')).isReady).toBe(true);
  expect(capture.M1.values).toEqual(expect.arrayContaining([0, 1]));
});
