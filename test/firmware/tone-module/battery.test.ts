import { describe, expect, test } from 'vitest';
import { splitLink } from '../../../emulator/formats/storage/link.ts';
import { loadSetup } from '../../../emulator/runtime/setup.ts';
import { demoOf, openTab } from '../../panel-ui/storage/tab.ts';
import { openWorker } from '../../panel-ui/worker/request-rig.ts';
import { BUILT, ROMS } from '../../support/player.ts';

const { VOICE_SIZE, FIRST_EDITED_PARAMETER } = ROMS['tone-module'].symbols;
const TO_CH4 = Array(6).fill('RIGHT');
const TO_CH1 = Array(6).fill('LEFT');
const NONE = Array(8).fill(0);

/** Each channel's PITCH edit. */
const pitches = (tab) =>
  tab.peek('TPBUF', 8 * VOICE_SIZE).filter((_, at) => at % VOICE_SIZE === FIRST_EDITED_PARAMETER);

function press(tab, ...controls: string[]) {
  tab.tap(...controls);
  tab.wait();
}

function turnPitch(tab, value: number) {
  tab.turn('PITCH', value);
  tab.wait();
}

function store(tab, digit: string) {
  tab.controller.perform({ kind: 'switch', control: 'PSW', closed: true });
  tab.tap(digit);
  tab.controller.perform({ kind: 'switch', control: 'PSW', closed: false });
  tab.wait();
}

/** Marimba on CH1 and flute on CH4, where the cursor is left. */
async function marimbaAndFlute(firstPitch = 0) {
  const tab = await openTab('tone-module');
  press(tab, 'KEY5', 'KEY0');
  turnPitch(tab, firstPitch);
  press(tab, ...TO_CH4, 'KEY3', 'KEY3');
  return tab;
}

const RESTARTS = {
  'a reload': (tab) => tab.reload(),
  'an Undo': (tab) => tab.undo(),
  'a restart': (tab) => tab.request('drop-rom'),
  'the demo'(tab) {
    tab.controller.play('demo.play', demoOf('tone-module'));
    tab.wait();
    tab.controller.stopPlaying();
  },
  'opening a version': (tab) => tab.open(tab.listed()[0]),
  async 'a link'(tab) {
    const { packed } = splitLink(await tab.request('make-link'));
    const { blocks, knobs } = await loadSetup(BUILT['tone-module'], { link: { name: 'link', packed } });
    return openWorker('tone-module', { blocks, knobs });
  },
};

describe('knob edits', () => {
  test.each(Object.keys(RESTARTS))("after %s, CH1 has its own edit and not CH4's", async (way) => {
    const tab = await marimbaAndFlute(5);
    turnPitch(tab, 11);
    expect(pitches(tab)).toEqual([5, 5, 5, 11, 11, 11, 11, 11]);
    const after = (await RESTARTS[way](tab)) ?? tab;
    after.wait(0.11);
    expect(pitches(after)).toEqual([5, 5, 5, 0, 0, 0, 0, 0]);
  });

  test('one that a new voice has cleared does not come back', async () => {
    const tab = await marimbaAndFlute(5);
    press(tab, ...TO_CH1, 'KEY6');
    expect(pitches(await tab.reload())).toEqual(NONE);
  });

  test('Undo of a change to another channel leaves them as they are, cleared or not', async () => {
    const tab = await marimbaAndFlute(5);
    for (const pitch of [0, 3]) {
      press(tab, ...TO_CH1);
      turnPitch(tab, pitch);
      press(tab, ...TO_CH4, 'KEY9');
      tab.undo();
      expect(pitches(tab)[0]).toBe(pitch);
    }
  });

  test.each([
    ['Undo', (tab) => tab.undo()],
    ['a reset', (tab) => tab.request('new-memory')],
    ['an import', (tab, file) => tab.request('open-memory', file)],
  ])('they do not pass to the voice that %s puts on CH1', async (_, replace) => {
    const tab = await marimbaAndFlute();
    const file = new File([await tab.request('save-memory')], 'a.memory');
    press(tab, ...TO_CH1, 'KEY6');
    turnPitch(tab, 7);
    await replace(tab, file);
    tab.wait();
    expect(pitches(tab)).toEqual(NONE);
  });

  test('Undo of a wrong digit on CH1 brings its voice back with its edit', async () => {
    const tab = await marimbaAndFlute();
    press(tab, ...TO_CH1);
    turnPitch(tab, 7);
    press(tab, 'KEY6');
    expect(pitches(tab)[0]).toBe(0);
    tab.undo();
    expect(pitches(tab)[0]).toBe(7);
  });

  test('a save state keeps those of every channel', async () => {
    const tab = await marimbaAndFlute(5);
    turnPitch(tab, 11);
    const other = await openTab('tone-module');
    await other.request('open-state', new File([await tab.request('save-state')], 'a.state'));
    other.wait();
    expect(pitches(other)).toEqual([5, 5, 5, 11, 11, 11, 11, 11]);
  });
});

describe('saved versions', () => {
  test('a layout is listed once, however many presses it took', async () => {
    const tab = await marimbaAndFlute();
    expect(tab.list()).toEqual(['Marimba, Flute']);
    press(tab, 'LEFT', 'ALT');
    expect(tab.list()).toEqual(['Marimba + Flute']);
  });

  test('a layout stays listed when presets are recalled over it, and those do not', async () => {
    const tab = await marimbaAndFlute();
    press(tab, 'PSR', 'KEY1', 'KEY3', 'KEY2');
    expect(tab.list()).toEqual(['Pizzicato + Flute', 'Marimba, Flute']);
  });

  test('a preset stays listed when it is overwritten', async () => {
    const tab = await marimbaAndFlute();
    press(tab, 'PSR');
    store(tab, 'KEY7');
    press(tab, 'KEY2');
    store(tab, 'KEY7');
    expect(tab.list()).toEqual([
      'Pizzicato + Flute; preset 7: Pizzicato + Flute',
      'Pizzicato + Flute; preset 7: Marimba, Flute',
      'Marimba, Flute',
    ]);
  });

  test('presets after the third are counted', async () => {
    const tab = await openTab('tone-module');
    press(tab, 'KEY6', 'PSR');
    for (const digit of [1, 2, 3, 4, 5]) store(tab, `KEY${digit}`);
    expect(tab.holds()).toMatch(/; preset 3: Harpsichord; and 2 more presets$/);
  });
});
