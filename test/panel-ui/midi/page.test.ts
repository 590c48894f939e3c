import { afterEach, describe, expect, test, vi } from 'vitest';
import { T_STATES_PER_MS } from '../../../emulator/chips/clock.ts';
import { type DeviceChoice, FIRST_CHOICE, loadChoice, saveChoice } from '../../../panel-ui/midi/choice.ts';
import { MidiRouter } from '../../../panel-ui/midi/router.ts';
import { ClockMapper, LEAD_MS, LONGEST_DELAY_MS } from '../../../panel-ui/worker/midi/clock-mapper.ts';
import { fakeMidi, keysLeftOn } from './fake-midi.ts';

const KEYS = { id: 'keys', name: 'Keys' };
const SYNTH = { id: 'synth', name: 'Synth' };
const NOTE = [0x90, 60, 100];

function patch(choice: Partial<DeviceChoice> = {}) {
  const midi = fakeMidi();
  midi.plug('inputs', KEYS.id, KEYS.name);
  midi.plug('outputs', SYNTH.id, SYNTH.name);
  const requests = [];
  const machine = {
    receiveMidi: (source, bytes) => requests.push({ type: 'midi-in', source, bytes }),
    unplugMidi: (source) => requests.push({ type: 'midi-unplug', source }),
  };
  const listener = { machine, onChange() {}, onActivity() {} };
  const router = new MidiRouter(midi.access as unknown as MIDIAccess, { ...FIRST_CHOICE, ...choice }, listener);
  router.connect();
  const sendSoon = (...messages: number[][]) =>
    router.play(messages.map((bytes) => ({ bytes, at: performance.timeOrigin + performance.now() + 60_000 })));
  return { midi, router, requests, sendSoon };
}

describe('inputs', () => {
  test('at first every one is heard, but for its clock and active sensing, and nothing is sent', () => {
    const { midi, requests, sendSoon } = patch();
    midi.plug('inputs', 'pads', 'Pads');
    midi.play('keys', [0xf8], [0xfe], NOTE, [0xf1, 0]);
    midi.play('pads', NOTE);
    sendSoon(NOTE);

    expect(requests).toEqual(['keys', 'pads'].map((source) => ({ type: 'midi-in', source, bytes: NOTE })));
    expect(midi.sent).toEqual([]);
  });

  test('a chosen one is released when it goes, taken up under a new id, and released when deselected', () => {
    const { midi, router, requests } = patch({ input: KEYS });
    midi.unplug('keys');
    midi.plug('inputs', 'pads', 'Pads');
    midi.plug('inputs', 'again', KEYS.name);
    for (const id of ['pads', 'again']) midi.play(id, NOTE);
    router.choose({ ...router.choice, input: 'none' });
    midi.play('again', NOTE);

    expect(requests.map(({ type, source }) => `${type} ${source}`)).toEqual([
      'midi-unplug keys',
      'midi-in again',
      'midi-unplug again',
    ]);
  });

  test("one with the output's name is heard only if the user says so", () => {
    const { midi, router } = patch({ output: SYNTH });
    midi.plug('inputs', 'return', SYNTH.name);
    expect(router.heard.map(({ id }) => id)).toEqual(['keys']);
    router.choose({ ...router.choice, trustsOutput: true });
    expect(router.heard.map(({ id }) => id)).toEqual(['keys', 'return']);
  });

  test('one that will not open is known', async () => {
    const { midi, router } = patch();
    midi.plug('inputs', 'busy', 'Busy', true);
    await expect.poll(() => [...router.refused].map(({ id }) => id)).toEqual(['busy']);
  });
});

describe('an output', () => {
  test.each([
    ['silence', (router) => router.silence()],
    ['a change of output', (router) => router.choose(FIRST_CHOICE)],
    ['closing the page', (router) => router.leave()],
  ])('%s ends even a note that still waits for its time', (_, end) => {
    const { midi, router, sendSoon } = patch({ output: SYNTH });
    sendSoon(NOTE, [0xf0, 1, 0xf7]);
    expect(midi.sent.map(({ bytes }) => bytes)).toEqual([NOTE]);
    end(router);

    expect(keysLeftOn(midi.sent.toSorted((a, b) => a.at - b.at))).toEqual([]);
  });

  test('a closing page does not count on its queue', () => {
    const { midi, router, sendSoon } = patch({ output: SYNTH });
    router.play([60, 62].map((key) => ({ bytes: [0x90, key, 100], at: 0 })));
    sendSoon([0x80, 60, 64]);
    router.leave();

    expect(keysLeftOn(midi.sent.filter(({ at, now }) => at <= now))).toEqual([]);
  });

  test('unplugged during a note, it gets the release when it comes back', () => {
    const { midi, sendSoon } = patch({ output: SYNTH });
    sendSoon(NOTE);
    midi.unplug('synth');
    sendSoon([0x90, 62, 100]);
    expect(keysLeftOn(midi.sent)).toEqual([60]);
    midi.plug('outputs', SYNTH.id, SYNTH.name);
    expect(keysLeftOn(midi.sent)).toEqual([]);
  });
});

test('the timetable is never early, and a long stall leaves a bounded delay that then goes', () => {
  const timetable = new ClockMapper();
  const delayAfter = (from: number, to: number, now: number) => {
    timetable.follow(from * T_STATES_PER_MS, to * T_STATES_PER_MS, now);
    return timetable.timeOf(to * T_STATES_PER_MS) - now - LEAD_MS;
  };

  expect(delayAfter(0, 10, 10)).toBeCloseTo(10);
  expect(delayAfter(10, 2000, 2000)).toBeCloseTo(LONGEST_DELAY_MS);
  expect(delayAfter(99_990, 100_000, 100_000)).toBeCloseTo(10);
  // The machine has slipped by half a second.
  expect(delayAfter(100_000, 100_010, 100_510)).toBeCloseTo(10);
});

describe('the stored choice', () => {
  afterEach(() => vi.unstubAllGlobals());

  test.each(['{', 'null', '{"input":{"id":1},"output":"every"}'])('%s reads as the first choice', (text) => {
    vi.stubGlobal('localStorage', { getItem: () => text });
    expect(loadChoice()).toEqual(FIRST_CHOICE);
  });

  test('needs no storage', () => {
    vi.stubGlobal('localStorage', undefined);
    saveChoice({ ...FIRST_CHOICE, input: 'none' });
    expect(loadChoice()).toEqual(FIRST_CHOICE);
  });
});
