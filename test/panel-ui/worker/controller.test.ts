import { describe, expect, test } from 'vitest';
import { fromSeconds, SAMPLE_RATE } from '../../../emulator/chips/clock.ts';
import { buildFirmware } from '../../../emulator/runtime/firmware.ts';
import { SampleQueue } from '../../../panel-ui/audio/sample-queue.ts';
import { instrument as rhythm } from '../../../panel-ui/instruments/rhythm/index.ts';
import { readDigits } from '../../../panel-ui/panel/descriptions.ts';
import { RHYTHM_CHARTS, RHYTHM_SOURCES } from '../../support/debugging.ts';
import { drumSong } from '../drum-song.ts';
import { switchOn as switchOnToneModule } from '../instruments/tone-module/rig.ts';
import { EIGHT_LONG_SOUNDS, ROMS, switchOn } from './worker-rig.ts';

const FRAME_SECONDS = 0.02;
const loudest = (samples: Int16Array) => samples.reduce((peak, sample) => Math.max(peak, Math.abs(sample)), 0);

async function openWorkbench() {
  const rig = switchOn();
  const { controller, wait, status, replies } = rig;
  const command = (type: string, rest = {}) => controller.command({ type, ...rest });
  await command('set-open', { isOpen: true });
  wait(0.15);
  /** The boxes that a learner is shown, with the seconds for which each stays. */
  const watch = (seconds: number) => {
    const shown = [];
    for (let left = seconds; left > 0; left -= FRAME_SECONDS) {
      wait(FRAME_SECONDS);
      const { step, isRealTime } = status();
      if (isRealTime) continue;
      if (shown.at(-1)?.step !== step) shown.push({ step, seconds: 0 });
      shown.at(-1).seconds += FRAME_SECONDS;
    }
    return shown;
  };
  const hits = [];
  controller.debug.machine.listen((event) => event.type === 'drum' && hits.push(event.instrument));
  const notices = () => replies.flatMap((reply) => (reply.type === 'notice' ? reply.message : []));
  return { ...rig, command, watch, hits, notices };
}

describe('slow motion', () => {
  // The bottom row holds the shortest sounds, which would end if the skips let much time pass.
  const NINE_PADS = [5, 3, 1, 2, 4, 6, 7, 8, 32];

  test.each([
    ['play mode (Fig. 12)', [], ['184', '186', '190']],
    ['program mode (Fig. 11)', ['PMS'], ['170', '172', '156']],
  ])('nine quick pads in %s sound in turn, and the ninth steals at a box a second', async (_, mode, boxes) => {
    const { command, tap, wait, watch, hits, thefts } = await openWorkbench();
    tap(...mode);
    wait(0.05);
    await command('set-speed', { slow: { boxesPerSecond: 1 } });
    tap(...NINE_PADS.map((pad) => `PDS${pad}`));

    const shown = watch(70);
    const choice = shown.findLastIndex(({ step }) => step === boxes[0]);
    expect(shown.slice(choice, choice + 3)).toEqual(boxes.map((step) => ({ step, seconds: expect.closeTo(1, 1) })));
    expect(hits).toEqual(NINE_PADS);
    expect(thefts().map(({ sound }) => sound)).toEqual(['Conga']);
  });

  test('a press is taken up at once, a double press counts twice, and both are heard', async () => {
    const { command, tap, wait, status, hits, controller } = await openWorkbench();
    await command('set-speed', { slow: { boxesPerSecond: 10 } });
    expect(loudest(wait(0.3))).toBe(0);
    tap('PDS7', 'PDS7');
    wait(FRAME_SECONDS);
    expect(status()).toMatchObject({ step: '130', waitingPresses: 1 });

    const peaks = Array.from({ length: 150 }, () => loudest(wait(FRAME_SECONDS)));
    expect(hits).toEqual([7, 7]);
    expect(Math.max(...peaks)).toBeGreaterThan(1000);
    expect(controller.snapshot().held).toEqual([]);
  });

  test('in one figure, it lets real time pass until that figure has work', async () => {
    const { command, tap, watch, status } = await openWorkbench();
    await command('set-speed', { slow: { boxesPerSecond: 10, figure: '9' } });
    expect(watch(0.5)).toEqual([]);
    expect(status().t).toBeGreaterThan(fromSeconds(0.6));

    tap('SPS');
    const figureOf = (step: string) => ROMS.steps.find((each) => each.step === step).figure;
    expect(new Set(watch(1).map(({ step }) => figureOf(step)))).toEqual(new Set(['9']));
    expect(status().isRealTime).toBe(true);
  });

  test('a subroutine that takes two boxes to find no work is not slowed for', async () => {
    const { controller, wait, key } = switchOnToneModule();
    await controller.command({ type: 'set-speed', slow: { boxesPerSecond: 1, figure: 'K1' } });
    wait(0.05);
    expect(controller.snapshot().status.isRealTime).toBe(true);

    key(60, true);
    expect(controller.snapshot().status).toMatchObject({ isRealTime: false, step: 'key_source' });
  });

  test.each(rhythm.walkthroughs)('"$title" dwells on its boxes, and what it says is true', async (walkthrough) => {
    const { command, watch, status, outputs } = await openWorkbench();
    await command('demonstrate', { scenario: walkthrough.scenario, settings: {}, walkthrough });

    const steps = walkthrough.boxes.map(({ step }) => step);
    expect(
      watch(25)
        .map(({ step }) => step)
        .slice(0, -1),
    ).toEqual(steps.slice(0, -1));
    expect(status().isRunning).toBe(false);
    expect(outputs().channels[4]).toMatchObject({ sound: 'Conga', stolen: { from: 'Open hat' } });
  });
});

describe('while stopped', () => {
  test('presses are held, and found in their order', async () => {
    const { command, tap, wait, status, hits } = await openWorkbench();
    await command('pause');
    const { t } = status();
    tap('PDS9', 'PDS2');
    wait(0.2);
    expect(status()).toMatchObject({ t, waitingPresses: 2 });

    await command('key-on');
    await command('key-on');
    expect(hits).toEqual([9, 2]);
    expect(status()).toMatchObject({ isRunning: false, waitingPresses: 0, stop: { reason: 'key-on' } });
  });

  test('a sound rings on exactly as it would have', async () => {
    const [paused, running] = [await openWorkbench(), await openWorkbench()];
    for (const { tap, wait } of [paused, running]) {
      tap('PDS7');
      wait(0.05);
    }
    await paused.command('pause');

    expect(paused.wait(0.2)).toEqual(running.wait(0.2));
  });

  test('a queue that runs dry counts no underrun', () => {
    const underrunsAfter = (isResting: boolean) => {
      const queue = new SampleQueue(SAMPLE_RATE, 0.01);
      const requested = queue.request();
      queue.receive({ requested, samples: new Int16Array(requested), isResting });
      queue.play(new Float32Array(2 * requested));
      return queue.health.underruns;
    };

    expect([underrunsAfter(false), underrunsAfter(true)]).toEqual([1, 0]);
  });
});

describe('going back', () => {
  test('makes no sound, and takes the channels, the knobs and the held switches with it', async () => {
    const { command, controller, tap, wait, status, outputs } = await openWorkbench();
    tap(...EIGHT_LONG_SOUNDS);
    controller.perform({ kind: 'switch', control: 'RLS', closed: true });
    wait(0.2);
    const [then, { t }] = [outputs(), status()];
    wait(0.01);
    controller.perform({ kind: 'switch', control: 'RLS', closed: false });
    controller.perform({ kind: 'knob', control: 'TMN', value: 200 });
    tap('PDS32');
    wait(0.3);
    expect(readDigits(outputs().digits)).toBe('200');

    await command('seek', { t });
    expect(controller.snapshot()).toMatchObject({ outputs: then, held: [{ control: 'RLS' }] });
    expect(controller.snapshot().knobs).toMatchObject({ TMN: 120 });
    wait(0.02);
    expect(loudest(wait(0.1))).toBe(0);
  });

  test('a press in the past happens there, discards the later history, and says so', async () => {
    const { command, tap, wait, status, hits, notices } = await openWorkbench();
    const { t } = status();
    wait(0.2);
    tap('PDS1');
    wait(0.1);
    await command('seek', { t });
    tap('PDS2');
    expect(status().present).toBe(t);
    expect(notices()).toEqual([expect.stringContaining('later history is discarded')]);

    await command('run');
    wait(0.01);
    expect(hits).toEqual([1, 2]);
    wait(0.4);
    expect(hits).toEqual([1, 2]);
  });

  test('a MIDI file replays once, and can be stopped in the past', async () => {
    const { command, controller, wait, status, hits } = await openWorkbench();
    const { t } = status();
    controller.play('song.mid', drumSong(10, [36]));
    const replay = async (change = () => {}) => {
      await command('seek', { t });
      hits.length = 0;
      change();
      await command('run');
      wait(0.7);
      return hits.length;
    };
    wait(0.7);

    // Its notes are at 0.1 s and 0.6 s.
    expect([await replay(), await replay(() => controller.stopPlaying())]).toEqual([2, 0]);
  });

  test('a search that is cancelled leaves the machine where it was', async () => {
    const { command, wait, status } = await openWorkbench();
    wait(1);
    const search = command('reverse-continue');
    const { t, search: progress } = status();
    await command('pause');
    await search;

    expect(progress).not.toBeNull();
    expect(status()).toMatchObject({ t, search: null });
  });
});

describe('breakpoints', () => {
  test('sleep while the workbench is closed, which runs on from the present', async () => {
    const { command, tap, wait, status } = await openWorkbench();
    await command('add-breakpoint', { request: { on: 'code', place: 'box 220' } });
    tap('SPS');
    wait(0.2);
    expect(status()).toMatchObject({ isRunning: false, step: '220' });
    const { present } = status();
    await command('back-box');

    await command('set-open', { isOpen: false });
    expect(status()).toMatchObject({ t: present, guards: [] });
    wait(0.6);
    expect(status().isRunning).toBe(true);
    await command('set-open', { isOpen: true });
    wait(0.6);
    expect(status()).toMatchObject({ isRunning: false, step: '220' });
  });

  test('move with their labels into edited firmware, which later power-ons use too', async () => {
    const { command, controller, tap, wait, status, notices } = await openWorkbench();
    for (const place of ['step_196', 'most_faded_channel']) {
      await command('add-breakpoint', { request: { on: 'code', place } });
    }
    controller.perform({ kind: 'knob', control: 'TMN', value: 90 });
    const { entry, files } = RHYTHM_SOURCES;
    const read = (path: string) =>
      files[path]?.replaceAll('most_faded_channel', 'quietest').replace('step_180:', 'step_180: nop');
    const firmware = buildFirmware(entry, read, RHYTHM_CHARTS, rhythm.wiring.options);
    await command('load-firmware', { firmware });
    expect(notices()).toEqual([expect.stringContaining('most_faded_channel is dropped')]);

    await command('set-options', { settings: { reading: 'printed' } });
    tap('PDS1');
    wait(0.2);
    expect(status()).toMatchObject({ isEdited: true, pc: firmware.symbols.step_196 });
    expect(readDigits(controller.snapshot().outputs.digits)).toBe('90');
    await command('load-firmware', { firmware: null });
    expect(status()).toMatchObject({ isEdited: false, settings: { reading: 'printed' } });
  });
});
