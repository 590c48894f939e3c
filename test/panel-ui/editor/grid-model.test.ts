import { expect, test } from 'vitest';
import { GridModel, nameOf } from '../../../panel-ui/editor/grid-model.ts';
import { rhythmEditor } from '../../../panel-ui/instruments/rhythm/editor.ts';
import { SOUND_NAMES } from '../../../roms/drums/names.ts';
import { RHYTHMS } from '../../../roms/rhythm/rhythms.ts';
import { demoOf } from '../storage/tab.ts';
import { openEditor } from './rig.ts';

/** At 120 beats a minute. */
const STEP = 1 / 16;

async function openGrid() {
  const rig = await openEditor('rhythm', (api) => new GridModel(rhythmEditor, api));
  const { tab, model, frame, viewState } = rig;
  const heard = [];
  tab.controller.debug.machine.listen((event) => event.type === 'drum' && heard.push(event));
  return {
    ...rig,
    heard,
    draw(row: number, from: number, to = from, isOn = true) {
      model.draw({ row, from, to, isOn });
      return frame();
    },
    startFrom(name: string) {
      model.startFrom(rhythmEditor.starts.find((start) => start.name === name));
      return frame();
    },
    names: () => model.state.value.rows.map(nameOf),
    inMemory: () => rhythmEditor.rowsIn(viewState()),
  };
}

const hitsIn = ({ steps }) => [...steps.matchAll(/x/g)].map(({ index }) => index);

test.each(['play', 'program'])('in %s mode, a hit is added and removed with no restart and no jump', async (mode) => {
  const { tab, draw, heard, viewState } = await openGrid();
  tab.tap(mode === 'play' ? 'RSSM' : 'PMS', 'SPS');
  tab.wait(STEP);
  const { now } = viewState();
  const step = rhythmEditor.stepIn(viewState());

  await draw(1, 12);
  await draw(0, 14);
  await draw(0, 14, 14, false);
  tab.wait(now + 16 * STEP - viewState().now);

  expect(heard.map(({ instrument }) => instrument)).toEqual([2]);
  expect(rhythmEditor.stepIn(viewState())).toBe(step + 16);
  expect(tab.peek('PRGFLG')).toEqual([mode === 'play' ? 0 : 1]);
  expect(tab.controller.snapshot().status.powerOns).toBe(1);
});

test('the step that is lit is the one that has just sounded, and none is lit for a factory rhythm', async () => {
  const { tab, draw, heard, viewState } = await openGrid();
  await draw(0, 5);
  expect(rhythmEditor.stepIn(viewState())).toBeUndefined();

  tab.tap(...rhythmEditor.playSwitches(viewState()));
  while (heard.length === 0) tab.wait(0.01);
  expect(rhythmEditor.stepIn(viewState())).toBe(5);

  tab.tap('RSS2');
  expect(rhythmEditor.stepIn(viewState())).toBeUndefined();
  expect(rhythmEditor.origin(viewState())).toContain('Rock is selected');
});

test.each([
  ['its row is removed', ({ model }) => model.remove(3)],
  ['the grid is cleared', ({ model }) => model.clear()],
  ['it is undone', ({ tab }) => tab.undo()],
])('a roll that is sounding ends when %s', async (_, takeAway) => {
  const grid = await openGrid();
  const { tab, model, draw, frame, heard } = grid;
  await draw(0, 60);
  await draw(model.add('Snare', true), 0, 31);
  tab.tap('SPS');
  tab.wait(0.3);
  expect(heard.length).toBeGreaterThan(3);

  takeAway(grid);
  await frame();
  heard.length = 0;
  tab.wait(0.3);

  expect(heard).toEqual([]);
});

test('each edit is one Undo step, down to the last hit, and a run of them is one version', async () => {
  const { tab, model, draw, frame, names, inMemory } = await openGrid();
  for (const step of [0, 8, 16]) await draw(1, step);
  expect(tab.list()).toEqual(['Snare (3 hits)']);

  await draw(1, 0, 16, false);
  expect(inMemory()).toEqual([]);
  const shown = [];
  for (let count = 0; count < 4; count++) {
    tab.undo();
    await frame();
    shown.push(hitsIn(model.state.value.rows[1]));
  }

  expect(shown).toEqual([[0, 8, 16], [0, 8], [0], []]);
  expect(names()).toEqual(['Bass drum', 'Snare', 'Closed hat']);
});

test('the grid follows the pads and a file', async () => {
  const { tab, model, frame, names } = await openGrid();
  tab.tap('PMS', 'PDS15');
  await frame();
  expect(model.tracks.map(nameOf)).toEqual(['Cowbell']);

  tab.openFile('beat.csv', 'Sound,1,2,3,4\nClap,,x,,\nRide,x,,,');
  await frame();
  expect(names()).toEqual(['Clap', 'Ride']);
  expect(hitsIn(model.tracks[0])).toEqual([8, 40]);
});

test("a change during the demo stops it, and Undo brings back the user's own rhythm", async () => {
  const { tab, model, draw, frame, inMemory } = await openGrid();
  await draw(1, 4);
  tab.controller.play('demo.play', demoOf('rhythm'));
  await frame();
  expect(model.tracks).toEqual([]);

  await draw(0, 9);
  expect(tab.controller.snapshot().hasScenario).toBe(false);
  expect(inMemory().map(hitsIn)).toEqual([[9]]);
  tab.undo();
  await frame();

  expect(model.tracks.map(hitsIn)).toEqual([[4]]);
});

test('a snapshot from before a change does not take it back', async () => {
  const { tab, model } = await openGrid();
  model.draw({ row: 0, from: 3, to: 3, isOn: true });
  model.follow(tab.controller.snapshot());

  expect(model.tracks.map(hitsIn)).toEqual([[3]]);
});

test('every factory rhythm can be started from, and the one before it stays listed', async () => {
  const { tab, draw, startFrom, model, frame, inMemory } = await openGrid();
  await draw(0, 1);
  for (const [name, lines] of Object.entries(RHYTHMS)) {
    await startFrom(name);
    const expected = Object.entries(lines).map(([key, line]) => ({
      sound: SOUND_NAMES[key.replace(/Roll$/, '')],
      roll: key.endsWith('Roll'),
      steps: line.replaceAll(' ', '').padEnd(64, '.'),
    }));
    expect(inMemory()).toEqual(expected);
  }
  model.clear();
  await frame();

  expect(inMemory()).toEqual([]);
  expect(tab.list()).toHaveLength(17);
  expect(tab.list().at(-1)).toBe('Bass drum (1 hit)');
});

test('the waltz has two beats of rest, or is stretched over eight, and a note says which', async () => {
  const { model, startFrom, inMemory } = await openGrid();
  const beatsOf = () => [0, 1].flatMap((row) => hitsIn(inMemory()[row])).sort((a, b) => a - b);

  await startFrom('Waltz');
  expect(beatsOf()).toEqual([0, 8, 16, 24, 32, 40]);
  expect(model.state.value.note).toContain('two beats of rest');

  await startFrom('Waltz, stretched');
  expect(beatsOf()).toEqual([0, 1, 2, 3, 4, 5].map((beat) => Math.round((beat * 64) / 6)));
  expect(model.state.value.note).toContain('TEMPO');
});

test('a seventeenth track is refused with the limit, and fits when another is removed', async () => {
  const { model, startFrom, draw, inMemory } = await openGrid();
  await startFrom('Carnival');

  expect(model.add('Clap', true)).toBeUndefined();
  expect(model.state.value.refusal).toMatch(/^Clap roll is not added: the limit is 16 tracks/);
  model.remove(0);
  await draw(model.add('Clap', true), 0, 3);

  expect(model.state.value.refusal).toBeUndefined();
  expect(inMemory()).toHaveLength(16);
  expect(inMemory().at(-1)).toMatchObject({ sound: 'Clap', roll: true });
});

test("the reader's warning of a sound that has two rows names the sound", async () => {
  const { tab, model, frame } = await openGrid();
  tab.openFile('twice.csv', 'Sound,1,2,3,4\nClap,,x,,\nClap,x,,,');
  await frame();

  expect(rhythmEditor.warningsIn(model.tracks)).toEqual([expect.stringMatching(/^Clap has a row above too/)]);
});
