import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { INSTRUMENTS } from '../../firmware/instruments.ts';
import { openWorker } from '../panel/errand-rig.ts';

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
      const { operator, wait } = await openWorker(wiring.name);
      const demo = readFileSync(`firmware/${wiring.name}/scenarios/demo.play`);
      const changes = [() => {}, () => operator.play('demo.play', demo), () => operator.stopPlaying()].map((act) => {
        act();
        wait(1);
        return operator.takeChangedMemory();
      });

      expect(changes).toEqual([undefined, undefined, undefined]);
    },
  );

  test('once for a change, even one made before the first look; and not for a look at the past', async () => {
    const { operator } = await programmed();
    expect(operator.takeChangedMemory()).toMatchObject({ blocks: { PTNNUM_M: Uint8Array.of(1) }, isForeign: false });
    expect(operator.takeChangedMemory()).toBeUndefined();
    await operator.command({ type: 'seek', t: 600_000 });
    expect(operator.takeChangedMemory()).toBeUndefined();
  });

  test('as a stranger after a fresh start, but not after a restart', async () => {
    const { operator, errand, wait, tap } = await programmed();
    operator.takeChangedMemory();
    operator.stage.restart({ reading: 'printed' });
    wait(0.1);
    tap('PMS', 'PDS1');
    expect(operator.takeChangedMemory().isForeign).toBe(false);
    await errand('new-memory');
    wait(0.11);
    expect(operator.takeChangedMemory()).toMatchObject({ blocks: { PTNNUM_M: Uint8Array.of(0) }, isForeign: true });
  });

  test("not for the use bits of the organ's repeats", async () => {
    const { operator, wait, tap, peek } = await openWorker('organ');
    operator.play('a.score', Buffer.from('|: C :| G'));
    wait(0.2);
    operator.takeChangedMemory();
    operator.perform({ kind: 'knob', control: 'S14', value: 2 });
    tap('START');
    wait(0.2);

    expect(peek('PIM')).toEqual([0xe1]);
    expect(operator.takeChangedMemory()).toBeUndefined();
  });
});
