import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { PointerInput, pressablesOf } from '../../../../panel-ui/input/pointer-input.ts';
import type { TextMark, ViewState } from '../../../../panel-ui/instruments/common/live-view.ts';
import { box, centre } from '../../../../panel-ui/instruments/common/parts.ts';
import { guide } from '../../../../panel-ui/instruments/tone-module/guide.ts';
import { WATCHES } from '../../../../panel-ui/instruments/tone-module/memory.ts';
import { toneModuleTables } from '../../../../panel-ui/instruments/tone-module/memory-tables.ts';
import { toneModulePanel } from '../../../../panel-ui/instruments/tone-module/panel.ts';
import { assignmentView } from '../../../../panel-ui/instruments/tone-module/views/assignment.ts';
import { cardView } from '../../../../panel-ui/instruments/tone-module/views/card.ts';
import { readTable } from '../../../../panel-ui/workbench/state/read-table.ts';
import { NOTES_KEPT, ViewSampler } from '../../../../panel-ui/worker/outputs/view-sampler.ts';
import { VOICE_NAMES } from '../../../../roms/voices/names.ts';
import { powerOn } from '../../../support/player.ts';
import { switchOn } from './rig.ts';

/** Channel n lies from 100(n − 1) to 100n. */
const AREA = box(0, 0, 800, 240);

const texts = (view: typeof cardView, viewState: ViewState) =>
  view.draw(viewState, AREA).filter((mark): mark is TextMark => mark.kind === 'text');
const channelUnder = (mark: TextMark) => Math.ceil(centre(mark.box)[0] / 100);

describe('the view of groups and ranks', () => {
  test('shows Fig. 3e, 4 + 5 + {6, 7, 8}, with its next rank and the channels that notes took', () => {
    const { tap, play, viewState } = switchOn();
    tap('PSR', 'KEY5');
    play(60, 61, 64, 65);

    expect(assignmentView.describe(viewState())).toEqual([
      'Group 1 plays every note: Nylon guitar on CH1 to CH3.',
      'Group 2 takes turns: Oboe on CH4, then Clarinet on CH5, then Celesta on CH6 to CH8. Rank 2 is next.',
      'Latest notes: C 3 on CH1 and CH4, C sharp 3 on CH2 and CH5, E 3 on CH3 and CH6, F 3 on CH1 and CH4.',
    ]);
    const marks = texts(assignmentView, viewState());
    const named = (text: string) => marks.filter((mark) => mark.text.includes(text));
    expect(['Oboe', 'Clarinet', 'Celesta', 'NEXT'].map((text) => named(text).map(channelUnder))).toEqual([
      [4],
      [5],
      [7],
      [5],
    ]);
    expect(['C3', 'C#3', 'E3', 'F3'].map((key) => named(key).map(channelUnder))).toEqual([
      [1, 4],
      [2, 5],
      [3, 6],
      [1, 4],
    ]);
    const heights = ['F3', 'E3', 'C#3', 'C3'].map((key) => named(key)[0].box.y);
    expect(heights).toEqual([...new Set(heights)].sort((a, b) => a - b));
  });

  test('the rank that it calls next takes the next note, round and round', () => {
    const { tap, play, viewState } = switchOn();
    tap('PSR', 'KEY7');
    for (let note = 0; note < 10; note++) {
      const next = texts(assignmentView, viewState()).filter(({ text }) => text.includes('NEXT'));
      play(60);
      expect(next.map(channelUnder)).toEqual([viewState().notes.at(-1).channel]);
    }
  });

  test('is as it was when the debugger goes back, with a held note held again', () => {
    const { controller, tap, key, play, wait, outputs } = switchOn();
    tap('PSR', 'KEY1');
    key(60, true);
    wait(1.1);
    const [then, before] = [controller.debug.t, outputs()];
    key(60, false);
    play(62, 64);
    tap('KEY2');
    wait(1.1);

    controller.debug.seek(then);

    expect(before.viewState.notes).toMatchObject([{ channel: 1, key: 60, end: null }]);
    expect(outputs()).toEqual(before);
  });
});

test('the sampler forgets the oldest note that has ended, and reads a lost symbol as zeros', () => {
  const player = powerOn('tone-module');
  const sampler = new ViewSampler(player.machine, { GONE: 2, TCN: 1 });
  player.do(`midi 90 20 40 ${'3C 40 3C 00 '.repeat(NOTES_KEPT + 5)}`);
  player.wait(400);

  const { notes, memory } = sampler.sample();
  expect(notes.length).toBe(NOTES_KEPT);
  expect(notes.filter(({ end }) => end === null)).toMatchObject([{ key: 0x20, velocity: 0x40 }]);
  expect(memory).toEqual({ GONE: [0, 0], TCN: [1] });
});

test('the card has each voice after its number, and in preset mode what the battery holds', () => {
  const { tap, hold, viewState } = switchOn();
  const words = texts(cardView, viewState()).map(({ text }) => text);
  expect(VOICE_NAMES.map((_, index) => words[words.indexOf(`${index + 1}`) + 1])).toEqual(VOICE_NAMES);

  tap('KEY1', 'KEY7', 'PSR');
  hold('PSW', true);
  tap('KEY2');

  expect(cardView.describe(viewState()).slice(1, 4)).toEqual([
    'Preset 1: Marimba + Trumpet + Harpsichord.',
    'Preset 2: Violin.',
    'Preset 3: Grand piano, String section.',
  ]);
});

test('the guide warns of an edit that a restart would lose, which one on CH1 is not', () => {
  const { controller, tap, wait, viewState } = switchOn();
  const adviceAt = (value: number) => {
    controller.perform({ kind: 'knob', control: 'PITCH', value });
    wait(0.02);
    return guide(viewState(), []).text;
  };
  expect(adviceAt(3)).not.toContain('Save state');
  tap('RIGHT', 'RIGHT', 'KEY6');
  expect(adviceAt(4)).toContain('Save state');
  expect(adviceAt(0)).not.toContain('Save state');
});

test('the views and the guide make sense of any bytes in memory', () => {
  const byte = fc.oneof(fc.nat(2), fc.nat(0x88), fc.nat(255));
  const arrays = Object.entries({ ...WATCHES, edits: 7 }).map(([name, length]) => [
    name,
    fc.array(byte, { minLength: length, maxLength: length }),
  ]);
  const notes = [1, 8, 16].map((channel) => ({ channel, key: 60, velocity: 1, start: channel, end: null }));
  const property = fc.property(fc.record(Object.fromEntries(arrays)), (memory) => {
    const viewState = { now: 20, memory, notes } as ViewState;
    const shown = [assignmentView, cardView].map((view) => [view.draw(viewState, AREA), view.describe(viewState)]);
    expect(JSON.stringify([shown, guide(viewState, [])])).not.toMatch(/undefined|null|NaN/);
  });
  fc.assert(property, { seed: 1986, numRuns: 60 });
});

test.each([
  ['from power-on', []],
  ['with the cursor in a far gap', Array(13).fill('RIGHT')],
  ['after a voice has been put on the last channel', [...Array(14).fill('RIGHT'), 'KEY9']],
])('pressing whatever the hints point at leads to three voices in turn, %s', (_, detour) => {
  const { controller, tap, play, viewState } = switchOn();
  const hint = () => controller.snapshot().hint;
  tap(...detour);
  for (let presses = 0; hint().control && presses < 50; presses++) tap(hint().control);
  expect(hint().text).toContain('Play a scale');
  expect([viewState().memory.GN[0], viewState().memory.ALGN[0]]).toEqual([1, 3]);

  play(60);
  expect(hint().control).toBe('PSR');
  tap('PSR');
  expect(hint().control).toBe('PSW');
});

describe('PSW', () => {
  const play = (moves: string) => {
    const sent: string[] = [];
    const hands = new PointerInput(
      (gesture) => gesture.kind === 'switch' && sent.push(`${gesture.closed ? '+' : '-'}${gesture.control}`),
    );
    for (const move of moves.split(' ')) {
      const part = pressablesOf(toneModulePanel).find(({ name }) => name === move.slice(1));
      if (move.startsWith('+')) hands.touch(part.name, part);
      else hands.release(part.name);
    }
    return sent.join(' ');
  };

  test('stays latched through other switches and keys, and lets go with the first digit', () => {
    expect(play('+PSW -PSW +PSR -PSR +NOTE60 -NOTE60 +KEY3 -KEY3 +KEY4')).toBe('+PSW +PSR -PSR +KEY3 -KEY3 -PSW +KEY4');
  });

  test('lets go before a second digit that overlaps the first', () => {
    expect(play('+PSW -PSW +KEY3 +KEY4')).toBe('+PSW +KEY3 -PSW +KEY4');
  });
});

test("the workbench's tables read Fig. 3f, {3, 4, 5} + {6, 7, 8}, and an edit", () => {
  const { controller, tap, wait, play } = switchOn();
  tap('PSR', 'KEY6');
  controller.perform({ kind: 'knob', control: 'LEVEL', value: -9 });
  wait(0.02);
  play(62);
  const { machine, symbols } = controller.debug;
  const [channels, groups, edits] = toneModuleTables.map((table) =>
    readTable(table, machine.board.memory, symbols, {}).rows.map((row) =>
      row.flatMap(({ column, value }) =>
        'meaning' in column && column.meaning?.(value) ? `${column.heading} ${column.meaning(value)}` : [],
      ),
    ),
  );

  expect(channels.slice(2, 4)).toEqual([
    ['TCN Harp', 'Key D3'],
    ['TCN Harp', 'GRP ←'],
  ]);
  expect(groups).toEqual([['GCH CH1–2'], ['GCH CH3–8', 'ACH 1 CH3–5', 'ACH 2 CH6–8']]);
  expect(edits.slice(1, 3)).toEqual([['LEVEL −9'], []]);
});
