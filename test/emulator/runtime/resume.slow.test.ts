import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { captureState } from '../../../emulator/board/machine-state.ts';
import { captureSaveState } from '../../../emulator/board/save-state.ts';
import { fromSeconds, T_STATES_PER_MS } from '../../../emulator/chips/clock.ts';
import { EVENT_TYPES } from '../../../emulator/chips/trace.ts';
import { randomPerformances } from '../../../emulator/flowchart/random/performance.ts';
import { parseScenario } from '../../../emulator/formats/scenario/reader.ts';
import { checked } from '../../../emulator/formats/storage/container.ts';
import { chipsSchema, packChips } from '../../../emulator/formats/storage/state-chips.ts';
import { continuation } from '../../../emulator/runtime/continuation.ts';
import { INSTRUMENTS } from '../../../firmware/instruments.ts';
import { subjectOf } from '../../support/comparing.ts';
import { newMachine } from '../../support/player.ts';
import { loadStateFile, SPARSE_EVENTS, saveStateFile, Tape } from './support.ts';

function started(name: string, { actions, settings }) {
  const machine = newMachine(name, settings);
  machine.schedule(actions);
  return machine;
}

function scenario(name: string, text: string) {
  const { wiring, roms } = newMachine(name);
  return parseScenario(text, 'test.play', wiring, roms.symbols);
}

/** Returns the machine that was saved. */
async function expectSameAsUnstopped(name: string, performance, cut: number, end: number, types = SPARSE_EVENTS) {
  const [unstopped, saved] = [started(name, performance), started(name, performance)];
  const whole = new Tape(types).run(unstopped, end);
  const parts = new Tape(types).run(saved, cut);
  const resumed = await loadStateFile(name, saveStateFile(saved));
  // A field that the format leaves out shows here, even if this performance would never have missed it.
  expect(captureState(resumed).chips).toEqual(captureState(saved).chips);
  expect(parts.run(resumed, end).digests).toEqual(whole.digests);
  return saved;
}

describe.each(INSTRUMENTS)('$wiring.name, saved and resumed, goes on as if it had never stopped', ({ wiring }) => {
  const { name } = wiring;

  test('at any T-state of a random performance', async () => {
    const property = fc.asyncProperty(
      randomPerformances(await subjectOf(name), {}),
      fc.nat(),
      fc.integer({ min: -2000, max: 30_000 }),
      async (performance, which, after) => {
        // Soon after something is done, the most is under way.
        const cut = Math.max(0, (performance.actions[which % performance.actions.length]?.t ?? 0) + after);
        await expectSameAsUnstopped(name, performance, cut, cut + fromSeconds(0.3));
      },
    );
    await fc.assert(property, { seed: 10, numRuns: Number(process.env.RUNS ?? 5), unbiased: true });
  });

  test('every moment of its demo, and of the scenario that takes every arrow, is one that the format allows', async () => {
    const { scenarios } = await subjectOf(name);
    const { expansion } = wiring;
    for (const file of ['demo.play', 'every-arrow.play']) {
      const machine = started(name, scenario(name, scenarios[file]));
      for (let moment = 1; moment <= 50; moment++) {
        machine.runUntil(moment * moment * 20_011);
        const packed = JSON.parse(JSON.stringify(packChips(captureState(machine).chips, expansion)));
        expect(() => checked(chipsSchema(expansion, machine.now), packed, file)).not.toThrow();
      }
    }
  });

  test('with a tap held, a byte watched and MIDI bytes on the wire, down to each bus cycle and step', async () => {
    const [control] = wiring.switches;
    const performance = scenario(
      name,
      `100ms watch STACK+252\n+0ms tap ${control}\n+0ms midi 90 3C 64 40 64 99 24 7F 26 7F\n+4ms peek STACK+250 6`,
    );
    const [cut, end] = [101 * T_STATES_PER_MS + 7, 125 * T_STATES_PER_MS];
    const { board } = await expectSameAsUnstopped(name, performance, cut, end, EVENT_TYPES);
    expect(board.chips.uart.state.cable.length).toBeGreaterThan(0);
  });
});

test('a state holds a time past 32 bits, and a halted CPU', async () => {
  const halted = newMachine('rhythm', {}, Uint8Array.of(0x76));
  halted.runUntil(2 ** 32 + 1000);
  const resumed = await loadStateFile('rhythm', saveStateFile(halted));
  expect(captureState(resumed)).toEqual(captureState(halted));
});

describe('a file that is given with a state', () => {
  const OLD =
    '100ms press RLS\n+0ms midi 99 24 40\n200ms tap PDS1\n300ms release RLS\n+0ms midi 89 24 00\n+0ms tap SPS';
  const machine = started('rhythm', scenario('rhythm', OLD));
  machine.runUntil(210 * T_STATES_PER_MS);
  const moment = captureSaveState(machine);
  const actionsWith = (text: string) => continuation(moment, scenario('rhythm', text)).actions;

  test('goes on where it was, if it is the one that was playing', () => {
    expect(actionsWith(OLD)).toEqual(moment.script);
  });

  test('takes the place of another, which only lets go of what it holds', () => {
    const wanted = '220ms release PDS1\n250ms tap PDS2\n260ms release RLS\n300ms midi 89 24 00';
    expect(actionsWith('100ms tap PMS\n250ms tap PDS2\n260ms release RLS')).toEqual(scenario('rhythm', wanted).actions);
  });
});
