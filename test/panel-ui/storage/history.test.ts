import { describe, expect, test } from 'vitest';
import { splitLink } from '../../../emulator/formats/storage/link.ts';
import { loadSetup } from '../../../emulator/runtime/setup.ts';
import { temporaryStorage } from '../../../panel-ui/storage/temporary-storage.ts';
import { MAX_VERSIONS } from '../../../panel-ui/storage/versions.ts';
import { decodeSequence } from '../../../roms/sequencer/sequence-bytes.ts';
import { MAKING } from '../../emulator/runtime/support.ts';
import { BUILT } from '../../support/player.ts';
import { openWorker } from '../worker/request-rig.ts';
import { demoOf, enterChords, openTab, RECORD, recordChords } from './tab.ts';

const NAMES = Object.keys(BUILT);
const PLAY = 2;

async function programmed(...pads: string[]) {
  const tab = await openTab('rhythm');
  tab.tap('PMS', ...pads);
  tab.wait();
  return tab;
}

describe('nothing is stored', () => {
  test.each(NAMES)('when %s is merely switched on, plays a scenario and restarts', async (name) => {
    const { controller, wait, local } = await openTab(name);
    controller.play('demo.play', demoOf(name));
    wait(1);
    controller.stopPlaying();
    wait();

    expect(local.length).toBe(0);
  });

  test("for the use bits of the organ's repeats", async () => {
    const tab = await openTab('organ');
    tab.openFile('a.score', '|: C :| G');
    tab.turn('S14', PLAY);
    tab.tap('START');
    tab.wait(0.2);

    expect(tab.peek('PIM')).toEqual([0xe1]);
    expect(tab.history.versions.all).toHaveLength(1);
  });

  test('for a look at the past', async () => {
    const { controller, list } = await programmed('PDS32');
    await controller.command({ type: 'seek', t: 600_000 });
    controller.memory.check();

    expect(list()).toEqual(['Conga (1 hit)']);
  });
});

test('a data file that was opened before the firmware was ready is stored', async () => {
  const { controller, wait, replies } = await openWorker('arpeggio');
  controller.play(MAKING.arpeggio[0], Buffer.from(MAKING.arpeggio[1]));
  wait(0.2);
  controller.memory.check();

  expect([...replies.at(-1).change.blocks.USER_PATTERN.slice(0, 2)]).toEqual([2, 2]);
});

describe('the rhythm machine', () => {
  test('lists a pattern that PROGRAM has cleared, once, and Undo brings it back', async () => {
    const tab = await programmed('PDS1', 'PDS2');
    tab.tap('PMS', 'PMS');
    tab.wait();
    expect([tab.peek('PTNNUM_M'), tab.list()]).toEqual([[0], ['Bass drum, snare (2 hits)']]);

    tab.undo();
    expect(tab.holds()).toBe('Bass drum, snare (2 hits)');
  });

  test('takes one wrong pad out while it goes on programming, and Redo puts it back', async () => {
    const tab = await programmed('PDS1', 'PDS7');
    const { machine } = tab.controller.debug;
    tab.undo();
    expect(tab.holds()).toBe('Bass drum (1 hit)');
    tab.redo();
    expect(tab.holds()).toBe('Bass drum, crash (2 hits)');
    tab.undo();
    tab.tap('PDS2');
    tab.wait();

    expect(tab.controller.debug.machine).toBe(machine);
    expect([tab.holds(), tab.history.canMove('redo')]).toEqual(['Bass drum, snare (2 hits)', false]);
  });

  test('lists what was left after an Undo, when that is cleared in its turn', async () => {
    const tab = await programmed('PDS1', 'PDS7');
    tab.undo();
    tab.tap('PMS', 'PMS');
    tab.wait();

    expect(tab.list()).toContain('Bass drum (1 hit)');
  });

  test('lists a pattern at the tempo that was set after it was programmed', async () => {
    const tab = await programmed('PDS1', 'PMS');
    tab.turn('TMN', 180);
    tab.wait();
    tab.tap('PMS');
    tab.wait();

    expect(tab.listed().map((version) => tab.history.tempoOf(version))).toEqual([180, 120]);
  });

  test("keeps a pattern's own tempo when another is set for a factory rhythm", async () => {
    const tab = await programmed('PDS1', 'PMS');
    for (const [tempo, next] of [
      [95, 'RSS3'],
      [155, 'PMS'],
    ]) {
      tab.turn('TMN', tempo);
      tab.wait();
      tab.tap(next);
      tab.wait();
    }
    tab.undo();

    expect(tab.listed().map((version) => tab.history.tempoOf(version))).toEqual([95, 120]);
    expect(tab.controller.snapshot().knobs.TMN).toBe(95);
  });

  test('names a pattern at its listed tempo, and not at that of the factory rhythm which is playing', async () => {
    const tab = await programmed('PDS1', 'PMS', 'RSS3');
    tab.turn('TMN', 155);
    tab.wait();
    tab.history.rename(tab.history.current, 'Mine');

    expect(tab.history.current).toMatchObject({ name: 'Mine', knobs: { TMN: 120 } });
  });

  test('keeps the pattern that another tab has open', async () => {
    const first = await programmed('PDS1');
    const second = await openTab('rhythm', first.local);
    first.tap('PMS', 'PMS', 'PDS2');
    first.wait();
    const reloaded = await second.reload();

    expect(reloaded.holds()).toBe('Bass drum (1 hit)');
    expect(reloaded.list().sort()).toEqual(['Bass drum (1 hit)', 'Snare (1 hit)']);
  });

  test.each([
    ['Memory', 'RSSM', 17],
    ['the waltz', 'RSS9', 9],
  ])('has %s selected, and its tempo, after a reload, a restart, and in a link', async (_, control, code) => {
    const tab = await programmed('PDS1', 'PMS', control);
    tab.turn('TMN', 93);
    tab.wait();
    const { packed } = splitLink(await tab.request('make-link'));
    const linked = await openWorker('rhythm', await loadSetup(BUILT.rhythm, { link: { name: 'link', packed } }));
    await tab.request('record');
    await tab.request('record');

    for (const each of [await tab.reload(), await openTab('rhythm', tab.local), linked, tab]) {
      each.wait(0.11);
      expect([each.peek('RCODE'), each.controller.snapshot().knobs.TMN]).toEqual([[code], 93]);
    }
  });

  test('a ROM that scribbles over the memory leaves the pattern listed, and floods nothing', async () => {
    const tab = await programmed('PDS1');
    // ld hl,0E000h; again: inc (hl); inc l; jr again
    await tab.request('open-rom', new File([Uint8Array.of(0x21, 0x00, 0xe0, 0x34, 0x2c, 0x18, 0xfc)], 'bad.bin'));
    for (let look = 0; look < 20; look++) tab.wait();

    expect(tab.list()).toContain('Bass drum (1 hit)');
    expect(tab.history.versions.all.length).toBeLessThanOrEqual(3);
  });

  test('a grid that is saved after PROGRAM has cleared the last one does not have its name', async () => {
    const tab = await openTab('rhythm');
    tab.openFile('a.csv', await tab.request('write-data', '.csv'));
    expect(await tab.request('write-data', '.csv')).toContain('Carnival');
    tab.tap('PMS', 'PDS1');
    tab.wait();

    expect(await tab.request('write-data', '.csv')).not.toContain('Carnival');
  });
});

describe('the organ', () => {
  const WALTZ = 'Time: 3/4\nTempo: 90\n| C | F | G | C |';

  test('has its metre and tempo after a reload, and S14 is not left at RECORD', async () => {
    const tab = await openTab('organ');
    tab.openFile('a.score', WALTZ);
    tab.turn('S14', RECORD);
    tab.wait();
    const { holds, controller } = await tab.reload();

    expect(holds()).toMatch(/^4 bars in 3\/4/);
    expect(controller.snapshot().knobs).toMatchObject({ TMN: 90, S14: 0 });
  });

  test('after a reload in the middle of a recording has the new fragment, and lists the old piece in its own metre', async () => {
    const tab = await openTab('organ');
    tab.openFile('a.score', WALTZ);
    tab.turn('RHYTHM', 0);
    enterChords(tab, [50, 53, 57]);
    const reloaded = await tab.reload();

    // Table 3: three keys and a length, and then nothing.
    expect(reloaded.peek('PIM', 16).map(Boolean)).toEqual([...Array(4).fill(true), ...Array(12).fill(false)]);
    expect(reloaded.list()).toEqual([
      expect.stringMatching(/^1 bar in 4\/4/),
      expect.stringMatching(/^4 bars in 4\/4/),
      expect.stringMatching(/^4 bars in 3\/4/),
    ]);
    reloaded.undo();
    expect(reloaded.holds()).toMatch(/^4 bars in 3\/4/);
  });

  test('lists a waltz as it was made and as it was left, and Undo describes what it brings back', async () => {
    const tab = await openTab('organ');
    tab.openFile('a.score', WALTZ);
    tab.openFile('b.score', 'Time: 4/4\n| D |');
    tab.history.move('undo');
    expect(tab.history.describe(tab.history.current)).toMatch(/^4 bars in 3\/4/);

    const other = await openTab('organ');
    other.openFile('a.score', WALTZ);
    other.turn('RHYTHM', 0);
    other.turn('TMN', 136);
    other.wait();
    other.openFile('b.score', 'Tempo: 100\n| D |');
    const rows = other.listed().map((each) => `${other.history.describe(each)} ${other.history.tempoOf(each)}`);
    expect(rows.map((row) => row.replace(/,.*bytes/, ''))).toEqual([
      '1 bar in 4/4 100',
      '4 bars in 4/4 136',
      '4 bars in 3/4 90',
    ]);
  });

  test('is out of RECORD after an Undo, so the next chord does not replace the score', async () => {
    const tab = await openTab('organ');
    enterChords(tab, [48, 52, 55], [53, 57, 60], [49, 50, 51]);
    tab.undo();

    expect([tab.holds(), tab.controller.snapshot().knobs.S14]).toEqual([expect.stringMatching(/^2 bars/), 0]);
  });

  test('exports its metre and tempo with the memory', async () => {
    const tab = await openTab('organ');
    tab.openFile('a.score', WALTZ);
    const file = new File([await tab.request('save-memory')], 'a.memory');
    const other = await openTab('organ');
    await other.request('open-memory', file);
    other.wait(0.2);

    expect([other.holds(), other.controller.snapshot().knobs.TMN]).toEqual([expect.stringMatching(/in 3\/4/), 90]);
  });

  test('lists a score entered on the panel when an editor replaces it, and one version for all that is typed', async () => {
    const tab = await openTab('organ');
    enterChords(tab, [48, 52, 55], [53, 57, 60]);
    for (const text of ['| D |', '| D | A |', '| D | A | B |', '| D | A | Bm |']) {
      tab.controller.edit('typed.score', text);
      tab.wait();
    }

    expect(tab.list().map((summary) => summary.split(' in')[0])).toEqual(['3 bars', '2 bars']);
  });

  test('lists the whole of a typed score that is then deleted bar by bar', async () => {
    const tab = await openTab('organ');
    for (const bars of [4, 5, 4, 3, 2, 1]) {
      tab.controller.edit('typed.score', `| ${['C', 'D', 'E', 'F', 'G'].slice(0, bars).join(' | ')} |`);
      tab.wait();
    }

    expect(tab.list().map((summary) => summary.split(' in')[0])).toEqual(['1 bar', '5 bars']);
  });
});

test('the sequencer, reloaded in the middle of a recording, has the new fragment with a stop, and lists the old piece', async () => {
  const tab = await openTab('sequencer');
  recordChords(tab, [48, 52, 55], [41, 45, 48], [43, 47, 50]);
  tab.tap('SS');
  tab.wait(1.7);
  tab.tap('SS', 'SE');
  const second = await tab.reload();
  recordChords(second, [50, 53, 57]);
  const third = await second.reload();

  const events = decodeSequence(third.peek('SEQ1', 1024)).filter(({ kind }) => kind !== 'timing');
  expect(events.map(({ name }) => name)).toEqual(['Dm', 'Stop', 'End']);
  expect(third.list().map((summary) => summary.split(';')[0])).toEqual(['SEQ 1: Dm', 'SEQ 1: C F G']);
});

test("a preset written on the tone module's demo is listed, and the player's own memory stays", async () => {
  const tab = await openTab('tone-module');
  const own = tab.holds();
  tab.controller.play('demo.play', Buffer.from('100ms tap KEY4\n+50ms tap KEY2\n+50ms tap PSR\n5s end'));
  tab.wait(0.3);
  tab.controller.perform({ kind: 'switch', control: 'PSW', closed: true });
  tab.tap('KEY3');
  tab.controller.stopPlaying();
  tab.wait();
  expect(tab.holds()).toBe(own);

  tab.open(tab.listed()[0]);
  expect(tab.peek('PMEM', 240).filter((_, at) => at % 24 === 0)).toContain(42);
});

test('past the bound the oldest versions go, but not a named one, and not for steps', async () => {
  const tab = await programmed('PDS32');
  const { history } = tab;
  history.rename(history.current, 'Mine');
  const report = (count: number, relation: string) => {
    const RPMEM_M = Object.assign(new Uint8Array(160), [1, 0, 1, count & 0xff, count >> 8]);
    const change = { blocks: { RPMEM_M, PTNNUM_M: Uint8Array.of(1) }, cause: 'panel', relation };
    history.record({ change, controls: { knobs: {}, selected: '' } });
  };
  for (let count = 0; count < MAX_VERSIONS.unnamed + 10; count++) report(count, 'replaces');
  const pieces = tab.listed().slice(1);
  for (let count = 0; count < MAX_VERSIONS.steps + 10; count++) report(1000 + count, 'continues');

  expect(tab.listed().slice(1)).toEqual(pieces);
  expect(pieces).toHaveLength(MAX_VERSIONS.unnamed + 1);
  expect(pieces.at(-1).name).toBe('Mine');
  expect(history.versions.all).toHaveLength(MAX_VERSIONS.unnamed + MAX_VERSIONS.steps + 2);
});

test('with the storage full, it says so, and Undo still works', async () => {
  const setItem = () => {
    throw new DOMException('', 'QuotaExceededError');
  };
  const tab = await openTab('rhythm', { ...temporaryStorage(), setItem });
  tab.tap('PMS', 'PDS1', 'PMS', 'PMS');
  tab.undo();

  expect([tab.holds(), tab.history.failure]).toEqual(['Bass drum (1 hit)', expect.stringContaining('storage is full')]);
});
