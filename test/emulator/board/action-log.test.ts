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

test('reading ahead between insertions changes no order', () => {
  const move = fc.record({ times: fc.array(fc.nat(9), { maxLength: 4 }), ahead: fc.nat(6), done: fc.nat(2) });
  const property = fc.property(fc.array(move), fc.boolean(), (moves, keepsPast) => {
    const log = Object.assign(new ActionLog(), { keepsPast });
    let [index, id, waiting] = [0, 0, []];
    for (const { times, ahead, done } of moves) {
      const batch = times.map((t) => ({ t, id: id++ }));
      log.insert(index, batch);
      waiting = [...waiting, ...batch].sort((a, b) => a.t - b.t || a.id - b.id);
      expect(log.at(index + ahead)).toBe(waiting[ahead]);
      for (const action of waiting.splice(0, done)) expect(log.at(index++)).toBe(action);
    }
    expect(log.from(index)).toEqual(waiting);
  });
  fc.assert(property, { seed: 1981 });
});

test('the work of queueing many overlapping files grows no faster than n log n', () => {
  const timesRead = (files: number) => {
    const log = new ActionLog();
    let reads = 0;
    const at = (time: number) => ({
      get t() {
        reads++;
        return time;
      },
    });
    for (let file = 0; file < files; file++) {
      log.insert(0, [at(file), at(1e6 + file), at(2e6 - file)]);
      log.at(0);
    }
    expect(log.from(0)).toHaveLength(3 * files);
    return reads;
  };

  expect(timesRead(2000) / timesRead(200)).toBeLessThan(20);
});
