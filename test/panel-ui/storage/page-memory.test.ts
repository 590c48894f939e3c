import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { INSTRUMENTS } from '../instruments/all.ts';
import { openWorker } from '../worker/request-rig.ts';

async function programmed() {
  const worker = await openWorker('rhythm');
  worker.wait(0.1);
  worker.tap('PMS', 'PDS32');
  return worker;
}

describe('the page is told to store the memory', () => {
  test.each(INSTRUMENTS)(
    'not when $wiring.name is merely switched on, plays a scenario and restarts',
    async ({ wiring }) => {
      const { controller, wait } = await openWorker(wiring.name);
      const demo = readFileSync(`firmware/${wiring.name}/scenarios/demo.play`);
      const changes = [() => {}, () => controller.play('demo.play', demo), () => controller.stopPlaying()].map(
        (act) => {
          act();
          wait(1);
          return controller.takeChangedMemory();
        },
      );

      expect(changes).toEqual([undefined, undefined, undefined]);
    },
  );

  test('once for a change, even one made before the first look; and not for a look at the past', async () => {
    const { controller } = await programmed();
    expect(controller.takeChangedMemory()).toMatchObject({ blocks: { PTNNUM_M: Uint8Array.of(1) }, isForeign: false });
    expect(controller.takeChangedMemory()).toBeUndefined();
    await controller.command({ type: 'seek', t: 600_000 });
    expect(controller.takeChangedMemory()).toBeUndefined();
  });

  test('for a data file that was opened before the firmware was ready', async () => {
    const { controller, wait } = await openWorker('arpeggio');
    controller.play('steps.csv', Buffer.from('Timing,Gate,Key,Oct,Vel\n0,100,2,1,99\n120,100,1,-1,77\n'));
    wait(0.2);

    expect([...controller.takeChangedMemory().blocks.USER_PATTERN.slice(0, 2)]).toEqual([2, 2]);
  });

  test('as a stranger after a fresh start, but not after a restart', async () => {
    const { controller, request, wait, tap } = await programmed();
    controller.takeChangedMemory();
    controller.host.restart({ settings: { reading: 'printed' } });
    wait(0.1);
    tap('PMS', 'PDS1');
    expect(controller.takeChangedMemory().isForeign).toBe(false);
    await request('new-memory');
    wait(0.11);
    expect(controller.takeChangedMemory()).toMatchObject({ blocks: { PTNNUM_M: Uint8Array.of(0) }, isForeign: true });
  });

  test("not for the use bits of the organ's repeats", async () => {
    const { controller, wait, tap, peek } = await openWorker('organ');
    controller.play('a.score', Buffer.from('|: C :| G'));
    wait(0.2);
    controller.takeChangedMemory();
    controller.perform({ kind: 'knob', control: 'S14', value: 2 });
    tap('START');
    wait(0.2);

    expect(peek('PIM')).toEqual([0xe1]);
    expect(controller.takeChangedMemory()).toBeUndefined();
  });
});
