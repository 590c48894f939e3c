import { expect, test } from 'vitest';
import { fromSeconds } from '../../../../emulator/chips/clock.ts';
import { nextKeyOn, previousKeyOn } from '../../../../emulator/debug/signals/key-on-search.ts';
import { complete } from '../../../../emulator/debug/stop.ts';
import { attachDebugger } from '../../../../emulator/runtime/debugging.ts';
import { choosePerformance } from '../../../../emulator/runtime/performances.ts';
import { Session } from '../../../../emulator/runtime/session.ts';
import { stateInspectors } from '../../../../panel-ui/worker/inspectors/state.ts';
import { debugging } from '../../../support/debugging.ts';
import { BUILT } from '../../../support/player.ts';

test.each(Object.keys(BUILT))('%s: the key-on at which it has stopped is the last key-on', async (name) => {
  const instrument = BUILT[name];
  const session = new Session({ instrument, performance: await choosePerformance({ instrument }, []) });
  const debug = attachDebugger(session, {
    charts: await instrument.loadCharts(),
    sources: await instrument.loadSources(),
  });
  let writtenAt: number;
  session.machine.listen(({ type, t }) => {
    if (type === 'drum' || type === 'note-on') writtenAt = t;
  });

  for (let stops = 0; stops < 4; stops++) {
    expect(complete(debug.run({ to: 'key-on' }, fromSeconds(20))).reason).toBe('key-on');
    expect(complete(previousKeyOn(debug, debug.t)).writtenAt).toBe(writtenAt);
  }
});

test('from every T-state of its instruction, a key-on is either the last or the next', () => {
  const debug = debugging('120ms tap PDS1');
  complete(debug.run({ to: 'key-on' }, fromSeconds(1)));

  for (let t = debug.t - 12; t <= debug.t; t++) {
    expect([previousKeyOn, nextKeyOn].filter((search) => complete(search(debug, t)))).toHaveLength(1);
  }
});

test("the registers come with the pins in an instruction's first T-state, and an interrupt's", () => {
  const debug = debugging('');
  const pins = () => stateInspectors.cpu(debug).pins;
  // The manual's Fig. 5: M1 is low from the start of T1, and MREQ and RD fall half-way through it.
  expect(pins()).toMatchObject({ cycle: 'fetch', tStateName: 'T1', address: 0 });
  expect(pins().active).toMatchObject({ M1: [true, true], MREQ: [false, true], RD: [false, true] });

  complete(debug.run({ to: 'interrupt' }, fromSeconds(1)));
  complete(debug.back());
  expect(pins()).toMatchObject({ cycle: 'acknowledge', tStateName: 'T1' });
  complete(debug.back());
  expect(pins()).toMatchObject({ cycle: 'fetch', tStateName: 'T1', address: debug.machine.board.cpu.pc });
});
