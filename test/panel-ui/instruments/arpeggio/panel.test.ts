import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { PointerInput, pressablesOf } from '../../../../panel-ui/input/pointer-input.ts';
import { guide } from '../../../../panel-ui/instruments/arpeggio/guide.ts';
import { arpeggioOf } from '../../../../panel-ui/instruments/arpeggio/memory.ts';
import { arpeggioPanel } from '../../../../panel-ui/instruments/arpeggio/panel.ts';
import { assignmentBy } from '../../../../panel-ui/instruments/arpeggio/rules.ts';
import { rollNotes, rollView } from '../../../../panel-ui/instruments/arpeggio/views/roll.ts';
import { tableRows, tableView } from '../../../../panel-ui/instruments/arpeggio/views/table.ts';
import { box } from '../../../../panel-ui/instruments/common/parts.ts';
import { range } from '../../../support/player.ts';
import { switchOnArpeggio } from './rig.ts';

const [C3, E3, G3, A3] = [60, 64, 67, 69];
const AREA = box(0, 0, 800, 320);
const HEADER = 'Timing,Gate,Key,Oct,Vel\n';
const VIEWS = arpeggioPanel.layouts.flatMap(({ parts }) => parts.filter((part) => part.kind === 'view'));

const wordsIn = (marks, colour) =>
  marks.filter((mark) => mark.kind === 'text' && mark.colour === colour).map(({ text }) => text);

describe('the table', () => {
  test.each([
    { keep: '1', 'extra-key': 'highest', extras: 'all' },
    { keep: '1-2', 'extra-key': 'first', extras: 'first-two' },
    { keep: 'none', 'extra-key': 'spread', extras: 'last' },
    { keep: '1', 'extra-key': 'spread', extras: 'all' },
  ])('has in every row what the firmware assigns, with %j', (settings) => {
    const { hold, turn, open, viewState } = switchOnArpeggio(settings);
    const rules = [
      { RULE: 'first', TYPE: 'A' },
      { RULE: 'first', TYPE: 'B' },
      { RULE: 'second' },
      { RULE: 'conventional' },
    ];
    for (const nn of range(1, 16)) {
      hold(40 + nn);
      for (const kn of [1, 2, 5]) {
        open(`${HEADER}0,1,${kn},0,1`);
        for (const knobs of rules) {
          turn(knobs);
          const { rule, keys, assignment } = arpeggioOf(viewState());

          expect([rule.name, keys.length]).toEqual([knobs.RULE, nn]);
          expect(assignmentBy(rule, kn, nn)).toEqual(assignment);
        }
      }
    }
  });

  test('is Fig. 4 [1], type B, for a pattern with five key numbers, before any key is held', () => {
    const { turn, viewState } = switchOnArpeggio();
    turn({ PATTERN: 2, TYPE: 'B' });

    expect(tableView.describe(viewState())).toEqual(
      expect.arrayContaining([
        '6 held: 1st, 2nd, 3rd, 4th, 6th. Dropped: 5th.',
        '7 held: 1st, 2nd, 3rd, 6th, 7th. Dropped: 4th, 5th.',
        '10 held: 1st, 7th, 8th, 9th, 10th. Dropped: 2nd–6th.',
      ]),
    );
  });

  test('lights the row that is in memory, even where that breaks the rule', () => {
    const { hold, viewState, controller } = switchOnArpeggio();
    hold(C3, E3, G3, A3);
    const lit = () => tableRows(arpeggioOf(viewState())).filter(({ isLit }) => isLit);
    expect(lit()).toMatchObject([{ nn: 4, assignment: [[1], [3], [4]], dropped: [2] }]);
    expect(wordsIn(tableView.draw(viewState(), AREA), 'red')).toContain('E3');

    controller.debug.machine.board.memory[controller.debug.machine.roms.symbols.ASSIGNED] = E3;

    expect(lit()).toMatchObject([{ nn: 4, assignment: [[2], [3], [4]], dropped: [1] }]);
  });

  test('keeps the lit row in sight where there is no room for all', () => {
    const { hold, viewState } = switchOnArpeggio();
    hold(...range(60, 75));

    expect(wordsIn(tableView.draw(viewState(), box(0, 0, 320, 180)), 'cream')).toContain('16');
  });
});

describe('the roll', () => {
  test.each([
    ['first', 'A3 is played; E3 gives way. First bar: C3 G3 A3 C4'],
    ['second', 'Every key is played. First bar: C3 E3 G3+A3 C4'],
    ['conventional', 'A3 is lost. First bar: C3 E3 G3 C4'],
  ])('sets the %s rule beside the conventional one', (RULE, heard) => {
    const { turn, hold, viewState } = switchOnArpeggio();
    turn({ RULE });
    hold(C3, E3, G3, A3);

    expect(rollView.describe(viewState())).toEqual([
      expect.stringContaining(heard),
      expect.stringContaining('A3 is lost. First bar: C3 E3 G3 C4'),
    ]);
  });

  test.each(['first', 'second'])('has the notes that the %s rule then plays, at their times', (RULE) => {
    const { turn, open, hold, wait, viewState } = switchOnArpeggio();
    turn({ RULE, TMN: 300 });
    open(`${HEADER}0,200,1,-10,90\n0,900,3,0,90\n480,100,2,1,90\n1440,100,3,10,90`);
    hold(C3, E3, G3, A3, 71);
    wait(0.7);
    const { pattern, assignment, keys } = arpeggioOf(viewState());
    const { notes } = viewState();
    const eighthsOf = (seconds) => Math.round((seconds - notes[0].start) / 0.1);

    expect(rollNotes(pattern, assignment, keys).map(({ timing, pitch }) => [timing / 240, pitch])).toEqual(
      notes.map(({ start, key }) => [eighthsOf(start), key]),
    );
  });

  test('moves its line with the machine, and turns the page of a long pattern', () => {
    const { turn, open, hold, wait, viewState } = switchOnArpeggio();
    turn({ TMN: 300 });
    open(`${HEADER}0,480,1,0,90\n5760,480,1,1,90`);
    const shareOfPage = () => {
      const marks = rollView.draw(viewState(), AREA);
      const paper = marks.find(({ kind }) => kind === 'box').box;
      const [[x]] = marks.find(({ kind, opacity }) => kind === 'line' && opacity === 1).points;
      return [(x - paper.x) / paper.width, wordsIn(marks, 'dark')[0]];
    };
    hold(C3);

    // At 300 beats a minute, a page of two bars lasts 1.6 s.
    wait(0.4);
    expect(shareOfPage()).toEqual([expect.closeTo(0.25, 1), 'C3']);
    wait(2);
    expect(shareOfPage()).toEqual([expect.closeTo(0.5, 1), 'C4']);
  });
});

test('the hints lead from C3 to A3, and then through the rules', () => {
  const { hold, turn, hint } = switchOnArpeggio();
  for (const key of [C3, E3, G3, A3]) {
    expect(hint().control).toBe(`NOTE${key}`);
    hold(key);
  }

  expect(hint().text).toMatch(/plays A3, and drops E3.*SECOND/);
  turn({ RULE: 'second' });
  expect(hint().text).toMatch(/plays A3 together with G3.*CONVENTIONAL/);
  turn({ RULE: 'conventional' });
  expect(hint().text).toMatch(/loses A3/);
  turn({ LOWEST: 70, HIGHEST: 60 });
  expect(hint().control).toBe('LOWEST');
  turn({ RULE: 'off' });
  expect(hint().control).toBe('RULE');
});

test('the hints warn that HOLD starts a new chord once the keys are up', () => {
  const { controller, hold, lift, hint } = switchOnArpeggio();
  controller.perform({ kind: 'switch', control: 'HOLD', closed: true });
  hold(C3, E3, G3);
  lift(C3, E3, G3);

  expect(hint().text).toContain('starts a new one');
});

test('whatever is typed into memory, the views and hints have only real numbers and words', () => {
  const { hold, viewState } = switchOnArpeggio();
  hold(C3, E3, G3, A3);
  const playing = viewState();
  const byte = fc.oneof(fc.nat(17), fc.nat(255));
  const edits = fc.array(fc.tuple(fc.constantFrom(...Object.keys(playing.memory)), fc.nat(15), byte), {
    size: 'large',
  });

  fc.assert(
    fc.property(edits, (list) => {
      const memory = structuredClone(playing.memory);
      for (const [name, at, value] of list) memory[name][at % memory[name].length] = value;
      const odd = { ...playing, memory };
      const shown = VIEWS.map(({ view, box: area }) => [view.draw(odd, area), view.describe(odd)]);

      expect(JSON.stringify([shown, guide(odd)])).not.toMatch(/null|NaN|undefined/);
    }),
    { seed: 2006, numRuns: 25 },
  );
});

describe('keys under a pointer', () => {
  const part = (key) => pressablesOf(arpeggioPanel).find(({ name }) => name === `NOTE${key}`);
  const handsWith = (knobs = {}) => {
    const hands = new PointerInput(() => {}, { RULE: 0, LOWEST: 0, HIGHEST: 127, ...knobs });
    const click = (...keys) => {
      for (const key of keys) {
        hands.touch('mouse', part(key));
        hands.release('mouse');
      }
    };
    return { hands, click };
  };

  test('stay down until they are clicked again, even when the window loses the focus', () => {
    const { hands, click } = handsWith();
    click(C3, E3, G3, E3);
    hands.hold('KeyH', part(A3));
    hands.releaseAllButLatchedKeys();

    expect(hands.held).toEqual(['NOTE60', 'NOTE67']);
  });

  test('all stay down when several fingers play them at once', () => {
    const { hands } = handsWith();
    for (const key of [C3, E3]) hands.touch(`finger ${key}`, part(key));
    for (const key of [C3, E3]) hands.release(`finger ${key}`);

    expect(hands.held).toEqual(['NOTE60', 'NOTE64']);
  });

  test.each([{ LOWEST: 61 }, { HIGHEST: 59 }, { RULE: 3 }])('come up again where they play plainly: %j', (knobs) => {
    const { hands, click } = handsWith(knobs);
    click(C3);

    expect(hands.held).toEqual([]);
  });
});
