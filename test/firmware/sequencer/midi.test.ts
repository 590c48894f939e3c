import { readFileSync } from 'node:fs';
import { parseMidi } from 'midi-file';
import { expect, test } from 'vitest';
import { hexBytes } from '../../../emulator/base/hex.ts';
import { scratchFolder, tokkyo } from '../../support/cli.ts';
import { MIDI_BYTE_MS, range } from '../../support/player.ts';
import { Am, BAR, C, RUN, switchOn } from './support.ts';

const scratch = scratchFolder();
const noteOns = (sent, channel: number) => sent.filter(([status]) => status === 0x90 + channel - 1);

test('a chord from MIDI IN starts a recording, and is written on its first eighth', () => {
  const sequencer = switchOn().load(1, '00').press('REC', 'SEQ1');
  sequencer.send('92 2D 40 30 40 34 40');
  expect([sequencer.mode, sequencer.stored(1)]).toEqual([RUN, '80 1A']);
});

test('channel 10 is not heard, a melody keeps its velocity, and all-notes-off ends everything', () => {
  const sequencer = switchOn();
  sequencer.send('99 24 40 28 40 2B 40 48 40');
  expect(sequencer.notes).toEqual([]);

  sequencer.send('90 24 40 28 40 2B 40 48 21');
  expect(sequencer.held.at(-1)).toMatchObject({ key: 72, velocity: 33 });
  expect(sequencer.held).toHaveLength(5);
  sequencer.send('B0 7B 00');
  expect(sequencer.held).toEqual([]);
});

test('MIDI OUT has every note and drum, each part on its channel', () => {
  const sequencer = switchOn().hold(Am).start().at(8);
  sequencer.down(76);
  sequencer
    .at(2 * BAR)
    .press('SS')
    .at(100)
    .hold();
  const { sent, notes, drums } = sequencer;
  const heardOn = (from: number, to: number) =>
    notes.filter(({ channel }) => channel >= from && channel <= to).map(({ key, velocity }) => [key, velocity]);

  for (const [channel, from, to] of [
    [1, 9, 16],
    [2, 1, 1],
    [3, 2, 5],
    [4, 6, 8],
  ]) {
    expect(heardOn(from, to)).not.toEqual([]);
    expect(noteOns(sent, channel).map(([, ...data]) => data)).toEqual(heardOn(from, to));
  }
  // General MIDI has the bass drum at 36 and the snare at 38.
  const countOf = (key: number) => noteOns(sent, 10).filter(([, sentKey]) => sentKey === key).length;
  const struck = (code: number) => drums.filter(({ instrument }) => instrument === code).length;
  expect([noteOns(sent, 10).length, countOf(36), countOf(38)]).toEqual([drums.length, struck(1), struck(2)]);
  expect(sent.slice(0, 3).map(([status]) => status)).toEqual([0xc1, 0xc2, 0xc3]);
});

test('at wire speed no byte is lost, the switches still work, and the accompaniment is all sent', () => {
  const flood = range(0, 2399).flatMap((index) => [40 + ((index * 7) % 36), index % 5 < 3 ? 64 : 0]);
  const sequencer = switchOn().hold(C).start();
  sequencer.do(`midi 90 ${hexBytes(flood)} B0 7B 00`);
  sequencer.at(10).tap('IF1');
  sequencer.wait(flood.length * MIDI_BYTE_MS);
  sequencer.press('SS').wait(1000);

  expect(sequencer.changes('FIL')[0]).toEqual([12, 1]);
  expect([sequencer.eventsOf('overrun'), sequencer.held]).toEqual([[], []]);
  expect(noteOns(sequencer.sent, 10)).toHaveLength(sequencer.drums.length);
});

test("--midi-out gives a file whose bars are the music's", () => {
  const scenario = scratch('start.play', '100ms set TMN 150\n700ms tap SS\n4s end');
  expect(tokkyo('run', 'sequencer', scenario, '--midi-out', scratch('out.mid')).status).toBe(0);

  let tick = 0;
  const events = parseMidi(readFileSync(scratch('out.mid'))).tracks[0].map((event) => {
    tick += event.deltaTime;
    return { ...event, tick };
  });
  const snares = events.filter(({ type, noteNumber }) => type === 'noteOn' && noteNumber === 38);
  // The pop style's backbeat, in sixty-fourth notes after the bar of rest.
  expect(snares.map((snare) => Math.round(snare.tick / 30) - 64)).toEqual([16, 48, 80, 112]);
  expect(events.findLast(({ type }) => type === 'setTempo').microsecondsPerBeat).toBe(400_000);
});
