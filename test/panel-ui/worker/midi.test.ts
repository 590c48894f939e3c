import { writeMidi } from 'midi-file';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { READY_TIME, SAMPLE_RATE, T_STATES_PER_MS } from '../../../emulator/chips/clock.ts';
import { LIVE_BACKLOG, SLOW_BACKLOG } from '../../../panel-ui/worker/midi/in.ts';
import { newController } from './controllers.ts';

async function switchOn(name: string, seconds = 0.11) {
  const replies = [];
  const controller = newController(name, replies);
  const wait = (time = 0.02) => controller.run(Math.round(time * SAMPLE_RATE));
  if (seconds > 0) wait(seconds);
  return {
    controller,
    replies,
    wait,
    play: (source: string, ...messages: number[][]) => {
      for (const message of messages) controller.receiveMidi(source, message);
    },
    unplug: (source: string) => controller.host.session.midiIn.unplug(source),
    logged: () => controller.debug.machine.log.from(0).filter((action) => action.kind === 'midi'),
    sounding: () => controller.snapshot().outputs.viewState.notes.flatMap(({ key, end }) => (end === null ? key : [])),
  };
}

const on = (key: number) => [0x90, key, 100];
const off = (key: number) => [0x80, key, 64];
const PEDAL = [0xb0, 64, 127];
const BEND = [0xe0, 0, 0x7f];
const AT_REST = [
  [0xb0, 64, 0],
  [0xe0, 0, 0x40],
];

describe('MIDI IN', () => {
  test('a message waits for the firmware to be ready, and after that for nothing', async () => {
    const { controller, play, wait, logged, sounding } = await switchOn('tone-module', 0);
    play('a', on(60));
    wait(0.12);
    const { t } = controller.debug;
    play('a', on(62));
    wait(0.005);

    expect(logged().map((action) => action.t)).toEqual([READY_TIME, t]);
    expect(sounding()).toEqual([60, 62]);
  });

  test("unplugging releases a keyboard's notes, pedal and bend, and no other's", async () => {
    const { play, unplug, wait, logged, sounding } = await switchOn('tone-module');
    play('a', BEND, PEDAL, on(60), on(62), [0x90, 62, 0], on(64));
    play('b', on(64), [0x91, 67, 100], [0xe1, 0, 0]);
    wait();
    const before = logged().length;
    unplug('a');
    wait();

    expect(
      logged()
        .map(({ bytes }) => bytes)
        .slice(before),
    ).toEqual([off(60), ...AT_REST]);
    expect(sounding()).toEqual([64, 67]);
  });

  test('in the past, a release or an unplugging waits for the present', async () => {
    const { controller, play, unplug, wait, sounding } = await switchOn('tone-module');
    play('a', on(60));
    play('b', on(64));
    wait(0.1);
    await controller.command({ type: 'seek', t: controller.debug.t - 50 * T_STATES_PER_MS });
    play('a', [0xd0, 9], [0xb0, 1, 3], off(60));
    unplug('b');
    await controller.command({ type: 'run' });
    wait();
    expect(sounding()).toEqual([60, 64]);
    wait(0.04);
    wait();

    expect(sounding()).toEqual([]);
    expect(controller.debug.history.forks).toBe(0);
  });

  test.each([
    ['a note', (controller) => controller.receiveMidi('a', on(72))],
    ['a key of the panel', (controller) => controller.perform({ kind: 'key', key: 72, down: true })],
  ])('%s in the past starts a future in which no note has lost its release', async (_, strike) => {
    const { controller, replies, play, wait, sounding } = await switchOn('tone-module');
    play('a', PEDAL, on(60));
    wait(0.3);
    const { t } = controller.debug;
    wait();
    play('a', off(60), AT_REST[0]);
    wait(0.3);
    await controller.command({ type: 'seek', t });
    expect(sounding()).toEqual([60]);
    strike(controller);
    await controller.command({ type: 'run' });
    wait();

    expect(sounding()).toEqual([72]);
    expect(replies.filter(({ type }) => type === 'notice')).toHaveLength(1);
  });

  test('a stopped machine keeps a short backlog, with room for notes after a wheel, and no note sticks', async () => {
    const { controller, play, wait, logged, sounding } = await switchOn('tone-module');
    await controller.command({ type: 'pause' });
    play('a', ...Array(500).fill([0xb0, 1, 5]), on(50));
    for (let count = 0; count < 1000; count++) play('a', on(60 + (count % 12)), off(60 + (count % 12)));
    // The last note's release may go past the limit.
    expect(logged().flatMap(({ bytes }) => bytes).length).toBeLessThanOrEqual(SLOW_BACKLOG + 3);
    expect(logged().map(({ bytes }) => bytes)).toContainEqual(on(50));
    play('a', off(50));
    await controller.command({ type: 'run' });
    wait(0.2);

    expect(sounding()).toEqual([]);
  });

  test('a device that outruns the cable gets at most a second ahead', async () => {
    const { play, logged } = await switchOn('rhythm');
    play('a', ...Array(3000).fill([0x99, 36, 100]));

    expect(logged()).toHaveLength(Math.floor(LIVE_BACKLOG / 3));
  });
});

describe('a MIDI file', () => {
  const track = [
    { type: 'controller', deltaTime: 0, channel: 0, controllerType: 64, value: 127 },
    { type: 'pitchBend', deltaTime: 0, channel: 0, value: 4000 },
    { type: 'noteOn', deltaTime: 0, channel: 0, noteNumber: 48, velocity: 100 },
    { type: 'noteOff', deltaTime: 48, channel: 0, noteNumber: 48, velocity: 64 },
    { type: 'endOfTrack', meta: true, deltaTime: 960 },
  ] as const;
  const song = Uint8Array.from(
    writeMidi({ header: { format: 0, numTracks: 1, ticksPerBeat: 96 }, tracks: [[...track]] }),
  );

  test.each([
    ['is stopped', (controller) => controller.stopPlaying()],
    ['gives way to another', (controller) => controller.play('again.mid', song)],
    [
      'is stopped in the past',
      async (controller) => {
        const { t } = controller.debug;
        controller.run(SAMPLE_RATE / 2);
        await controller.command({ type: 'seek', t });
        controller.stopPlaying();
        await controller.command({ type: 'run' });
      },
    ],
  ])("that %s releases its notes, pedal and bend, and not the player's", async (_, stop) => {
    const { controller, play, wait, logged, sounding } = await switchOn('tone-module');
    controller.play('song.mid', song);
    play('a', on(72));
    wait(0.15);
    expect(sounding()).toEqual([72, 48]);
    await stop(controller);
    wait();

    expect(
      logged()
        .filter(({ t }) => t <= controller.debug.t)
        .map(({ bytes }) => bytes)
        .slice(4),
    ).toEqual([off(48), ...AT_REST]);
    expect(sounding()).toEqual([72]);
  });
});

describe('MIDI OUT', () => {
  afterEach(() => vi.restoreAllMocks());

  async function arpeggiating() {
    const rig = await switchOn('arpeggio');
    rig.play('a', on(60), on(64), on(67));
    const news = () => rig.replies.splice(0).filter(({ type }) => type.startsWith('midi-'));
    return { ...rig, news };
  }

  test("has the port's bytes, in whole messages that keep their spacing however unevenly the machine runs", async () => {
    let now = 0;
    vi.spyOn(performance, 'now').mockImplementation(() => now);
    const { controller, wait, news } = await arpeggiating();
    const run = (bursts: number) => {
      for (let burst = 0; burst < bursts; burst++) {
        const milliseconds = [8, 24, 16][burst % 3];
        now += milliseconds;
        wait(milliseconds / 1000);
      }
    };
    const wire = [];
    controller.debug.machine.listen((event) => event.type === 'midi-out' && wire.push(event));
    run(66);
    const messages = news().flatMap((reply) => reply.messages);
    const delays = messages.map(({ at }, index) => at - wire[3 * index].t / T_STATES_PER_MS);

    expect(messages.length).toBeGreaterThan(6);
    expect(messages.flatMap(({ bytes }) => bytes)).toEqual(wire.slice(0, 3 * messages.length).map(({ byte }) => byte));
    expect(Math.max(...delays) - Math.min(...delays)).toBeLessThan(0.1);
  });

  test('falls silent once at a stop, and sends nothing while the debugger seeks', async () => {
    const { controller, wait, news } = await arpeggiating();
    wait(0.6);
    const { t } = controller.debug;
    news();
    await controller.command({ type: 'pause' });
    wait();
    expect(news()).toEqual([{ type: 'midi-silence' }]);

    for (const moment of [READY_TIME, t]) await controller.command({ type: 'seek', t: moment });
    wait();
    expect(news()).toEqual([]);
  });

  test.each([
    { type: 'seek', t: READY_TIME },
    { type: 'set-options', settings: {} },
  ] as const)('falls silent at $type', async (command) => {
    const { controller, wait, news } = await arpeggiating();
    wait(0.3);
    news();
    await controller.command(command);

    expect(news()).toEqual([{ type: 'midi-silence' }]);
  });
});
