import { readFileSync } from 'node:fs';
import { MemoryHistory } from '../../../panel-ui/storage/history.ts';
import { temporaryStorage } from '../../../panel-ui/storage/temporary-storage.ts';
import { BUILT } from '../../support/player.ts';
import { openWorker } from '../worker/request-rig.ts';

/** A tab as the page wires it: a worker, whose reports go to a history on the browser's storage. */
export async function openTab(name: string, local = temporaryStorage(), own = temporaryStorage()) {
  const history = new MemoryHistory(BUILT[name], { local: () => local, tab: () => own });
  const worker = await openWorker(
    name,
    history.initialPiece(),
    (reply) => reply.type === 'memory' && history.record(reply),
  );
  const { controller } = worker;
  /** The worker looks at the memory ten times a second. */
  const wait = (seconds = 0.11) => {
    worker.wait(seconds);
    controller.memory.check();
  };
  const restore = (choose) => {
    controller.memory.check();
    const piece = choose();
    if (piece) controller.restore(piece);
    wait();
  };
  const listed = () =>
    history.versions.all.filter((version) => !version.isStep && history.describe(version) !== undefined);
  wait();
  return {
    ...worker,
    history,
    local,
    wait,
    listed,
    list: () => listed().map((version) => history.describe(version)),
    /** What the machine holds, in the words of the list. */
    holds: () => BUILT[name].battery.describe(controller.host.player.blocks, controller.host.controls.knobs),
    turn: (control: string, value: number) => controller.perform({ kind: 'knob', control, value }),
    keys: (keys: number[], down: boolean, keyboard = undefined) => {
      for (const key of keys) controller.perform({ kind: 'key', key, down, keyboard });
    },
    openFile(file: string, text: string) {
      controller.play(file, Buffer.from(text));
      wait();
    },
    undo: () => restore(() => history.move('undo')),
    redo: () => restore(() => history.move('redo')),
    open: (version) => restore(() => history.open(version)),
    reload: () => openTab(name, local, own),
  };
}

export const RECORD = 1;
export const demoOf = (name: string) => readFileSync(`firmware/${name}/scenarios/demo.play`);

/** On the organ's panel: each chord for one bar. */
export function enterChords(tab, ...chords: number[][]) {
  tab.turn('S14', RECORD);
  tab.wait();
  for (const chord of chords) {
    tab.keys(chord, true, 'lower');
    tab.wait(0.02);
    for (const control of ['S0', 'S1', 'S0']) {
      tab.tap(control);
      tab.wait(0.03);
    }
    tab.keys(chord, false, 'lower');
    tab.wait(0.02);
  }
}

/** On the sequencer's panel, into sequence 1: each chord for one bar, with no stop. */
export function recordChords(tab, ...chords: number[][]) {
  tab.turn('TMN', 300);
  tab.controller.perform({ kind: 'switch', control: 'REC', closed: true });
  tab.tap('SEQ1');
  tab.controller.perform({ kind: 'switch', control: 'REC', closed: false });
  tab.wait(0.02);
  for (const chord of chords) {
    tab.keys(chord, true);
    for (let look = 0; look < 7; look++) tab.wait(0.11);
    tab.keys(chord, false);
    tab.wait(0.03);
  }
}
