import { expect, test } from 'vitest';
import { arpeggioBattery } from '../../../firmware/arpeggio/battery.ts';
import { TableModel } from '../../../panel-ui/editor/table-model.ts';
import { patternEditor } from '../../../panel-ui/instruments/arpeggio/editor.ts';
import { PATTERN_TITLES } from '../../../panel-ui/instruments/arpeggio/memory.ts';
import { openEditor } from './rig.ts';

const OCT = 3;

async function openTable() {
  const rig = await openEditor('arpeggio', (api) => new TableModel(patternEditor, api));
  const { model, frame } = rig;
  return {
    ...rig,
    setOctave(text: string) {
      model.cells.set(model.cells.value.with(0, model.cells.value[0].with(OCT, text)));
      model.load();
      return frame();
    },
    octave: () => model.cells.value[0][OCT],
  };
}

test("editing a factory pattern lists the user's own, however like it that is, and Undo brings it back", async () => {
  const { tab, frame, setOctave, octave } = await openTable();
  for (const text of ['1', '2', '3']) await setOctave(text);
  const before = tab.listed().map(({ memory }) => memory);

  tab.turn('PATTERN', 1);
  await frame();
  expect(octave()).toBe('0');
  await setOctave('-1');

  expect(tab.listed().map(({ memory }) => memory)).toEqual([expect.any(String), ...before]);
  tab.undo();
  await frame();
  expect(octave()).toBe('3');
});

test('what is typed stays as it was typed when the machine has it', async () => {
  const { setOctave, octave, viewState } = await openTable();
  await setOctave('+2');

  expect(octave()).toBe('+2');
  expect(patternEditor.rowsIn(viewState())[0][OCT]).toBe(2);
});

test('the editor says truly where its rows are from, by the one name of pattern 17', async () => {
  const { tab, frame, setOctave, viewState } = await openTable();
  const origin = () => patternEditor.origin(viewState());
  expect(origin()).toMatch(/A change stores it as pattern 17, “User”\.$/);

  tab.turn('PATTERN', 17);
  await frame();
  expect(origin()).toMatch(/^Nothing is stored/);

  await setOctave('1');
  expect(origin()).toBe('This is pattern 17, “User”. Hold some keys to hear each change.');
  expect(PATTERN_TITLES[16]).toBe('User');
  expect(arpeggioBattery.about).toContain('“User”');
});

test('a warning is left to the editor, and is not also sent to the page', async () => {
  const { tab, model, frame, viewState } = await openTable();
  model.cells.set([['0', '100', '1', '0', '0']]);
  model.load();
  await frame();

  expect(patternEditor.warningsIn(patternEditor.rowsIn(viewState()))).toHaveLength(1);
  expect(tab.replies.filter(({ type }) => type === 'warnings')).toEqual([]);
});

test("the reader's warning is given at its cell, in rows of any order", () => {
  const rows = [
    [480, 100, 1, 0, 90],
    [0, 100, 2, 0, 0],
  ];

  expect(patternEditor.warningsIn(rows)).toEqual([
    { row: 1, column: 4, message: expect.stringContaining('0 is played as 1') },
  ]);
});
