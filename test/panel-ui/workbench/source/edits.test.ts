import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { Edits, MOST_SET_ASIDE } from '../../../../panel-ui/workbench/source/edits.ts';
import { movedLine } from '../../../../panel-ui/workbench/source/moved-line.ts';

const SHIPPED = { 'x/a.asm': ' nop\n', 'x/b.asm': ' ret\n' };
const KEY = 'tokkyo.edit/x/x/a.asm';

function storage(items = {}) {
  const store = {
    items,
    isFull: false,
    get length() {
      return Object.keys(items).length;
    },
    key: (index) => Object.keys(items)[index],
    getItem: (key) => items[key] ?? null,
    removeItem: (key) => delete items[key],
    setItem(key, value) {
      if (store.isFull) throw new DOMException('', 'QuotaExceededError');
      items[key] = value;
    },
  };
  return store;
}

const open = (store, shipped = SHIPPED) => new Edits('x', shipped, () => store);

test('version 1, as docs/reference/storage-formats.md gives it, opens', () => {
  const original = createHash('sha256').update(' nop\n').digest('hex');
  const edits = open(storage({ [KEY]: `{"version":1,"original":"${original}","text":" halt ; 止\\n"}`, other: '{' }));
  expect(edits.files).toEqual({ ...SHIPPED, 'x/a.asm': ' halt ; 止\n' });
  expect(edits.notices).toEqual([]);
});

test('only changed files are stored, and two tabs keep each other’s', () => {
  const store = storage();
  const [one, other] = [open(store), open(store)];
  one.setText('x/a.asm', ' di\n');
  expect(Object.keys(store.items)).toEqual([KEY]);
  other.setText('x/b.asm', ' ei\n');
  expect(open(store).files).toEqual({ 'x/a.asm': ' di\n', 'x/b.asm': ' ei\n' });
  one.setText('x/a.asm', SHIPPED['x/a.asm']);
  expect(open(store).changedFiles).toEqual(['x/b.asm']);
});

test('restoring can be undone, even after a reload, until the edits are discarded', () => {
  const store = storage();
  open(store).setText('x/a.asm', ' di\n');
  open(store).restore();
  expect(open(store)).toMatchObject({ files: SHIPPED, canUndoRestore: true });
  open(store).undoRestore();
  expect(open(store).files['x/a.asm']).toBe(' di\n');
  open(store).restore();
  open(store).discardSetAside();
  expect(store.items).toEqual({});
});

test('restoring can be undone after more typing, which is then set aside in its turn', () => {
  const store = storage();
  open(store).setText('x/a.asm', ' di\n');
  open(store).restore();
  for (const text of [' nop\nx', SHIPPED['x/a.asm'], ' ei\n']) open(store).setText('x/a.asm', text);
  for (const text of [' di\n', ' ei\n', ' di\n']) {
    open(store).undoRestore();
    expect(open(store).files['x/a.asm']).toBe(text);
  }
});

test('each restoring is undone as a whole, the last first', () => {
  const store = storage();
  for (const texts of [{ 'x/a.asm': '1', 'x/b.asm': '1' }, { 'x/a.asm': '2' }]) {
    for (const [file, text] of Object.entries(texts)) open(store).setText(file, text);
    open(store).restore();
  }
  open(store).undoRestore();
  expect(open(store).files).toEqual({ ...SHIPPED, 'x/a.asm': '2' });
  open(store).undoRestore();
  expect(open(store).files).toEqual({ 'x/a.asm': '1', 'x/b.asm': '1' });
});

test('what the first release set aside comes back, and a file keeps a bounded number', () => {
  const store = storage({ [KEY]: '{"version":1,"original":"","text":"old","isSetAside":true}' });
  const edits = open(store);
  edits.undoRestore();
  expect(edits.files['x/a.asm']).toBe('old');
  for (let count = 0; count < 2 * MOST_SET_ASIDE; count++) {
    edits.setText('x/a.asm', `${count}`);
    edits.restore();
  }
  expect(JSON.parse(store.items[KEY]).earlier).toHaveLength(MOST_SET_ASIDE - 1);
});

test('an edit outlasts a change to its file, or its removal, and the user is told', () => {
  const store = storage();
  open(store).setText('x/a.asm', ' di\n');
  for (const [shipped, notice] of [
    [{ ...SHIPPED, 'x/a.asm': ' nop\n nop\n' }, /a\.asm has changed since/],
    [{ 'x/b.asm': '' }, /a\.asm is no longer part/],
  ]) {
    const edits = open(store, shipped);
    expect(edits.files['x/a.asm']).toBe(' di\n');
    expect(edits.notices).toEqual([expect.stringMatching(notice)]);
  }
});

test.each(['{"version":2,"lines":[]}', '{"vers'])('%s is reported, and not written over', (stored) => {
  const store = storage({ [KEY]: stored });
  const edits = open(store);
  expect(edits).toMatchObject({
    files: SHIPPED,
    notices: [expect.stringMatching(/a\.asm is damaged or from a later/)],
  });
  edits.setText('x/a.asm', ' di\n');
  expect(store.items[`tokkyo.unreadable/${KEY}`]).toBe(stored);
});

test('full or blocked storage is reported, and what was not saved is saved when there is room', () => {
  const store = Object.assign(storage(), { isFull: true });
  const edits = open(store);
  edits.setText('x/a.asm', ' di\n');
  expect(edits.failure).toMatch(/is full/);
  store.isFull = false;
  edits.setText('x/b.asm', ' ei\n');
  expect(edits.failure).toBe('');
  expect(open(store).changedFiles).toEqual(['x/a.asm', 'x/b.asm']);

  const blocked = new Edits('x', SHIPPED, () => {
    throw new DOMException('', 'SecurityError');
  });
  blocked.setText('x/a.asm', ' di\n');
  expect(blocked).toMatchObject({ failure: expect.stringMatching(/is blocked/), changedFiles: ['x/a.asm'] });
});

test('a line is followed past insertions and deletions, and to what replaces it', () => {
  const [before, after] = ['a b c d e f', 'new a b d E f'].map((words) => `${words.replaceAll(' ', '\n')}\n`);
  expect([1, 2, 3, 4, 5, 6].map((line) => movedLine(before, after, line))).toEqual([2, 3, 4, 4, 5, 6]);
});
