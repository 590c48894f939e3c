import { expect, test } from 'vitest';
import { readDraft } from '../../../panel-ui/editor/draft.ts';
import { patternEditor } from '../../../panel-ui/instruments/arpeggio/editor.ts';
import { FACTORY_PATTERNS } from '../../../roms/arpeggio/patterns.ts';
import { switchOnArpeggio } from '../instruments/arpeggio/rig.ts';

const rowsOf = ({ rows }) => rows.map(({ timing, gate, key, oct, vel }) => [timing, gate, key, oct, vel]);

test('numbers are read as people type them', () => {
  expect(readDraft([[' 1,920 ', '２４０', '+2', '−1', '100.0']], patternEditor)).toEqual({
    rows: [[1920, 240, 2, -1, 100]],
    faults: [],
  });
});

test('each bad value is explained with its range', () => {
  const cells = [
    ['0', '1', '16', '-10', '127'],
    ['', '0', '17', '1.5', 'loud'],
  ];

  expect(readDraft(cells, patternEditor).faults).toEqual([
    { row: 1, column: 0, message: 'Timing needs a whole number from 0 to 30719.' },
    { row: 1, column: 1, message: 'Gate needs a whole number from 1 to 30720.' },
    { row: 1, column: 2, message: 'Key needs a whole number from 1 to 16.' },
    { row: 1, column: 3, message: 'Oct needs a whole number from -10 to 10.' },
    { row: 1, column: 4, message: 'Vel needs a whole number from 0 to 127.' },
  ]);
});

test('a seventeenth row at one time is a fault', () => {
  const { faults } = readDraft(Array(17).fill(['0', '1', '1', '0', '1']), patternEditor);

  expect(faults).toMatchObject([{ row: 16, column: 0 }]);
});

test.each([
  [[0], 240],
  [[0, 160, 160], 320],
  [[0, 30000], 30719],
])('after rows at %j, a new one starts at %i', (timings, timing) => {
  expect(patternEditor.nextRow(timings.map((at) => [at, 100, 2, 1, 90]))).toEqual([timing, 100, 2, 1, 90]);
});

test.each(['first', 'off'])('with RULE %s it starts from the selected pattern, which a file keeps whole', (RULE) => {
  const { turn, open, viewState } = switchOnArpeggio();
  turn({ RULE });
  turn({ PATTERN: 'user' });
  expect(patternEditor.rowsIn(viewState())).toEqual(rowsOf(FACTORY_PATTERNS[0]));

  for (const [index, pattern] of FACTORY_PATTERNS.entries()) {
    turn({ PATTERN: index + 1 });
    const rows = patternEditor.rowsIn(viewState());
    expect(rows).toEqual(rowsOf(pattern));

    open(patternEditor.format(rows));
    expect(viewState().knobs.PATTERN).toBe(17);
    expect(patternEditor.rowsIn(viewState())).toEqual(rows);
    expect(patternEditor.summary(rows)).toContain(`${pattern.length / 1920} bar`);
  }
});
