import { expect, test } from 'vitest';
import { TextModel } from '../../../panel-ui/editor/text-model.ts';
import { scoreEditor } from '../../../panel-ui/instruments/organ/editor.ts';
import { temporaryStorage } from '../../../panel-ui/storage/temporary-storage.ts';
import { enterChords } from '../storage/tab.ts';
import { openEditor } from './rig.ts';

const EXAMPLES = { 'tune.score': 'title: Tune\n| C | F | G |' };
const [C, F] = [
  [48, 52, 55],
  [53, 57, 60],
];

async function openScore(storage = temporaryStorage()) {
  const rig = await openEditor('organ', (api) => new TextModel(scoreEditor, EXAMPLES, api, () => storage));
  const { model, frame } = rig;
  return {
    ...rig,
    shown: () => model.state.value,
    type(text: string) {
      model.type(text);
      model.endTyping();
      return frame();
    },
  };
}

test('after the panel has recorded another score, that is shown, and the typed one can be chosen again', async () => {
  const { tab, model, type, frame, shown, viewState } = await openScore();
  await type('# mine\n| Dm | A7 | Dm |');
  enterChords(tab, C, F);
  await frame();

  expect(shown()).toMatchObject({ source: { kind: 'memory' }, isDraftAside: true });
  expect(shown().text).not.toContain('Dm');
  expect(shown().reading.content).toBe(scoreEditor.contentIn(viewState()));

  model.choose({ kind: 'draft', index: 0 });
  await frame();
  expect(shown().text).toBe('# mine\n| Dm | A7 | Dm |');
  expect(tab.list().map((summary) => summary.split(' in')[0])).toEqual(['3 bars', '2 bars']);
});

test('a text with an error outlasts a recording, more typing and a reload', async () => {
  const storage = temporaryStorage();
  const { tab, type, frame, shown } = await openScore(storage);
  await type('| Dm | Gmja7 |');
  expect(shown().reading.reason).toContain('Gmja7');

  enterChords(tab, C);
  await frame();
  await type('| E |');

  expect((await openScore(storage)).model.drafts).toEqual(['| E |', '| Dm | Gmja7 |']);
});

test('typed text stays as it is while it plays, and follows Undo', async () => {
  const { tab, model, type, frame, shown } = await openScore();
  await type('| Dm |');
  await type('3/4\n|: Dm | A7 :| # twice');
  model.play();
  await frame(0);
  await frame(0.5);
  tab.controller.stopPlaying();
  await frame(0);
  await frame();
  expect(shown().text).toContain('# twice');

  tab.undo();
  await frame();
  expect(shown().text).toContain('Dm');
  expect(shown().text).not.toContain('A7');
});

test.each([
  ['entered on the panel', ({ tab }) => enterChords(tab, C, F)],
  ['typed, and is how the example begins', ({ type }) => type('| C | F |')],
])('choosing an example leaves in the list a score that was %s', async (_, makeScore) => {
  const editor = await openScore();
  const { tab, model, frame, shown } = editor;
  await makeScore(editor);
  await frame();

  model.choose({ kind: 'example', name: 'tune' });
  await frame();

  expect(shown().text).toBe(EXAMPLES['tune.score']);
  expect(tab.list().map((summary) => summary.split(' in')[0])).toEqual(['3 bars', '2 bars']);
});

test('a text that is too long is kept whole, and refused with the limit', async () => {
  const { type, shown } = await openScore();
  const text = `| C |\n#${'-'.repeat(16_000)}`;
  await type(text);

  expect(shown()).toMatchObject({ text, reading: { reason: expect.stringContaining('the limit is 16000') } });
});
