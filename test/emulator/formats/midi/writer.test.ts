import { parseMidi } from 'midi-file';
import { expect, test } from 'vitest';
import { MidiFileWriter } from '../../../../emulator/formats/midi/writer.ts';
import { MS } from '../support.ts';

/** By the `midi-file` package, with each event's tick. */
function read(bytes: Uint8Array) {
  let tick = 0;
  return parseMidi(bytes).tracks[0].map(({ deltaTime, ...event }) => {
    tick += deltaTime;
    return { tick, ...event };
  });
}

test('an empty file has one track, 480 ticks a beat, its title and its tempo', () => {
  const bytes = new MidiFileWriter('organ').finish(1000 * MS);

  expect(parseMidi(bytes).header).toEqual({ format: 0, numTracks: 1, ticksPerBeat: 480 });
  expect(read(bytes)).toMatchObject([
    { type: 'trackName', text: 'organ' },
    { tick: 0, microsecondsPerBeat: 500_000 },
    { tick: 960, type: 'endOfTrack' },
  ]);
});

test('ticks follow the tempo, which opens as it is at the first message; a stopped timer changes nothing', () => {
  const writer = new MidiFileWriter('');
  writer.setTempo(200, 10 * MS);
  writer.setTempo(60, 20 * MS);
  writer.add({ t: 1000 * MS, bytes: [0x90, 60, 100] });
  writer.setTempo(240, 2000 * MS);
  writer.setTempo(0, 2100 * MS);
  writer.add({ t: 2500 * MS, bytes: [0x80, 60, 0] });

  expect(read(writer.finish(3000 * MS)).slice(1)).toMatchObject([
    { tick: 0, microsecondsPerBeat: 1_000_000 },
    { tick: 480, type: 'noteOn' },
    { tick: 960, microsecondsPerBeat: 250_000 },
    { tick: 1920, type: 'noteOff' },
    { tick: 2880, type: 'endOfTrack' },
  ]);
});

test('each note that is open at the end is closed, as often as it was struck', () => {
  const writer = new MidiFileWriter('');
  const wire = [
    [0x80, 60, 0],
    [0x90, 60, 1],
    [0x93, 62, 1],
    [0x93, 62, 1],
    [0x90, 64, 1],
    [0x90, 64, 0],
  ];
  for (const bytes of wire) writer.add({ t: 0, bytes });

  expect(read(writer.finish(500 * MS)).filter(({ tick }) => tick === 480)).toMatchObject([
    { type: 'noteOff', channel: 0, noteNumber: 60 },
    { type: 'noteOff', channel: 3, noteNumber: 62 },
    { type: 'noteOff', channel: 3, noteNumber: 62 },
    { type: 'endOfTrack' },
  ]);
});

test('SysEx is kept whole, and real-time and system common messages are left out', () => {
  const writer = new MidiFileWriter('');
  const data = [...Array(9000).fill(0x43), 0xf7];
  for (const bytes of [[0xf8], [0xf0, ...data], [0xf2, 0, 0], [0xff], [0xc0, 5]]) writer.add({ t: 0, bytes });
  const [sysEx, ...rest] = read(writer.finish(0)).slice(2);

  expect([...sysEx.data]).toEqual(data);
  expect(rest).toMatchObject([{ programNumber: 5 }, { type: 'endOfTrack' }]);
});

test('48 hours of silence at 300 beats a minute need no delta time of more than four bytes', () => {
  const writer = new MidiFileWriter('');
  writer.setTempo(300, 0);
  const bytes = writer.finish(48 * 3_600_000 * MS);

  expect(read(bytes).at(-1).tick).toBe(48 * 60 * 300 * 480);
  expect(Math.max(...parseMidi(bytes).tracks[0].map(({ deltaTime }) => deltaTime))).toBeLessThan(2 ** 28);
});

test.each([
  [300, 1920],
  [2010, 1920],
  [5500, 5760],
])('a bar that begins at %i ms is put on the line at tick %i, and keeps its real time', (ms, line) => {
  const writer = new MidiFileWriter('');
  writer.add({ t: 0, bytes: [0xc1, 33] });
  writer.beginBar(ms * MS);
  writer.add({ t: (ms + 500) * MS, bytes: [0x91, 36, 100] });
  const events = read(writer.finish((ms + 1000) * MS));
  const [first, rest, last] = events.filter(({ type }) => type === 'setTempo');

  expect(events.find(({ type }) => type === 'noteOn').tick).toBe(line + 480);
  expect([first, last]).toMatchObject([
    { tick: 0, microsecondsPerBeat: 500_000 },
    { tick: line, microsecondsPerBeat: 500_000 },
  ]);
  expect(((line / 480) * rest.microsecondsPerBeat) / 1000).toBeCloseTo(ms, 1);
});
