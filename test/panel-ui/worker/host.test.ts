import { describe, expect, test } from 'vitest';
import { DARK } from '../../../panel-ui/draw/scene.ts';
import { readDigits } from '../../../panel-ui/panel/descriptions.ts';
import { drumSong } from '../drum-song.ts';
import { openWorker } from './request-rig.ts';
import { EIGHT_LONG_SOUNDS, ROMS, switchOn } from './worker-rig.ts';

const HALT = 0x76;

test('ten taps that arrive at once, before the firmware is ready, sound ten times', () => {
  const { host, wait, tap } = switchOn();
  let hits = 0;
  host.session.machine.listen(({ type }) => {
    if (type === 'drum') hits++;
  });
  tap(...Array(10).fill('PDS2'));
  wait(0.3);

  expect(hits).toBe(10);
});

test('orders of any size add up to as many samples', () => {
  const { controller } = switchOn();
  const orders = Array.from({ length: 200 }, (_, index) => 1 + ((index * 37) % 300));

  expect(orders.map((count) => controller.run(count).length)).toEqual(orders);
});

test('with a ROM of HALT nothing lights or sounds', () => {
  const { wait, tap, outputs } = switchOn({ ...ROMS, program: new Uint8Array(0x8000).fill(HALT) });
  tap('SPS', 'PDS1');

  expect(wait(0.3).some((sample) => sample !== 0)).toBe(false);
  expect({ ...outputs(), viewState: undefined, channels: outputs().channels.filter(({ sound }) => sound) }).toEqual(
    DARK,
  );
});

test('a roll poked onto a channel with no sound leaves the view working', () => {
  const { host, wait, outputs } = switchOn();
  host.play('poke.play', Buffer.from('100ms tap SPS\n200ms poke RLFLG+7 01\n200ms poke ICODE+7 00\n1s end'));
  wait(0.3);

  expect(outputs().channels).toHaveLength(8);
});

describe.each(['timer', 'count-up'])('the channel view, with truncate=%s', (truncate) => {
  const ready = () => {
    const player = switchOn();
    player.host.restart({ settings: { truncate } });
    player.wait(0.1);
    return player;
  };

  test('a counter runs down from full, and the pad glows and fades', () => {
    const { wait, tap, outputs } = ready();
    tap('PDS7');
    wait(0.01);
    expect(outputs().channels[0].sound).toBe('Crash');
    expect(outputs().channels[0].remaining).toBeGreaterThan(0.9);
    expect(outputs().glows.PDS7).toBeGreaterThan(0.9);

    const life = ROMS.program[ROMS.symbols.TRUNCATE_VALUES + 6] * 0.02;
    wait(life / 2);
    expect(outputs().channels[0].remaining).toBeCloseTo(0.5, 1);
    expect(outputs().glows.PDS7).toBe(0);
    wait(life / 2 + 0.02);
    expect(outputs().channels[0].remaining).toBe(0);
  });

  test('a ninth sound steals one channel; a sound struck again steals none', () => {
    const { wait, tap, outputs, thefts } = ready();
    tap(...EIGHT_LONG_SOUNDS, 'PDS7');
    // Each of the nine taps lasts 5 ms, and the next follows 5 ms later.
    wait(0.1);
    expect(thefts()).toEqual([]);
    const before = outputs().channels.map(({ sound }) => sound);

    tap('PDS32');
    wait(0.01);
    const lost = before.filter((name) => !outputs().channels.some(({ sound }) => sound === name));
    expect(thefts().map(({ sound, stolen }) => [sound, stolen?.from])).toEqual([['Conga', ...lost]]);
  });

  test('taking over a channel is no theft, however lately its counter ran out', () => {
    const { controller, wait, tap, outputs, thefts } = ready();
    tap('PDS5');
    wait(0.01);
    while (outputs().channels[0].counter !== 0) controller.run(4);

    tap('PDS1');
    wait(0.01);
    expect(outputs().channels[0].sound).toBe('Bass drum');
    expect(thefts()).toEqual([]);
  });
});

describe("the player's pattern and knobs", () => {
  function programmed() {
    const player = switchOn();
    player.controller.perform({ kind: 'knob', control: 'TMN', value: 200 });
    player.tap('PMS', 'SPS', 'PDS15');
    player.wait(0.3);
    const kept = () => [player.host.session.machine.peek('RPMEM_M')[0], readDigits(player.outputs().digits)];
    return { ...player, kept };
  }

  test('outlive a change of options', () => {
    const { host, wait, kept } = programmed();
    host.restart({ settings: { reading: 'printed' } });
    wait(0.2);

    expect(kept()).toEqual([15, '200']);
  });

  test('come back after a scenario that records over them', () => {
    const { host, wait, kept } = programmed();
    host.play('own.play', Buffer.from('100ms tap PMS\n+50ms tap SPS\n+50ms set TMN 90\n+50ms press PDS3\n1s end'));
    wait(0.5);
    expect(kept()).toEqual([3, '90']);
    expect(host.session.snapshot().held).toMatchObject([{ control: 'PDS3' }]);

    wait(0.6);
    wait(0.2);
    expect(kept()).toEqual([15, '200']);
    expect(host.session.snapshot()).toMatchObject({ held: [], playing: undefined });
  });
});

test('a MIDI file plays from where the machine is, outlasts a refused file, and stops when told', () => {
  const { host, wait } = switchOn();
  wait(0.5);
  let hits = 0;
  host.session.machine.listen(({ type }) => {
    if (type === 'drum') hits++;
  });
  host.play('song.mid', drumSong(10, [36]));
  expect(() => host.play('low.mid', drumSong(10, [27]))).toThrow('low.mid: it has no notes to play');
  wait(1);
  // At 0.1 s and 0.6 s.
  expect(hits).toBe(2);
  expect(host.session.snapshot().playing?.seconds).toBeCloseTo(1);

  host.stop();
  wait(1);
  expect(hits).toBe(2);
});

describe('a state that was saved while a file played', () => {
  async function savedAndLoaded(file: string, contents: Uint8Array) {
    const { controller, wait, request } = await openWorker('rhythm');
    controller.play(file, contents);
    wait(0.3);
    await request('open-state', new File([await request('save-state')], 'mine.state'));
    const hits = [];
    controller.debug.machine.listen((event) => event.type === 'drum' && hits.push(event));
    return { controller, wait, hits };
  }

  test('goes on with the song', async () => {
    const { controller, wait, hits } = await savedAndLoaded('song.mid', drumSong(10, [36]));
    wait(0.5);

    // Its hits are at 0.1 s and 0.6 s.
    expect(hits).toHaveLength(1);
    expect(controller.snapshot().playing.name).toBe('mine.state');
  });

  test('can be stopped, which lets go of what the file held', async () => {
    const scenario = Buffer.from('100ms press RLS\n1s tap PDS1\n2s release RLS');
    const { controller, wait, hits } = await savedAndLoaded('hold.play', scenario);
    expect(controller.snapshot().held).toMatchObject([{ control: 'RLS' }]);
    controller.stopPlaying();
    wait(1);

    expect(hits).toEqual([]);
    expect(controller.snapshot()).toMatchObject({ held: [], playing: undefined });
  });
});
