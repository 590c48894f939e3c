import { describe, expect, test } from 'vitest';
import { captureState, restoreState } from '../../../emulator/board/machine-state.ts';
import { T_STATES_PER_MS as MS } from '../../../emulator/chips/clock.ts';
import { describeChips } from '../../../emulator/debug/inspect/chips.ts';
import { parseScenario } from '../../../emulator/formats/scenario/reader.ts';
import { boardRunning } from '../../support/bare-board.ts';
import { inMs, newMachine } from '../../support/player.ts';

/** The card needs no firmware. */
const HALTED = new Uint8Array([0x76]);

function cardPlaying(scenario: string) {
  const machine = newMachine('organ', {}, HALTED);
  machine.schedule(parseScenario(scenario, 'test', machine.wiring, {}).actions);
  const rises: Record<string, number[]> = {};
  const events = [];
  machine.board.probes.attach({
    wire(wire, level, t) {
      if (level === 1) rises[wire] = [...(rises[wire] ?? []), Math.round(inMs(t))];
    },
    event: (event) => events.push(event),
  });
  return { machine, rises, events };
}

function run(scenario: string, ms: number) {
  const playing = cardPlaying(scenario);
  playing.machine.runUntil(ms * MS);
  return playing;
}

// As in the figure, a march. At 120, a beat is 500 ms and a bar 1,000.
describe('the three orders of switching in Fig. 2', () => {
  const MARCH = '0ms set RHYTHM march\n';

  test('play, then start: k1 comes with Q, and playback runs from the start to the stop', () => {
    const { rises } = run(`${MARCH}300ms set S14 play\n2200ms tap START\n3900ms tap START\n4500ms set S14 off`, 6000);

    expect(rises.CARD_g).toEqual([1000]);
    // Q falls at 5,200, with the rhythm stopped, and none of the three gates passes that.
    expect(rises.int2).toEqual([1000, 2200, 3900]);
    expect(rises.int3).toEqual([2700, 3200, 3700]);
  });

  test('start, then play: the rhythm is heard at once, and playback waits for the first beat, k2', () => {
    const { rises, events } = run(`${MARCH}200ms tap START\n400ms set S14 play\n2900ms tap START`, 4000);

    expect(Math.round(inMs(events.find(({ type }) => type === 'drum').t))).toBe(200);
    expect(rises.int2).toEqual([1200, 2900]);
    expect(rises.CARD_f).toEqual([1200, 1700, 2200, 2700]);
    expect(rises.int3).toEqual([1700, 2200, 2700]);
  });

  test('leaving play before the stop: playback ends with Q at the next first beat, and the rhythm goes on', () => {
    const { rises } = run(`${MARCH}300ms set S14 play\n1200ms tap START\n2300ms set S14 off\n4400ms tap START`, 6000);

    expect(rises.int2).toEqual([1000, 1200, 3200]);
    expect(rises.int3).toEqual([1700, 2200, 2700]);
    expect(rises.CARD_e).toEqual([1200, 2200, 3200, 4200]);
    expect(rises.CARD_h).toEqual(rises.int2);
    expect(rises.CARD_i).toEqual(rises.int3);
  });
});

describe('the organ card', () => {
  test('raises INT1 on coming to record and on leaving it, and at no other turn of S14', () => {
    const turns = ['record', 'record', 'play', 'off', 'record', 'off'];
    const { rises } = run(turns.map((position) => `+100ms set S14 ${position}`).join('\n'), 700);

    expect(rises.int1).toEqual([100, 300, 500, 600]);
  });

  test('makes one pulse of a long press, and none of a switch pressed while another is held', () => {
    const { machine } = cardPlaying('100ms press S9\n150ms press S1\n200ms release S9 S1\n250ms press S1');
    const pulsesAt = (ms) => {
      machine.runUntil(ms * MS);
      return machine.board.allChips.card.inputs(machine.now).slice(0, 2);
    };

    expect([99, 119, 121, 155, 255].map(pulsesAt)).toEqual([
      [0, 0],
      [0, 2],
      [0, 0],
      [0, 0],
      [2, 0],
    ]);
  });

  test.each([
    ['waltz', 0b011],
    ['march', 0b010],
    ['rock', 0b100],
    ['rumba', 0b100],
    ['beguine', 0b100],
  ])('gives %s the metre code %i, sounds it, and lights the lamp once a bar', (name, metre) => {
    const { machine, events } = cardPlaying(`0ms set RHYTHM ${name}\n0ms set TMN 300\n100ms tap START`);
    let peak = 0;
    machine.listenToSamples((samples) => {
      peak = Math.max(peak, ...samples);
    });
    machine.runUntil(110 * MS);
    expect(machine.litLeds()).toEqual(['TEMPO']);
    machine.runUntil((200 + 200 * metre) * MS);

    expect(machine.board.allChips.card.inputs(machine.now)[3]).toBe(metre);
    const flashes = events.filter(({ type, on }) => type === 'led' && on);
    expect(flashes.map(({ t }) => Math.round(inMs(t)))).toEqual([100, 100 + 200 * metre]);
    expect(peak).toBeGreaterThan(2000);
  });

  test('has eight rhythms, no two alike, whose tracks each fill a bar', () => {
    const { rhythms } = newMachine('organ').wiring.expansion.data.card;

    expect(new Set(rhythms.map(({ tracks }) => JSON.stringify(tracks))).size).toBe(8);
    for (const { metre, tracks } of rhythms) for (const { volumes } of tracks) expect(volumes).toHaveLength(12 * metre);
  });

  test('ends a bar with its beat when a shorter metre is chosen in it', () => {
    const { rises } = run('100ms tap START\n1700ms set RHYTHM march', 3200);

    expect(rises.CARD_e).toEqual([100, 2100, 3100]);
  });

  test('softens the drums with the expression pedal, down to nothing', () => {
    const { events } = run('100ms tap START\n1s set EXP 64\n2200ms set EXP 0', 5000);
    const drums = events.filter(({ type }) => type === 'drum');
    const bassDrumAt = (ms) => drums.find(({ t, instrument }) => instrument === 1 && inMs(t) >= ms).volume;

    expect(bassDrumAt(2100) / bassDrumAt(100)).toBeCloseTo(1 / 4, 1);
    expect(inMs(drums.at(-1).t)).toBeLessThan(2200);
  });

  test('goes on from a saved state as it would have', () => {
    const { machine, events } = run('100ms set S14 play\n100ms tap START\n150ms down pedal C1\n1s set TMN 177', 700);
    const [saved, before] = [captureState(machine), events.length];
    machine.runUntil(2500 * MS);
    const [first, end] = [events.splice(before), captureState(machine)];

    restoreState(machine, saved);
    for (let ms = 733; ms < 2500; ms += 33) machine.runUntil(ms * MS);
    machine.runUntil(2500 * MS);

    expect(first.length).toBeGreaterThan(10);
    expect(events.slice(before)).toEqual(first);
    expect(captureState(machine).chips.card).toEqual(end.chips.card);
  });

  test('is described to the debugger, with the keys that are down', () => {
    const { machine } = run('100ms set S14 play\n100ms tap START\n150ms down lower C3 E3 pedal C1', 700);
    const [keys, card] = describeChips(machine).slice(-2);

    expect(keys.table.slice(1)).toEqual([
      ['upper', 'none'],
      ['lower', 'C3 E3'],
      ['pedal', 'C1'],
    ]);
    expect(card.registers).toContainEqual(['Beat', '2 of 4']);
    expect(card.table.flatMap(([letter, , level]) => (level === '1' ? letter : [])).join('')).toBe('acdfgi');
  });

  test('is not on the other boards', () => {
    const { machine, memory } = boardRunning(
      ' in a,(CARD_STATUS)\n ld (8000h),a\n in a,(KEYS_LOW)\n ld (8001h),a\n halt',
    );
    machine.runUntil(MS);

    expect([...memory.subarray(0x8000, 0x8002)]).toEqual([0xff, 0xff]);
  });
});
