import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Option, Settings } from '../../../../emulator/chips/option-switches.ts';
import { act, ask, call, type Figure, figure, RETURN } from '../../../../emulator/flowchart/chart.ts';
import { drawFigure } from '../../../../emulator/flowchart/drawing/draw-figure.ts';
import { graphOf } from '../../../../emulator/flowchart/drawing/graph.ts';
import { wrap } from '../../../../emulator/flowchart/drawing/text.ts';
import { INSTRUMENTS } from '../../../../firmware/instruments.ts';
import { inspect, readSvg, withClass } from './faults.ts';
import { anyFigures } from './random-charts.ts';

const nothing = () => false;
const about = 'Why.';

function everySetting(options: readonly Option[]) {
  let settings: Settings[] = [{}];
  for (const { name, values } of options) {
    settings = settings.flatMap((others) => values.map((value) => ({ ...others, [name]: value })));
  }
  return settings;
}

function captionsOf(group: ReturnType<typeof readSvg>) {
  return withClass(group, 'caption').map(({ text }) => text);
}

test.each(INSTRUMENTS)(
  '$wiring.name: every figure is drawn soundly in every setting',
  async ({ wiring, loadCharts }) => {
    const charts = await loadCharts();
    const seen = new Set<string>();
    for (const settings of everySetting(wiring.options)) {
      const figures = charts.figures(settings);
      for (const each of figures) {
        const content = JSON.stringify(graphOf(each, figures));
        if (seen.has(content)) continue;
        seen.add(content);
        const { faults, crossings, width } = inspect(drawFigure(each, figures), each);
        const where = `Fig. ${each.id} with ${JSON.stringify(settings)}`;
        expect(faults, where).toEqual([]);
        if (wiring.name !== 'rhythm') continue;
        expect(crossings, where).toBe(0);
        expect((13 * 450) / width, `text size in a column of 450 pixels, ${where}`).toBeGreaterThanOrEqual(12);
      }
    }
  },
  60_000,
);

test.each([
  { boxes: 8, numRuns: 60 },
  { boxes: 40, numRuns: 5 },
])(
  'any chart of up to $boxes boxes is drawn soundly',
  ({ boxes, numRuns }) => {
    const isSound = (figures: Figure[]) => {
      expect(inspect(drawFigure(figures[0], figures), figures[0]).faults).toEqual([]);
    };
    fc.assert(fc.property(anyFigures(boxes), isSound), { seed: 1, numRuns });
  },
  60_000,
);

describe('a small instrument', () => {
  const main = figure('1', 'Main', [
    ask('10', 'Ready?', nothing, { about, no: '22' }),
    call('12', 'Tidy up', '24', { about, mark: 'added' }),
    ask('14', 'Done?', nothing, { about, mark: 'mended', no: '10', yes: RETURN }),
  ]);
  const other = figure('2', 'Other', [
    act('20', 'A ← 1', nothing, { about }),
    act('22', 'B ← 2', nothing, { about }),
    act('24', 'C ← 3', nothing, { about }),
  ]);
  const [mainSvg, otherSvg] = [main, other].map((each) => drawFigure(each, [main, other]));
  const connectorsOf = (svg: string) =>
    withClass(readSvg(svg), 'connector').map((group) => [
      captionsOf(group).join(' ').replace(/\s/g, ' '),
      group.attributes['data-figure'],
    ]);

  test('the main path is one straight line, top to bottom', () => {
    const captions = withClass(readSvg(mainSvg), 'box').map((box) => withClass(box, 'caption')[0].attributes);
    const heights = captions.map(({ y }) => Number(y));
    expect(new Set(captions.map(({ x }) => x)).size).toBe(1);
    expect(heights).toEqual(heights.toSorted((a, b) => a - b));
  });

  test('a jump and a call name the other figure, which shows where they come in', () => {
    const [, subroutine] = withClass(readSvg(mainSvg), 'box');
    expect(connectorsOf(mainSvg)).toEqual([['to 22, Fig. 2', '2']]);
    expect(subroutine.attributes['data-figure']).toBe('2');
    expect(captionsOf(subroutine)).toEqual(['Tidy up', 'Fig. 2']);
    expect(connectorsOf(otherSvg)).toEqual([
      ['from Fig. 1', '1'],
      ['called from Fig. 1', '1'],
    ]);
  });

  test('the legend has only the marks that occur', () => {
    const marksOf = (svg: string) => withClass(readSvg(svg), 'legend').map(({ attributes }) => attributes['data-mark']);
    expect(marksOf(mainSvg)).toEqual(['added', 'mended']);
    expect(marksOf(otherSvg)).toEqual([]);
  });

  test('an arrow to a step that no figure has is refused by name', () => {
    expect(() => drawFigure(main, [main])).toThrow('Fig. 1 leads to step 24, which no figure has');
  });

  test.each([
    ['a box moved onto the loop', /(data-step="12".*?<rect class="shape" x=)"[^"]*"/, '$1"-200"', /runs through 12/],
    ['a caption that is too long', 'Done?', 'Done? '.repeat(9), /caption of 14 sticks out/],
    ['a wrong answer', '>yes<', '>no<', /10 yes 12 is labelled no/],
    ['a renamed box', 'data-step="12"', 'data-step="13"', /10 yes 12 runs from 10 to 13/],
  ])('the inspection notices %s', (_, good, spoilt, fault) => {
    expect(inspect(mainSvg.replace(good, spoilt), main).faults.join('\n')).toMatch(fault);
  });
});

test('text stays text', () => {
  const words = '<b>"A" & B</b>';
  const odd = figure(words, words, [act(words, words, nothing, { about: `${words}\u0007` })]);
  const [box] = withClass(readSvg(drawFigure(odd, [odd])), 'box');
  expect(box.attributes['data-step']).toBe(words);
  expect(captionsOf(box)).toEqual([words]);
});

test('a caption breaks between statements, and not inside one that fits', () => {
  expect(wrap('PTN(M, TRN) ← 1; A ← 0', 120)).toEqual(['PTN(M, TRN) ← 1;', 'A ← 0']);
  expect(wrap('Then PTN(M, TRN) ← 1', 120)).toEqual(['Then', 'PTN(M, TRN) ← 1']);
});
