import fc from 'fast-check';
import { expect, test } from 'vitest';
import { temporaryStorage } from '../../../panel-ui/storage/temporary-storage.ts';
import { BUILT } from '../../support/player.ts';
import { openWorker } from '../worker/request-rig.ts';
import { demoOf, enterChords, openTab, recordChords } from './tab.ts';

const NAMES = Object.keys(BUILT);
/** `rst 38h` at 0 and at 38h: the stack runs through all of RAM. */
const CRASHING_ROM = new File([new Uint8Array(0x39).fill(0xff)], 'crash.bin');

/** For each instrument, ways to finish a piece, of which `n` chooses one. */
const FINISH = {
  rhythm: [
    (tab, n) => tab.tap(...(tab.peek('PRGFLG')[0] ? ['PMS'] : []), 'PMS', `PDS${n + 1}`, `PDS${n + 9}`, 'PMS'),
    (tab, n) => tab.openFile('a.csv', `Sound,1,2,3,4\n${n + 1},x,,x,`),
    (tab, n) => tab.controller.edit('a.csv', `Sound,1,2,3,4\n${n + 1},,x,,x`),
  ],
  organ: [
    (tab, n) => {
      enterChords(tab, [48 + n, 60], [49 + n, 62]);
      tab.turn('S14', 0);
    },
    (tab, n) => tab.openFile('a.score', `| C | ${'ABCDEFGA'[n]}m | G |`),
    (tab, n) => tab.controller.edit('a.score', `| D | ${'ABCDEFGA'[n]}7 |`),
  ],
  arpeggio: [
    (tab, n) => tab.openFile('a.csv', `Timing,Gate,Key,Oct,Vel\n0,100,1,0,${n + 1}`),
    (tab, n) => tab.controller.edit('a.csv', `Timing,Gate,Key,Oct,Vel\n0,50,1,0,${n + 1}`),
  ],
  sequencer: [
    (tab, n) => {
      recordChords(tab, [40 + n, 44 + n, 47 + n]);
      tab.controller.host.restart();
    },
  ],
  'tone-module': [
    (tab, n) => {
      tab.tap('KEY1', `KEY${n + 1}`);
      tab.controller.host.restart();
    },
  ],
};

test.each(NAMES)(
  'whatever is done to %s in two tabs, every piece that was finished can still be opened',
  async (name) => {
    const spoilers = {
      reload: (tab) => tab.reload(),
      newTab: (tab) => openTab(name, tab.local),
      undo: (tab) => tab.undo(),
      redo: (tab) => tab.redo(),
      open: (tab, n) => tab.listed().length > 0 && tab.open(tab.listed()[n % tab.listed().length]),
      reset: (tab) => tab.request('new-memory'),
      demo: (tab) => {
        tab.controller.play('demo.play', demoOf(name));
        tab.wait(0.2);
        tab.controller.stopPlaying();
      },
      async crash(tab) {
        await tab.request('open-rom', CRASHING_ROM);
        tab.wait(0.15);
        await tab.request('drop-rom');
      },
      async state(tab) {
        const other = await openWorker(name);
        other.wait(0.11);
        await tab.request('open-state', new File([await other.request('save-state')], 'new.state'));
      },
    };
    const action = fc.record({
      at: fc.nat(1),
      n: fc.nat(7),
      does: fc.oneof(fc.constantFrom(...FINISH[name].keys()), fc.constantFrom(...Object.keys(spoilers))),
    });
    const itemsIn = (tab) => BUILT[name].battery.items(tab.controller.host.player.blocks).join(';');

    const property = fc.asyncProperty(fc.array(action, { minLength: 6, maxLength: 12 }), async (actions) => {
      const local = temporaryStorage();
      const tabs = [await openTab(name, local), await openTab(name, local)];
      const factory = itemsIn(tabs[0]);
      const finished = new Set<string>();
      for (const { at, n, does } of actions) {
        const result = await (FINISH[name][does] ?? spoilers[does])(tabs[at], n);
        if (result?.history) tabs[at] = result;
        tabs[at].wait();
        if (typeof does === 'number' && itemsIn(tabs[at]) !== factory) finished.add(itemsIn(tabs[at]));
      }

      const later = await openTab(name, local);
      const reached = later.listed().map((version) => {
        later.open(version);
        return itemsIn(later);
      });
      expect(reached).toEqual(expect.arrayContaining([...finished]));
    });
    await fc.assert(property, { seed: 1986, numRuns: Number(process.env.RUNS ?? 8) });
  },
);
