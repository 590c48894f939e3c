import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ActionLog } from '../../../emulator/board/action-log.ts';

test('batches are merged by time, and at one time in the order given', () => {
  const property = fc.property(fc.array(fc.array(fc.nat(20))), fc.nat(20), (batches, until) => {
    const log = new ActionLog();
    let id = 0;
    const given = batches.map((times) => times.map((t) => ({ t, id: id++ })));
    for (const batch of given) log.insert(0, batch);

    const wanted = given.flat().sort((a, b) => a.t - b.t || a.id - b.id);
    expect(log.from(0)).toEqual(wanted);
    expect(log.from(0, until)).toEqual(wanted.filter(({ t }) => t <= until));
  });
  fc.assert(property, { seed: 1979 });
});
